// SPDX-License-Identifier: GPL-2.0-only
/* Five players, eight players and direct ports, with original SNES pads. */
#include <kselftest_harness.h>

#include "checks.h"
#include "wiring.h"

#define RANDOM_ROUNDS		20

FIXTURE(players) {
	struct rig rig;
};

FIXTURE_VARIANT(players) {
	struct rig_setup setup;
	int players;
	const char *taps;
	const char *last_device;
};

FIXTURE_VARIANT_ADD(players, five) {
	{ "sim0", "five", FIVE_HARDWARE, FIVE_SOCKETS, "snes-pad" }, 5, "present", "tap"
};

FIXTURE_VARIANT_ADD(players, eight) {
	{
		"sim0", "eight", TAP("a", 3, 4) TAP("b", 5, 6),
		{ "a.1", "a.2", "a.3", "a.4", "b.1", "b.2", "b.3", "b.4" }, "snes-pad"
	}, 8, "present present", "b"
};

FIXTURE_VARIANT_ADD(players, direct) {
	{
		"sim0", "direct",
		PORT("a", 7) PORT("b", 8) PORT("c", 9) PORT("d", 10) PORT("e", 11) PORT("f", 12),
		{ "a.1", "b.1", "c.1", "d.1", "e.1", "f.1" }, "snes-pad"
	}, 6, "", "f"
};

FIXTURE_SETUP(players)
{
	rig_start(&self->rig, &variant->setup);
}

FIXTURE_TEARDOWN(players)
{
	rig_stop(&self->rig);
}

TEST_F(players, identity)
{
	int n;

	ASSERT_EQ(variant->players, self->rig.players);
	ASSERT_TRUE(check_identity(&self->rig, false));
	ASSERT_STREQ(variant->taps, adapter_read(self->rig.device, "tap"));
	for (n = 1; n <= variant->players; n++)
		ASSERT_TRUE(adapter_sees(self->rig.device, n, "snes-pad", 0));
}

TEST_F(players, each_button)
{
	ASSERT_TRUE(check_each_button(&self->rig));
	ASSERT_TRUE(rig_clean(&self->rig));
}

TEST_F(players, random_buttons)
{
	ASSERT_TRUE(check_random_buttons(&self->rig, RANDOM_ROUNDS));
	ASSERT_TRUE(check_one_timestamp(&self->rig));
	ASSERT_TRUE(rig_clean(&self->rig));
}

TEST_F(players, hot_plug)
{
	ASSERT_TRUE(check_controller_hotplug(&self->rig));
	ASSERT_TRUE(check_device_hotplug(&self->rig, variant->last_device));
	ASSERT_TRUE(rig_wires_clean(&self->rig));
}

TEST_HARNESS_MAIN
