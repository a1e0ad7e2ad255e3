// SPDX-License-Identifier: GPL-2.0-only
/*
 * TurboGraFX. Each stick's common terminal is on a line from the host, and each of its
 * contacts on a shared line to the host, through a diode.
 */
#include "../controllers/stick.h"

#define SOCKETS		7
/* The contacts come first, so that a stick's buttons are also its pins. */
#define PIN_COMMON_1	9
#define CONTACT_PINS	GENMASK(PIN_COMMON_1 - 1, 0)

static void turbografx_step(struct sim_device *dev, u64 now, u32 changed)
{
	u32 selected = ~dev->in >> PIN_COMMON_1 & GENMASK(SOCKETS - 1, 0);
	unsigned int socket;
	u32 low = 0;

	for (socket = 0; socket < SOCKETS; socket++)
		if (selected & BIT(socket))
			low |= stick_contacts(dev, socket);

	stick_matrix_show(dev, CONTACT_PINS, low, selected, now);
}

SIM_MODEL(turbografx) = {
	.name = "turbografx",
	.pins = (const struct sim_pin []){
		STICK_DIRECTION_PINS,
		{ "fire", SIM_TO_HOST },
		{ "fire2", SIM_TO_HOST },
		{ "fire3", SIM_TO_HOST },
		{ "fire4", SIM_TO_HOST },
		{ "fire5", SIM_TO_HOST },
		{ "c1", SIM_FROM_HOST },
		{ "c2", SIM_FROM_HOST },
		{ "c3", SIM_FROM_HOST },
		{ "c4", SIM_FROM_HOST },
		{ "c5", SIM_FROM_HOST },
		{ "c6", SIM_FROM_HOST },
		{ "c7", SIM_FROM_HOST },
		{ }
	},
	.sockets = SOCKETS,
	.kinds = SIM_KINDS(&sim_stick, &sim_stick_5),
	.options = stick_matrix_options,
	.counters = stick_matrix_counters,
	.step = turbografx_step,
};
