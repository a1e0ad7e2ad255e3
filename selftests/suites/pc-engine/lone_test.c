// SPDX-License-Identifier: GPL-2.0-only
/* A pad without a tap, which repeats itself at every position. */
#include <kselftest_harness.h>

#include "checks.h"
#include "faults.h"
#include "pc-engine.h"

#define ADAPTER			"pc-engine"

FIXTURE(lone) {
	struct rig rig;
};

FIXTURE_SETUP(lone)
{
	pce_start_lone(&self->rig, "pce-6-button");
}

FIXTURE_TEARDOWN(lone)
{
	rig_stop(&self->rig);
}

TEST_F(lone, is_player_1_alone)
{
	struct rig *rig = &self->rig;

	ASSERT_TRUE(check_each_button(rig));
	ASSERT_TRUE(adapter_sees(ADAPTER, 1, "pce-6-button", 0));
	ASSERT_TRUE(adapter_sees(ADAPTER, 2, "none", 0));
	ASSERT_TRUE(rig_clean(rig));

	rig_pull(rig, 1);
	ASSERT_TRUE(adapter_sees(ADAPTER, 1, "none", RELEASE_LIMIT_MS));
	rig_plug(rig, 1, "pce-2-button");
	ASSERT_TRUE(adapter_sees(ADAPTER, 1, "pce-2-button", RETURN_LIMIT_MS));
	ASSERT_TRUE(check_each_button(rig));
	ASSERT_TRUE(check_controller_hotplug(rig));
}

TEST_F(lone, iii_to_vi_are_no_tap)
{
	rig_hold(&self->rig, 1, "III IV V VI Down");
	ASSERT_TRUE(rig_steady(&self->rig, RELEASE_LIMIT_MS));
	ASSERT_STREQ("absent", adapter_read(ADAPTER, "tap"));
}

TEST_F(lone, gives_way_to_a_tap)
{
	struct rig *rig = &self->rig;

	sim("nec", "detach port; device tap pce-tap " PCE_PINS "; plug tap.5 pce-2-button Run");
	rig_seat(rig, 1, "tap.1");
	rig_seat(rig, 5, "tap.5");
	ASSERT_TRUE(rig_expect(rig, RETURN_LIMIT_MS));
	ASSERT_STREQ("present", adapter_read(ADAPTER, "tap"));
}

TEST_F(lone, a_short_on_an_empty_port_is_no_pad)
{
	rig_pull(&self->rig, 1);
	ASSERT_TRUE(check_dead_line(&self->rig, 2, "stuck-low", ALL_PLAYERS));
	ASSERT_LT(0, adapter_stat(ADAPTER, "stuck"));
}

TEST_HARNESS_MAIN
