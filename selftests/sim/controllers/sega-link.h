/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The device's side of Sega's nibble handshake. TH low selects the device, each
 * edge on TR asks for a nibble, and TL follows TR once the nibble is there.
 */
#ifndef SIM_SEGA_LINK_H
#define SIM_SEGA_LINK_H

#include "sega.h"

/* Sega has the host wait 2 us for the nibbles that identify a device. */
#define SEGA_ID_DELAY_NS	1900
#define SEGA_MAX_DELAY_NS	(100 * SIM_MS)
#define SEGA_ACK_ALL		1000
/* The Saturn tap's header, six reports and trailer. */
#define SEGA_MAX_TAP_PACKET	(4 + 6 * SEGA_MAX_REPORT + SATURN_TRAILER_NIBBLES)

/* The options of every device with this handshake. Its own follow them. */
enum sega_link_option {
	SEGA_LINK_ACK,		/* from a request until TL follows */
	SEGA_LINK_JITTER,	/* up to this much more, at random */
	SEGA_LINK_BUSY,		/* the least time from the select to the first acknowledge */
	SEGA_LINK_LAG,		/* the nibble comes this long after TL */
	SEGA_LINK_RECOVERY,	/* from TH rising until the lines are at rest */
	SEGA_LINK_PATIENCE,	/* times out if the host pauses so long; 0 for never */
	SEGA_LINK_ACKS,		/* stops answering after this many nibbles of each packet */
	SEGA_LINK_LATCH,	/* takes its data at the first request, or at the select */
	SEGA_LINK_OPTIONS
};

#define SEGA_LINK_OPTION_TABLE(ack_ns, busy_ns) \
	[SEGA_LINK_ACK] = { "ack", ack_ns, SEGA_MAX_DELAY_NS }, \
	[SEGA_LINK_JITTER] = { "jitter", 0, SEGA_MAX_DELAY_NS }, \
	[SEGA_LINK_BUSY] = { "busy", busy_ns, SEGA_MAX_DELAY_NS }, \
	[SEGA_LINK_LAG] = { "lag", 0, SEGA_MAX_DELAY_NS }, \
	[SEGA_LINK_RECOVERY] = { "recovery", SEGA_ID_DELAY_NS, SEGA_MAX_DELAY_NS }, \
	[SEGA_LINK_PATIENCE] = { "patience", 0, SEGA_MAX_DELAY_NS }, \
	[SEGA_LINK_ACKS] = { "acks", SEGA_ACK_ALL, SEGA_ACK_ALL }, \
	[SEGA_LINK_LATCH] = { "latch", .words = SIM_WORDS("request", "select") }

/*
 * A tap's option: it reads its controllers before a packet, or in step with the host,
 * as BlastEm has it. Then a controller can time out, or be pulled, in mid-packet.
 */
#define SEGA_SCAN_OPTION	{ "scan", .words = SIM_WORDS("first", "in-step") }

/* The state of one end; all zeroes at power-on. */
struct sega_link {
	u64 due;
	u64 tl_due;
	u64 last_edge;
	u16 length;
	u16 sent;
	u8 phase;
	u8 levels;
	bool tr_low;
	/* For scan=in-step: about the socket that is being sent. */
	u8 position;
	bool timed_out;
	bool pulled;
};

/**
 * struct sega_sender - a device that uses the handshake
 * @rest: its nibble while TH is high
 * @selected: its nibble from TH falling until the first request
 * @lead_ns: how long before TL a nibble is ready
 * @strict_end: a request beyond the packet is a violation
 * @fill: makes a packet from @owner, the device or the controller
 */
struct sega_sender {
	u8 rest;
	u8 selected;
	u32 lead_ns;
	bool strict_end;
	void (*fill)(void *owner, u64 now, struct sega_packet *packet);
};

/*
 * All that makes up one device with this handshake. @nibbles has room for its longest
 * packet. @sockets is NULL, or SEGA_MAX_TAP_PACKET bytes for a tap that scans in step.
 */
struct sega_end {
	const struct sega_sender *sender;
	struct sim_device *dev;
	void *owner;
	const u32 *option;
	struct sega_link *link;
	u8 *nibbles;
	u8 *sockets;
};

struct sega_output sega_link_step(const struct sega_end *end, u64 now, u32 in);
/* The same for a controller that keeps nothing else in its state. */
struct sega_output sega_link_controller_step(const struct sega_sender *sender,
					     struct sim_controller *ctl, u64 now, u32 in);

#endif
