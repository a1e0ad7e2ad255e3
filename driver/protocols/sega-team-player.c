// SPDX-License-Identifier: GPL-2.0-only
/*
 * A Mega Drive port: the Team Player in MULTI, or whatever is plugged in
 * directly or passed through by the tap's switch.
 */

#include <linux/log2.h>

#include "sega.h"
#include "table.h"

#define TEAM_SOCKETS		4
#define TEAM_REST		0x3
#define TEAM_ID			SEGA_ID(TEAM_REST, 0xf)
#define TEAM_SLOW_RESTS		(BIT(TEAM_REST) | BIT(SEGA_MOUSE_REST))
#define TEAM_HEADER		0x00
/* An idle Master System pad looks like an empty port, and is taken to stay for this long. */
#define TEAM_SMS_STAYS_MS	60000

enum {
	TEAM_TYPE_3_BUTTON = 0x0,
	TEAM_TYPE_6_BUTTON = 0x1,
	TEAM_TYPE_MOUSE = 0x2,
	TEAM_TYPE_EMPTY = 0xf,
};

/**
 * struct team_player - a port
 * @id: what answered the last select
 * @types: the last packet's types
 * @flipped: bit n is set if type n had then changed in just one bit
 * @sockets: the tap's sockets
 * @pad: a pad that is plugged in directly
 * @sms_until: when an idle Master System pad becomes an empty port
 * @follows_th: the last device answered TH, so it was no Master System pad
 * @frozen: the levels that it left when it stopped answering, until they change
 */
struct team_player {
	u8 id;
	u8 types[TEAM_SOCKETS];
	u8 flipped;
	struct sega_tap_socket sockets[TEAM_SOCKETS];
	struct sega_pad pad;
	ktime_t sms_until;
	bool follows_th;
	u8 frozen;
};

static void team_read_socket(struct sega_packet *packet, u8 type, struct multitap_frame *frame,
			     unsigned int socket)
{
	unsigned int count = type == TEAM_TYPE_6_BUTTON ? SEGA_6_BUTTON_NIBBLES :
							  SEGA_3_BUTTON_NIBBLES;
	struct team_player *team = packet->wire->priv;
	u8 nibbles[SEGA_MOUSE_NIBBLES];

	switch (type) {
	case TEAM_TYPE_3_BUTTON:
	case TEAM_TYPE_6_BUTTON:
		multitap_sega_packet_read(packet, nibbles, count);
		multitap_sega_decode_pad(nibbles, count, &frame->socket[socket].state);
		break;
	case TEAM_TYPE_MOUSE:
		multitap_sega_packet_read(packet, nibbles, SEGA_MOUSE_NIBBLES);
		multitap_sega_decode_mouse(nibbles, frame, socket);
		break;
	case TEAM_TYPE_EMPTY:
		break;
	default:
		/* Its length is unknown, so nothing after it can be found. */
		multitap_sega_packet_fail(packet, MULTITAP_BAD_TYPE);
	}

	multitap_sega_check_tap_socket(&team->sockets[socket], packet, nibbles, frame, socket);
}

/*
 * One misread type gives every later socket another's nibbles, so those are unsure
 * after any change. One bit that flips and flips back was most likely misread, and
 * the fault then discards the motion that the first of the two packets left waiting.
 */
static void team_check_types(struct team_player *team, const u8 *types,
			     struct multitap_frame *frame)
{
	bool changed = false, misread = false;
	u8 flipped = 0;
	unsigned int i;

	for (i = 0; i < TEAM_SOCKETS; i++) {
		if (is_power_of_2(types[i] ^ team->types[i]))
			flipped |= BIT(i);
		changed |= types[i] != team->types[i];
		misread |= flipped & team->flipped;

		frame->socket[i].unsure = changed;
		frame->socket[i].fault = misread ? MULTITAP_BAD_CHANGED : MULTITAP_GOOD;
		team->types[i] = types[i];
	}
	team->flipped = flipped;
}

static enum multitap_fault team_read_tap(struct multitap_wire *wire, struct multitap_frame *frame)
{
	struct team_player *team = wire->priv;
	u8 types[TEAM_SOCKETS];
	struct sega_packet packet;
	unsigned int i;

	frame->tap[0] = MULTITAP_TAP_PRESENT;
	frame->min_interval_ms = SEGA_TAP_INTERVAL_MS;

	multitap_sega_packet_begin(&packet, wire, TEAM_REST);
	multitap_sega_packet_expect(&packet, TEAM_HEADER);
	multitap_sega_packet_read(&packet, types, TEAM_SOCKETS);
	if (!packet.fault)
		team_check_types(team, types, frame);

	for (i = 0; i < TEAM_SOCKETS && !packet.fault; i++)
		team_read_socket(&packet, types[i], frame, i);

	return multitap_sega_packet_end(&packet, frame);
}

/* A tap, mouse or receiver whose TH is cut keeps its last nibble, which looks like a held stick. */
static bool team_is_frozen(struct team_player *team, u8 levels)
{
	if (team->follows_th)
		team->frozen = levels;
	team->follows_th = false;
	if (levels != team->frozen || levels == SEGA_INPUTS)
		team->frozen = 0;

	return team->frozen;
}

/* A Master System pad or an Atari stick is six switches, which ignore TH. */
static enum multitap_fault team_read_sms_pad(struct multitap_wire *wire,
					     const struct sega_burst *burst,
					     struct multitap_socket *socket)
{
	u8 selected = burst->phase[SEGA_PHASE_START_A];
	const u8 nibbles[] = { selected & SEGA_NIBBLE, selected >> 4 | SEGA_D3_D2 };
	struct team_player *team = wire->priv;
	ktime_t now = ktime_get();
	u8 rest;

	multitap_sega_deselect(wire);
	multitap_wait(wire, wire->settle_ns);
	rest = multitap_get(wire, SEGA_INPUTS);

	if (rest != selected || burst->phase[SEGA_PHASE_REST] != nibbles[0]) {
		/* A contact may have just moved, but lines that change twice are following TH. */
		if (team->pad.kind != MULTITAP_SMS_PAD ||
		    (burst->phase[SEGA_PHASE_REST] != nibbles[0] && rest != selected))
			return MULTITAP_BAD_SIGNATURE;
		socket->unsure = true;
	} else if ((!(rest & SEGA_D1_D0) && team->pad.kind != MULTITAP_SMS_PAD) ||
		   team_is_frozen(team, rest)) {
		/* Up with Down is believed only from a pad that was already working. */
		return MULTITAP_BAD_STUCK;
	} else if (rest != SEGA_INPUTS) {
		team->pad.kind = MULTITAP_SMS_PAD;
		team->sms_until = ktime_add_ms(now, TEAM_SMS_STAYS_MS);
	} else if (team->pad.kind != MULTITAP_SMS_PAD || ktime_after(now, team->sms_until)) {
		team->pad.kind = MULTITAP_NONE;
	}

	socket->state.kind = team->pad.kind;
	socket->state.buttons = multitap_sega_pad_buttons(nibbles, ARRAY_SIZE(nibbles));

	return MULTITAP_GOOD;
}

static enum multitap_fault team_read_pad(struct multitap_wire *wire, unsigned int first_phase,
					 struct sega_burst *burst, struct multitap_frame *frame)
{
	struct team_player *team = wire->priv;
	const struct sega_route direct = { .count = 1, .pad = &team->pad };

	multitap_sega_burst(wire, &direct, first_phase, burst);

	/* Something else has taken the pad's place, and the next frame will ask what. */
	if (burst->phase[SEGA_PHASE_START_A] & SEGA_D3_D2) {
		team->pad.kind = MULTITAP_NONE;
		return multitap_sega_ask_again(wire, frame);
	}

	multitap_sega_decode_burst(&team->pad, burst, &frame->socket[0]);
	team->follows_th |= !frame->socket[0].fault;

	return frame->socket[0].fault;
}

/* Mega Drive pads ground D3 and D2 while TH is low. So do Left and Right on a Master System pad. */
static bool team_is_md_pad(const struct team_player *team, const struct sega_burst *burst)
{
	u8 rest = burst->phase[SEGA_PHASE_REST];

	if (team->pad.kind == MULTITAP_SMS_PAD && rest && team->id == SEGA_ID(rest, rest))
		return false;

	return !(team->id & SEGA_D3_D2);
}

static enum multitap_fault team_read(struct multitap_wire *wire, struct multitap_frame *frame)
{
	struct team_player *team = wire->priv;
	struct sega_burst burst = { };
	u8 previous = team->id;

	/* A known pad needs no ID read, and its burst does no harm to a device that replaced it. */
	if (team->pad.kind == MULTITAP_MD_3_BUTTON || team->pad.kind == MULTITAP_MD_6_BUTTON)
		return team_read_pad(wire, SEGA_PHASE_START_A, &burst, frame);

	multitap_sega_select(wire, &burst, TEAM_SLOW_RESTS);
	team->id = SEGA_ID(burst.phase[SEGA_PHASE_REST], burst.phase[SEGA_PHASE_START_A]);
	if (team_is_md_pad(team, &burst))
		return team_read_pad(wire, SEGA_PHASE_MAIN, &burst, frame);
	if (team->id != TEAM_ID && team->id != SEGA_ID_MOUSE)
		return team_read_sms_pad(wire, &burst, &frame->socket[0]);

	team->pad.kind = MULTITAP_NONE;
	team->follows_th = true;

	/* A 6-button pad in mid-count can give either ID, but not twice. */
	if (team->id != previous)
		return multitap_sega_ask_again(wire, frame);

	return team->id == TEAM_ID ? team_read_tap(wire, frame) :
				     multitap_sega_read_mouse(wire, frame);
}

/* This uses the pins of mainline db9. */
static const struct multitap_cable team_cables[] = {
	{ "team-player", "data=2,3,4,5 tl=6 tr=0 th=14" },
	{ }
};

const struct multitap_protocol multitap_team_player = {
	.name = "team-player",
	.lines = multitap_sega_lines,
	.cables = team_cables,
	.sockets = TEAM_SOCKETS,
	.interval_ms = SEGA_PAD_INTERVAL_MS,
	.min_interval_ms = SEGA_PAD_INTERVAL_MS,
	.rest_us = SEGA_REST_US,
	.settle_us = 3,
	.priv_size = sizeof(struct team_player),
	.deadline = SEGA_DEADLINE,
	.read = team_read,
};
