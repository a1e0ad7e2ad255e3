// SPDX-License-Identifier: GPL-2.0-only
#include <kselftest_harness.h>

#include "checks.h"
#include "faults.h"
#include "sega-wiring.h"

#define ROUNDS			4
#define SOCKETS			6
#define MAX_LENGTH		15

#define TAP			"device tap saturn-tap" SEGA_PORT_1 ";"
#define BARE			"device bare saturn-port" SEGA_PORT_1 ";"
#define SIX_SOCKETS		{ "tap.1", "tap.2", "tap.3", "tap.4", "tap.5", "tap.6" }

static const char *const mixed[SOCKETS] = {
	"saturn-pad", "saturn-3d-pad", "md-3-button", "md-6-button", "sega-mouse", "saturn-pad",
};

static void start_mixed(struct rig *rig, const char *commands)
{
	const char *hardware = format(TAP "%s", commands);
	int n;

	for (n = 1; n <= SOCKETS; n++)
		hardware = format("%s; plug tap.%d %s", hardware, n, mixed[n - 1]);
	rig_start(rig, &(struct rig_setup){ "sim0", "saturn", hardware, SIX_SOCKETS });
}

static bool hold_random(struct rig *rig)
{
	int n;

	rig_for_each_active(rig, n)
		rig_hold_random(rig, n);
	return rig_expect(rig, RETURN_LIMIT_MS);
}

FIXTURE(tap) {
	struct rig rig;
};

FIXTURE_SETUP(tap)
{
	start_mixed(&self->rig, "");
}

FIXTURE_TEARDOWN(tap)
{
	rig_stop(&self->rig);
}

TEST_F(tap, identity)
{
	int n;

	ASSERT_EQ(SOCKETS, self->rig.players);
	ASSERT_TRUE(check_identity(&self->rig, true));
	ASSERT_STREQ("present", adapter_read("saturn", "tap"));
	for (n = 1; n <= SOCKETS; n++)
		ASSERT_TRUE(adapter_sees("saturn", n, mixed[n - 1], 0));
}

TEST_F(tap, each_control)
{
	ASSERT_TRUE(check_each_button(&self->rig));
	ASSERT_TRUE(check_mouse_motion(&self->rig, ROUNDS));
	ASSERT_TRUE(check_one_timestamp(&self->rig));
	ASSERT_TRUE(rig_clean(&self->rig));
}

TEST_F(tap, hot_plug)
{
	ASSERT_TRUE(check_controller_hotplug(&self->rig));
	ASSERT_TRUE(check_device_hotplug(&self->rig, "tap"));
	ASSERT_TRUE(rig_wires_clean(&self->rig));
}

TEST_F(tap, analogue_pad_switched_to_digital)
{
	ASSERT_TRUE(hold_random(&self->rig));
	sim("sim0", "set tap.2 mode=digital");
	rig_player(&self->rig, 2)->axes = 0;
	ASSERT_TRUE(rig_expect(&self->rig, RELEASE_LIMIT_MS));
	ASSERT_TRUE(adapter_sees("saturn", 2, "saturn-pad", RELEASE_LIMIT_MS));
	ASSERT_TRUE(rig_clean(&self->rig));
}

/* The device moves along the sockets as it grows. The others' buttons stay held. */
TEST_F(tap, unknown_devices_of_every_length)
{
	struct rig *rig = &self->rig;
	int length;

	for (length = 0; length <= MAX_LENGTH; length++) {
		int n = length % SOCKETS + 1;

		rig_plug(rig, n, format("saturn-other id=%d", 0x30 | length));
		ASSERT_TRUE(adapter_sees("saturn", n, "unknown", RETURN_LIMIT_MS));
		ASSERT_TRUE(hold_random(rig));
		rig_plug(rig, n, mixed[n - 1]);
		ASSERT_TRUE(rig_expect(rig, RETURN_LIMIT_MS));
	}
	ASSERT_TRUE(rig_clean(rig));
}

TEST_F(tap, longest_packet)
{
	int n;

	sim("sim0", "set tap ack=30us");
	for (n = 1; n < SOCKETS; n++)
		rig_plug(&self->rig, n, format("saturn-other id=%d", 0xe0 | MAX_LENGTH));
	ASSERT_TRUE(check_random_buttons(&self->rig, 2));
	ASSERT_TRUE(rig_clean(&self->rig));
}

FIXTURE(timing) {
	struct rig rig;
};

FIXTURE_VARIANT(timing) {
	const char *commands;
};

FIXTURE_VARIANT_ADD(timing, instant) { "set tap ack=0" };
FIXTURE_VARIANT_ADD(timing, uneven) { "set tap jitter=60us lag=1500ns latch=select recovery=50us" };
FIXTURE_VARIANT_ADD(timing, pi_5) { PI_5_BUS };

FIXTURE_SETUP(timing)
{
	start_mixed(&self->rig, variant->commands);
}

FIXTURE_TEARDOWN(timing)
{
	rig_stop(&self->rig);
}

TEST_F(timing, plays)
{
	ASSERT_TRUE(check_random_buttons(&self->rig, ROUNDS));
	ASSERT_TRUE(rig_clean(&self->rig));
}

FIXTURE(broken) {
	struct rig rig;
};

FIXTURE_VARIANT(broken) {
	const char *fault;
	const char *cause;
};

FIXTURE_VARIANT_ADD(broken, not_six_sockets) { "set tap header=16704", "signature" };
FIXTURE_VARIANT_ADD(broken, hangs_in_the_packet) { "set tap acks=20", "timeout" };
FIXTURE_VARIANT_ADD(broken, d1_shorted) { "fault tap.d1 stuck-low", "signature" };

FIXTURE_SETUP(broken)
{
	start_mixed(&self->rig, "");
}

FIXTURE_TEARDOWN(broken)
{
	rig_stop(&self->rig);
}

TEST_F(broken, releases_and_recovers)
{
	ASSERT_TRUE(hold_random(&self->rig));
	ASSERT_TRUE(check_outage(&self->rig, &(struct outage){
		variant->fault, "heal; set tap header=16736 acks=1000", ALL_PLAYERS
	}));
	ASSERT_GT(adapter_stat("saturn", variant->cause), 0);
}

FIXTURE(lone) {
	struct rig rig;
};

FIXTURE_VARIANT(lone) {
	const char *controller;
	const char *commands;
};

FIXTURE_VARIANT_ADD(lone, pad) { "saturn-pad", "" };
FIXTURE_VARIANT_ADD(lone, pad_on_pi_5) { "saturn-pad", PI_5_BUS };
FIXTURE_VARIANT_ADD(lone, analogue_pad) { "saturn-3d-pad", "" };
FIXTURE_VARIANT_ADD(lone, mouse) { "sega-mouse", "" };

FIXTURE_SETUP(lone)
{
	rig_start(&self->rig, &(struct rig_setup){
		"sim0", "saturn", format(BARE "%s", variant->commands), { "bare.1" },
		variant->controller
	});
}

FIXTURE_TEARDOWN(lone)
{
	rig_stop(&self->rig);
}

TEST_F(lone, plays)
{
	ASSERT_TRUE(adapter_sees("saturn", 1, variant->controller, 0));
	ASSERT_STREQ("absent", adapter_read("saturn", "tap"));
	ASSERT_TRUE(check_each_button(&self->rig));
	ASSERT_TRUE(check_random_buttons(&self->rig, ROUNDS));
	if (rig_player(&self->rig, 1)->max_motion)
		ASSERT_TRUE(check_mouse_motion(&self->rig, ROUNDS));
	ASSERT_TRUE(rig_clean(&self->rig));
}

TEST(stick_beside_dpad_axes)
{
	struct rig rig;

	rig_start(&rig, &(struct rig_setup){
		"sim0", "axes", BARE, { "bare.1" }, "saturn-3d-pad", .dpad_axes = true
	});
	ASSERT_TRUE(check_identity(&rig, true));
	ASSERT_TRUE(check_random_buttons(&rig, ROUNDS));
	rig_stop(&rig);
}

TEST_HARNESS_MAIN
