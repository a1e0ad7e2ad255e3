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
#include <linux/limits.h>

#include "sega.h"

/* After this many late bursts the lines are taken to be slow, and the pad to have 3 buttons. */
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

/*
 * Reads the main phase of a @pad that seems to have 3 buttons. Every other burst of it can be
 * hurried, so a change may go unwatched. A line that was low in the phase before is therefore
 * watched whenever there is time, until it has been seen to rise within the settle time.
 */
static u8 sega_sample_main(struct multitap_wire *wire, struct sega_pad *pad, bool hurries,
			   struct sega_burst *burst)
{
	u32 doubted = sega_phase_lines[SEGA_PHASE_START_A] & ~burst->phase[SEGA_PHASE_START_A] &
		      ~pad->rose;
	u32 levels;

	if (hurries) {
		levels = multitap_get_now(wire, SEGA_INPUTS);
		burst->unwatched = doubted & ~levels;
	} else {
		multitap_doubt_lows(wire, doubted);
		levels = multitap_get(wire, SEGA_INPUTS);
	}

	if (multitap_is_slow(wire))
		pad->rose = 0;
	else if (!multitap_was_misread(wire))
		pad->rose |= doubted & levels;

	return levels;
}

static u8 sega_sample(struct multitap_wire *wire, unsigned int phase, struct sega_pad *pad,
		      struct sega_burst *burst)
{
	bool hurries = pad && pad->quick && !multitap_is_slow(wire);
	u32 lines = sega_phase_lines[phase];

	if (phase == SEGA_PHASE_MAIN && pad && pad->kind != MULTITAP_MD_6_BUTTON)
		return sega_sample_main(wire, pad, hurries, burst);
	/* A quick pad's time runs from the first rise of TH. */
	if (!hurries || phase == SEGA_PHASE_START_A)
		return multitap_get(wire, lines);

	/* A glitch in the fixed bits spoils the burst anyway. */
	return phase == SEGA_PHASE_ZEROS || phase == SEGA_PHASE_ONES ?
	       multitap_get_once(wire, lines) : multitap_get_now(wire, lines);
}

/* Pads are read in order with TH low and in reverse with it high: select never moves with TH. */
static void sega_read_phase(struct multitap_wire *wire, const struct sega_route *route,
			    unsigned int phase, struct sega_burst *bursts)
{
	bool low = phase & 1;
	unsigned int i;

	multitap_set(wire, SEGA_TH, low ? 0 : SEGA_TH);
	if (!sega_phase_lines[phase]) {
		multitap_wait(wire, wire->settle_ns);
		return;
	}

	for (i = 0; i < route->count; i++) {
		unsigned int pad = low ? i : route->count - 1 - i;

		if (i)
			multitap_set(wire, route->select, route->levels[pad]);
		multitap_wait(wire, wire->settle_ns);
		multitap_seek(wire, (route->first + pad) * SEGA_PHASES + phase);
		bursts[pad].phase[phase] = sega_sample(wire, phase, route->pad, &bursts[pad]);
		if (phase > SEGA_PHASE_MAIN && phase < SEGA_PHASE_END)
			bursts[pad].moved |= multitap_was_misread(wire);
	}
}

/* Runs a burst from @first_phase to its end, with the route's first pad already selected. */
void multitap_sega_burst(struct multitap_wire *wire, const struct sega_route *route,
			 unsigned int first_phase, struct sega_burst *bursts)
{
	struct multitap_misreadings misreadings = { };
	ktime_t deadline = 0;
	bool stretched = false, kept_count = false;
	unsigned int i;

	for (i = 0; i < route->count; i++) {
		bursts[i].moved = false;
		bursts[i].unwatched = 0;
	}

	for (i = first_phase; i < SEGA_PHASES; i++) {
		if (i == SEGA_PHASE_MAIN)
			deadline = ktime_add_us(ktime_get(), SEGA_QUICK_RESET_US);
		sega_read_phase(wire, route, i, bursts);
		if (i == SEGA_PHASE_MAIN)
			misreadings = multitap_misreadings(wire);
		if (i == SEGA_PHASE_ONES)
			stretched = ktime_after(ktime_get(), deadline);
	}

	for (i = 0; i < route->count; i++) {
		bursts[i].stretched = stretched;
		kept_count |= bursts[i].moved && bursts[i].phase[SEGA_PHASE_ONES];
	}

	/* A pad that loses count moves its lines, which does not show that they are slow. */
	if (stretched && !kept_count)
		multitap_forget_misreadings(wire, misreadings);
}

/* Decodes up to three nibbles as taps send them: directions, Start A C B, and Mode X Y Z. */
u32 multitap_sega_pad_buttons(const u8 *nibbles, unsigned int count)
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
void multitap_sega_decode_pad(const u8 *nibbles, unsigned int count, struct multitap_state *state)
{
	state->kind = count == SEGA_6_BUTTON_NIBBLES ? MULTITAP_MD_6_BUTTON : MULTITAP_MD_3_BUTTON;
	state->buttons = multitap_sega_pad_buttons(nibbles, count);
}

/*
 * With TH always low, Left and Right read as closed, B as A, and C as Start. A Team
 * Player whose TR is shorted low has the same nibble, and moves TL by itself.
 */
static bool sega_burst_follows_th(const struct sega_burst *burst)
{
	const u8 *phase = burst->phase;

	if (phase[SEGA_PHASE_ONES] || phase[SEGA_PHASE_MAIN] & SEGA_D3_D2)
		return true;

	return (phase[SEGA_PHASE_MAIN] | phase[SEGA_PHASE_START_A]) & SEGA_TR &&
	       (phase[SEGA_PHASE_MAIN] ^ phase[SEGA_PHASE_START_A]) & SEGA_TR_TL;
}

static enum multitap_kind sega_fixed_bits_kind(const struct sega_burst *burst)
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

	/* With Left and Right closed, every phase has the same nibble. A tap's would differ. */
	if (!(phase[SEGA_PHASE_MAIN] & SEGA_D3_D2) &&
	    (phase[SEGA_PHASE_MAIN] & SEGA_NIBBLE) != phase[SEGA_PHASE_ZEROS])
		return MULTITAP_UNKNOWN;

	return MULTITAP_MD_3_BUTTON;
}

/* Returns what a burst alone proves: a kind of pad, MULTITAP_NONE or MULTITAP_UNKNOWN. */
enum multitap_kind multitap_sega_burst_kind(const struct sega_burst *burst)
{
	return sega_burst_follows_th(burst) ? sega_fixed_bits_kind(burst) : MULTITAP_UNKNOWN;
}

/*
 * Worn pads and arcade controllers can close opposite directions together. A pad that
 * does not get TH reads the same, because its fixed low bits stand in for those
 * @opposites; it then also shows some of its buttons a second time, as @copies.
 *
 * @th_arrives says that the reading differs from that somewhere. If it does not, only a
 * pad that was already working is kept, and only those @copies that were already held.
 */
void multitap_sega_check_th(struct sega_pad *pad, bool th_arrives, u32 opposites, u32 copies,
			    struct multitap_socket *socket)
{
	struct multitap_state *state = &socket->state;

	if (th_arrives) {
		pad->kind = state->kind;
		/* TH works although the opposites are closed, so they are real. */
		pad->trusted = ~state->buttons & opposites ? state->buttons : U32_MAX;
	} else if (pad->kind == state->kind) {
		state->buttons &= pad->trusted | ~copies;
	} else {
		socket->fault = MULTITAP_BAD_STUCK;
	}
}

static enum multitap_fault sega_check_burst(struct sega_pad *pad, const struct sega_burst *burst,
					    enum multitap_kind kind)
{
	const u8 *phase = burst->phase;

	/* Four low data lines that ignore TH are a light gun, or a device without power. */
	if (kind == MULTITAP_UNKNOWN ||
	    (!(phase[SEGA_PHASE_MAIN] & SEGA_NIBBLE) && !sega_burst_follows_th(burst)))
		return (phase[SEGA_PHASE_MAIN] | phase[SEGA_PHASE_END]) & SEGA_D3_D2 ?
		       MULTITAP_BAD_SIGNATURE : MULTITAP_BAD_STUCK;

	if (kind != MULTITAP_MD_6_BUTTON)
		pad->quick = kind == MULTITAP_MD_3_BUTTON && burst->stretched && !pad->quick;

	if (kind == MULTITAP_MD_3_BUTTON && pad->kind == MULTITAP_MD_6_BUTTON &&
	    burst->stretched && pad->late++ < SEGA_MAX_LATE_BURSTS)
		return MULTITAP_BAD_LATE;

	pad->late = 0;
	if (kind == MULTITAP_NONE)
		pad->kind = kind;

	return MULTITAP_GOOD;
}

/* Decodes a burst into a zeroed @socket. */
void multitap_sega_decode_burst(struct sega_pad *pad, const struct sega_burst *burst,
				struct multitap_socket *socket)
{
	enum multitap_kind kind = sega_fixed_bits_kind(burst);
	const u8 *phase = burst->phase;
	const u8 nibbles[] = {
		phase[SEGA_PHASE_MAIN] & SEGA_NIBBLE,
		(phase[SEGA_PHASE_START_A] & SEGA_TR_TL) >> 2 | phase[SEGA_PHASE_MAIN] >> 4,
		phase[SEGA_PHASE_EXTRA],
	};

	socket->fault = sega_check_burst(pad, burst, kind);
	if (socket->fault || kind == MULTITAP_NONE)
		return;

	multitap_sega_decode_pad(nibbles, kind == MULTITAP_MD_6_BUTTON ? SEGA_6_BUTTON_NIBBLES :
								SEGA_3_BUTTON_NIBBLES,
			&socket->state);
	multitap_sega_check_th(pad, sega_burst_follows_th(burst), MULTITAP_LEFT | MULTITAP_RIGHT,
			       MULTITAP_SOUTH | MULTITAP_EAST, socket);

	/*
	 * The directions come again at the end. If they differ, either the player
	 * has moved the d-pad, or a tap's switch has moved and the extra buttons
	 * were read from another device.
	 */
	socket->unsure = phase[SEGA_PHASE_END] != nibbles[0];

	/*
	 * A 3-button pad also repeats its directions in the extra phase. If it does not,
	 * it may be a 6-button pad in mid-count, whose extra buttons we read as directions.
	 */
	if (kind == MULTITAP_MD_3_BUTTON && phase[SEGA_PHASE_ZEROS])
		socket->unsure |= phase[SEGA_PHASE_EXTRA] != nibbles[0];

	/* The next burst of a 3-button pad is not hurried, and shows whether these are pressed. */
	if (kind == MULTITAP_MD_3_BUTTON && burst->unwatched) {
		const u8 lines[] = { ~burst->unwatched, ~(burst->unwatched >> 4) };

		socket->suspect = multitap_sega_pad_buttons(lines, ARRAY_SIZE(lines));
	}
}
