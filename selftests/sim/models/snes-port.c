// SPDX-License-Identifier: GPL-2.0-only
/* A SNES or NES controller that is plugged straight into the host. */
#include "../controllers/snes-serial.h"

enum { CLOCK, LATCH, D0 };

static void snes_port_step(struct sim_device *dev, u64 now, u32 changed)
{
	bool latch = dev->in & BIT(LATCH), clock = dev->in & BIT(CLOCK);
	const struct snes_serial *serial;

	if (!dev->socket->kind) {
		sim_release(dev, BIT(D0), now);
		return;
	}
	if (changed == BIT(CLOCK) && !latch) {
		serial = snes_serial_clock(dev->socket, now, clock);
		/* No new bit has become due. */
		if (serial->valid < now)
			return;
	} else {
		serial = snes_serial_step(dev->socket, now, latch, clock);
	}
	sim_drive(dev, BIT(D0), serial->data << D0, serial->valid);
}

static const struct sim_pin snes_port_pins[] = {
	[CLOCK] = { "clock", SIM_FROM_HOST },
	[LATCH] = { "latch", SIM_FROM_HOST },
	[D0] = { "d0", SIM_TO_HOST },
	{ }
};

SIM_MODEL(snes_port) = {
	.name = "snes-port",
	.pins = snes_port_pins,
	.sockets = 1,
	.kinds = SNES_KINDS,
	.counters = SNES_COUNTERS,
	.step = snes_port_step,
};
