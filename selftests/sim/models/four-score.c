// SPDX-License-Identifier: GPL-2.0-only
/*
 * The NES Four Score and the Hori adapter. Each plug counts its own clock pulses,
 * and connects the host to its first pad, its second pad and a signature in turn.
 * The latch comes from plug 1 alone.
 */
#include "../controllers/snes-serial.h"

enum { PIN_CLOCK, PIN_P2_CLOCK, PIN_D0, PIN_P2_D0, PIN_LATCH };
enum { OPT_SWITCH, OPT_MAKER, OPT_AFTER_END };
enum { SWITCH_4P, SWITCH_2P };
enum { MAKER_NINTENDO, MAKER_HORI };
enum { AFTER_LOW, AFTER_HIGH };

#define PLUGS		2
#define SOCKETS		4
#define PAD_BITS	8
#define LAST_BIT	24
#define MIN_LATCH_NS	(5 * SIM_US)
#define DELAY_NS	SIM_US

struct four_score {
	u64 latch_rose;
	u32 clocks[PLUGS];
};

static void four_score_power_on(struct sim_device *dev, u64 now)
{
	struct four_score *score = sim_state(dev, struct four_score);

	score->clocks[0] = sim_random(dev->sim) % LAST_BIT;
	score->clocks[1] = score->clocks[0];
}

/* The socket that a plug is connected to; SOCKETS or more once both pads are done. */
static unsigned int four_score_route(struct sim_device *dev, unsigned int plug)
{
	if (dev->option[OPT_SWITCH] == SWITCH_2P)
		return plug;

	return plug + sim_state(dev, struct four_score)->clocks[plug] / PAD_BITS * PLUGS;
}

/* Counting from 1, the one low bit of the signature is bit 20 on plug 1 and bit 19 on plug 2. */
static bool four_score_trailer(struct sim_device *dev, unsigned int plug)
{
	unsigned int bit = sim_state(dev, struct four_score)->clocks[plug] + 1;

	if (bit > LAST_BIT)
		return dev->option[OPT_AFTER_END] == AFTER_HIGH;

	return bit != (dev->option[OPT_MAKER] == MAKER_HORI ? 19 + plug : 20 - plug);
}

static void four_score_feed_pads(struct sim_device *dev, unsigned int plug, u64 now)
{
	unsigned int route = four_score_route(dev, plug);
	unsigned int i;

	for (i = plug; i < SOCKETS; i += PLUGS)
		if (dev->socket[i].kind)
			snes_serial_step(&dev->socket[i], now, dev->in & BIT(PIN_LATCH),
					 i != route || dev->in & BIT(PIN_CLOCK + plug));
}

static void four_score_answer(struct sim_device *dev, unsigned int plug, u64 now)
{
	unsigned int route = four_score_route(dev, plug);
	u64 valid = now + DELAY_NS;
	bool level = true;

	if (route >= SOCKETS) {
		level = four_score_trailer(dev, plug);
	} else if (dev->socket[route].kind) {
		const struct snes_serial *pad = sim_state(&dev->socket[route], struct snes_serial);

		level = pad->data;
		if (pad->valid > valid)
			valid = pad->valid;
	}

	sim_drive(dev, BIT(PIN_D0 + plug), level << (PIN_D0 + plug), valid);
}

static void four_score_step(struct sim_device *dev, u64 now, u32 changed)
{
	struct four_score *score = sim_state(dev, struct four_score);
	bool latch = dev->in & BIT(PIN_LATCH);
	unsigned int plug;

	if (changed & BIT(PIN_LATCH) && latch)
		score->latch_rose = now;
	else if (changed & BIT(PIN_LATCH) && now < score->latch_rose + MIN_LATCH_NS)
		sim_violation(dev, "latch too short");

	for (plug = 0; plug < PLUGS; plug++) {
		bool rose = changed & dev->in & BIT(PIN_CLOCK + plug);

		four_score_feed_pads(dev, plug, now);
		if (latch)
			score->clocks[plug] = 0;
		else if (rose && score->clocks[plug] < LAST_BIT)
			score->clocks[plug]++;
		four_score_answer(dev, plug, now);
	}
}

static int four_score_player(const struct sim_device *dev, unsigned int socket)
{
	return socket < PLUGS || dev->option[OPT_SWITCH] == SWITCH_4P ? (int)socket : -1;
}

SIM_MODEL(four_score) = {
	.name = "four-score",
	.pins = (const struct sim_pin []){
		{ "clock", SIM_FROM_HOST },
		{ "p2-clock", SIM_FROM_HOST },
		{ "d0", SIM_TO_HOST },
		{ "p2-d0", SIM_TO_HOST },
		{ "latch", SIM_FROM_HOST },
		{ }
	},
	.sockets = SOCKETS,
	.kinds = SIM_KINDS(&snes_serial_nes_pad),
	.options = (const struct sim_option []){
		{ "switch", SWITCH_4P, .words = SIM_WORDS("4p", "2p"), .is_switch = true },
		{ "maker", MAKER_NINTENDO, .words = SIM_WORDS("nintendo", "hori") },
		{ "after-end", AFTER_LOW, .words = SIM_WORDS("low", "high") },
		{ }
	},
	.variants = SIM_WORDS("maker=hori", "after-end=high"),
	.power_on = four_score_power_on,
	.step = four_score_step,
	.player = four_score_player,
};
