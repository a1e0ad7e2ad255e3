// SPDX-License-Identifier: GPL-2.0-only
/*
 * The EA 4 Way Play, and a Team Player in EXTRA: plug 2 selects which pad
 * appears on plug 1.
 *
 * Sources disagree on whether the other pads see TH meanwhile, which decides
 * how 6-button pads must be read. One slot at a time, with a rest after each,
 * is right in any case but slow. It shows what the slots hold, and a faster
 * method is then kept for as long as it finds the same.
 */

#include <linux/ktime.h>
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

/* Frames in a row that may disagree before a fast method is given up. */
#define EA_MAX_MISSES		3
/* When neither fast method works, they are tried again after this long. */
#define EA_RETRY_MS		5000

enum ea_method {
	EA_ONE_BY_ONE,
	EA_BACK_TO_BACK,	/* a burst for each slot: TH reaches the selected pad alone */
	EA_TOGETHER,		/* one burst that visits every slot: TH is shared */
};

/**
 * struct ea - an adapter
 * @method: how to read the next frame
 * @proven: @method has found what @known says
 * @misses: frames in a row in which it has not
 * @retry_at: no fast method is tried before then
 * @known: the slots, as last read one by one
 * @pad: the slots' pads
 */
struct ea {
	enum ea_method method;
	bool proven;
	unsigned int misses;
	ktime_t retry_at;
	enum multitap_kind known[EA_SLOTS];
	struct sega_pad pad[EA_SLOTS];
};

/* In this order one select line moves at a time, so no third pad is selected in passing. */
static const u32 ea_route[EA_SLOTS] = {
	0, EA_SELECT_TL, EA_SELECT_TL | EA_SELECT_TR, EA_SELECT_TR,
};

static unsigned int ea_slot(unsigned int visit)
{
	return ea_route[visit] / EA_SELECT_TL;
}

static void ea_select(struct multitap_wire *wire, u32 levels)
{
	multitap_set(wire, EA_SELECT, levels);
	multitap_wait(wire, wire->settle_ns);
}

static bool ea_answers(struct multitap_wire *wire)
{
	ea_select(wire, EA_SELECT_ID);

	return !multitap_get(wire, SEGA_D1_D0);
}

static void ea_read_bursts(struct multitap_wire *wire, enum ea_method method,
			   struct sega_burst *bursts)
{
	struct sega_route route = { .count = 1 };
	unsigned int i;

	if (method == EA_TOGETHER) {
		route = (struct sega_route) { EA_SELECT, ea_route, EA_SLOTS };
		ea_select(wire, ea_route[0]);
		sega_burst(wire, &route, 1, bursts);
		multitap_wait(wire, wire->settle_ns);
		return;
	}

	for (i = 0; i < EA_SLOTS; i++) {
		if (i && method == EA_ONE_BY_ONE)
			multitap_wait(wire, SEGA_REST_US * NSEC_PER_USEC);
		ea_select(wire, ea_route[i]);
		sega_burst(wire, &route, 1, &bursts[i]);
		/* The pad must see TH's last rise before it is cut off. */
		multitap_wait(wire, wire->settle_ns);
	}
}

static void ea_decode(struct sega_pad *pad, const struct sega_burst *burst,
		      struct multitap_socket *socket)
{
	if (burst->phase[1] == SEGA_INPUTS && burst->phase[2] == SEGA_INPUTS)
		pad->kind = MULTITAP_NONE;
	else
		sega_decode_burst(pad, burst, socket);
}

static enum multitap_kind ea_kind(const struct multitap_socket *socket)
{
	return socket->fault ? MULTITAP_UNKNOWN : socket->state.kind;
}

static void ea_use(struct ea *ea, enum ea_method method)
{
	ea->method = method;
	ea->proven = false;
	ea->misses = 0;
}

/* Two slow frames that agree are the truth that the fast methods are held to. */
static void ea_learn(struct ea *ea, const struct multitap_frame *frame)
{
	bool steady = true;
	unsigned int i;

	for (i = 0; i < EA_SLOTS; i++) {
		steady &= ea->known[i] == ea_kind(&frame->socket[i]);
		ea->known[i] = ea_kind(&frame->socket[i]);
	}

	if (!steady)
		ea->retry_at = 0;
	ea_use(ea, steady && ktime_after(ktime_get(), ea->retry_at) ? EA_BACK_TO_BACK :
								      EA_ONE_BY_ONE);
}

static void ea_check(struct ea *ea, struct multitap_frame *frame)
{
	bool agrees = true;
	unsigned int i;

	for (i = 0; i < EA_SLOTS; i++) {
		struct multitap_socket *socket = &frame->socket[i];

		if (ea_kind(socket) == ea->known[i])
			continue;

		/* While a method is on trial, a bad reading is its fault and not the wires'. */
		if (!ea->proven)
			*socket = (struct multitap_socket) { .state.kind = ea->known[i] };
		socket->unsure = true;
		agrees = false;
	}

	ea->proven |= agrees;
	ea->misses = agrees ? 0 : ea->misses + 1;
	if (ea->misses < EA_MAX_MISSES)
		return;

	if (!ea->proven && ea->method == EA_TOGETHER)
		ea->retry_at = ktime_add_ms(ktime_get(), EA_RETRY_MS);
	ea_use(ea, !ea->proven && ea->method == EA_BACK_TO_BACK ? EA_TOGETHER : EA_ONE_BY_ONE);
}

/* A mouse or a short also passes the ID test, and then shows the same in every slot. */
static bool ea_all_like_id(const struct sega_burst *bursts)
{
	unsigned int i;

	for (i = 0; i < EA_SLOTS; i++)
		if (bursts[i].phase[2] & SEGA_D1_D0)
			return false;

	return true;
}

static enum multitap_fault ea_read(struct multitap_wire *wire, struct multitap_frame *frame)
{
	struct sega_burst bursts[EA_SLOTS] = { };
	struct ea *ea = wire->priv;
	/* A lone scan has no next frame to fall back on. */
	enum ea_method method = wire->stale ? EA_ONE_BY_ONE : ea->method;
	unsigned int i;

	if (!ea_answers(wire)) {
		memset(ea, 0, sizeof(*ea));
		return MULTITAP_GOOD;
	}

	ea_read_bursts(wire, method, bursts);
	if (!ea_answers(wire))
		return MULTITAP_BAD_CHANGED;
	if (ea_all_like_id(bursts))
		return MULTITAP_BAD_STUCK;

	frame->tap[0] = MULTITAP_TAP_PRESENT;
	for (i = 0; i < EA_SLOTS; i++)
		ea_decode(&ea->pad[ea_slot(i)], &bursts[i], &frame->socket[ea_slot(i)]);

	if (method == EA_ONE_BY_ONE)
		ea_learn(ea, frame);
	else
		ea_check(ea, frame);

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

const struct multitap_protocol multitap_4_way_play = {
	.name = "4-way-play",
	.lines = ea_lines,
	/* EA's own order. Until D1 and D0 are low, a pad may be driving the rest of plug 2. */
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
