// SPDX-License-Identifier: GPL-2.0-only
/* A Saturn port with a controller plugged straight into it. */
#include "../controllers/sega.h"

SIM_MODEL(saturn_port) = {
	.name = "saturn-port",
	.pins = sega_one_plug,
	.sockets = 1,
	.kinds = SIM_KINDS(&sim_saturn_pad, &sim_saturn_3d_pad, &sim_sega_mouse, &sim_saturn_other),
	.step = sega_port_step,
};
