// SPDX-License-Identifier: GPL-2.0-only
/* Four pads behind each kind of adapter, the 2P switch, and dead lines. */
#include <kselftest_harness.h>

#include "checks.h"
#include "faults.h"
#include "four-score.h"

#define ADAPTER			"four-score"
#define RANDOM_ROUNDS		8

FIXTURE(adapter) {
	struct rig rig;
};

FIXTURE_VARIANT(adapter) {
	const char *pad;
	const char *commands;
};

FIXTURE_VARIANT_ADD(adapter, hori) { "nes-pad", "set tap maker=hori" };
FIXTURE_VARIANT_ADD(adapter, high_after_end) { "nes-pad", "set tap after-end=high" };
FIXTURE_VARIANT_ADD(adapter, late_clones) { "nes-pad late=1200ns padding=high", "" };
FIXTURE_VARIANT_ADD(adapter, long_latch) { "nes-pad min-latch=12us first-bit=after-latch", "" };
FIXTURE_VARIANT_ADD(adapter, slow_cable) { "nes-pad", "slow 2 5us; slow 3 5us" };
FIXTURE_VARIANT_ADD(adapter, pi_5) { "nes-pad", "bus read=2us posted=5us" };

FIXTURE_SETUP(adapter)
{
	four_score_start(&self->rig, variant->pad, variant->commands);
}

FIXTURE_TEARDOWN(adapter)
{
	rig_stop(&self->rig);
}

TEST_F(adapter, plays)
{
	ASSERT_STREQ("present", adapter_read(ADAPTER, "tap"));
	ASSERT_TRUE(check_random_buttons(&self->rig, RANDOM_ROUNDS));
	ASSERT_TRUE(rig_clean(&self->rig));
}

FIXTURE(four) {
	struct rig rig;
};

FIXTURE_SETUP(four)
{
	four_score_start(&self->rig, "nes-pad", "");
}

FIXTURE_TEARDOWN(four)
{
	rig_stop(&self->rig);
}

TEST_F(four, each_button)
{
	ASSERT_TRUE(check_identity(&self->rig, false));
	ASSERT_TRUE(adapter_sees(ADAPTER, 4, "nes-pad", 0));
	ASSERT_TRUE(check_each_button(&self->rig));
	ASSERT_TRUE(check_one_timestamp(&self->rig));
	ASSERT_TRUE(rig_clean(&self->rig));
	ASSERT_TRUE(check_closed_scans(&self->rig, "tap", true));
}

TEST_F(four, hot_plug)
{
	ASSERT_TRUE(check_controller_hotplug(&self->rig));
	ASSERT_TRUE(check_device_hotplug(&self->rig, "tap"));

	sim("nes", "detach tap");
	ASSERT_TRUE(adapter_shows(ADAPTER, "tap", "absent", RELEASE_LIMIT_MS));
	ASSERT_TRUE(adapter_sees(ADAPTER, 1, "none", RELEASE_LIMIT_MS));
}

TEST_F(four, a_pad_that_missed_the_latch_is_not_believed)
{
	rig_hold(&self->rig, 1, "A Left");
	rig_plug(&self->rig, 3, "nes-pad power-up=low B");
	ASSERT_TRUE(check_replug_at_edges(&self->rig, "tap", 7, 3));
}

TEST_F(four, switch_at_2p)
{
	struct rig *rig = &self->rig;

	rig_hold(rig, 1, "Start");
	rig_hold(rig, 4, "B Up");
	ASSERT_TRUE(check_outage(rig, &(struct outage)FOUR_SCORE_2P));

	sim("nes", "set tap switch=2p");
	rig_hide(rig, 3, true);
	rig_hide(rig, 4, true);
	ASSERT_TRUE(check_each_button(rig));
	ASSERT_STREQ("absent", adapter_read(ADAPTER, "tap"));
	ASSERT_TRUE(adapter_sees(ADAPTER, 2, "nes-pad", 0));
	ASSERT_TRUE(adapter_sees(ADAPTER, 3, "none", 0));

	/* Two plain pads have a line each, and one's fault is not the other's. */
	rig_hold(rig, 1, "A");
	rig_hold(rig, 2, "A");
	ASSERT_TRUE(check_dead_line(rig, 3, "stuck-low", PLAYER(2)));
	ASSERT_LT(0, adapter_stat(ADAPTER, "stuck"));
}

TEST_F(four, a_clone_at_2p_is_known_by_its_first_press)
{
	struct rig *rig = &self->rig;

	sim("nes", "set tap switch=2p");
	rig_hide(rig, 3, true);
	rig_hide(rig, 4, true);
	rig_plug(rig, 2, "nes-pad padding=high");
	ASSERT_TRUE(adapter_sees(ADAPTER, 2, "none", RELEASE_LIMIT_MS));
	ASSERT_TRUE(check_each_button(rig));
	ASSERT_TRUE(adapter_sees(ADAPTER, 2, "nes-pad", 0));
}

/* With one plug's signature gone, the other plug's players are not believed either. */
TEST_F(four, dead_lines)
{
	struct rig *rig = &self->rig;
	int line;

	rig_hold(rig, 1, "A Up");
	rig_hold(rig, 2, "B");
	rig_hold(rig, 3, "Select Right");
	rig_hold(rig, 4, "A Start");
	for (line = 0; line < 4; line++) {
		ASSERT_TRUE(check_dead_line(rig, line, "stuck-low", ALL_PLAYERS));
		ASSERT_TRUE(check_dead_line(rig, line, "open", ALL_PLAYERS));
	}

	ASSERT_LT(0, adapter_stat(ADAPTER, "signature"));
	ASSERT_LT(0, adapter_stat(ADAPTER, "stuck"));
}

TEST_HARNESS_MAIN
