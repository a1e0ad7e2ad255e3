// SPDX-License-Identifier: GPL-2.0-only
/* What can be plugged in besides an original SNES pad, and how the tap is found. */
#include "row-test.h"

#define ROUNDS			6
#define ALL_BUTTONS		0xfff

static bool is_seen_as(int player, const char *controller, const char *seen_as)
{
	rig_plug(rig, player, controller);
	return adapter_sees(rig->device, player, seen_as, RETURN_LIMIT_MS) &&
	       rig_expect(rig, RETURN_LIMIT_MS);
}

/* Players 3 to 5 are the sockets that only a tap in 5P mode shows. */
static bool expect_tap(bool present)
{
	const char *tap = present ? "present" : "absent";

	rig_hide_players(rig, PLAYER(3) | PLAYER(4) | PLAYER(5), !present);
	return rig_expect(rig, present ? RETURN_LIMIT_MS : RELEASE_LIMIT_MS) &&
	       adapter_shows(rig->device, "tap", tap, RELEASE_LIMIT_MS) &&
	       adapter_sees(rig->device, 5, present ? "snes-pad" : "none", RELEASE_LIMIT_MS);
}

TEST_ON(presence_of_idle_pads, "snes-five")
{
	int n;

	for (n = 1; n <= 5; n++) {
		rig_pull(rig, n);
		ASSERT_TRUE(adapter_sees(rig->device, n, "none", RELEASE_LIMIT_MS));
		if (n < 5)
			ASSERT_TRUE(adapter_sees(rig->device, n + 1, "snes-pad", 0));
	}
	ASSERT_STREQ("present", adapter_read(rig->device, "tap"));
	ASSERT_TRUE(rig_swap_in(rig, 4, "snes-pad"));
}

/* This defeats the official test for a tap, and it must not look like a short either. */
TEST_ON(every_button_at_once, "snes-five")
{
	int n;

	rig_for_each_active(rig, n)
		rig_hold_mask(rig, n, ALL_BUTTONS);
	ASSERT_TRUE(expect_tap(true));
	ASSERT_TRUE(rig_clean(rig));
}

TEST_ON(switch_moved_during_play, "snes-five", .held = "B R Left")
{
	static const char *const styles[] = { "through", "latch-opens", "select-blanks" };
	unsigned int i;

	ASSERT_TRUE(row_hold(rig, &row));
	for (i = 0; i < ARRAY_SIZE(styles); i++) {
		sim(rig->chip, "set tap 2p=%s switch=2p", styles[i]);
		ASSERT_TRUE(expect_tap(false));
		rig_hold_random(rig, 2);
		ASSERT_TRUE(rig_expect(rig, RELEASE_LIMIT_MS));
		sim(rig->chip, "set tap switch=5p");
		ASSERT_TRUE(expect_tap(true));
	}
}

TEST_ON(pad_in_place_of_the_tap, "snes-five")
{
	sim(rig->chip, "detach tap; device lone snes-port clock=0 latch=1 d0=3");
	sim(rig->chip, "plug lone.1 snes-pad");
	rig_seat(rig, 2, "lone.1");
	ASSERT_TRUE(expect_tap(false));
	ASSERT_TRUE(check_random_buttons(rig, ROUNDS));
}

TEST_ON(five_wire_extension_cable, "snes-five")
{
	sim(rig->chip, "wire tap d1=open select=open");
	ASSERT_TRUE(expect_tap(false));
	ASSERT_TRUE(check_random_buttons(rig, ROUNDS));
}

/*
 * In one emulator the latch does not pull D1 low. Such a tap cannot be found, but must do no
 * harm.
 */
TEST_ON(d1_not_forced_by_the_latch, "snes-five")
{
	sim(rig->chip, "set tap latched-d1=pad");
	ASSERT_TRUE(expect_tap(false));
	ASSERT_TRUE(check_random_buttons(rig, ROUNDS));
}

TEST_ON(shorted_lines_hold_no_buttons, "snes-five")
{
	sim(rig->chip, "fault pad.d0 stuck-low; fault tap.d1 stuck-low; detach tap");
	rig_hide_players(rig, ALL_PLAYERS, true);
	ASSERT_TRUE(rig_steady(rig, RELEASE_LIMIT_MS));
	ASSERT_GT(adapter_stat(rig->device, "stuck"), 0);
	ASSERT_STREQ("absent", adapter_read(rig->device, "tap"));
}

TEST_ON(nes_pads, "snes-five")
{
	int n;

	for (n = 2; n <= 4; n++)
		rig_pull(rig, n);
	ASSERT_TRUE(rig_swap_in(rig, 1, "nes-pad"));
	ASSERT_TRUE(rig_swap_in(rig, 5, "nes-pad"));
	ASSERT_TRUE(check_each_button(rig));
	ASSERT_TRUE(check_random_buttons(rig, ROUNDS));
	ASSERT_TRUE(check_controller_hotplug(rig));
}

/* This clone has a SNES pad's fixed bits, so its A and B are read as that pad's B and Y. */
TEST_ON(nes_clone_with_high_padding, "snes-five")
{
	struct rig_player *p = rig_player(rig, 1);

	rig_plug(rig, 1, "nes-pad padding=high");
	p->button[0].code = BTN_SOUTH;
	p->button[1].code = BTN_WEST;
	ASSERT_TRUE(check_random_buttons(rig, ROUNDS));
}

TEST_ON(ntt_pad_is_a_pad, "snes-five")
{
	ASSERT_TRUE(is_seen_as(3, "ntt-pad", "snes-pad"));
	ASSERT_TRUE(check_random_buttons(rig, ROUNDS));
}

TEST_ON(accessories_are_unknown, "snes-five")
{
	ASSERT_TRUE(is_seen_as(1, "snes-accessory id=3", "unknown"));
	ASSERT_TRUE(is_seen_as(2, "snes-accessory id=13", "unknown"));
	ASSERT_TRUE(is_seen_as(5, "snes-accessory id=14", "unknown"));
	ASSERT_TRUE(check_random_buttons(rig, ROUNDS));
}

TEST_HARNESS_MAIN
