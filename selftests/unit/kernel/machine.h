/* SPDX-License-Identifier: GPL-2.0-only */
/* The tests' side of the stand-in kernel: a virtual clock, and one GPIO chip. */
#ifndef UNIT_MACHINE_H
#define UNIT_MACHINE_H

#include "kernel.h"

/* A bus that is quick enough for every time limit to hold. */
#define MACHINE_QUICK_BUS_NS	1000

/**
 * struct chip - what is behind the lines; each call may fail with a negative errno
 * @get: returns a line's level
 * @set: changes an output's level
 * @turn: makes a line an input, or an output at a level
 */
struct chip {
	int (*get)(unsigned int offset);
	int (*set)(unsigned int offset, bool level);
	int (*turn)(unsigned int offset, bool output, bool level);
};

struct gpio_desc {
	unsigned int offset;
};

/**
 * struct machine - all that the stand-in kernel remembers
 * @chip: the lines
 * @now: the time
 * @stalled_ns: how long the host has been held up in all
 * @cpu_ns: how long it has been running
 * @transfer_ns: if not 0, the chip is on a bus and each call sleeps this long. Only
 *	then can a write fail.
 * @clock_ns: what it takes to read the clock
 * @clock_step_ns: if not 0, the clock moves in steps of this size
 * @calls: how many calls there have been
 * @spin: the line that was read last, plus 1, if nothing else has happened since
 * @spinning: the driver is reading one line over and over
 */
struct machine {
	const struct chip *chip;
	ktime_t now;
	u64 stalled_ns;
	u64 cpu_ns;
	u32 transfer_ns;
	u32 clock_ns;
	u32 clock_step_ns;
	unsigned int calls;
	unsigned int spin;
	bool spinning;
};

extern struct machine machine;

void machine_boot(const struct chip *chip);

static inline bool machine_is_slow(void)
{
	return machine.transfer_ns > MACHINE_QUICK_BUS_NS;
}

static inline void machine_stall(u64 ns)
{
	machine.now += ns;
	machine.stalled_ns += ns;
}

/* A clock that stops during stalls. The driver's time limits are measured by it. */
static inline ktime_t machine_awake(void)
{
	return machine.now - machine.stalled_ns;
}

static inline void machine_run(u64 ns)
{
	machine.now += ns;
	machine.cpu_ns += ns;
}

#endif
