// SPDX-License-Identifier: GPL-2.0-only
/* Fairness among the MultiJoy's players, and its settle time. */
#include <sys/epoll.h>

#include "faults.h"
#include "row-test.h"

#define RANDOM_ROUNDS		4
#define RACES			20

/* Presses Fire on every stick in one write, at a random moment or at the next @edge after it. */
static void fire_together(int edge)
{
	char commands[TEXT_SIZE], *end = commands;
	int n;

	rig_for_each_active(rig, n) {
		struct rig_player *p = rig_player(rig, n);

		p->held = rig_mask(p, "Fire");
		end += sprintf(end, "press %s Fire;", p->socket);
	}
	sleep_us(random_below(16 * US_PER_MS));
	if (edge)
		run_at_edge(rig, "tap", edge, commands);
	else
		sim(rig->chip, "%s", commands);
}

static bool release_fire(void)
{
	if (!rig_expect(rig, RELEASE_LIMIT_MS))
		return false;
	rig_hold_all(rig, "");
	return rig_expect(rig, RELEASE_LIMIT_MS);
}

/* When all fire in mid-scan, those who have been sampled already lose by one frame. */
TEST_ON(nobody_is_always_sampled_first, "multijoy16")
{
	int wins[RIG_MAX_PLAYERS] = { };
	int race, i;

	for (race = 0; race < RACES; race++) {
		int64_t earliest = INT64_MAX;

		fire_together(8);
		ASSERT_TRUE(rig_expect(rig, RELEASE_LIMIT_MS));
		for (i = 0; i < rig->players; i++)
			if (rig->player[i].event_us < earliest)
				earliest = rig->player[i].event_us;
		for (i = 0; i < rig->players; i++)
			wins[i] += rig->player[i].event_us == earliest;
		ASSERT_TRUE(release_fire());
	}

	for (i = 0; i < rig->players; i++) {
		EXPECT_LT(0, wins[i]) TH_LOG("player %d never won", i + 1);
		EXPECT_GT(RACES, wins[i]) TH_LOG("player %d always won", i + 1);
	}
}

/* epoll lists files in the order in which they became ready. */
static int first_to_report(void)
{
	struct epoll_event event = { EPOLLIN };
	int epoll = epoll_create1(0);
	int i;

	for (i = 0; i < rig->players; i++) {
		event.data.u32 = i;
		if (epoll_ctl(epoll, EPOLL_CTL_ADD, libevdev_get_fd(rig->player[i].pad), &event))
			die("cannot watch player %d: %m", i + 1);
	}

	fire_together(0);
	if (epoll_wait(epoll, &event, 1, RELEASE_LIMIT_MS) != 1)
		die("nobody fired");
	close(epoll);
	return event.data.u32;
}

TEST_ON(nobody_is_always_reported_first, "multijoy16")
{
	int firsts[RIG_MAX_PLAYERS] = { };
	int race;

	for (race = 0; race < RACES; race++) {
		ASSERT_GT(RACES / 2, ++firsts[first_to_report()]);
		ASSERT_TRUE(release_fire());
	}
}

TEST_ON(presence_is_not_claimed, "multijoy4")
{
	rig_pull(rig, 2);
	ASSERT_TRUE(rig_expect(rig, 0));
	ASSERT_TRUE(adapter_sees(rig->device, 2, "joystick", 0));
	ASSERT_STREQ("unknown", adapter_read(rig->device, "tap"));
	ASSERT_TRUE(check_closed_scans(rig, "tap", false));
}

/* This also shows that the simulator is strict enough to catch a short wait. */
TEST_ON(reading_early_shows_the_previous_stick, "multijoy4")
{
	ASSERT_STREQ("20", adapter_read(rig->device, "settle_time_us"));
	sim(rig->chip, "set tap settle=100us");
	rig_hold(rig, 1, "Fire");
	rig_wait_frames(rig, 8);
	ASSERT_EQ(1, libevdev_has_event_pending(rig_player(rig, 2)->pad));

	rig_close(rig);
	ASSERT_EQ(0, adapter_write(rig->device, "settle_time_us", "100"));
	rig_reopen(rig);
	ASSERT_TRUE(check_random_buttons(rig, RANDOM_ROUNDS));
}

TEST_HARNESS_MAIN
