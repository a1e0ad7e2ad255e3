// SPDX-License-Identifier: GPL-2.0-only
/* A healthy Team Player. */
#include "port.h"

FIXTURE(tap) {
	struct rig rig;
	struct rig second;
};

FIXTURE_SETUP(tap)
{
	start_tap(&self->rig, MIXED, NULL);
}

FIXTURE_TEARDOWN(tap)
{
	rig_stop(&self->second);
	rig_stop(&self->rig);
}

TEST_F(tap, identity)
{
	ASSERT_EQ(SOCKETS, self->rig.players);
	ASSERT_TRUE(check_identity(&self->rig, false));
	ASSERT_STREQ("present", adapter_read("port1", "tap"));
	ASSERT_TRUE(adapter_sees("port1", 1, "md-6-button", 0));
	ASSERT_TRUE(adapter_sees("port1", 2, "md-3-button", 0));
	ASSERT_TRUE(adapter_sees("port1", 3, "sega-mouse", 0));
}

TEST_F(tap, each_button)
{
	ASSERT_TRUE(check_each_button(&self->rig));
	ASSERT_TRUE(check_one_timestamp(&self->rig));
	ASSERT_TRUE(rig_clean(&self->rig));
}

TEST_F(tap, hot_plug)
{
	ASSERT_TRUE(check_controller_hotplug(&self->rig));
	ASSERT_TRUE(check_device_hotplug(&self->rig, "tap"));
	ASSERT_TRUE(rig_wires_clean(&self->rig));
}

TEST_F(tap, two_give_eight_players)
{
	struct rig *rigs[] = { &self->rig, &self->second };
	int n, round;

	ASSERT_EQ(0, adapter_bind("port2"));
	rig_join(&self->second, &(struct rig_setup){
		"sim0", "port2", "device other team-player" SEGA_PORT_2,
		{ "other.1", "other.2", "other.3", "other.4" }, "md-6-button"
	});

	for (round = 0; round < ROUNDS; round++) {
		for (n = 0; n < 2 * SOCKETS; n++)
			rig_hold_random(rigs[n / SOCKETS], n % SOCKETS + 1);
		ASSERT_TRUE(rig_expect(rigs[0], RETURN_LIMIT_MS));
		ASSERT_TRUE(rig_expect(rigs[1], RETURN_LIMIT_MS));
	}
	ASSERT_TRUE(rig_clean(rigs[0]));
	ASSERT_TRUE(rig_clean(rigs[1]));
}

/* Every frame has an odd number of nibbles here, and so ends with TR low. */
TEST_F(tap, tr_is_released_between_packets)
{
	int round;

	rig_pull(&self->rig, 4);
	for (round = 0; round < ROUNDS; round++) {
		rig_wait_frames(&self->rig, 1);
		ASSERT_STREQ("in pull-up high", sim("sim0", "line tap.tr"));
	}
	ASSERT_TRUE(rig_clean(&self->rig));
}

static bool slide_to(struct rig *rig, int socket)
{
	int n;

	sim(rig->chip, "set tap switch=%c", 'a' + socket - 1);
	rig_seat(rig, 1, format("tap.%d", socket));
	for (n = 2; n <= SOCKETS; n++)
		rig_hide(rig, n, true);
	return rig_expect(rig, RETURN_LIMIT_MS) &&
	       adapter_sees(rig->device, 1, rig_player(rig, 1)->controller, RETURN_LIMIT_MS) &&
	       adapter_shows(rig->device, "tap", "absent", RELEASE_LIMIT_MS);
}

TEST_F(tap, follows_the_switch)
{
	struct rig *rig = &self->rig;
	int n;

	ASSERT_TRUE(hold_mixed(rig));
	for (n = 1; n <= SOCKETS; n++) {
		ASSERT_TRUE(slide_to(rig, n));
		ASSERT_TRUE(check_random_buttons(rig, 2));
	}

	sim("sim0", "set tap switch=multi");
	for (n = 1; n <= SOCKETS; n++) {
		rig_seat(rig, n, format("tap.%d", n));
		rig_hide(rig, n, false);
	}
	ASSERT_TRUE(hold_mixed(rig));
	ASSERT_TRUE(adapter_shows("port1", "tap", "present", RELEASE_LIMIT_MS));
	ASSERT_TRUE(rig_wires_clean(rig));
}

TEST_F(tap, extra_passes_socket_a)
{
	int n;

	ASSERT_TRUE(hold_mixed(&self->rig));
	sim("sim0", "set tap switch=extra");
	for (n = 2; n <= SOCKETS; n++)
		rig_hide(&self->rig, n, true);
	ASSERT_TRUE(check_random_buttons(&self->rig, ROUNDS));
	ASSERT_TRUE(rig_wires_clean(&self->rig));
}

FIXTURE(timing) {
	struct rig rig;
};

FIXTURE_VARIANT(timing) {
	const char *commands;
};

FIXTURE_VARIANT_ADD(timing, instant) { "set tap ack=0" };
FIXTURE_VARIANT_ADD(timing, ack_45us) { "set tap ack=45us" };
FIXTURE_VARIANT_ADD(timing, ack_200us) { "set tap ack=200us" };
FIXTURE_VARIANT_ADD(timing, uneven) { "set tap ack=0 jitter=90us" };
FIXTURE_VARIANT_ADD(timing, first_ack_1ms) { "set tap busy=1ms" };
FIXTURE_VARIANT_ADD(timing, data_after_ack) { "set tap lag=1500ns" };
FIXTURE_VARIANT_ADD(timing, slow_recovery) { "set tap recovery=300us" };
FIXTURE_VARIANT_ADD(timing, scans_at_select) { "set tap latch=select" };
FIXTURE_VARIANT_ADD(timing, slow_pads) { "set tap.1 reset=2300us; set tap.4 reset=2300us" };
FIXTURE_VARIANT_ADD(timing, slow_cable) { SEGA_SLOW_CABLE };
FIXTURE_VARIANT_ADD(timing, pi_5) { PI_5_BUS };

FIXTURE_SETUP(timing)
{
	start_tap(&self->rig, format(MIXED "%s", variant->commands), NULL);
}

FIXTURE_TEARDOWN(timing)
{
	rig_stop(&self->rig);
}

TEST_F(timing, plays)
{
	ASSERT_TRUE(check_random_buttons(&self->rig, ROUNDS));
	ASSERT_TRUE(check_mouse_motion(&self->rig, 0));
	ASSERT_TRUE(rig_clean(&self->rig));
}

TEST(sleeping_chip)
{
	struct rig rig;

	rig_start(&rig, &(struct rig_setup){
		"expander", "sleeping", TAP MIXED "bus read=100us write=100us", SEGA_FOUR_SOCKETS
	});
	ASSERT_TRUE(check_random_buttons(&rig, 2));
	ASSERT_TRUE(rig_clean(&rig));
	rig_stop(&rig);
}

TEST_HARNESS_MAIN
