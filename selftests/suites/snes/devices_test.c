// SPDX-License-Identifier: GPL-2.0-only
/* What can be plugged in besides an original pad, and how the tap is found. */
#include <kselftest_harness.h>

#include "checks.h"
#include "wiring.h"

#define ROUNDS			6
#define ALL_BUTTONS		0xfff

FIXTURE(five) {
	struct rig rig;
};

FIXTURE_SETUP(five)
{
	rig_start(&self->rig, FIVE_PLAYERS("sim0", "five", "", "snes-pad"));
}

FIXTURE_TEARDOWN(five)
{
	rig_stop(&self->rig);
}

static bool swap_in(struct rig *rig, int player, const char *controller, const char *seen_as)
{
	rig_plug(rig, player, controller);
	return adapter_sees(rig->device, player, seen_as, RETURN_LIMIT_MS) &&
	       rig_expect(rig, RETURN_LIMIT_MS);
}

static bool hold_on_all(struct rig *rig, const char *buttons)
{
	int n;

	rig_for_each_active(rig, n)
		rig_hold(rig, n, buttons);
	return rig_expect(rig, RELEASE_LIMIT_MS);
}

/* Players 3 to 5 are the sockets that only a tap in 5P mode shows. */
static bool expect_tap(struct rig *rig, bool present)
{
	const char *tap = present ? "present" : "absent";
	int n;

	for (n = 3; n <= 5; n++)
		rig_hide(rig, n, !present);
	return rig_expect(rig, present ? RETURN_LIMIT_MS : RELEASE_LIMIT_MS) &&
	       adapter_shows(rig->device, "tap", tap, RELEASE_LIMIT_MS) &&
	       adapter_sees(rig->device, 5, present ? "snes-pad" : "none", RELEASE_LIMIT_MS);
}

TEST_F(five, presence_of_idle_pads)
{
	int n;

	for (n = 1; n <= 5; n++) {
		rig_pull(&self->rig, n);
		ASSERT_TRUE(adapter_sees("five", n, "none", RELEASE_LIMIT_MS));
		if (n < 5)
			ASSERT_TRUE(adapter_sees("five", n + 1, "snes-pad", 0));
	}
	ASSERT_STREQ("present", adapter_read("five", "tap"));
	ASSERT_TRUE(swap_in(&self->rig, 4, "snes-pad", "snes-pad"));
}

/* This defeats the official test for a tap, and it must not look like a short either. */
TEST_F(five, every_button_at_once)
{
	int n;

	rig_for_each_active(&self->rig, n)
		rig_hold_mask(&self->rig, n, ALL_BUTTONS);
	ASSERT_TRUE(expect_tap(&self->rig, true));
	ASSERT_TRUE(rig_clean(&self->rig));
}

TEST_F(five, switch_moved_during_play)
{
	static const char *const styles[] = { "through", "latch-opens", "select-blanks" };
	unsigned int i;

	ASSERT_TRUE(hold_on_all(&self->rig, "B R Left"));
	for (i = 0; i < ARRAY_SIZE(styles); i++) {
		sim("sim0", "set tap 2p=%s switch=2p", styles[i]);
		ASSERT_TRUE(expect_tap(&self->rig, false));
		rig_hold_random(&self->rig, 2);
		ASSERT_TRUE(rig_expect(&self->rig, RELEASE_LIMIT_MS));
		sim("sim0", "set tap switch=5p");
		ASSERT_TRUE(expect_tap(&self->rig, true));
	}
}

TEST_F(five, pad_in_place_of_the_tap)
{
	sim("sim0", "detach tap;" PORT("lone", 3) "plug lone.1 snes-pad");
	rig_seat(&self->rig, 2, "lone.1");
	ASSERT_TRUE(expect_tap(&self->rig, false));
	ASSERT_TRUE(check_random_buttons(&self->rig, ROUNDS));
}

TEST_F(five, five_wire_extension_cable)
{
	sim("sim0", "wire tap d1=open select=open");
	ASSERT_TRUE(expect_tap(&self->rig, false));
	ASSERT_TRUE(check_random_buttons(&self->rig, ROUNDS));
}

/* One emulator has the tap like this. It cannot be found then, but must do no harm. */
TEST_F(five, d1_not_forced_by_the_latch)
{
	sim("sim0", "set tap latched-d1=pad");
	ASSERT_TRUE(expect_tap(&self->rig, false));
	ASSERT_TRUE(check_random_buttons(&self->rig, ROUNDS));
}

TEST_F(five, shorted_lines_hold_no_buttons)
{
	int n;

	sim("sim0", "fault pad.d0 stuck-low; fault tap.d1 stuck-low; detach tap");
	for (n = 1; n <= 5; n++)
		rig_hide(&self->rig, n, true);
	ASSERT_TRUE(rig_steady(&self->rig, RELEASE_LIMIT_MS));
	ASSERT_GT(adapter_stat("five", "stuck"), 0);
	ASSERT_STREQ("absent", adapter_read("five", "tap"));
}

TEST_F(five, nes_pads)
{
	int n;

	for (n = 2; n <= 4; n++)
		rig_pull(&self->rig, n);
	ASSERT_TRUE(swap_in(&self->rig, 1, "nes-pad", "nes-pad"));
	ASSERT_TRUE(swap_in(&self->rig, 5, "nes-pad", "nes-pad"));
	ASSERT_TRUE(check_each_button(&self->rig));
	ASSERT_TRUE(check_random_buttons(&self->rig, ROUNDS));
	ASSERT_TRUE(check_controller_hotplug(&self->rig));
}

/* Its fixed bits are those of a SNES pad, so A and B come as that pad's first two. */
TEST_F(five, nes_clone_with_high_padding)
{
	struct rig_player *p = rig_player(&self->rig, 1);

	rig_plug(&self->rig, 1, "nes-pad padding=high");
	p->button[0].code = BTN_SOUTH;
	p->button[1].code = BTN_WEST;
	ASSERT_TRUE(check_random_buttons(&self->rig, ROUNDS));
}

TEST_F(five, ntt_pad_is_a_pad)
{
	ASSERT_TRUE(swap_in(&self->rig, 3, "ntt-pad", "snes-pad"));
	ASSERT_TRUE(check_random_buttons(&self->rig, ROUNDS));
}

TEST_F(five, accessories_are_unknown)
{
	ASSERT_TRUE(swap_in(&self->rig, 1, "snes-accessory id=3", "unknown"));
	ASSERT_TRUE(swap_in(&self->rig, 2, "snes-accessory id=13", "unknown"));
	ASSERT_TRUE(swap_in(&self->rig, 5, "snes-accessory id=14", "unknown"));
	ASSERT_TRUE(check_random_buttons(&self->rig, ROUNDS));
}

FIXTURE(mice) {
	struct rig rig;
};

FIXTURE_VARIANT(mice) {
	const char *mouse;
};

FIXTURE_VARIANT_ADD(mice, original) { "snes-mouse" };
FIXTURE_VARIANT_ADD(mice, sticky_sign) { "snes-mouse sticky-sign=yes" };
FIXTURE_VARIANT_ADD(mice, hyperkin) { "hyperkin-mouse" };

/* A mouse on the direct port and in each of the tap's pairs, beside two pads. */
FIXTURE_SETUP(mice)
{
	const char *mice = format("plug pad.1 %s; plug tap.1 %s; plug tap.4 %s;"
				  "plug tap.2 snes-pad; plug tap.3 nes-pad",
				  variant->mouse, variant->mouse, variant->mouse);

	rig_start(&self->rig, FIVE_PLAYERS("sim0", "five", mice, NULL));
}

FIXTURE_TEARDOWN(mice)
{
	rig_stop(&self->rig);
}

TEST_F(mice, motion_and_buttons)
{
	ASSERT_TRUE(check_identity(&self->rig, false));
	ASSERT_TRUE(adapter_sees("five", 5, "snes-mouse", 0));
	ASSERT_TRUE(check_mouse_motion(&self->rig, 2 * ROUNDS));
	ASSERT_TRUE(check_random_buttons(&self->rig, ROUNDS));
	ASSERT_TRUE(rig_clean(&self->rig));
	ASSERT_EQ(0, sim_count("sim0", "pad sensitivity-steps"));
	ASSERT_EQ(0, sim_count("sim0", "tap sensitivity-steps"));
}

TEST_F(mice, hot_plug)
{
	ASSERT_TRUE(check_controller_hotplug(&self->rig));
	ASSERT_TRUE(check_device_hotplug(&self->rig, "tap"));
	ASSERT_TRUE(check_mouse_motion(&self->rig, 0));
}

/* Stepping it here would leave the mouse accelerated for as long as it has power. */
TEST_F(mice, sensitivity_survives_rebinding)
{
	rig_stop(&self->rig);
	ASSERT_EQ(0, adapter_bind("five"));
	rig_join(&self->rig, &(struct rig_setup){ "sim0", "five", .sockets = FIVE_SOCKETS });
	ASSERT_EQ(0, sim_count("sim0", "pad sensitivity-steps"));
	ASSERT_EQ(0, sim_count("sim0", "tap sensitivity-steps"));
}

TEST_HARNESS_MAIN
