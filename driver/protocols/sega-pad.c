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

/* The quickest pads reset their counter this long after the first rise. */
#define SEGA_BURST_LIMIT_US	100
/* On lines that are always too slow, a pad is in the end taken for what it shows. */
#define SEGA_MAX_LATE_BURSTS	8

/* Only what is needed: a line costs 2 us to read on a Pi 5. */
static const u8 sega_phase_lines[SEGA_PHASES] = {
	[SEGA_PHASE_START_A]	= SEGA_D3_D2 | SEGA_TR_TL,
	[SEGA_PHASE_MAIN]	= SEGA_INPUTS,
	[SEGA_PHASE_ZEROS]	= SEGA_NIBBLE,
	[SEGA_PHASE_EXTRA]	= SEGA_NIBBLE,
	[SEGA_PHASE_ONES]	= SEGA_D3_D2,
	[SEGA_PHASE_END]	= SEGA_NIBBLE,
};

/* The route is walked forwards with TH low and back with TH high, so TH never moves with it. */
static void sega_read_phase(struct multitap_wire *wire, const struct sega_route *route,
			    unsigned int phase, struct sega_burst *bursts)
{
	u32 lines = sega_phase_lines[phase];
	bool low = phase & 1;
	unsigned int i;

	multitap_set(wire, SEGA_TH, low ? 0 : SEGA_TH);
	if (!lines) {
		multitap_wait(wire, wire->settle_ns);
		return;
	}

	for (i = 0; i < route->count; i++) {
		unsigned int pad = low ? i : route->count - 1 - i;

		if (i)
			multitap_set(wire, route->select, route->levels[pad]);
		multitap_wait(wire, wire->settle_ns);
		bursts[pad].phase[phase] = multitap_get(wire, lines);
	}
}

/* Runs a burst from @first_phase to its end, with the route's first pad already selected. */
void sega_burst(struct multitap_wire *wire, const struct sega_route *route,
		unsigned int first_phase, struct sega_burst *bursts)
{
	ktime_t deadline = 0;
	bool stretched = false;
	unsigned int i;

	for (i = first_phase; i < SEGA_PHASES; i++) {
		if (i == SEGA_PHASE_MAIN)
			deadline = ktime_add_us(ktime_get(), SEGA_BURST_LIMIT_US);
		sega_read_phase(wire, route, i, bursts);
		if (i == SEGA_PHASE_ONES)
			stretched = ktime_after(ktime_get(), deadline);
	}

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

/* Decodes the SEGA_3_BUTTON_NIBBLES or SEGA_6_BUTTON_NIBBLES of a pad. */
void sega_decode_pad(const u8 *nibbles, unsigned int count, struct multitap_state *state)
{
	state->kind = count == SEGA_6_BUTTON_NIBBLES ? MULTITAP_MD_6_BUTTON : MULTITAP_MD_3_BUTTON;
	state->buttons = sega_pad_buttons(nibbles, count);
}

/* Returns what a burst's fixed bits say: a kind of pad, MULTITAP_NONE or MULTITAP_UNKNOWN. */
enum multitap_kind sega_burst_kind(const struct sega_burst *burst)
{
	const u8 *phase = burst->phase;

	if (((phase[SEGA_PHASE_START_A] | SEGA_D1_D0) & phase[SEGA_PHASE_MAIN]) == SEGA_INPUTS)
		return MULTITAP_NONE;

	/* With TH low a pad grounds D3 and D2. */
	if ((phase[SEGA_PHASE_START_A] | phase[SEGA_PHASE_ZEROS]) & SEGA_D3_D2)
		return MULTITAP_UNKNOWN;

	/*
	 * A 6-button pad raises one of them in the last low phase; pads differ
	 * in the rest of it. The zeros alone could be Up and Down.
	 */
	if (phase[SEGA_PHASE_ONES])
		return phase[SEGA_PHASE_ZEROS] ? MULTITAP_UNKNOWN : MULTITAP_MD_6_BUTTON;

	/* No thumb closes Left and Right together, so such a pad is not getting TH. */
	return phase[SEGA_PHASE_MAIN] & SEGA_D3_D2 ? MULTITAP_MD_3_BUTTON : MULTITAP_UNKNOWN;
}

static enum multitap_fault sega_check_burst(struct sega_pad *pad, const struct sega_burst *burst,
					    enum multitap_kind kind)
{
	const u8 *phase = burst->phase;

	if (kind == MULTITAP_UNKNOWN)
		return (phase[SEGA_PHASE_MAIN] | phase[SEGA_PHASE_END]) & SEGA_D3_D2 ?
		       MULTITAP_BAD_SIGNATURE : MULTITAP_BAD_STUCK;

	if (kind == MULTITAP_MD_3_BUTTON && pad->kind == MULTITAP_MD_6_BUTTON &&
	    burst->stretched && pad->late++ < SEGA_MAX_LATE_BURSTS)
		return MULTITAP_BAD_LATE;

	*pad = (struct sega_pad) { .kind = kind };

	return MULTITAP_GOOD;
}

/* Decodes a burst into a zeroed @socket. */
void sega_decode_burst(struct sega_pad *pad, const struct sega_burst *burst,
		       struct multitap_socket *socket)
{
	enum multitap_kind kind = sega_burst_kind(burst);
	const u8 *phase = burst->phase;
	const u8 nibbles[] = {
		phase[SEGA_PHASE_MAIN] & SEGA_NIBBLE,
		(phase[SEGA_PHASE_START_A] & SEGA_TR_TL) >> 2 | phase[SEGA_PHASE_MAIN] >> 4,
		phase[SEGA_PHASE_EXTRA],
	};

	socket->fault = sega_check_burst(pad, burst, kind);
	if (socket->fault || kind == MULTITAP_NONE)
		return;

	sega_decode_pad(nibbles, kind == MULTITAP_MD_6_BUTTON ? SEGA_6_BUTTON_NIBBLES :
								SEGA_3_BUTTON_NIBBLES,
			&socket->state);

	/*
	 * The directions come again at the end. If they differ a thumb has
	 * moved, or a tap's switch has, and the extra buttons are another
	 * device's idle nibble.
	 */
	socket->unsure = phase[SEGA_PHASE_END] != nibbles[0];

	/*
	 * A 3-button pad also has them in place of the extra buttons. A 6-button
	 * pad that was in mid-count does not, and gave those as its directions.
	 */
	if (kind == MULTITAP_MD_3_BUTTON && phase[SEGA_PHASE_ZEROS])
		socket->unsure |= phase[SEGA_PHASE_EXTRA] != nibbles[0];
}
