// SPDX-License-Identifier: GPL-2.0-only
/* One player's part of an arcade panel. */
#include "../controllers/stick.h"
#include "../controllers/switches.h"

static const struct sim_kind switches = {
	.name = "switches",
	.buttons = (const struct sim_button []){
		STICK_DIRECTIONS,
		{ "South", BTN_SOUTH },
		{ "East", BTN_EAST },
		{ "North", BTN_NORTH },
		{ "West", BTN_WEST },
		{ "TL", BTN_TL },
		{ "TR", BTN_TR },
		{ "TL2", BTN_TL2 },
		{ "TR2", BTN_TR2 },
		{ "Select", BTN_SELECT },
		{ "Start", BTN_START },
		{ "Mode", BTN_MODE },
		{ }
	},
};

SIM_MODEL(panel) = {
	.name = "panel",
	.pins = (const struct sim_pin []){
		STICK_DIRECTION_PINS,
		{ "south", SIM_TO_HOST },
		{ "east", SIM_TO_HOST },
		{ "north", SIM_TO_HOST },
		{ "west", SIM_TO_HOST },
		{ "tl", SIM_TO_HOST },
		{ "tr", SIM_TO_HOST },
		{ "tl2", SIM_TO_HOST },
		{ "tr2", SIM_TO_HOST },
		{ "select", SIM_TO_HOST },
		{ "start", SIM_TO_HOST },
		{ "mode", SIM_TO_HOST },
		{ }
	},
	.sockets = 1,
	.kinds = SIM_KINDS(&switches),
	.options = sim_switches_options,
	.step = sim_switches_step,
};
