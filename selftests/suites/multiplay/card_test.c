// SPDX-License-Identifier: GPL-2.0-only
/* Sticks and mice under each reading of the card, its counters, and its absence. */
#include <kselftest_harness.h>

#include "checks.h"
#include "faults.h"
#include "multiplay.h"

#define ROUNDS			10
#define STREAM_STEPS		60

FIXTURE(card) {
	struct rig rig;
};

FIXTURE_VARIANT(card) {
	const char *device;
	const char *mice;
	const char *commands;
};

FIXTURE_VARIANT_ADD(card, sticks) { "sticks", "", "" };
FIXTURE_VARIANT_ADD(card, mouse_a) { "mouse-a", "a", "" };
FIXTURE_VARIANT_ADD(card, mouse_b) { "mouse-b", "b", "set card mouse-signals=zero" };
FIXTURE_VARIANT_ADD(card, top_nibble_zero) { "mice", "ab", "set card top-nibble=zero" };
FIXTURE_VARIANT_ADD(card, cleared_at_end) { "mice", "ab", "set card clear=end floor=7" };
FIXTURE_VARIANT_ADD(card, no_d7) { "no-d7", "b", "" };
FIXTURE_VARIANT_ADD(card, pi_5) { "mouse-b", "b", "bus read=2us posted=5us" };

FIXTURE_SETUP(card)
{
	multiplay_start(&self->rig, variant->device, variant->mice, variant->commands);
}

FIXTURE_TEARDOWN(card)
{
	rig_stop(&self->rig);
}

TEST_F(card, plays)
{
	struct rig *rig = &self->rig;

	ASSERT_TRUE(check_identity(rig, false));
	if (*variant->mice)
		ASSERT_TRUE(check_mouse_motion(rig, ROUNDS));
	ASSERT_TRUE(check_each_button(rig));
	ASSERT_TRUE(check_random_buttons(rig, ROUNDS));
	ASSERT_TRUE(check_one_timestamp(rig));
	ASSERT_TRUE(rig_clean(rig));

	ASSERT_TRUE(check_controller_hotplug(rig));
	ASSERT_TRUE(check_device_hotplug(rig, "card"));
}

FIXTURE(setup) {
	struct rig rig;
};

FIXTURE_SETUP(setup)
{
}

FIXTURE_TEARDOWN(setup)
{
	rig_stop(&self->rig);
}

TEST_F(setup, each_counter_is_read_once_a_poll)
{
	long long frames;

	multiplay_start(&self->rig, "no-d7", "b", "");
	ASSERT_TRUE(check_mouse_motion(&self->rig, ROUNDS));
	ASSERT_STREQ("1000", adapter_read("no-d7", "poll_period_us"));
	ASSERT_TRUE(check_closed_scans(&self->rig, "card", false));

	frames = adapter_frames("no-d7");
	EXPECT_EQ(frames, sim_count("amstrad", "card bx-reads"));
	EXPECT_EQ(frames, sim_count("amstrad", "card by-reads"));
	EXPECT_EQ(0, sim_count("amstrad", "card ax-reads") + sim_count("amstrad", "card ay-reads"));
	EXPECT_EQ(0, sim_count("amstrad", "card unused-reads"));
}

/* About 5000 counts a second, arriving at every phase of the frame. */
TEST_F(setup, a_stream_of_motion_is_conserved)
{
	struct rig *rig = &self->rig;
	int step;

	multiplay_start(rig, "mice", "ab", "");
	for (step = 0; step < STREAM_STEPS; step++) {
		rig_move(rig, 1, 3, -2);
		rig_move(rig, 2, -3, 1);
		sleep_us(550 + random_below(100));
		if (step % 10 == 0)
			ASSERT_TRUE(rig_expect(rig, RELEASE_LIMIT_MS));
	}
	ASSERT_TRUE(rig_expect(rig, RELEASE_LIMIT_MS));
	ASSERT_EQ(0, adapter_stat("mice", "saturated"));
}

TEST_F(setup, saturation_is_counted)
{
	struct rig *rig = &self->rig;

	multiplay_start(rig, "mice", "ab", "");
	rig_move(rig, 1, 6, -7);
	ASSERT_TRUE(rig_expect(rig, RELEASE_LIMIT_MS));
	ASSERT_EQ(0, adapter_stat("mice", "saturated"));

	rig_move(rig, 2, 50, -50);
	rig_player(rig, 2)->owed_x = 7;
	rig_player(rig, 2)->owed_y = -8;
	ASSERT_TRUE(rig_expect(rig, RELEASE_LIMIT_MS));
	ASSERT_EQ(2, adapter_stat("mice", "saturated"));
	ASSERT_TRUE(rig_clean(rig));
}

/* Without D7 nothing is scanned while closed, so the counts are still there at the open. */
TEST_F(setup, stale_motion_is_dropped_on_open)
{
	struct rig *rig = &self->rig;
	struct libevdev *mouse;

	multiplay_start(rig, "no-d7", "b", "");
	ASSERT_TRUE(check_closed_scans(rig, "card", false));
	sim("amstrad", "move card.2 50 -3");

	mouse = input_open("no-d7/player2", "Multitap mouse");
	ASSERT_NE(NULL, mouse);
	rig_player(rig, 2)->mouse = mouse;
	rig_wait_frames(rig, 3);
	ASSERT_EQ(0, libevdev_has_event_pending(mouse));
	ASSERT_EQ(0, adapter_stat("no-d7", "saturated"));
	ASSERT_TRUE(check_mouse_motion(rig, 0));
}

TEST_F(setup, an_absent_card_reports_nothing)
{
	struct rig *rig = &self->rig;

	multiplay_start(rig, "mouse-b", "b", "detach card");
	ASSERT_TRUE(rig_steady(rig, RELEASE_LIMIT_MS));
	ASSERT_STREQ("absent", adapter_read("mouse-b", "tap"));
	ASSERT_TRUE(adapter_sees("mouse-b", 1, "none", 0));
	ASSERT_EQ(0, adapter_bad_frames("mouse-b"));

	/* That is noticed with nothing open, too. */
	ASSERT_TRUE(check_closed_scans(rig, "card", true));
	sim("amstrad", "attach card");
	ASSERT_TRUE(adapter_shows("mouse-b", "tap", "present", 3 * RETURN_LIMIT_MS));
	ASSERT_TRUE(adapter_sees("mouse-b", 1, "joystick", 0));
	ASSERT_TRUE(adapter_sees("mouse-b", 2, "amiga-mouse", 0));
}

TEST_F(setup, all_seven_contacts_are_no_absent_card)
{
	static const char *const devices[] = { "mouse-b", "no-d7" };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(devices); i++) {
		rig_stop(&self->rig);
		multiplay_start(&self->rig, devices[i], "b", "");
		rig_hold(&self->rig, 1, "Up Down Left Right Fire1 Fire2 Fire3");
		ASSERT_TRUE(rig_expect(&self->rig, RELEASE_LIMIT_MS));
	}
}

TEST_F(setup, dead_lines)
{
	struct rig *rig = &self->rig;

	multiplay_start(rig, "mouse-b", "b", "");
	rig_hold(rig, 1, "Left Fire2");
	rig_hold(rig, 2, "Middle");
	ASSERT_TRUE(check_dead_line(rig, 11, "open", ALL_PLAYERS));
	ASSERT_EQ(0, adapter_stat("mouse-b", "signature"));
	ASSERT_TRUE(check_dead_line(rig, 7, "open", ALL_PLAYERS));
	ASSERT_LT(0, adapter_stat("mouse-b", "signature"));
}

TEST_F(setup, contact_bounce)
{
	multiplay_start(&self->rig, "sticks", "", "");
	ASSERT_TRUE(check_bounce(&self->rig, "card", 2, "Fire3"));
	ASSERT_TRUE(check_bounce(&self->rig, "card", 2, "Up"));
}

TEST_F(setup, the_clock_runs_while_bound)
{
	struct rig *rig = &self->rig;

	multiplay_start(rig, "clocked", "b", "wire card clock=12");
	ASSERT_TRUE(check_mouse_motion(rig, 0));
	rig_stop(rig);

	/* An adapter that does not ask for the clock finds it stopped, and sees no motion. */
	multiplay_start(rig, "mouse-b", "b", "wire card clock=12");
	sim("amstrad", "move card.2 3 3");
	ASSERT_TRUE(rig_steady(rig, RELEASE_LIMIT_MS));
}

TEST_HARNESS_MAIN
