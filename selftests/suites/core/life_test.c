// SPDX-License-Identifier: GPL-2.0-only
/* Unbinding, unloading, suspend, a busy CPU and a failing chip. */
#include <kselftest_harness.h>
#include <sched.h>

#include "core.h"
#include "faults.h"

#define ROUNDS			4
#define HOGS			4
#define HOG_NICE		(-20)
#define HOG_WATCH_MS		60
/* Some frames run while tasks freeze and thaw. Polling during the sleep would make hundreds. */
#define SUSPEND_MAX_FRAMES	60

FIXTURE(life) {
	struct rig rig;
};

FIXTURE_SETUP(life)
{
	start_five(&self->rig);
	rig_hold(&self->rig, 1, "B Up");
	rig_hold(&self->rig, 5, "R");
	ASSERT_TRUE(rig_expect(&self->rig, RELEASE_LIMIT_MS));
}

FIXTURE_TEARDOWN(life)
{
	sim("sim0", "heal");
	rig_stop(&self->rig);
}

static bool has_stopped(void)
{
	sim("sim0", "clear");
	sleep_ms(2 * RETURN_LIMIT_MS);
	if (sim_count("sim0", "reads") || sim_count("sim0", "writes"))
		return complain("the lines are still in use");
	if (input_open("five/player1", ""))
		return complain("an input device is left");
	return lines_are_safe();
}

static bool plays_again(struct rig *rig)
{
	rig_close(rig);
	adapter_unbind_all();
	rig_reopen(rig);
	return check_random_buttons(rig, 1);
}

TEST_F(life, unbind_while_open)
{
	struct input_event event;

	adapter_unbind("five");
	ASSERT_EQ(-1, read(libevdev_get_fd(self->rig.player[0].pad), &event, sizeof(event)));
	ASSERT_EQ(ENODEV, errno);
	ASSERT_TRUE(has_stopped());
	ASSERT_TRUE(plays_again(&self->rig));
}

TEST_F(life, unload_after_play)
{
	rig_close(&self->rig);
	ASSERT_EQ(0, shell("rmmod multitap"));
	ASSERT_TRUE(has_stopped());
	ASSERT_NE(0, access("/sys/kernel/debug/multitap", F_OK));
	load_driver();
	ASSERT_TRUE(plays_again(&self->rig));
}

TEST_F(life, lines_rest_between_frames)
{
	rig_close(&self->rig);
	ASSERT_TRUE(adapter_shows("five", "activity", "closed", RELEASE_LIMIT_MS));
	ASSERT_TRUE(check_line_rests(&self->rig, "tap.clock", "out pull-none high"));
	ASSERT_TRUE(check_line_rests(&self->rig, "tap.latch", "out pull-none low"));
	ASSERT_TRUE(check_line_rests(&self->rig, "tap.select", "out pull-none high"));
	ASSERT_TRUE(check_line_rests(&self->rig, "pad.d0", "in pull-up low"));
}

TEST_F(life, reopening_shows_the_present_state)
{
	rig_close(&self->rig);
	sim("sim0", "hold pad.1; hold tap.2 Start");
	rig_reopen(&self->rig);
	ASSERT_TRUE(rig_expect(&self->rig, RELEASE_LIMIT_MS));
}

static int share_a_cpu_with_the_adapter(void)
{
	return shell("{ taskset -p 1 %d && taskset -p 1 $(pidof multitap/five); } >/dev/null",
		     getpid());
}

static int inhibit(int player, bool on)
{
	return shell("echo %d >$(echo %s)", on,
		     adapter_path("five", format("player%02d/input/input*/inhibited", player)));
}

/* With no other input device open, ending the inhibition makes the driver read a frame at once. */
TEST_F(life, inhibited_pad_catches_up)
{
	struct rig *rig = &self->rig;
	int n;

	for (n = 1; n <= rig->players; n++)
		rig_hold(rig, n, n == 1 ? "Up" : "");
	ASSERT_TRUE(rig_expect(rig, RELEASE_LIMIT_MS));
	for (n = 1; n <= rig->players; n++)
		ASSERT_EQ(0, inhibit(n, true));

	rig_hold(rig, 1, "A Left");
	sleep_ms(RELEASE_LIMIT_MS);
	/* On one CPU, the polling thread preempts the process that wakes it. */
	ASSERT_EQ(0, share_a_cpu_with_the_adapter());
	ASSERT_EQ(0, inhibit(1, false));
	ASSERT_TRUE(rig_expect(rig, RELEASE_LIMIT_MS));
}

TEST_F(life, suspend_and_resume)
{
	int n;

	if (!can_suspend())
		SKIP(return, "this kernel cannot suspend, or has no alarm to wake it");

	/* The pad is let go while the machine sleeps. */
	sim("sim0", "clear; after 1s hold pad.1");
	suspend_until_alarm();
	ASSERT_LT(sim_count("sim0", "tap frames"), SUSPEND_MAX_FRAMES);

	/* The input core releases every key for a suspend, so only the outcome counts. */
	rig_hold(&self->rig, 1, "");
	rig_wait_frames(&self->rig, 3);
	rig_for_each_active(&self->rig, n)
		input_drain(rig_player(&self->rig, n)->pad);
	ASSERT_TRUE(rig_expect(&self->rig, RELEASE_LIMIT_MS));
	ASSERT_TRUE(check_random_buttons(&self->rig, ROUNDS));
	ASSERT_TRUE(rig_clean(&self->rig));
}

/* Spins until @end without a system call in between, as the clock is in the vDSO. */
static void hog(int64_t end)
{
	unsigned int i;

	if (nice(HOG_NICE) != HOG_NICE)
		_exit(EXIT_FAILURE);
	while (now_us() < end)
		for (i = 0; i < 10000; i++)
			asm volatile("");
	_exit(EXIT_SUCCESS);
}

TEST_F(life, hogs_do_not_starve_polling)
{
	long long period_us, frames;
	int64_t start;
	int i, status;

	ASSERT_EQ(0, share_a_cpu_with_the_adapter());
	start = now_us();
	ASSERT_EQ(0, adapter_write("five", "poll_interval_ms", "5"));
	sim("sim0", "clear; after %dms hold tap.1 Start", HOG_WATCH_MS / 2);
	for (i = 0; i < HOGS; i++)
		if (!fork())
			hog(start + HOG_WATCH_MS * US_PER_MS);
	while (wait(&status) > 0)
		ASSERT_EQ(0, status);

	frames = sim_count("sim0", "tap frames");
	period_us = adapter_read_int("five", "poll_period_us");
	ASSERT_GE(frames, (now_us() - start) / period_us - 2);
	rig_seat(&self->rig, 2, "tap.1");
	ASSERT_TRUE(rig_expect(&self->rig, 0));
	ASSERT_LT(rig_player(&self->rig, 2)->event_us - start,
		  HOG_WATCH_MS / 2 * US_PER_MS + 2 * period_us);
}

/* Sound servers ask for real-time priorities from 5 up. */
TEST_F(life, polling_has_the_lowest_real_time_priority)
{
	pid_t thread = adapter_thread("five");
	struct sched_param param;

	ASSERT_EQ(SCHED_FIFO, sched_getscheduler(thread));
	ASSERT_EQ(0, sched_getparam(thread, &param));
	ASSERT_EQ(sched_get_priority_min(SCHED_FIFO), param.sched_priority);
}

TEST_F(life, one_failed_read_costs_one_frame)
{
	sim("sim0", "fail tap.d1 1");
	ASSERT_TRUE(rig_steady(&self->rig, RELEASE_LIMIT_MS));
	ASSERT_EQ(1, adapter_stat("five", "gpio"));
}

/* The chip does not report a failed write, so the driver must notice the spoilt frame. */
TEST_F(life, lost_writes_make_no_event)
{
	int edge;

	for (edge = 1; edge <= 6; edge++) {
		run_at_edge(&self->rig, "tap", edge,
			    edge == 1 ? "fail tap.latch 1" : "fail tap.clock 1");
		ASSERT_TRUE(rig_steady(&self->rig, RELEASE_LIMIT_MS / 2));
	}
}

TEST_F(life, failing_chip_releases_and_recovers)
{
	const struct outage failing = { "fail pad.d0 always", "heal", ALL_PLAYERS };

	ASSERT_TRUE(check_outage(&self->rig, &failing));
	ASSERT_GT(adapter_stat("five", "gpio"), 0);
}

TEST_HARNESS_MAIN
