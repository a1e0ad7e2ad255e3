// SPDX-License-Identifier: GPL-2.0-only
/* The plugs of the Sega models. */
#include "sega.h"

#define FIRST_PLUG \
	[0] = { "d0", SIM_TO_HOST }, { "d1", SIM_TO_HOST }, \
	{ "d2", SIM_TO_HOST }, { "d3", SIM_TO_HOST }, \
	{ "tl", SIM_TO_HOST }, { "tr", SIM_BOTH_WAYS }, { "th", SIM_FROM_HOST }

const struct sim_pin sega_one_plug[] = {
	FIRST_PLUG,
	{ }
};

const struct sim_pin sega_two_plugs[] = {
	FIRST_PLUG,
	{ "p2-d0", SIM_FROM_HOST },
	{ "p2-d1", SIM_FROM_HOST },
	{ "p2-d2", SIM_BOTH_WAYS },
	{ "p2-d3", SIM_BOTH_WAYS },
	{ "p2-tl", SIM_BOTH_WAYS },
	{ "p2-tr", SIM_BOTH_WAYS },
	{ "p2-th", SIM_FROM_HOST },
	{ }
};

struct sega_output sega_steady(u32 driven, u32 levels, u64 due)
{
	return (struct sega_output){ driven, levels, due, due, SIM_NEVER };
}

struct sega_output sega_socket_step(struct sim_controller *ctl, u64 now, u32 in)
{
	const struct sega_peripheral *peripheral;

	if (!ctl->kind)
		return sega_steady(0, 0, now);

	peripheral = ctl->kind->data;
	return peripheral->step(ctl, now, in);
}

void sega_show(struct sim_device *dev, unsigned int first, const struct sega_output *out)
{
	u32 released = SEGA_PAD_LINES & ~out->driven;
	u32 levels = out->levels << first;

	sim_drive(dev, (out->driven & ~SEGA_TL) << first, levels, out->due);
	sim_drive(dev, (out->driven & SEGA_TL) << first, levels, out->tl_due);
	sim_release(dev, released << first, out->due);
}

void sega_port_step(struct sim_device *dev, u64 now, u32 changed)
{
	struct sega_output out = sega_socket_step(&dev->socket[0], now, dev->in);

	sega_show(dev, 0, &out);
	sim_wake(dev, out.wake);
}
