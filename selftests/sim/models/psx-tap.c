// SPDX-License-Identifier: GPL-2.0-only
/*
 * The PlayStation's multitap, SCPH-1070. It passes a transfer through to the socket that
 * byte 0 names. Bit 0 of byte 2 makes the next transfer a long read of all four instead.
 */
#include "../controllers/psx.h"

enum { OPT_REQUEST, OPT_STORES, OPT_REPEATS, OPT_LAST_READ };
enum { REQUEST_ANY, REQUEST_A, REQUEST_FILLED };
enum { STORES_COMMANDS, STORES_REPLIES };

#define SOCKETS		4
#define ID_TAP		0x80
#define HEADER		3
#define BLOCK		8

/**
 * struct psx_tap - the tap's own chip
 * @link: the transfer in progress
 * @command: each socket's block of the last long read
 * @reply: each socket's answer to a block
 * @long_next: the next transfer is to be a long read
 * @is_long: this one is
 * @is_read: its byte 1 was 42
 * @is_cut: it ends after byte 3
 * @had_whole: the last transfer was a whole long read
 */
struct psx_tap {
	struct psx_link link;
	u8 command[SOCKETS][BLOCK];
	u8 reply[SOCKETS][BLOCK];
	bool long_next;
	bool is_long;
	bool is_read;
	bool is_cut;
	bool had_whole;
};

static void psx_tap_power_on(struct sim_device *dev, u64 now)
{
	struct psx_tap *tap = sim_state(dev, struct psx_tap);

	memset(tap->reply, PSX_UNDRIVEN, sizeof(tap->reply));
}

/* Sends a socket its block of commands, and returns whether a controller there refused it. */
static bool psx_tap_send_block(struct sim_device *dev, unsigned int socket, u64 now)
{
	struct psx_tap *tap = sim_state(dev, struct psx_tap);
	struct sim_controller *ctl = &dev->socket[socket];
	int next = psx_exchange(ctl, 0, PSX_PAD_ADDRESS, now);
	unsigned int i;

	memset(tap->reply[socket], PSX_UNDRIVEN, BLOCK);
	for (i = 0; i < BLOCK && next != PSX_SILENT; i++) {
		tap->reply[socket][i] = next;
		next = psx_exchange(ctl, i + 1, tap->command[socket][i], now);
	}
	return i == 1;
}

/* Sends every socket its block of the last long read, or a plain read if that was cut short. */
static void psx_tap_send_stored(struct sim_device *dev, bool had_whole, u64 now)
{
	struct psx_tap *tap = sim_state(dev, struct psx_tap);
	unsigned int i;

	for (i = 0; i < SOCKETS; i++) {
		if (!had_whole) {
			memset(tap->command[i], 0, BLOCK);
			tap->command[i][0] = PSX_READ;
		}
		tap->is_cut |= psx_tap_send_block(dev, i, now);
	}
}

static bool psx_tap_is_empty(const struct sim_device *dev)
{
	unsigned int i;

	for (i = 0; i < SOCKETS; i++)
		if (dev->socket[i].kind)
			return false;
	return true;
}

/* Takes byte @at of the four blocks. The controllers are not read until the first of them. */
static int psx_tap_take_block(struct sim_device *dev, unsigned int at, u8 byte, u64 now)
{
	struct psx_tap *tap = sim_state(dev, struct psx_tap);
	bool stores_replies = dev->option[OPT_STORES] == STORES_REPLIES;

	if (!at && !stores_replies)
		psx_tap_send_stored(dev, tap->had_whole, now);
	if (tap->is_cut)
		return PSX_SILENT;

	tap->command[at / BLOCK][at % BLOCK] = byte;
	if (at % BLOCK == BLOCK - 1 && stores_replies)
		psx_tap_send_block(dev, at / BLOCK, now);

	tap->had_whole = ++at == SOCKETS * BLOCK;
	return tap->had_whole ? PSX_SILENT : tap->reply[at / BLOCK][at % BLOCK];
}

static int psx_tap_long_read(struct sim_device *dev, struct psx_link *link, u64 now)
{
	struct psx_tap *tap = sim_state(dev, struct psx_tap);

	switch (link->index) {
	case 0:
		dev->counter[PSX_COUNT_LONG_READS]++;
		return ID_TAP;
	case 1:
		tap->is_read = link->in == PSX_READ;
		return PSX_READY;
	case 2:
		tap->long_next = link->in & 1;
		tap->is_cut = (dev->option[OPT_REPEATS] && tap->had_whole) ||
			      (dev->option[OPT_LAST_READ] && !tap->long_next);
		if (!tap->is_read || psx_tap_is_empty(dev))
			return PSX_SILENT;
		return dev->option[OPT_STORES] == STORES_REPLIES ? tap->reply[0][0] :
								   psx_id(dev->socket);
	default:
		return psx_tap_take_block(dev, link->index - HEADER, link->in, now);
	}
}

static int psx_tap_respond(struct sim_device *dev, struct psx_link *link, u64 now)
{
	struct psx_tap *tap = sim_state(dev, struct psx_tap);
	u32 request = dev->option[OPT_REQUEST];
	u8 byte = link->in;

	if (!link->index) {
		unsigned int socket = byte - PSX_PAD_ADDRESS;

		if (socket >= SOCKETS)
			return PSX_SILENT;
		tap->had_whole &= tap->long_next && !tap->is_cut;
		tap->is_long = tap->long_next &&
			       (request != REQUEST_FILLED || dev->socket[socket].kind);
		link->talker = tap->is_long ? NULL : &dev->socket[socket];
		byte = PSX_PAD_ADDRESS;
	}
	if (tap->is_long)
		return psx_tap_long_read(dev, link, now);

	if (link->index == 2)
		tap->long_next = byte & 1 && (request != REQUEST_A || link->talker == dev->socket);
	return psx_exchange(link->talker, link->index, byte, now);
}

static void psx_tap_step(struct sim_device *dev, u64 now, u32 changed)
{
	psx_link_step(dev, &sim_state(dev, struct psx_tap)->link, now, changed, psx_tap_respond);
}

SIM_MODEL(psx_tap) = {
	.name = "psx-tap",
	.pins = psx_pins,
	.sockets = SOCKETS,
	.kinds = psx_kinds,
	.options = (const struct sim_option []){
		{ "request", REQUEST_ANY, .words = SIM_WORDS("any", "a", "filled") },
		{ "stores", STORES_COMMANDS, .words = SIM_WORDS("commands", "replies") },
		{ "repeats", .words = SIM_WORDS("whole", "cut") },
		{ "last-read", .words = SIM_WORDS("whole", "cut") },
		{ }
	},
	.variants = SIM_WORDS("request=a repeats=cut", "request=filled stores=replies",
			      "last-read=cut"),
	.counters = SIM_WORDS("config-entries", "motors-1", "motors-2", "motors-3", "motors-4",
			      "long-reads"),
	.frame_gap_ns = PSX_FRAME_GAP_NS,
	.power_on = psx_tap_power_on,
	.step = psx_tap_step,
};
