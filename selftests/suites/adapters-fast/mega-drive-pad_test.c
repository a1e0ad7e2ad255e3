// SPDX-License-Identifier: GPL-2.0-only
/* Each make of Mega Drive pad, on the port itself. */
#include "adapters/sega.h"
#include "row-test.h"

#define ROUNDS			6

EACH_ON(three_buttons, "sega-port", .controllers = "md-3-button");
EACH_ON(reset_2300us, "sega-port", .controllers = "md-6-button reset=2300us delay=250ns");
EACH_ON(reset_2300us_from_first, "sega-port",
	.controllers = "md-6-button reset=2300us timer=first");
EACH_ON(reset_100us, "sega-port", .controllers = "md-6-button reset=100us delay=290ns");
EACH_ON(reset_100us_from_first, "sega-port", .controllers = "md-6-button reset=100us timer=first");
EACH_ON(no_b_or_c_with_xyz, "sega-port", .controllers = "md-6-button extra-cb=high");
EACH_ON(last_phase_1100, "sega-port", .controllers = "md-6-button last=12");
EACH_ON(home_and_star, "sega-port", .controllers = "md-6-button last=10");
EACH_ON(receiver, "sega-port",
	.controllers = "md-6-button receiver=yes restart=yes delay=500ns reset=1600us");
EACH_ON(reset_100us_on_pi_5, "sega-port", PI_5_BUS, "md-6-button reset=100us");
EACH_ON(slow_cable, "sega-port", SEGA_SLOW_CABLE, "md-6-button");
EACH_ON(pi_5, "sega-port", PI_5_BUS, "md-6-button receiver=yes");

TEST_F(each, plays_and_tr_is_never_driven)
{
	sim(rig->chip, "clear");
	ASSERT_TRUE(check_random_buttons(rig, ROUNDS));
	ASSERT_TRUE(check_controller_hotplug(rig));
	ASSERT_STREQ("absent", adapter_read(rig->device, "tap"));
	ASSERT_EQ(0, sim_count(rig->chip, "turns"));
	ASSERT_TRUE(rig_wires_clean(rig));
}

/* Directions share lines with X, Y, Z and Mode, so reading the wrong phase makes a false press. */
TEST_F_TIMEOUT(one, a_stretched_burst_is_never_misread, ROW_TIMEOUT_S)
{
	static const char *const pads[] = {
		"md-6-button timer=first",
		"md-6-button reset=100us",
		"md-6-button receiver=yes restart=yes",
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(pads); i++) {
		TH_LOG("with %s", pads[i]);
		START_ROW("sega-port", .controllers = pads[i]);
		rig_hold(rig, 1, "Up Left Y Mode A");
		ASSERT_TRUE(rig_expect(rig, RELEASE_LIMIT_MS));
		ASSERT_TRUE(check_stall_at_edges(rig, "port", 1));
		ASSERT_GT(adapter_stat(rig->device, "late"), 0);
		ASSERT_TRUE(rig_wires_clean(rig));
		rig_stop(rig);
	}
}

TEST_HARNESS_MAIN
