// SPDX-License-Identifier: GPL-2.0-only
/*
 * Mega Drive 3- and 6-button pads.
 *
 * A 6-button pad counts the rises of TH, shows its extra buttons after the
 * third, and starts again when TH has been quiet. The phases around the extra
 * buttons are fixed, so a pad that lost count cannot pass for one that did
 * not. That is why a burst can run with interrupts on.
 */

#include <linux/ktime.h>

#include "sega.h"

/* The quickest pads reset their counter after this long. */
#define SEGA_BURST_LIMIT_US	100
/* On lines that are always too slow, a pad is in the end taken for what it shows. */
#define SEGA_MAX_LATE_BURSTS	8

enum {
	SEGA_PHASE_START_A = 1,
	/* The same as phase 0, but some wireless receivers refresh only on an edge. */
	SEGA_PHASE_MAIN = 2,
	SEGA_PHASE_PLAIN = 3,
	SEGA_PHASE_ZEROS = 5,
	SEGA_PHASE_EXTRA = 6,
	SEGA_PHASE_ONES = 7,
};

/* Only what is needed: a line costs 2 us to read on a Pi 5. */
static const u8 sega_phase_lines[SEGA_PHASES] = {
	[SEGA_PHASE_START_A]	= SEGA_INPUTS,
	[SEGA_PHASE_MAIN]	= SEGA_INPUTS,
	[SEGA_PHASE_PLAIN]	= SEGA_D3_D2,
	[SEGA_PHASE_ZEROS]	= SEGA_NIBBLE,
	[SEGA_PHASE_EXTRA]	= SEGA_NIBBLE,
	[SEGA_PHASE_ONES]	= SEGA_D3_D2,
};

/* The route is walked forwards with TH low and back with TH high, so TH never moves with it. */
static void sega_read_phase(struct multitap_wire *wire, const struct sega_route *route,
			    unsigned int phase, struct sega_burst *bursts)
{
	bool low = phase & 1;
	unsigned int i;

	multitap_set(wire, SEGA_TH, low ? 0 : SEGA_TH);

	for (i = 0; i < route->count; i++) {
		unsigned int pad = low ? i : route->count - 1 - i;

		if (route->select)
			multitap_set(wire, route->select, route->levels[pad]);
		multitap_wait(wire, wire->settle_ns);
		if (sega_phase_lines[phase])
			bursts[pad].phase[phase] = multitap_get(wire, sega_phase_lines[phase]);
	}
}

/* Runs a burst from @first_phase to its end, with the route's first pad already selected. */
void sega_burst(struct multitap_wire *wire, const struct sega_route *route,
		unsigned int first_phase, struct sega_burst *bursts)
{
	ktime_t start = ktime_get();
	unsigned int i;
	bool stretched;

	for (i = first_phase; i < SEGA_PHASES; i++)
		sega_read_phase(wire, route, i, bursts);
	multitap_set(wire, SEGA_TH, SEGA_TH);

	stretched = ktime_after(ktime_get(), ktime_add_us(start, SEGA_BURST_LIMIT_US));
	for (i = 0; i < route->count; i++)
		bursts[i].stretched = stretched;
}

/* Decodes up to three nibbles as taps send them: directions, Start A C B, and Mode X Y Z. */
u32 sega_pad_buttons(const u8 *nibbles, unsigned int count)
{
	static const u32 map[][4] = {
		{ MULTITAP_UP, MULTITAP_DOWN, MULTITAP_LEFT, MULTITAP_RIGHT },
		{ MULTITAP_SOUTH, MULTITAP_EAST, MULTITAP_WEST, MULTITAP_START }, /* B C A */
		{ MULTITAP_TR, MULTITAP_NORTH, MULTITAP_TL, MULTITAP_SELECT },	  /* Z Y X Mode */
	};
	u32 buttons = 0;
	unsigned int i;

	for (i = 0; i < count; i++)
		buttons |= multitap_map_buttons(~nibbles[i], map[i], ARRAY_SIZE(map[i]));

	return buttons;
}

/* With TH low a pad grounds D3 and D2, and with TH high only Left and Right together would. */
static bool sega_answers_th(const struct sega_pad *pad, const u8 *phase)
{
	u8 high = phase[SEGA_PHASE_MAIN];

	if (high & SEGA_D3_D2 || high != phase[SEGA_PHASE_START_A])
		return true;

	/* TH may be stuck low. That is harmless while it cannot turn A into B, or Start into C. */
	return pad->kind != MULTITAP_NONE && high & SEGA_TL && high & SEGA_TR;
}

static enum multitap_fault sega_check_burst(struct sega_pad *pad, const struct sega_burst *burst,
					    bool six)
{
	const u8 *phase = burst->phase;

	/* A pad that had not reset, or has just been pulled, shows ones in a low phase. */
	if ((phase[SEGA_PHASE_START_A] | phase[SEGA_PHASE_PLAIN] | phase[SEGA_PHASE_ZEROS]) &
	    SEGA_D3_D2)
		return MULTITAP_BAD_SIGNATURE;

	if (!six && !sega_answers_th(pad, phase))
		return MULTITAP_BAD_STUCK;

	if (!six && burst->stretched && pad->kind == MULTITAP_MD_6_BUTTON &&
	    pad->late++ < SEGA_MAX_LATE_BURSTS)
		return MULTITAP_BAD_LATE;

	pad->late = 0;

	return MULTITAP_GOOD;
}

/* Decodes a burst into a zeroed @socket. */
void sega_decode_burst(struct sega_pad *pad, const struct sega_burst *burst,
		       struct multitap_socket *socket)
{
	const u8 *phase = burst->phase;
	/* A 3-button pad with Up and Down closed has the zeros too. Pads differ in D1 and D0. */
	bool six = !phase[SEGA_PHASE_ZEROS] && phase[SEGA_PHASE_ONES] & SEGA_D3_D2;
	const u8 nibbles[] = {
		phase[SEGA_PHASE_MAIN] & SEGA_NIBBLE,
		(phase[SEGA_PHASE_START_A] >> 4) << 2 | phase[SEGA_PHASE_MAIN] >> 4,
		phase[SEGA_PHASE_EXTRA],
	};

	socket->fault = sega_check_burst(pad, burst, six);
	if (socket->fault)
		return;

	pad->kind = six ? MULTITAP_MD_6_BUTTON : MULTITAP_MD_3_BUTTON;
	socket->state.kind = pad->kind;
	socket->state.buttons = sega_pad_buttons(nibbles, six ? 3 : 2);
}
