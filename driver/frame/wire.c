// SPDX-License-Identifier: GPL-2.0-only
/*
 * Line access and timing, through GPIO descriptors alone.
 *
 * A frame makes hundreds of calls to this file, and on a slow core they cost more than its
 * waits. So the rare ways of making an access are in functions of their own.
 */

#include <linux/bitops.h>
#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/ktime.h>
#include <linux/log2.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/sched.h>
#include <linux/string.h>
#include <linux/time64.h>

#include "../compat.h"
#include "protocol.h"

/* Below this, two context switches cost about as much as the wait. */
#define WIRE_SLEEP_MIN_NS	40000
/* For an adapter to let go of its lines once .first_outputs are driven. */
#define WIRE_HANDOVER_NS	100000

static void wire_note_error(struct multitap_wire *wire, int error)
{
	if (error < 0 && !wire->error)
		wire->error = error;
}

static void wire_log(struct multitap_wire *wire, enum multitap_entry_type type, u32 lines,
		     u32 levels)
{
	if (IS_ENABLED(CONFIG_JOYSTICK_MULTITAP_RECORDING) && wire->log)
		multitap_log_access(wire, type, lines, levels);
}

static noinline void wire_set_timed(struct multitap_wire *wire, unsigned int line, bool level)
{
	ktime_t start = ktime_get();

	gpiod_set_value_cansleep(wire->gpio[line], level);
	multitap_call_time_add(&wire->call_time, &wire->call_time.writes, start);
}

static noinline void wire_set_array(struct multitap_wire *wire, u32 lines)
{
	struct gpio_desc *gpio[MULTITAP_MAX_LINES];
	unsigned long values = 0;
	unsigned int n;

	for (n = 0; lines; lines &= lines - 1, n++) {
		gpio[n] = wire->gpio[__ffs(lines)];
		if (wire->levels & BIT(__ffs(lines)))
			values |= BIT(n);
	}

	wire_note_error(wire, gpiod_set_array_value_cansleep(n, gpio, NULL, &values));
}

/*
 * Drives the outputs in @mask to @levels. Only lines that change are written, and
 * none after a failed call: a clock under a latch that did not fall, for one,
 * would step a mouse's sensitivity.
 */
void multitap_set(struct multitap_wire *wire, u32 mask, u32 levels)
{
	u32 changed = (wire->levels ^ levels) & mask & wire->driven;

	if (!changed || wire->error)
		return;

	wire->levels ^= changed;
	wire->posted = true;
	wire->credit_ns = 0;

	/* Only a write over a bus can fail, and not every kernel's single call says so. */
	wire->wrote_one = is_power_of_2(changed) && !wire->can_sleep;
	if (!wire->wrote_one)
		wire_set_array(wire, changed);
	else if (wire->call_time.writes.to_time)
		wire_set_timed(wire, __ffs(changed), levels & changed);
	else
		gpiod_set_value_cansleep(wire->gpio[__ffs(changed)], !!(levels & changed));
	wire_log(wire, MULTITAP_LOG_WRITE, changed, wire->levels);
}

static noinline u32 wire_get_array(struct multitap_wire *wire, u32 lines)
{
	struct gpio_desc *gpio[MULTITAP_MAX_LINES];
	unsigned long values = 0;
	unsigned int n = 0;
	u32 levels = 0;
	u32 rest;

	for (rest = lines; rest; rest &= rest - 1)
		gpio[n++] = wire->gpio[__ffs(rest)];

	wire_note_error(wire, gpiod_get_array_value_cansleep(n, gpio, NULL, &values));

	for (rest = lines; rest; rest &= rest - 1, values >>= 1)
		if (values & 1)
			levels |= BIT(__ffs(rest));

	return levels;
}

static noinline int wire_get_timed(struct multitap_wire *wire, struct gpio_desc *gpio)
{
	ktime_t start = ktime_get();
	int level = gpiod_get_value(gpio);

	multitap_call_time_add(&wire->call_time, &wire->call_time.reads, start);

	return level;
}

/* The sleeping kind of call also offers to reschedule. The writes do that often enough. */
static inline u32 wire_get_each(struct multitap_wire *wire, u32 lines)
{
	u32 levels = 0;

	for (; lines; lines &= lines - 1) {
		unsigned int line = __ffs(lines);
		int level;

		if (wire->can_sleep)
			level = gpiod_get_value_cansleep(wire->gpio[line]);
		else if (wire->call_time.reads.to_time)
			level = wire_get_timed(wire, wire->gpio[line]);
		else
			level = gpiod_get_value(wire->gpio[line]);

		if (level > 0)
			levels |= BIT(line);
		else
			wire_note_error(wire, level);
	}

	return levels;
}

/* Reads lines once, and does not add to the raw frame. This is for timing them. */
u32 multitap_peek(struct multitap_wire *wire, u32 mask)
{
	u32 levels;

	mask &= wire->wired;
	if (!mask)
		return 0;

	wire->posted = false;

	/* Where gpiolib would only loop over an array, that costs more than single calls. */
	if (wire->reads_arrays && !is_power_of_2(mask))
		levels = wire_get_array(wire, mask);
	else
		levels = wire_get_each(wire, mask);
	wire->credit_ns = wire->call_time.reads.credit_ns;
	wire_log(wire, MULTITAP_LOG_READ, mask, levels);

	return levels;
}

/* For multitap_delay(): lets @ns pass, which is more than the calls around it make up. */
void multitap_wire_pause(struct multitap_wire *wire, unsigned int ns)
{
	if (ns >= WIRE_SLEEP_MIN_NS) {
		unsigned int us = DIV_ROUND_UP(ns, NSEC_PER_USEC);

		usleep_range(us, us + us / 16);
		return;
	}

	ns -= wire->credit_ns;
	/* ndelay() rounds its factor up, and so waits a sixth too long. */
	if (ns >= NSEC_PER_USEC)
		udelay(ns / NSEC_PER_USEC);
	if (ns % NSEC_PER_USEC)
		ndelay(ns % NSEC_PER_USEC);
}

/*
 * For multitap_wait(): makes the last write reach its pin. The Pi 5's GPIO is behind PCIe,
 * where writes are posted and can arrive bunched; a read cannot overtake them.
 */
void multitap_wire_flush(struct multitap_wire *wire)
{
	wire_get_each(wire, BIT(__ffs(wire->inputs)));
	wire->credit_ns = wire->call_time.reads.credit_ns;
}

void multitap_renew_pull_ups(struct multitap_wire *wire, bool now)
{
	if (wire->renew_pull_ups && !wire->error)
		wire_note_error(wire, wire->renew_pull_ups(wire, now));
}

static void wire_note_turn(struct multitap_wire *wire, unsigned int line, int error)
{
	if (error && !wire->error)
		wire->refused = line;
	wire_note_error(wire, error);
	wire->posted = true;
	wire->wrote_one = false;
	wire->credit_ns = 0;
	/* A write offers this by itself, but a frame may have turns in place of writes. */
	cond_resched();
}

/* Turns lines into outputs at @levels. */
void multitap_take(struct multitap_wire *wire, u32 mask, u32 levels)
{
	mask &= wire->wired;
	wire->driven |= mask;
	wire->levels = (wire->levels & ~mask) | (levels & mask);

	for (; mask; mask &= mask - 1) {
		unsigned int line = __ffs(mask);
		int level = !!(levels & BIT(line));

		wire_note_turn(wire, line, gpiod_direction_output(wire->gpio[line], level));
		wire_log(wire, MULTITAP_LOG_WRITE, BIT(line), levels);
	}
}

/* Turns lines into inputs. One that refuses stays in @wire->driven. */
void multitap_release(struct multitap_wire *wire, u32 mask)
{
	for (mask &= wire->wired; mask; mask &= mask - 1) {
		unsigned int line = __ffs(mask);
		int error = gpiod_direction_input(wire->gpio[line]);

		wire_note_turn(wire, line, error);
		if (!error)
			wire->driven &= ~BIT(line);
	}
}

/*
 * Records that entry @index of @list is wired, and returns its bit, under which the
 * caller stores its descriptor. There must be fewer than MULTITAP_MAX_LINES so far.
 */
unsigned int multitap_wire_add_line(struct multitap_wire *wire, const struct multitap_lines *list,
				    unsigned int index)
{
	unsigned int bit = multitap_is_per_player(list) ? wire->lines : __ffs(list->mask) + index;

	wire->line[wire->lines++] = (struct multitap_line) { list, index, bit };
	wire->wired |= BIT(bit);
	wire->idle |= list->idle;
	if (list->direction == MULTITAP_IN)
		wire->inputs |= BIT(bit);
	if (list->direction == MULTITAP_OUT)
		wire->outputs |= BIT(bit);

	return bit;
}

/* Returns the line that has this bit, which must be wired. */
const struct multitap_line *multitap_wire_line(const struct multitap_wire *wire, unsigned int bit)
{
	const struct multitap_line *line = wire->line;

	while (line->bit != bit)
		line++;

	return line;
}

/* Gives every line its direction and idle level. */
int multitap_wire_start(struct multitap_wire *wire)
{
	u32 first = wire->protocol->first_outputs;

	wire->error = 0;
	multitap_call_time_begin(&wire->call_time, wire->can_sleep);

	multitap_release(wire, wire->wired & ~wire->outputs);
	if (wire->error)
		return wire->error;

	if (first) {
		multitap_take(wire, first, wire->idle);
		multitap_wait(wire, WIRE_HANDOVER_NS);
	}
	if (!wire->error)
		multitap_take(wire, wire->outputs & ~first, wire->idle);

	return wire->error;
}

/*
 * Stops driving: Raspberry Pi kernels leave an output on after it is freed.
 * A line that cannot be an input stays at its idle level.
 */
void multitap_wire_stop(struct multitap_wire *wire)
{
	wire->error = 0;
	multitap_set(wire, wire->outputs, wire->idle);
	multitap_release(wire, wire->driven & ~wire->protocol->first_outputs);
	multitap_release(wire, wire->driven & wire->protocol->first_outputs);
}

/* Reads one frame. */
void multitap_wire_read(struct multitap_wire *wire, struct multitap_frame *frame)
{
	bool recovering = wire->error, stale;
	unsigned int i;

	memset(frame, 0, sizeof(*frame));
	wire->trace.count = 0;
	multitap_call_time_begin(&wire->call_time, wire->can_sleep);

	/*
	 * After a failed call the pins may not be as we believe. Setting them up
	 * again makes edges, so wait for the protocol's .rest_us before reading.
	 */
	if (recovering) {
		if (multitap_wire_start(wire)) {
			frame->fault = MULTITAP_BAD_GPIO;
			return;
		}
		multitap_wait(wire, wire->protocol->rest_us * NSEC_PER_USEC);
	}

	multitap_sampler_begin(wire);
	frame->fault = wire->protocol->read(wire, frame);
	multitap_sampler_end(wire, multitap_frame_fault(frame));
	if (wire->error)
		frame->fault = MULTITAP_BAD_GPIO;

	/*
	 * Setting the lines up again may have upset a controller. And if a line has just
	 * turned out to be slow, the samples that were not watched may be stale.
	 */
	stale = wire->sampler.misread.late && !wire->sampler.last_misread.late;
	for (i = 0; (recovering || stale) && i < wire->players; i++) {
		frame->socket[i].unsure = true;
		if (stale)
			multitap_drop_motion(&frame->socket[i]);
	}
}
