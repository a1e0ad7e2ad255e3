// SPDX-License-Identifier: GPL-2.0-only
/* Device-tree properties, good and bad. */
#include <kselftest_harness.h>

#include "core.h"

#define ROUNDS			6

FIXTURE(bad_tree) {
};

FIXTURE_VARIANT(bad_tree) {
	const char *device;
	int error;
	const char *message;
};

FIXTURE_VARIANT_ADD(bad_tree, no_clock) {
	"no-clock", EINVAL, "clock-gpios is missing"
};

FIXTURE_VARIANT_ADD(bad_tree, no_inputs) {
	"no-inputs", EINVAL, "pad-gpios and data-gpios are both missing"
};

FIXTURE_VARIANT_ADD(bad_tree, no_select) {
	"no-select", EINVAL, "select-gpios is missing"
};

FIXTURE_VARIANT_ADD(bad_tree, surplus_select) {
	"surplus-select", EINVAL, "select-gpios is only for a tap"
};

FIXTURE_VARIANT_ADD(bad_tree, odd_data) {
	"odd-data", EINVAL, "data-gpios .* lists 3 lines and must list 2,4"
};

FIXTURE_VARIANT_ADD(bad_tree, seven_pads) {
	"seven-pads", EINVAL, "pad-gpios .* lists 7 lines and must list 1-6"
};

FIXTURE_VARIANT_ADD(bad_tree, misspelt) {
	"misspelt", EINVAL, "pads-gpios is not a line"
};

FIXTURE_VARIANT_ADD(bad_tree, duplicate) {
	"duplicate", EBUSY, "pad-gpios.1. is a duplicate of latch-gpios.0."
};

FIXTURE_VARIANT_ADD(bad_tree, interval_0) {
	"interval-0", EINVAL, "poll-interval is 0; .* 1 to 100"
};

FIXTURE_VARIANT_ADD(bad_tree, interval_101) {
	"interval-101", EINVAL, "poll-interval is 101; .* 1 to 100"
};

FIXTURE_VARIANT_ADD(bad_tree, interval_text) {
	"interval-text", EINVAL, "poll-interval must be one number"
};

FIXTURE_VARIANT_ADD(bad_tree, players_0) {
	"players-0", EINVAL, "num-players is 0; .* 1 to 5"
};

FIXTURE_VARIANT_ADD(bad_tree, players_6) {
	"players-6", EINVAL, "num-players is 6; .* 1 to 5"
};

FIXTURE_VARIANT_ADD(bad_tree, settle_101) {
	"settle-101", EINVAL, "settle-time-us is 101; .* 1 to 100"
};

FIXTURE_VARIANT_ADD(bad_tree, debounce_51) {
	"debounce-51", EINVAL, "debounce-interval is 51; .* 0 to 50"
};

FIXTURE_VARIANT_ADD(bad_tree, two_line_label) {
	"two-line-label", EINVAL, "label must be one line"
};

FIXTURE_SETUP(bad_tree)
{
	load_driver();
	adapter_unbind_all();
	sim("sim0", "reset");
	klog_mark();
}

FIXTURE_TEARDOWN(bad_tree)
{
}

TEST_F(bad_tree, is_refused_by_name)
{
	ASSERT_EQ(-variant->error, adapter_bind(variant->device));
	ASSERT_TRUE(klog_has(format("%s: .*%s", variant->device, variant->message)));
	ASSERT_EQ(0, sim_count("sim0", "turns") + sim_count("sim0", "writes"));
	ASSERT_EQ(NULL, input_open(format("%s/player1", variant->device), ""));
}

FIXTURE(tree) {
	struct rig rig;
};

FIXTURE_SETUP(tree)
{
	load_driver();
	klog_mark();
}

FIXTURE_TEARDOWN(tree)
{
	rig_stop(&self->rig);
}

TEST_F(tree, busy_line_leaves_its_owner_alone)
{
	start_five(&self->rig, "five");
	ASSERT_EQ(-EBUSY, adapter_bind("options"));
	ASSERT_TRUE(klog_has("options: .*clock-gpios.0. is busy"));
	ASSERT_TRUE(check_random_buttons(&self->rig, ROUNDS));
	ASSERT_TRUE(rig_clean(&self->rig));
}

/* gpiolib takes this for a chip that has yet to appear. */
TEST_F(tree, line_past_the_end_of_its_chip)
{
	ASSERT_FALSE(adapter_is_bound("no-such-line"));
	ASSERT_NE(NULL, strstr(read_file("/sys/kernel/debug/devices_deferred"),
			       "cannot get pad-gpios[0]"));
}

TEST_F(tree, line_that_cannot_be_driven)
{
	adapter_unbind_all();
	sim("sim0", "reset; fail 1 always");
	ASSERT_EQ(-EIO, adapter_bind("five"));
	ASSERT_TRUE(klog_has("five: .*latch-gpios.0. cannot be an output"));
	ASSERT_TRUE(lines_are_safe());
}

TEST_F(tree, common_properties)
{
	struct rig_setup *setup = FIVE_PLAYERS("sim0", "options", "", "snes-pad");

	setup->dpad_axes = true;
	rig_start(&self->rig, setup);
	ASSERT_EQ(3, self->rig.players);
	ASSERT_EQ(NULL, input_open("options/player4", ""));
	ASSERT_STREQ("Den \"A\" $1", adapter_read("options", "label"));
	ASSERT_STREQ("25", adapter_read("options", "poll_interval_ms"));
	ASSERT_STREQ("25000", adapter_read("options", "poll_period_us"));

	sim("sim0", "hold tap.3 A Up; hold tap.4 B Left");
	ASSERT_TRUE(check_identity(&self->rig, false));
	ASSERT_TRUE(check_random_buttons(&self->rig, ROUNDS));
}

TEST_F(tree, inverting_buffers)
{
	rig_start(&self->rig, FIVE_PLAYERS("sim0", "inverted", "invert 0 1 2 3 4 7", "snes-pad"));
	ASSERT_TRUE(check_random_buttons(&self->rig, ROUNDS));
	ASSERT_TRUE(rig_clean(&self->rig));
	ASSERT_NE(NULL, strstr(adapter_read("inverted", "lines"), "latch 0 out active-low 1 sim0"));
}

TEST_F(tree, two_adapters_at_once)
{
	struct rig other;
	int round, n;

	start_five(&self->rig, "five");
	sim("sim1", "reset");
	ASSERT_EQ(0, adapter_bind("other"));
	rig_join(&other, FIVE_PLAYERS("sim1", "other", "", "snes-pad"));
	ASSERT_TRUE(check_identity(&other, false));

	for (round = 0; round < ROUNDS; round++) {
		rig_for_each_active(&other, n) {
			rig_hold_random(&self->rig, n);
			rig_hold_random(&other, n);
		}
		ASSERT_TRUE(rig_expect(&self->rig, RELEASE_LIMIT_MS));
		ASSERT_TRUE(rig_expect(&other, RELEASE_LIMIT_MS));
	}
	rig_stop(&other);
	ASSERT_TRUE(check_random_buttons(&self->rig, 1));
}

TEST_HARNESS_MAIN
