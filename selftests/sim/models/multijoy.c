// SPDX-License-Identifier: GPL-2.0-only
/*
 * MultiJoy4, 8 and 16. A decoder grounds the common terminal of one stick, whose
 * closed contacts then pull the five shared lines low through diodes.
 */
#include "../controllers/stick.h"

/* The contacts come first, so that a stick's buttons are also its pins. */
enum { PIN_UP, PIN_DOWN, PIN_LEFT, PIN_RIGHT, PIN_FIRE, PIN_A0, PIN_A1, PIN_A2, PIN_A3 };
enum { OPT_SIZE, OPT_SETTLE, OPT_SPARE_BITS };
enum { SPARE_IGNORED, SPARE_DISABLE };

#define CONTACT_PINS	GENMASK(PIN_FIRE, PIN_UP)
#define ADDRESS_PINS	GENMASK(PIN_A3, PIN_A0)

struct multijoy {
	u64 settled;	/* until then the lines still show the previous stick */
	u32 address;
};

static unsigned int multijoy_size(const struct sim_device *dev)
{
	return 4 << dev->option[OPT_SIZE];
}

static void multijoy_show(struct sim_device *dev, unsigned int address, u64 now)
{
	u32 closed = stick_contacts(dev, address % multijoy_size(dev));

	if (address >= multijoy_size(dev) && dev->option[OPT_SPARE_BITS] == SPARE_DISABLE)
		closed = 0;

	sim_drive(dev, closed, 0, now);
	sim_release(dev, CONTACT_PINS & ~closed, now);
}

static void multijoy_step(struct sim_device *dev, u64 now, u32 changed)
{
	struct multijoy *joy = sim_state(dev, struct multijoy);
	u32 settle_ns = dev->option[OPT_SETTLE];

	if (changed & ADDRESS_PINS) {
		/* A stick that was selected for a quarter of the settle time still shows. */
		if (now < joy->settled && joy->settled - now < settle_ns - settle_ns / 4)
			multijoy_show(dev, joy->address, now);
		joy->settled = now + settle_ns;
	}
	joy->address = (dev->in & ADDRESS_PINS) >> PIN_A0;

	if (now < joy->settled)
		sim_wake(dev, joy->settled);
	else
		multijoy_show(dev, joy->address, now);
}

static int multijoy_player(const struct sim_device *dev, unsigned int socket)
{
	return socket < multijoy_size(dev) ? (int)socket : -1;
}

SIM_MODEL(multijoy) = {
	.name = "multijoy",
	.pins = (const struct sim_pin []){
		STICK_DIRECTION_PINS,
		{ "fire", SIM_TO_HOST },
		{ "a0", SIM_FROM_HOST },
		{ "a1", SIM_FROM_HOST },
		{ "a2", SIM_FROM_HOST },
		{ "a3", SIM_FROM_HOST },
		{ }
	},
	.sockets = 16,
	.kinds = SIM_KINDS(&sim_stick),
	.options = (const struct sim_option []){
		{ "size", 2, .words = SIM_WORDS("4", "8", "16") },
		/* The 30 CPU cycles that Atari programs are told to wait. */
		{ "settle", 17 * SIM_US, SIM_MS },
		/* Nobody has said whether a small board's enable pins go to the spare bits. */
		{ "spare-bits", SPARE_IGNORED, .words = SIM_WORDS("ignored", "disable") },
		{ }
	},
	.variants = SIM_WORDS("spare-bits=disable"),
	.step = multijoy_step,
	.player = multijoy_player,
};
