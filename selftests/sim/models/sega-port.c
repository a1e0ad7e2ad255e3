// SPDX-License-Identifier: GPL-2.0-only
/* A Mega Drive port with a controller plugged straight into it. */
#include "../controllers/sega.h"

SIM_MODEL(sega_port) = {
	.name = "sega-port",
	.pins = sega_one_plug,
	.sockets = 1,
	.kinds = SIM_KINDS(&sim_md_6_button, &sim_md_3_button, &sim_sms_pad, &sim_sega_mouse,
			   &sim_md_other),
	.step = sega_port_step,
};
