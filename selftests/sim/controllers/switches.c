// SPDX-License-Identifier: GPL-2.0-only
/* Bare switches, each between its pin and ground, that can bounce and pick up interference. */
#include "switches.h"

enum { OPT_CHATTER, OPT_HUM, OPT_HUM_PIN };

#define SWITCH_COUNT		15
#define SWITCH_PINS		GENMASK(SWITCH_COUNT - 1, 0)

/* A bouncing contact stays closed or open for this long at a time, at random. */
#define BOUNCE_LEAST_NS		(20 * SIM_US)
#define BOUNCE_SPREAD_NS	(180 * SIM_US)

struct switches {
	u32 held;			/* the buttons that the player holds */
	u32 closed;			/* the contacts that touch */
	u64 rest_at[SWITCH_COUNT];	/* when each stops bouncing */
	u64 flip_at[SWITCH_COUNT];	/* when each next bounces */
	u64 hum_at;
	bool hum_low;
};

const struct sim_option sim_switches_options[] = {
	{ "chatter", 0, 50 * SIM_MS },
	{ "hum", 0, 50 * SIM_MS },
	{ "hum-pin", 0, SWITCH_COUNT - 1 },
	{ }
};

/* Moves one contact, and returns when it will next move by itself. */
static u64 switches_bounce(struct sim_device *dev, unsigned int pin, bool moved, u64 now)
{
	struct switches *sw = sim_state(dev, struct switches);

	if (moved)
		sw->rest_at[pin] = now + dev->option[OPT_CHATTER];

	if (moved || now >= sw->rest_at[pin])
		sw->closed = (sw->closed & ~BIT(pin)) | (sw->held & BIT(pin));
	else if (now >= sw->flip_at[pin])
		sw->closed ^= BIT(pin);
	if (now >= sw->rest_at[pin])
		return SIM_NEVER;

	if (moved || now >= sw->flip_at[pin])
		sw->flip_at[pin] = now + BOUNCE_LEAST_NS +
				   sim_random(dev->sim) % (u32)BOUNCE_SPREAD_NS;

	return sw->flip_at[pin] < sw->rest_at[pin] ? sw->flip_at[pin] : sw->rest_at[pin];
}

/* Interference on one pin. Returns when it will next change. */
static u64 switches_hum(struct sim_device *dev, u64 now)
{
	struct switches *sw = sim_state(dev, struct switches);

	if (!dev->option[OPT_HUM]) {
		sw->hum_low = false;
		return SIM_NEVER;
	}
	if (now >= sw->hum_at) {
		sw->hum_low = !sw->hum_low;
		sw->hum_at = now + dev->option[OPT_HUM];
	}

	return sw->hum_at;
}

void sim_switches_step(struct sim_device *dev, u64 now, u32 changed)
{
	struct switches *sw = sim_state(dev, struct switches);
	u32 held = dev->socket->kind ? dev->socket->buttons : 0;
	u32 moved = held ^ sw->held, low;
	u64 next = switches_hum(dev, now);
	unsigned int pin;

	sw->held = held;
	for (pin = 0; pin < SWITCH_COUNT; pin++) {
		u64 when = switches_bounce(dev, pin, moved & BIT(pin), now);

		next = when < next ? when : next;
	}

	low = sw->closed | sw->hum_low << dev->option[OPT_HUM_PIN];
	sim_drive(dev, low, 0, now);
	sim_release(dev, SWITCH_PINS & ~low, now);
	sim_wake(dev, next);
}
