// SPDX-License-Identifier: GPL-2.0-only
/*
 * The PC Engine multitap. CLR resets a counter, each rise of SEL advances it, and
 * it connects one socket to the host while the others are held in CLR.
 */
#include "../controllers/pce.h"

enum { OPT_SOCKETS, OPT_DURING_CLEAR, OPT_PAST_END, OPT_DELAY };
enum { CLEAR_LOW, CLEAR_HIGH, CLEAR_FIRST };
enum { END_LOW, END_HIGH, END_WRAP, END_REPEAT };

#define SOCKETS		5
#define MIN_CLEAR_NS	1000

struct pce_tap {
	u64 clear_rose;
	u32 position;
};

static void pce_tap_power_on(struct sim_device *dev, u64 now)
{
	sim_state(dev, struct pce_tap)->position = sim_random(dev->sim) % (SOCKETS + 1);
}

static void pce_tap_advance(struct sim_device *dev)
{
	struct pce_tap *tap = sim_state(dev, struct pce_tap);
	u32 sockets = dev->option[OPT_SOCKETS];

	if (tap->position + 1 < sockets)
		tap->position++;
	else if (dev->option[OPT_PAST_END] == END_WRAP)
		tap->position = 0;
	else if (dev->option[OPT_PAST_END] != END_REPEAT)
		tap->position = SOCKETS;
}

static void pce_tap_count(struct sim_device *dev, u64 now, u32 changed)
{
	struct pce_tap *tap = sim_state(dev, struct pce_tap);
	bool sel = dev->in & BIT(PCE_SEL);
	bool clr = dev->in & BIT(PCE_CLR);

	if (!(changed & BIT(PCE_CLR))) {
		if (changed & BIT(PCE_SEL) && sel && !clr)
			pce_tap_advance(dev);
	} else if (clr) {
		tap->clear_rose = now;
	} else if (now < tap->clear_rose + MIN_CLEAR_NS) {
		sim_violation(dev, "the CLR pulse was too short");
	} else if (sel) {
		tap->position = 0;
	}
}

static u32 pce_tap_levels(struct sim_device *dev, u64 now)
{
	u32 position = sim_state(dev, struct pce_tap)->position;
	bool high = dev->option[OPT_PAST_END] == END_HIGH;
	unsigned int i;
	u32 levels;

	if (dev->in & BIT(PCE_CLR)) {
		position = dev->option[OPT_DURING_CLEAR] == CLEAR_FIRST ? 0 : SOCKETS;
		high = dev->option[OPT_DURING_CLEAR] == CLEAR_HIGH;
	}

	/* Each socket has pull-ups. */
	levels = position < SOCKETS || high ? PCE_DATA_PINS : 0;
	for (i = 0; i < SOCKETS; i++) {
		u32 out;

		if (!dev->socket[i].kind)
			continue;

		out = pce_step(&dev->socket[i], now, dev->in & BIT(PCE_SEL), i != position);
		if (i == position)
			levels = out;
	}

	return levels;
}

static void pce_tap_step(struct sim_device *dev, u64 now, u32 changed)
{
	pce_tap_count(dev, now, changed);
	sim_drive(dev, PCE_DATA_PINS, pce_tap_levels(dev, now), now + dev->option[OPT_DELAY]);
}

static int pce_tap_player(const struct sim_device *dev, unsigned int socket)
{
	return socket < dev->option[OPT_SOCKETS] ? (int)socket : -1;
}

SIM_MODEL(pce_tap) = {
	.name = "pce-tap",
	.pins = pce_pins,
	.sockets = SOCKETS,
	.kinds = pce_kinds,
	.options = (const struct sim_option []){
		{ "sockets", SOCKETS, SOCKETS },
		{ "during-clear", CLEAR_LOW, .words = SIM_WORDS("low", "high", "first") },
		/* Every report from real hardware says low; the rest are emulators' guesses. */
		{ "past-end", END_LOW, .words = SIM_WORDS("low", "high", "wrap", "repeat") },
		{ "delay", PCE_DELAY_NS, SIM_MS },
		{ }
	},
	.variants = SIM_WORDS("during-clear=high", "during-clear=first"),
	.power_on = pce_tap_power_on,
	.step = pce_tap_step,
	.player = pce_tap_player,
};
