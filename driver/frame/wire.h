/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A protocol's only access to the hardware.
 *
 * Each line is one bit of a u32, at a position that the protocol chooses, and
 * 1 is a high level at the plug. Every call may sleep. None fails on its own:
 * a GPIO error is remembered, and the core then discards the whole frame.
 */
#ifndef MULTITAP_WIRE_H
#define MULTITAP_WIRE_H

#include <linux/time64.h>
#include <linux/types.h>

#include "call-time.h"
#include "frame.h"
#include "log.h"
#include "options.h"
#include "sample.h"

#define MULTITAP_MAX_LINES	32
#define MULTITAP_MAX_SAMPLES	256

struct gpio_desc;
struct multitap_lines;
struct multitap_protocol;

/**
 * struct multitap_line - one line that is wired
 * @list: the property that lists it
 * @index: its place in that list
 * @bit: its place in a set of lines
 */
struct multitap_line {
	const struct multitap_lines *list;
	u8 index;
	u8 bit;
};

/**
 * struct multitap_sample - the lines at one moment
 * @read: the lines that were read
 * @driven: the lines that were being driven
 * @levels: the level of each of those
 */
struct multitap_sample {
	u32 read;
	u32 driven;
	u32 levels;
};

/* The raw frame, for debugfs. Samples past the end are left out. */
struct multitap_trace {
	unsigned int count;
	struct multitap_sample sample[MULTITAP_MAX_SAMPLES];
};

/* The speeds of a pad's large and small motors, from 0 to 0xffff. */
struct multitap_rumble {
	u16 strong;
	u16 weak;
};

/**
 * struct multitap_wire - an adapter's lines, and its protocol's context
 * @protocol: the protocol
 * @priv: .priv_size bytes for the protocol, zero at probe; see also .learnt_size
 * @wired: the lines that exist
 * @line: each of them, in the order in which they were added
 * @lines: how many there are
 * @option: the value of each of the protocol's .options: 1 for a flag, 0 if absent
 * @players: how many sockets are exposed; a protocol may skip the rest
 * @rumble: what each player's motors should do, if the layout has them
 * @rested_us: the time since the last frame ended, up to MULTITAP_FULL_REST_MS
 * @settle_ns: how long a line takes to follow an edge
 * @settle_is_given: that is the user's choice, and not ours to change
 *
 * @gpio: each line's descriptor
 * @can_sleep: some line is on a chip that sleeps
 * @reads_arrays: some line is on a chip that reads many lines in one access
 * @renew_pull_ups: if the chip can lose them, writes them again: @now, or if that is due
 * @inputs: the lines that are never driven
 * @outputs: the lines that are driven from start to stop
 * @idle: the outputs' levels between frames
 * @driven: the lines that are being driven now
 * @levels: their levels
 * @posted: nothing has been read since the last write
 * @wrote_one: the last call wrote a single line, and no wait has followed it
 * @call_time: how long the lines' calls take
 * @credit_ns: the part of the next wait that the last call and the next one make up
 * @error: the first GPIO error of this frame
 * @refused: the line that it came from, if it came from a change of direction
 * @sampler: what is needed to check each sample
 * @trace: this frame's samples
 * @log: where this frame's accesses go if it is being recorded, or NULL
 *
 * Protocols use the members up to @settle_is_given, and @levels, and change none.
 */
struct multitap_wire {
	const struct multitap_protocol *protocol;
	void *priv;
	u32 wired;
	struct multitap_line line[MULTITAP_MAX_LINES];
	unsigned int lines;
	u32 option[MULTITAP_MAX_OWN_OPTIONS];
	unsigned int players;
	struct multitap_rumble rumble[MULTITAP_MAX_SOCKETS];
	unsigned int rested_us;
	unsigned int settle_ns;
	bool settle_is_given;

	struct gpio_desc *gpio[MULTITAP_MAX_LINES];
	bool can_sleep;
	bool reads_arrays;
	int (*renew_pull_ups)(struct multitap_wire *wire, bool now);
	u32 inputs;
	u32 outputs;
	u32 idle;
	u32 driven;
	u32 levels;
	bool posted;
	bool wrote_one;
	struct multitap_call_time call_time;
	u32 credit_ns;
	int error;
	unsigned int refused;
	struct multitap_sampler sampler;
	struct multitap_trace trace;
	struct multitap_log *log;
};

#define multitap_for_each_line(each, wire) \
	for ((each) = (wire)->line; (each) < (wire)->line + (wire)->lines; (each)++)

/* For protocols. Lines in @mask that are not wired are ignored, and read as 0. */
void multitap_set(struct multitap_wire *wire, u32 mask, u32 levels);
u32 multitap_get(struct multitap_wire *wire, u32 mask);
u32 multitap_get_now(struct multitap_wire *wire, u32 mask);
u32 multitap_get_once(struct multitap_wire *wire, u32 mask);
u32 multitap_peek(struct multitap_wire *wire, u32 mask);
u32 multitap_keep(struct multitap_wire *wire, u32 mask, u32 levels);
void multitap_doubt_lows(struct multitap_wire *wire, u32 lines);
void multitap_renew_pull_ups(struct multitap_wire *wire, bool now);
void multitap_take(struct multitap_wire *wire, u32 mask, u32 levels);
void multitap_release(struct multitap_wire *wire, u32 mask);

/* The slow parts of the waits below. */
void multitap_wire_pause(struct multitap_wire *wire, unsigned int ns);
void multitap_wire_flush(struct multitap_wire *wire);

/*
 * Keeps the next access at least @ns after the last one. A posted write may reach its
 * pin later, so this is for a write that the next read may push out.
 */
static inline void multitap_delay(struct multitap_wire *wire, unsigned int ns)
{
	if (ns > wire->credit_ns)
		multitap_wire_pause(wire, ns);
	wire->credit_ns = 0;
	wire->wrote_one = false;
}

/* Keeps the next access at least @ns after the last one reached its pin. */
static inline void multitap_wait(struct multitap_wire *wire, unsigned int ns)
{
	if (wire->posted && wire->call_time.posts_writes)
		multitap_wire_flush(wire);
	wire->posted = false;
	multitap_delay(wire, ns);
}

/* The same, if the next access moves one line. A whole write's time lies between two edges. */
static inline void multitap_wait_to_set(struct multitap_wire *wire, unsigned int ns)
{
	if (wire->posted && wire->wrote_one)
		wire->credit_ns = wire->call_time.writes.credit_ns;
	multitap_wait(wire, ns);
}

static inline void multitap_set_after(struct multitap_wire *wire, unsigned int ns, u32 line,
				      u32 levels)
{
	multitap_wait_to_set(wire, ns);
	multitap_set(wire, line, levels);
}

/*
 * Each sample is compared with the one at the same place in the last frame. Places count up
 * from 0. A protocol that reads its sockets in a changing order says where each one begins.
 */
static inline void multitap_seek(struct multitap_wire *wire, unsigned int place)
{
	wire->sampler.place = place;
	wire->sampler.just_changed = wire->wired;
}

/* Whether a line has been seen to be too slow for the settle time, in this frame or the last. */
static inline bool multitap_is_slow(const struct multitap_wire *wire)
{
	return wire->sampler.misread.late || wire->sampler.last_misread.late;
}

/* Whether every sample is being read twice. */
static inline bool multitap_is_noisy(const struct multitap_wire *wire)
{
	return wire->sampler.noisy;
}

/* Whether the latest sample did not hold. */
static inline bool multitap_was_misread(const struct multitap_wire *wire)
{
	return wire->sampler.just_misread;
}

static inline struct multitap_misreadings multitap_misreadings(const struct multitap_wire *wire)
{
	return wire->sampler.misread;
}

/* Says that the hardware itself has caused the misreadings since there were those of @before. */
static inline void multitap_forget_misreadings(struct multitap_wire *wire,
					       struct multitap_misreadings before)
{
	wire->sampler.misread = before;
}

/* Whether the hardware has had as long a rest as a console would give it. */
static inline bool multitap_is_rested(const struct multitap_wire *wire)
{
	return wire->rested_us >= MULTITAP_FULL_REST_MS * USEC_PER_MSEC;
}

/* Whether some line is on a chip behind a bus, whose calls take long and vary. */
static inline bool multitap_sleeps(const struct multitap_wire *wire)
{
	return wire->can_sleep;
}

/* Whether a GPIO call has failed in this frame. */
static inline bool multitap_failed(const struct multitap_wire *wire)
{
	return wire->error;
}

/* For the core. */
unsigned int multitap_wire_add_line(struct multitap_wire *wire, const struct multitap_lines *list,
				    unsigned int index);
const struct multitap_line *multitap_wire_line(const struct multitap_wire *wire, unsigned int bit);
int multitap_wire_start(struct multitap_wire *wire);
void multitap_wire_stop(struct multitap_wire *wire);
void multitap_wire_read(struct multitap_wire *wire, struct multitap_frame *frame);

#endif
