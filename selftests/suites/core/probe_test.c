// SPDX-License-Identifier: GPL-2.0-only
/* Device-tree properties, good and bad. */
#include <kselftest_harness.h>

#include "core.h"

#define ROUNDS			6

static const struct bad_node {
	const char *device;
	int error;
	const char *message;
} bad_nodes[] = {
	{ "no-clock", EINVAL, "clock-gpios is missing" },
	{ "no-inputs", EINVAL, "pad-gpios and data-gpios are both missing" },
	{ "no-select", EINVAL, "select-gpios is missing" },
	{ "surplus-select", EINVAL, "select-gpios is only for a tap" },
	{ "odd-data", EINVAL, "data-gpios .* lists 3 lines and must list 2,4" },
	{ "seven-pads", EINVAL, "pad-gpios .* lists 7 lines and must list 1-6" },
	{ "misspelt", EINVAL, "pads-gpios is not a line" },
	{ "duplicate", EBUSY, "pad-gpios.1. is a duplicate of latch-gpios.0." },
	{ "interval-0", EINVAL, "poll-interval is 0; .* 1 to 100" },
	{ "interval-101", EINVAL, "poll-interval is 101; .* 1 to 100" },
	{ "interval-text", EINVAL, "poll-interval must be one number" },
	{ "players-0", EINVAL, "num-players is 0; .* 1 to 5" },
	{ "players-6", EINVAL, "num-players is 6; .* 1 to 5" },
	{ "settle-101", EINVAL, "settle-time-us is 101; .* 1 to 100" },
	{ "debounce-51", EINVAL, "debounce-interval is 51; .* 0 to 50" },
	{ "two-line-label", EINVAL, "label must be one line" },
	{ "short-specifier", EINVAL, "pad-gpios is malformed" },
	{ "no-phandle", EINVAL, "pad-gpios is malformed" },
	{ "empty-list", EINVAL, "pad-gpios is malformed" },
	{ "old-suffix", EINVAL, "pad-gpio is malformed" },
	{ }
};

TEST(bad_nodes_are_refused_by_name)
{
	load_driver();
	for (const struct bad_node *node = bad_nodes; node->device; node++) {
		adapter_unbind_all();
		sim("sim0", "reset");
		klog_mark();

		EXPECT_EQ(-node->error, adapter_bind(node->device))
			TH_LOG("%s", node->device);
		EXPECT_TRUE(klog_has(format("%s: .*%s", node->device, node->message)));
		EXPECT_EQ(0, sim_count("sim0", "turns") + sim_count("sim0", "writes"));
		EXPECT_EQ(NULL, input_open(format("%s/player1", node->device), ""));
	}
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
	start_five(&self->rig);
	ASSERT_EQ(-EBUSY, adapter_bind("options"));
	ASSERT_TRUE(klog_has("options: .*clock-gpios.0. is busy"));
	ASSERT_TRUE(check_random_buttons(&self->rig, ROUNDS));
	ASSERT_TRUE(rig_clean(&self->rig));
}

TEST_F(tree, pin_that_another_function_has)
{
	adapter_unbind_all();
	sim("sim0", "reset; reserve 7");
	ASSERT_EQ(-EINVAL, adapter_bind("five"));
	ASSERT_TRUE(klog_has("five: .*pad-gpios.0. is busy or reserved; .*I2C, SPI or serial"));
	ASSERT_EQ(0, sim_count("sim0", "turns") + sim_count("sim0", "writes"));
}

/* gpiolib takes such a line to be on a chip that has yet to appear, and defers the probe. */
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
	rig_start(&self->rig,
		  FIVE_PLAYERS(.chip = "sim0", .node = "options", .options = "dpad-axes"));
	ASSERT_EQ(3, self->rig.players);
	ASSERT_EQ(NULL, input_open("options/player4", ""));
	ASSERT_STREQ("Den \"A\" $1", adapter_read("options", "label"));
	ASSERT_STREQ("25", adapter_read("options", "poll_interval_ms"));
	ASSERT_STREQ("25000", adapter_read("options", "poll_period_us"));

	sim("sim0", "hold tap.3 A Up; hold tap.4 B Left");
	ASSERT_TRUE(check_identity(&self->rig, NULL));
	ASSERT_TRUE(check_random_buttons(&self->rig, ROUNDS));
}

TEST_F(tree, inverting_buffers)
{
	rig_start(&self->rig, FIVE_PLAYERS(.chip = "sim0", .node = "inverted",
					   .commands = "invert 0 1 2 3 4 7"));
	ASSERT_TRUE(check_random_buttons(&self->rig, ROUNDS));
	ASSERT_TRUE(rig_clean(&self->rig));
	ASSERT_NE(NULL, strstr(adapter_read("inverted", "lines"), "latch 0 out active-low 1 sim0"));
}

TEST_F(tree, inverted_input_gets_the_pull_up)
{
	adapter_unbind_all();
	ASSERT_EQ(0, adapter_bind("inverted-pad"));
	ASSERT_STREQ("in pull-up high", sim("sim1", "line 12"));
}

TEST_F(tree, two_adapters_at_once)
{
	struct rig other;
	int round;

	start_five(&self->rig);
	sim("sim1", "reset");
	ASSERT_EQ(0, adapter_bind("other"));
	rig_join(&other, FIVE_PLAYERS(.chip = "sim1", .node = "other"));
	ASSERT_TRUE(check_identity(&other, NULL));

	for (round = 0; round < ROUNDS; round++) {
		rig_hold_all_random(&self->rig);
		rig_hold_all_random(&other);
		ASSERT_TRUE(rig_expect(&self->rig, RELEASE_LIMIT_MS));
		ASSERT_TRUE(rig_expect(&other, RELEASE_LIMIT_MS));
	}
	rig_stop(&other);
	ASSERT_TRUE(check_random_buttons(&self->rig, 1));
}

TEST_HARNESS_MAIN
