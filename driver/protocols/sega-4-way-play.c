// SPDX-License-Identifier: GPL-2.0-only
/*
 * The EA 4 Way Play, and a Team Player in EXTRA: plug 2 selects which pad
 * appears on plug 1.
 *
 * Sources disagree on whether the other pads see TH meanwhile, which decides
 * how 6-button pads must be read. A burst for one slot after a rest is right
 * in any case, but slow. So a frame tries a fast method, and reads again in
 * the slow way each slot that does not show the pad that it is known to hold.
 * If that pad is still there, the method was at fault, and is soon given up.
 */

#include <linux/string.h>

#include "sega.h"
#include "table.h"

#define EA_SLOTS		4
#define EA_SELECT_TL		BIT(7)
#define EA_SELECT_TR		BIT(8)
#define EA_SELECT_TH		BIT(9)
#define EA_SELECT		GENMASK(9, 7)
#define EA_SELECT_ID		EA_SELECT
#define EA_MODE_D1_D0		GENMASK(11, 10)	/* low turns four-player mode on */
#define EA_MODE_D3_D2		GENMASK(13, 12)
#define EA_MODE			(EA_MODE_D1_D0 | EA_MODE_D3_D2)

/* One failure may be an interrupt. A second within this many frames ends a method. */
#define EA_FORGET_FRAMES	EA_SLOTS
/* When neither fast method works, they are tried again after this many frames. */
#define EA_RETRY_FRAMES		100

/* In the order in which they are tried. */
enum ea_method {
	EA_BACK_TO_BACK,	/* a burst for each slot: TH reaches the selected pad alone */
	EA_TOGETHER,		/* one burst that visits every slot: TH is shared */
	EA_SLOW,
};

/**
 * struct ea - an adapter; arrays are in the order of ea_route
 * @method: how to read the next frame
 * @countdown: the frames until a failure is forgotten, or until the fast methods are retried
 * @first: where the next back-to-back bursts start
 * @known: what each slot showed when it was last read in the slow way
 * @pad: the slots' pads
 */
struct ea {
	enum ea_method method;
	unsigned int countdown;
	unsigned int first;
	enum multitap_kind known[EA_SLOTS];
	struct sega_pad pad[EA_SLOTS];
};

/* In this order one select line moves at a time, so no third pad is selected in passing. */
static const u32 ea_route[EA_SLOTS] = {
	0, EA_SELECT_TL, EA_SELECT_TL | EA_SELECT_TR, EA_SELECT_TR,
};

static void ea_select(struct multitap_wire *wire, u32 levels)
{
	multitap_set(wire, EA_SELECT, levels);
	multitap_wait(wire, wire->settle_ns);
}

static bool ea_answers(struct multitap_wire *wire)
{
	ea_select(wire, EA_SELECT_ID);
	multitap_seek(wire, EA_SLOTS * SEGA_PHASES);

	return !multitap_get(wire, SEGA_D1_D0);
}

/* One burst for @count slots, from ea_route[@first] on. */
static void ea_burst(struct multitap_wire *wire, unsigned int first, unsigned int count,
		     struct sega_burst *bursts)
{
	struct ea *ea = wire->priv;
	const struct sega_route route = {
		EA_SELECT, &ea_route[first], first, count, count == 1 ? &ea->pad[first] : NULL
	};

	ea_select(wire, ea_route[first]);
	multitap_sega_burst(wire, &route, SEGA_PHASE_START_A, &bursts[first]);
}

static void ea_read_fast(struct multitap_wire *wire, struct ea *ea, struct sega_burst *bursts)
{
	unsigned int i;

	if (ea->method == EA_TOGETHER) {
		ea_burst(wire, 0, EA_SLOTS, bursts);
		return;
	}

	/* The first burst is right however TH is routed, so each slot gets its turn at that. */
	for (i = 0; i < EA_SLOTS; i++)
		ea_burst(wire, (ea->first + i) % EA_SLOTS, 1, bursts);
	ea->first = (ea->first + 1) % EA_SLOTS;
}

/* Rereads each slot that showed another pad. Returns whether the fast method was wrong. */
static bool ea_read_slow(struct multitap_wire *wire, struct ea *ea, struct sega_burst *bursts)
{
	bool unchanged = false;
	unsigned int i;

	/* A pad that a fast method has put out of step moves its lines when it starts again. */
	for (i = 0; i < EA_SLOTS; i++)
		if (multitap_sega_burst_kind(&bursts[i]) != ea->known[i])
			multitap_forget_misreadings(wire, (struct multitap_misreadings) { });

	for (i = 0; i < EA_SLOTS; i++) {
		enum multitap_kind known = ea->known[i];
		/* A pad that missed the shared burst's TH could pass for Left with Right. */
		bool check = ea->method == EA_SLOW ||
			     (ea->method == EA_TOGETHER && known == MULTITAP_UNKNOWN);

		if (!check && multitap_sega_burst_kind(&bursts[i]) == known)
			continue;

		if (ea->method != EA_SLOW || i)
			multitap_wait(wire, SEGA_REST_US * NSEC_PER_USEC);
		ea_burst(wire, i, 1, bursts);

		ea->known[i] = multitap_sega_burst_kind(&bursts[i]);
		unchanged |= !check && ea->known[i] == known;
		/* A watch may have made a 6-button pad lose count, so it is asked again. */
		if (ea->known[i] == MULTITAP_MD_3_BUTTON && bursts[i].stretched &&
		    (!ea->pad[i].quick || multitap_is_slow(wire)))
			ea->known[i] = MULTITAP_NONE;
	}

	return unchanged;
}

static bool ea_has_6_button_pad(const struct ea *ea)
{
	unsigned int i;

	for (i = 0; i < EA_SLOTS; i++)
		if (ea->known[i] == MULTITAP_MD_6_BUTTON)
			return true;

	return false;
}

static void ea_choose_method(struct ea *ea, bool failed)
{
	bool counting = ea->countdown;

	if (counting)
		ea->countdown--;

	if (!ea_has_6_button_pad(ea)) {
		/* Only a 6-button pad depends on the method, so start again from the first. */
		ea->method = EA_BACK_TO_BACK;
		ea->countdown = 0;
	} else if (ea->method == EA_SLOW) {
		if (!counting)
			ea->method = EA_BACK_TO_BACK;
	} else if (failed && !counting) {
		ea->countdown = EA_FORGET_FRAMES;
	} else if (failed) {
		ea->method++;
		ea->countdown = ea->method == EA_SLOW ? EA_RETRY_FRAMES : 0;
	}
}

/* A mouse or a short also passes the ID test, but then every slot looks the same. */
static bool ea_all_like_id(const struct sega_burst *bursts)
{
	unsigned int i;

	for (i = 0; i < EA_SLOTS; i++)
		if (bursts[i].phase[SEGA_PHASE_MAIN] & SEGA_D1_D0)
			return false;

	return true;
}

static enum multitap_fault ea_read(struct multitap_wire *wire, struct multitap_frame *frame)
{
	struct sega_burst bursts[EA_SLOTS] = { };
	struct ea *ea = wire->priv;
	unsigned int i;

	if (!ea_answers(wire)) {
		memset(ea, 0, sizeof(*ea));
		return MULTITAP_GOOD;
	}

	if (ea->method != EA_SLOW)
		ea_read_fast(wire, ea, bursts);
	ea_choose_method(ea, ea_read_slow(wire, ea, bursts));

	if (!ea_answers(wire))
		return MULTITAP_BAD_CHANGED;
	if (ea_all_like_id(bursts))
		return MULTITAP_BAD_STUCK;

	frame->tap[0] = MULTITAP_TAP_PRESENT;
	for (i = 0; i < EA_SLOTS; i++)
		multitap_sega_decode_burst(&ea->pad[i], &bursts[i],
					   &frame->socket[ea_route[i] / EA_SELECT_TL]);

	return MULTITAP_GOOD;
}

static const struct multitap_lines ea_lines[] = {
	{ "data",   SEGA_NIBBLE, BIT(4),	  MULTITAP_IN },
	{ "tl",	    SEGA_TL,	 BIT(1),	  MULTITAP_IN },
	{ "tr",	    SEGA_TR,	 BIT(1),	  MULTITAP_IN },
	{ "th",	    SEGA_TH,	 BIT(1),	  MULTITAP_OUT, SEGA_TH },
	{ "select", EA_SELECT,	 BIT(3),	  MULTITAP_OUT, EA_SELECT_ID },
	{ "mode",   EA_MODE,	 BIT(0) | BIT(4), MULTITAP_OUT, EA_MODE_D3_D2 },
	{ }
};

/* The first plug has the pins of mainline db9. */
static const struct multitap_cable ea_cables[] = {
	{ "4-way-play", "data=2,3,4,5 tl=6 tr=7 th=14 select=1,16,17" },
	{ }
};

const struct multitap_protocol multitap_4_way_play = {
	.name = "4-way-play",
	.lines = ea_lines,
	.cables = ea_cables,
	/* EA's games drive these first: until D1 and D0 are low, pad 2 may drive plug 2. */
	.first_outputs = SEGA_TH | EA_SELECT_TH | EA_MODE_D1_D0,
	.sockets = EA_SLOTS,
	.interval_ms = SEGA_PAD_INTERVAL_MS,
	.min_interval_ms = SEGA_PAD_INTERVAL_MS,
	.rest_us = SEGA_REST_US,
	.settle_us = 2,
	.priv_size = sizeof(struct ea),
	.deadline = SEGA_DEADLINE,
	.read = ea_read,
};
