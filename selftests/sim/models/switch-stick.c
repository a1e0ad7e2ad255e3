// SPDX-License-Identifier: GPL-2.0-only
/* A one-button stick, wired straight to the host. */
#include "../controllers/stick.h"
#include "../controllers/switches.h"

static const struct sim_kind switches = {
	.name = "switches",
	.buttons = (const struct sim_button []){
		STICK_DIRECTIONS,
		{ "South", BTN_SOUTH },
		{ }
	},
};

SIM_MODEL(switch_stick) = {
	.name = "switch-stick",
	.pins = (const struct sim_pin []){
		STICK_DIRECTION_PINS,
		{ "south", SIM_TO_HOST },
		{ }
	},
	.sockets = 1,
	.kinds = SIM_KINDS(&switches),
	.options = sim_switches_options,
	.step = sim_switches_step,
};
