/* SPDX-License-Identifier: GPL-2.0-only */
/* Sega's seven-line controller port, shared by the Mega Drive and the Saturn. */
#ifndef MULTITAP_SEGA_H
#define MULTITAP_SEGA_H

#include <linux/ktime.h>

#include "../frame/protocol.h"

#define SEGA_NIBBLE		GENMASK(3, 0)
#define SEGA_D1_D0		GENMASK(1, 0)
#define SEGA_D3_D2		GENMASK(3, 2)
#define SEGA_TL			BIT(4)
#define SEGA_TR			BIT(5)
#define SEGA_TH			BIT(6)
#define SEGA_TR_TL		(SEGA_TR | SEGA_TL)
#define SEGA_INPUTS		(SEGA_NIBBLE | SEGA_TR_TL)

/* The slowest 6-button pads reset their counter 2.3 ms after a burst. */
#define SEGA_REST_US		2500
#define SEGA_PAD_INTERVAL_MS	3
/* A tap scans its own pads for every packet. */
#define SEGA_TAP_INTERVAL_MS	4

/* The quickest 6-button pads reset their counter after this long, and Sega's after 1.1 ms. */
#define SEGA_QUICK_RESET_US	100

#define SEGA_DEADLINE		"6-button pads lose X, Y, Z and Mode if a burst takes over 1 ms"

/* sega-pad.c: pads that multiplex their buttons on TH. */

#define SEGA_3_BUTTON_NIBBLES	2
#define SEGA_6_BUTTON_NIBBLES	3
#define SEGA_EXTRA_BUTTONS	(MULTITAP_TL | MULTITAP_NORTH | MULTITAP_TR | MULTITAP_SELECT)

/* A burst is four low pulses on TH, read in eight phases. TH is high in the even ones. */
enum {
	SEGA_PHASE_REST,
	SEGA_PHASE_START_A,
	/* The same as at rest, but some wireless receivers refresh only on an edge. */
	SEGA_PHASE_MAIN,
	SEGA_PHASE_ZEROS = 5,
	SEGA_PHASE_EXTRA,
	SEGA_PHASE_ONES,
	SEGA_PHASE_END,
	SEGA_PHASES
};

/**
 * struct sega_burst - one pad's answers to four pulses on TH
 * @phase: the inputs in each phase
 * @unwatched: the lines that were low in the main phase, and may only have been slow to rise
 * @moved: a line moved after it was sampled, in a phase that depends on the pad's count
 * @stretched: the burst took long enough for a 6-button pad to lose count
 */
struct sega_burst {
	u8 phase[SEGA_PHASES];
	u8 unwatched;
	bool moved;
	bool stretched;
};

/**
 * struct sega_route - the pads that one burst reads
 * @select: the lines that choose a pad, if there is more than one
 * @levels: their levels for each pad, in the order of visiting
 * @first: the first pad's number among all that the adapter has
 * @count: how many pads
 * @pad: what is remembered about the pad, if there is only one
 */
struct sega_route {
	u32 select;
	const u32 *levels;
	unsigned int first;
	unsigned int count;
	struct sega_pad *pad;
};

/**
 * struct sega_pad - what is remembered about a socket for pads
 * @kind: its last reading
 * @late: stretched bursts in a row that lacked the 6-button signature
 * @quick: it may be a 6-button pad that has lost count in a stretched burst
 * @rose: the lines that it has been seen to raise in time for the main phase
 * @trusted: the buttons that multitap_sega_check_th() lets through while it cannot verify TH
 */
struct sega_pad {
	enum multitap_kind kind;
	unsigned int late;
	bool quick;
	u8 rose;
	u32 trusted;
};

void multitap_sega_burst(struct multitap_wire *wire, const struct sega_route *route,
			 unsigned int first_phase, struct sega_burst *bursts);
enum multitap_kind multitap_sega_burst_kind(const struct sega_burst *burst);
void multitap_sega_decode_burst(struct sega_pad *pad, const struct sega_burst *burst,
				struct multitap_socket *socket);
void multitap_sega_check_th(struct sega_pad *pad, bool th_arrives, u32 opposites, u32 copies,
			    struct multitap_socket *socket);
u32 multitap_sega_pad_buttons(const u8 *nibbles, unsigned int count);
void multitap_sega_decode_pad(const u8 *nibbles, unsigned int count, struct multitap_state *state);

/* sega-handshake.c: devices that send a nibble for each edge on TR. */

#define SEGA_MOUSE_NIBBLES	6

/* A device's nibbles with TH high and then low, as one number. */
#define SEGA_ID(rest, selected)	(((rest) & SEGA_NIBBLE) << 4 | ((selected) & SEGA_NIBBLE))
#define SEGA_MOUSE_REST		0x0
#define SEGA_ID_MOUSE		SEGA_ID(SEGA_MOUSE_REST, 0xb)

/**
 * struct sega_packet - one transfer
 * @wire: the lines
 * @rest: the nibble that the device shows between packets
 * @request: TR's level
 * @waited_us: the time spent waiting for acknowledges
 * @read_at: when the latest nibble had been read
 * @step_us: how long that was after the one before
 * @slept: multitap_sega_packet_read() slept in its latest call, because the device was slow
 * @fastest_us: the shortest such step in the packet
 * @slowest_us: the longest in the latest multitap_sega_packet_read()
 * @pause_us: the longest that the device can then have waited between two requests. A stall
 *	just before a request counts towards the next step, but the device adds it to the last.
 * @stalled: the latest step was much longer than the one before it
 * @in_doubt: the latest nibble could be the resting one of a device that has timed out
 * @fault: once set, nothing more is requested
 */
struct sega_packet {
	struct multitap_wire *wire;
	u8 rest;
	u32 request;
	unsigned int waited_us;
	ktime_t read_at;
	s64 step_us;
	bool slept;
	s64 fastest_us;
	s64 slowest_us;
	s64 pause_us;
	bool stalled;
	bool in_doubt;
	enum multitap_fault fault;
};

static inline u8 sega_byte(const u8 *nibbles)
{
	return nibbles[0] << 4 | nibbles[1];
}

void multitap_sega_select(struct multitap_wire *wire, struct sega_burst *burst, u8 slow_rests);
void multitap_sega_deselect(struct multitap_wire *wire);
enum multitap_fault multitap_sega_ask_again(struct multitap_wire *wire,
					    struct multitap_frame *frame);
void multitap_sega_packet_begin(struct sega_packet *packet, struct multitap_wire *wire, u8 rest);
void multitap_sega_packet_read(struct sega_packet *packet, u8 *nibbles, unsigned int count);
u8 multitap_sega_packet_byte(struct sega_packet *packet);
void multitap_sega_packet_expect(struct sega_packet *packet, u8 byte);
void multitap_sega_packet_fail(struct sega_packet *packet, enum multitap_fault fault);
enum multitap_fault multitap_sega_packet_end(struct sega_packet *packet,
					     struct multitap_frame *frame);
void multitap_sega_decode_mouse(const u8 *nibbles, struct multitap_frame *frame,
				unsigned int socket);
enum multitap_fault multitap_sega_read_mouse(struct multitap_wire *wire,
					     struct multitap_frame *frame);

extern const struct multitap_lines multitap_sega_lines[];

/* sega-tap.c: faults in a tap's socket that leave its packet well formed. */

/**
 * struct sega_tap_socket - what is remembered about a tap's socket
 * @ones: how many nibbles of all ones ended its last report
 * @distinct: slow packets in a row in which X, Y, Z and Mode differed from the directions
 */
struct sega_tap_socket {
	u8 ones;
	u8 distinct;
};

void multitap_sega_check_tap_socket(struct sega_tap_socket *memory,
				    const struct sega_packet *packet, const u8 *nibbles,
				    struct multitap_frame *frame, unsigned int index);

#endif
