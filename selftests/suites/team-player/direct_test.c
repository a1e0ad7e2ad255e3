// SPDX-License-Identifier: GPL-2.0-only
/* Pads and the mouse on the port itself. */
#include "port.h"

#define SMS_STAYS_MS		60000

FIXTURE(pad) {
	struct rig rig;
};

FIXTURE_VARIANT(pad) {
	const char *controller;
	const char *commands;
};

#define SIX(options)		"md-6-button " options, ""

FIXTURE_VARIANT_ADD(pad, three_buttons) { "md-3-button", "" };
FIXTURE_VARIANT_ADD(pad, reset_2300us) { SIX("reset=2300us delay=250ns") };
FIXTURE_VARIANT_ADD(pad, reset_2300us_from_first) { SIX("reset=2300us timer=first") };
FIXTURE_VARIANT_ADD(pad, reset_100us) { SIX("reset=100us delay=290ns") };
FIXTURE_VARIANT_ADD(pad, reset_100us_from_first) { SIX("reset=100us timer=first") };
FIXTURE_VARIANT_ADD(pad, no_b_or_c_with_xyz) { SIX("extra-cb=high") };
FIXTURE_VARIANT_ADD(pad, last_phase_1100) { SIX("last=12") };
FIXTURE_VARIANT_ADD(pad, home_and_star) { SIX("last=10") };
FIXTURE_VARIANT_ADD(pad, receiver) { SIX("receiver=yes restart=yes delay=500ns reset=1600us") };
FIXTURE_VARIANT_ADD(pad, reset_100us_on_pi_5) { "md-6-button reset=100us", PI_5_BUS };
FIXTURE_VARIANT_ADD(pad, slow_cable) { "md-6-button", SEGA_SLOW_CABLE };
FIXTURE_VARIANT_ADD(pad, pi_5) { "md-6-button receiver=yes", PI_5_BUS };

FIXTURE_SETUP(pad)
{
	start_bare(&self->rig, variant->commands, variant->controller);
}

FIXTURE_TEARDOWN(pad)
{
	rig_stop(&self->rig);
}

TEST_F(pad, plays_and_tr_is_never_driven)
{
	sim("sim0", "clear");
	ASSERT_TRUE(check_random_buttons(&self->rig, ROUNDS));
	ASSERT_TRUE(check_controller_hotplug(&self->rig));
	ASSERT_STREQ("absent", adapter_read("port1", "tap"));
	ASSERT_EQ(0, sim_count("sim0", "turns"));
	ASSERT_TRUE(rig_wires_clean(&self->rig));
}

FIXTURE(stretched) {
	struct rig rig;
};

FIXTURE_VARIANT(stretched) {
	const char *controller;
};

FIXTURE_VARIANT_ADD(stretched, sega) { "md-6-button timer=first" };
FIXTURE_VARIANT_ADD(stretched, retro_bit) { "md-6-button reset=100us" };
FIXTURE_VARIANT_ADD(stretched, receiver) { "md-6-button receiver=yes restart=yes" };

FIXTURE_SETUP(stretched)
{
	start_bare(&self->rig, "", variant->controller);
}

FIXTURE_TEARDOWN(stretched)
{
	rig_stop(&self->rig);
}

/* Directions and extra buttons share lines, and here each would show as the other. */
TEST_F(stretched, is_never_misread)
{
	rig_hold(&self->rig, 1, "Up Left Y Mode A");
	ASSERT_TRUE(rig_expect(&self->rig, RELEASE_LIMIT_MS));
	ASSERT_TRUE(check_stall_at_edges(&self->rig, "bare", 1));
	ASSERT_GT(adapter_stat("port1", "late"), 0);
	ASSERT_TRUE(rig_wires_clean(&self->rig));
}

FIXTURE(port) {
	struct rig rig;
};

FIXTURE_SETUP(port)
{
	start_bare(&self->rig, "", NULL);
}

FIXTURE_TEARDOWN(port)
{
	rig_stop(&self->rig);
}

static bool swap_in(struct rig *rig, const char *kind, const char *buttons)
{
	rig_plug(rig, 1, format("%s %s", kind, buttons));
	return adapter_sees(rig->device, 1, kind, RETURN_LIMIT_MS) &&
	       rig_expect(rig, RETURN_LIMIT_MS);
}

TEST_F(port, each_button)
{
	ASSERT_TRUE(swap_in(&self->rig, "md-6-button", ""));
	ASSERT_TRUE(check_each_button(&self->rig));
	ASSERT_TRUE(rig_clean(&self->rig));
}

TEST_F(port, empty)
{
	ASSERT_TRUE(rig_steady(&self->rig, RELEASE_LIMIT_MS));
	ASSERT_TRUE(adapter_sees("port1", 1, "none", 0));
	ASSERT_TRUE(rig_clean(&self->rig));
}

TEST_F(port, one_thing_after_another)
{
	ASSERT_TRUE(swap_in(&self->rig, "md-6-button", "X Mode Up"));
	ASSERT_TRUE(swap_in(&self->rig, "md-3-button", "Left Up Start"));
	ASSERT_TRUE(swap_in(&self->rig, "sega-mouse", "Left"));
	rig_pull(&self->rig, 1);
	ASSERT_TRUE(adapter_sees("port1", 1, "none", RELEASE_LIMIT_MS));
	ASSERT_TRUE(swap_in(&self->rig, "sms-pad", "2 Right"));
	ASSERT_TRUE(swap_in(&self->rig, "md-6-button", "C"));
	ASSERT_TRUE(rig_wires_clean(&self->rig));
}

/* A worn pad then gives the zeros of a 6-button pad, but not the ones. */
TEST_F(port, three_buttons_with_up_and_down_closed)
{
	ASSERT_TRUE(swap_in(&self->rig, "md-3-button", "Up Down Left"));
	ASSERT_TRUE(rig_steady(&self->rig, RELEASE_LIMIT_MS));
	ASSERT_TRUE(adapter_sees("port1", 1, "md-3-button", 0));
}

/*
 * A plug that bounces as it goes in can leave a pad in its last two phases,
 * where this one has the two nibbles of a Team Player.
 */
TEST_F(port, pad_that_looks_like_a_tap)
{
	const char *pulse = "fault bare.th stuck-low; heal;";

	sim("sim0", "clear; plug bare.1 md-6-button reset=4ms X Mode; %s %s %s",
	    pulse, pulse, pulse);
	rig_wait_frames(&self->rig, 2);
	ASSERT_EQ(0, sim_count("sim0", "turns"));
	ASSERT_EQ(0, sim_count("sim0", "fights"));
}

TEST_F_TIMEOUT(port, master_system_pad, 2 * SMS_STAYS_MS / 1000)
{
	ASSERT_TRUE(swap_in(&self->rig, "sms-pad", "1"));
	ASSERT_TRUE(check_each_button(&self->rig));
	ASSERT_TRUE(check_random_buttons(&self->rig, ROUNDS));
	ASSERT_TRUE(rig_clean(&self->rig));

	/* Left alone, it cannot be told from an empty port. */
	ASSERT_TRUE(adapter_sees("port1", 1, "sms-pad", 0));
	rig_close(&self->rig);
	sleep_ms(SMS_STAYS_MS);
	ASSERT_TRUE(adapter_sees("port1", 1, "none", 3 * RETURN_LIMIT_MS));
}

TEST_F(port, light_gun_is_left_alone)
{
	sim("sim0", "clear; plug bare.1 md-other");
	ASSERT_TRUE(rig_steady(&self->rig, RELEASE_LIMIT_MS));
	ASSERT_EQ(0, sim_count("sim0", "turns"));
}

FIXTURE(mouse) {
	struct rig rig;
};

FIXTURE_VARIANT(mouse) {
	const char *controller;
	bool tapped;
};

FIXTURE_VARIANT_ADD(mouse, direct) { "sega-mouse" };
FIXTURE_VARIANT_ADD(mouse, uneven) { "sega-mouse ack=0 jitter=45us latch=select recovery=50us" };
FIXTURE_VARIANT_ADD(mouse, four_on_a_tap) { "sega-mouse", true };

FIXTURE_SETUP(mouse)
{
	(variant->tapped ? start_tap : start_bare)(&self->rig, "", variant->controller);
}

FIXTURE_TEARDOWN(mouse)
{
	rig_stop(&self->rig);
}

TEST_F(mouse, motion_and_buttons)
{
	ASSERT_TRUE(check_each_button(&self->rig));
	ASSERT_TRUE(check_mouse_motion(&self->rig, ROUNDS));
	ASSERT_TRUE(check_controller_hotplug(&self->rig));
	ASSERT_TRUE(rig_wires_clean(&self->rig));
}

/* Sega's Y grows away from the user, so its -256 is 256 towards them. */
TEST_F(mouse, ninth_bit_and_overflow)
{
	struct rig_player *p = rig_player(&self->rig, 1);

	rig_move(&self->rig, 1, -256, 256);
	ASSERT_TRUE(rig_expect(&self->rig, RELEASE_LIMIT_MS));
	ASSERT_EQ(0, adapter_stat("port1", "saturated"));

	rig_move(&self->rig, 1, 300, 300);
	p->owed_x = 255;
	p->owed_y = 256;
	ASSERT_TRUE(rig_expect(&self->rig, RELEASE_LIMIT_MS));

	rig_move(&self->rig, 1, -300, -300);
	p->owed_x = -256;
	p->owed_y = -255;
	ASSERT_TRUE(rig_expect(&self->rig, RELEASE_LIMIT_MS));
	ASSERT_EQ(2, adapter_stat("port1", "saturated"));
	ASSERT_TRUE(rig_clean(&self->rig));
}

TEST_HARNESS_MAIN
