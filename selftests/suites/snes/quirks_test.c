// SPDX-License-Identifier: GPL-2.0-only
/* Clones, disputed behaviour and awkward hosts, all with the default settings. */
#include <kselftest_harness.h>

#include "checks.h"
#include "wiring.h"

#define ROUNDS			6

FIXTURE(quirk) {
	struct rig rig;
};

FIXTURE_VARIANT(quirk) {
	const char *commands;
	const char *controller;
	const char *chip;
	const char *device;
	int bad_frames;
};

FIXTURE_VARIANT_ADD(quirk, high_padding) { "", "snes-pad padding=high" };
FIXTURE_VARIANT_ADD(quirk, late_data) { "", "snes-pad late=1200ns" };
FIXTURE_VARIANT_ADD(quirk, late_nes_pad) { "", "nes-pad late=1200ns" };
FIXTURE_VARIANT_ADD(quirk, long_latch) { "", "snes-pad min-latch=10us" };
FIXTURE_VARIANT_ADD(quirk, needs_16_clocks) { "", "snes-pad min-clocks=16" };
FIXTURE_VARIANT_ADD(quirk, first_bit_after_latch) { "", "snes-pad first-bit=after-latch" };
FIXTURE_VARIANT_ADD(quirk, tribal_tap) { "set tap tribal=yes" };
FIXTURE_VARIANT_ADD(quirk, d0_high_while_latched) { "set tap latched-d0=high" };
FIXTURE_VARIANT_ADD(quirk, d0_low_while_latched) { "set tap latched-d0=low" };
FIXTURE_VARIANT_ADD(quirk, d0_live_while_latched) { "set tap latched-d0=pad" };
FIXTURE_VARIANT_ADD(quirk, empty_sockets_pad_low) { "set tap empty-padding=low" };
FIXTURE_VARIANT_ADD(quirk, select_drifts_up) { "set tap select-rise=500us" };
FIXTURE_VARIANT_ADD(quirk, slow_select) { "set tap select-rise=5us select-fall=5us" };
FIXTURE_VARIANT_ADD(quirk, slow_start) { "set tap startup=100ms" };
FIXTURE_VARIANT_ADD(quirk, slow_cable) { "slow 3 5us; slow 4 5us; slow 7 5us" };
FIXTURE_VARIANT_ADD(quirk, no_pull_ups) { "resistor 3 none; resistor 4 none; resistor 7 none" };
FIXTURE_VARIANT_ADD(quirk, pi_5) { "bus read=2us posted=5us" };

/* At rest this clone looks like an empty socket, so its first press can meet the fast clock. */
FIXTURE_VARIANT_ADD(quirk, late_data_high_padding) {
	"", "snes-pad late=1200ns padding=high", .bad_frames = 2
};

/* Idle pads make no rise to measure, so the first press can cost one fall-back. */
FIXTURE_VARIANT_ADD(quirk, weak_pull_ups) {
	"slow 3 5us rise; slow 4 5us rise; slow 7 5us rise", .bad_frames = 2
};

FIXTURE_VARIANT_ADD(quirk, sleeping_chip) {
	"bus read=50us write=50us", .chip = "expander", .device = "five-sleeping"
};

FIXTURE_SETUP(quirk)
{
	rig_start(&self->rig, FIVE_PLAYERS(variant->chip ?: "sim0", variant->device ?: "five",
					   variant->commands, variant->controller ?: "snes-pad"));
}

FIXTURE_TEARDOWN(quirk)
{
	rig_stop(&self->rig);
}

TEST_F(quirk, plays)
{
	struct rig *rig = &self->rig;

	ASSERT_TRUE(adapter_shows(rig->device, "tap", "present", RETURN_LIMIT_MS));
	ASSERT_TRUE(check_random_buttons(rig, ROUNDS));
	ASSERT_LE(adapter_bad_frames(rig->device), variant->bad_frames)
		TH_LOG("%s", adapter_stats(rig->device));
	rig_pull(rig, 4);
	ASSERT_TRUE(check_device_hotplug(rig, "tap"));
	ASSERT_TRUE(rig_wires_clean(rig));
}

TEST_HARNESS_MAIN
