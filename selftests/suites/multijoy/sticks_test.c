// SPDX-License-Identifier: GPL-2.0-only
/* Each size of MultiJoy, its settle time, and fair play. */
#include <sys/epoll.h>

#include <kselftest_harness.h>

#include "checks.h"
#include "faults.h"
#include "multijoy.h"

#define RANDOM_ROUNDS		4
#define RACES			20

FIXTURE(board) {
	struct rig rig;
};

FIXTURE_VARIANT(board) {
	const char *device;
	int size;
	int players;
	const char *commands;
};

FIXTURE_VARIANT_ADD(board, four) { "multijoy4", 4, 4, "" };
FIXTURE_VARIANT_ADD(board, eight) { "multijoy8", 8, 8, "set joy spare-bits=disable" };
FIXTURE_VARIANT_ADD(board, spare_bit_open) { "multijoy8", 8, 8, "wire joy a3=open" };
FIXTURE_VARIANT_ADD(board, five_of_eight) { "multijoy-five", 8, 5, "" };
FIXTURE_VARIANT_ADD(board, just_in_time) { "multijoy4", 4, 4, "set joy settle=20us" };
FIXTURE_VARIANT_ADD(board, long_cable) { "multijoy-slow", 4, 4, "set joy settle=60us" };
FIXTURE_VARIANT_ADD(board, pi_5) { "multijoy16", 16, 16, "bus read=2us posted=5us" };

FIXTURE_SETUP(board)
{
	multijoy_start(&self->rig, variant->device, variant->size, variant->commands);
}

FIXTURE_TEARDOWN(board)
{
	rig_stop(&self->rig);
}

TEST_F(board, plays)
{
	ASSERT_EQ(variant->players, self->rig.players);
	ASSERT_TRUE(check_random_buttons(&self->rig, RANDOM_ROUNDS));
	ASSERT_TRUE(rig_clean(&self->rig));
}

FIXTURE(sixteen) {
	struct rig rig;
};

FIXTURE_SETUP(sixteen)
{
	multijoy_start(&self->rig, "multijoy16", 16, "");
}

FIXTURE_TEARDOWN(sixteen)
{
	rig_stop(&self->rig);
}

TEST_F(sixteen, each_button)
{
	ASSERT_TRUE(check_identity(&self->rig, false));
	ASSERT_TRUE(check_each_button(&self->rig));
	ASSERT_TRUE(check_one_timestamp(&self->rig));
	ASSERT_TRUE(rig_clean(&self->rig));
}

/* Runs @prefix "press" on every stick, in one write. */
static void fire_together(struct rig *rig, const char *prefix)
{
	char commands[TEXT_SIZE], *end = commands;
	int n;

	rig_for_each_active(rig, n) {
		struct rig_player *p = rig_player(rig, n);

		p->held = 1U << (p->buttons - 1);
		end += sprintf(end, "%s press %s Fire;", prefix, p->socket);
	}
	sleep_us(random_below(16 * US_PER_MS));
	sim(rig->chip, "%s", commands);
}

static bool cease_fire(struct rig *rig)
{
	int n;

	if (!rig_expect(rig, RELEASE_LIMIT_MS))
		return false;
	rig_for_each_active(rig, n)
		rig_hold_mask(rig, n, 0);
	return rig_expect(rig, RELEASE_LIMIT_MS);
}

/* When all fire in mid-scan, those who have been sampled already lose by one frame. */
TEST_F(sixteen, nobody_is_always_sampled_first)
{
	int wins[RIG_MAX_PLAYERS] = { };
	struct rig *rig = &self->rig;
	int race, i;

	for (race = 0; race < RACES; race++) {
		int64_t earliest = INT64_MAX;

		fire_together(rig, "at-edge joy 8");
		ASSERT_TRUE(rig_expect(rig, RELEASE_LIMIT_MS));
		for (i = 0; i < rig->players; i++)
			if (rig->player[i].event_us < earliest)
				earliest = rig->player[i].event_us;
		for (i = 0; i < rig->players; i++)
			wins[i] += rig->player[i].event_us == earliest;
		ASSERT_TRUE(cease_fire(rig));
	}

	for (i = 0; i < rig->players; i++) {
		EXPECT_LT(0, wins[i]) TH_LOG("player %d never won", i + 1);
		EXPECT_GT(RACES, wins[i]) TH_LOG("player %d always won", i + 1);
	}
}

/* epoll lists files in the order in which they became ready. */
static int first_to_report(struct rig *rig)
{
	struct epoll_event event = { EPOLLIN };
	int epoll = epoll_create1(0);
	int i;

	for (i = 0; i < rig->players; i++) {
		event.data.u32 = i;
		if (epoll_ctl(epoll, EPOLL_CTL_ADD, libevdev_get_fd(rig->player[i].pad), &event))
			die("cannot watch player %d: %m", i + 1);
	}

	fire_together(rig, "");
	if (epoll_wait(epoll, &event, 1, RELEASE_LIMIT_MS) != 1)
		die("nobody fired");
	close(epoll);
	return event.data.u32;
}

TEST_F(sixteen, nobody_is_always_reported_first)
{
	int firsts[RIG_MAX_PLAYERS] = { };
	int race;

	for (race = 0; race < RACES; race++) {
		ASSERT_GT(RACES / 2, ++firsts[first_to_report(&self->rig)]);
		ASSERT_TRUE(cease_fire(&self->rig));
	}
}

FIXTURE(four) {
	struct rig rig;
};

FIXTURE_SETUP(four)
{
	multijoy_start(&self->rig, "multijoy4", 4, "");
}

FIXTURE_TEARDOWN(four)
{
	rig_stop(&self->rig);
}

TEST_F(four, hot_plug)
{
	ASSERT_TRUE(check_controller_hotplug(&self->rig));
	ASSERT_TRUE(check_device_hotplug(&self->rig, "joy"));
	ASSERT_TRUE(rig_clean(&self->rig));
}

TEST_F(four, presence_is_not_claimed)
{
	rig_pull(&self->rig, 2);
	ASSERT_TRUE(rig_expect(&self->rig, 0));
	ASSERT_TRUE(adapter_sees("multijoy4", 2, "joystick", 0));
	ASSERT_STREQ("unknown", adapter_read("multijoy4", "tap"));
	ASSERT_TRUE(check_closed_scans(&self->rig, "joy", false));
}

/* This also shows that the simulator is strict enough to catch a short wait. */
TEST_F(four, reading_early_shows_the_previous_stick)
{
	struct rig *rig = &self->rig;

	ASSERT_STREQ("20", adapter_read("multijoy4", "settle_time_us"));
	sim("atari", "set joy settle=100us");
	rig_hold(rig, 1, "Fire");
	rig_wait_frames(rig, 8);
	ASSERT_EQ(1, libevdev_has_event_pending(rig_player(rig, 2)->pad));

	rig_close(rig);
	ASSERT_EQ(0, adapter_write("multijoy4", "settle_time_us", "100"));
	rig_join(rig, &(struct rig_setup){
		"atari", "multijoy4", "", { "joy.1", "joy.2", "joy.3", "joy.4" },
	});
	ASSERT_TRUE(check_random_buttons(rig, RANDOM_ROUNDS));
}

TEST_F(four, contact_bounce)
{
	ASSERT_TRUE(check_bounce(&self->rig, "joy", 2, "Fire"));
	ASSERT_TRUE(check_bounce(&self->rig, "joy", 3, "Left"));
}

TEST_F(four, lines_dragged_low_are_no_press)
{
	rig_hold(&self->rig, 1, "Up Fire");
	ASSERT_TRUE(check_outage(&self->rig,
				 &(struct outage){ "at-edge joy 1 after 1ms power joy clamped",
						   "heal", ALL_PLAYERS }));
	ASSERT_LT(0, adapter_stat("multijoy4", "stuck"));
}

TEST_HARNESS_MAIN
