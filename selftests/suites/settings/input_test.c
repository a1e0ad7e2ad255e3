// SPDX-License-Identifier: GPL-2.0-only
/* Each adapter is made through configfs, so that every test can have its own options. */
#include <kselftest_harness.h>

#include "board.h"
#include "faults.h"
#include "rows.h"

#define SLOW_POLL_MS		50
/* The longest that the driver waits before it reads a doubtful frame again. */
#define READ_AGAIN_MS	20
/* Two scans of an adapter whose devices are all closed. */
#define CLOSED_SCANS_MS		1100
#define MOVES			16

static struct rig rig[1];

/* Takes the name of a row of selftests/adapters, and the members that are to differ from it. */
#define START(...)		row_start_board(rig, setup_find(&(struct setup){ __VA_ARGS__ }))

/* The driver waits a frame before it believes a new Right, as a short would give the same bits. */
TEST(held_button_outlives_a_doubt_at_a_long_interval)
{
	START("snes-port", .controllers = "nes-pad", .options = "poll-interval=100");
	ASSERT_TRUE(rig_play(rig, 1, "A"));
	ASSERT_TRUE(rig_play(rig, 1, "A Right"));
}

TEST(held_button_outlives_a_doubt_after_a_stall)
{
	long long edges;

	START("snes-port", .controllers = "nes-pad");
	ASSERT_TRUE(rig_play(rig, 1, "A"));

	/* Right closes during the stall, so the frame after that is the first to see it. */
	edges = sim_count(rig->chip, "pad frame-edges");
	run_at_edge(rig, "pad", edges, "press pad.1 Right; stall 45ms");
	rig_player(rig, 1)->held = rig_mask(rig_player(rig, 1), "A Right");
	ASSERT_TRUE(rig_expect(rig, RETURN_LIMIT_MS));
}

TEST(no_press_from_before_the_device_was_opened)
{
	struct input_event event;
	struct libevdev *pad;

	START("snes-port", .options = "glitch-filter poll-interval=50");
	rig_close(rig);
	sim(rig->chip, "press pad.1 B");
	sleep_ms(CLOSED_SCANS_MS);
	sim(rig->chip, "release pad.1 B");

	pad = input_open(format("%s/player1", rig->device), "Multitap player");
	ASSERT_NE(NULL, pad);
	ASSERT_EQ(0, libevdev_get_event_value(pad, EV_KEY, BTN_SOUTH));
	sleep_ms(3 * SLOW_POLL_MS);
	ASSERT_FALSE(input_next(pad, &event));
}

TEST(stall_behind_a_tap_that_scans_in_step)
{
	START("team-player", "set tap scan=in-step", "md-6-button,,,");
	ASSERT_TRUE(rig_play(rig, 1, "Up Y"));
	ASSERT_TRUE(check_stall_at_edges(rig, "tap", 1));
}

/* Z has the same bit as Up, so a pad that had timed out would send these nibbles too. */
TEST(slow_tap_is_believed)
{
	START("team-player", "set tap ack=900us", "md-6-button,,,");
	ASSERT_TRUE(rig_play(rig, 1, "Up Z"));
	ASSERT_TRUE(rig_play(rig, 1, ""));
	ASSERT_TRUE(rig_clean(rig));
}

TEST(mouse_pulled_from_a_tap_that_scans_in_step)
{
	START("team-player", "set tap scan=in-step", "sega-mouse,,,");
	ASSERT_TRUE(check_replug_at_edges(rig, "tap", 1, 1));
}

/* An odd X motion makes the report end with the data line low, as a short would. */
TEST(snes_mouse_motion_does_not_wait_for_another_poll)
{
	int i;

	START("snes-port", .controllers = "snes-mouse", .options = "poll-interval=50");
	ASSERT_TRUE(rig_expect(rig, RETURN_LIMIT_MS));
	for (i = 1; i <= MOVES; i++) {
		int64_t moved_us = now_us();

		rig_move(rig, 1, i, -i);
		ASSERT_TRUE(rig_expect(rig, RETURN_LIMIT_MS));
		ASSERT_LE(rig_player(rig, 1)->event_us - moved_us,
			  (SLOW_POLL_MS + READ_AGAIN_MS) * US_PER_MS);
	}
}

TEST(snes_mouse_behind_another_loses_no_motion)
{
	int i;

	START("snes-eight", .controllers = "snes-mouse,, snes-mouse,,,,,",
	      .options = "poll-interval=50");
	ASSERT_TRUE(rig_expect(rig, RETURN_LIMIT_MS));
	for (i = 0; i < 5; i++) {
		rig_move(rig, 3, 10, i < 2 ? 2 : -2);
		rig_hold(rig, 3, i ? "Left" : "");
		rig_wait_frames(rig, 1);
	}
	ASSERT_TRUE(rig_expect(rig, RETURN_LIMIT_MS));
}

TEST(nes_clones_in_the_ports_that_are_named)
{
	START("snes-five", .options = "nes-ports=5", .controllers =
	      "nes-pad padding=high, snes-pad padding=high, nes-pad padding=high, nes-pad,");
	ASSERT_TRUE(check_each_button(rig));
	ASSERT_TRUE(adapter_sees(rig->device, 2, "snes-pad", 0));
	ASSERT_TRUE(adapter_sees(rig->device, 3, "nes-pad", 0));
	ASSERT_EQ(-EINVAL, board_try("beyond", &(struct board){
		"snes", rig->chip, "clock=8 latch=9 pad=10", "nes-ports=2" }));
}

FIXTURE(opposites) { };

FIXTURE_VARIANT(opposites) {
	const char *row;
	const char *controller;
	const char *pair;
	const char *button;
};

FIXTURE_VARIANT_ADD(opposites, md) { "sega-port", "md-3-button", "Left Right", "B" };
FIXTURE_VARIANT_ADD(opposites, ea) { "4-way-play", "md-3-button", "Left Right", "Start" };
FIXTURE_VARIANT_ADD(opposites, saturn) { "saturn-port", "saturn-pad", "Up Down", "X" };
FIXTURE_VARIANT_ADD(opposites, sms_across) { "sega-port", "sms-pad", "Left Right", "1" };
FIXTURE_VARIANT_ADD(opposites, sms_upright) { "sega-port", "sms-pad", "Up Down", "2" };

FIXTURE_SETUP(opposites)
{
	START(variant->row, .controllers = variant->controller);
}

FIXTURE_TEARDOWN(opposites)
{
	rig_close(rig);
}

TEST_F(opposites, cancel_and_leave_the_pad_working)
{
	ASSERT_TRUE(rig_play(rig, 1, variant->button));
	ASSERT_TRUE(rig_play(rig, 1, format("%s %s", variant->pair, variant->button)));
	ASSERT_TRUE(rig_steady(rig, RELEASE_LIMIT_MS));
	ASSERT_TRUE(rig_play(rig, 1, variant->pair));
	ASSERT_TRUE(rig_steady(rig, RELEASE_LIMIT_MS));
	ASSERT_TRUE(adapter_sees(rig->device, 1, variant->controller, 0));
	ASSERT_TRUE(rig_play(rig, 1, format("%s %s", variant->pair, variant->button)));
}

TEST_HARNESS_MAIN
