// SPDX-License-Identifier: GPL-2.0-only
/* The parts "zero-mixes" and "pi5-mixes": several adapters at once, all of them open. */

#include <stdio.h>
#include <string.h>

#include "bench.h"
#include "chip.h"

#define MOST_ADAPTERS	10
#define PRESSES		100
/* For the untouched adapters to go idle, and for the shares to settle. */
#define SETTLE_MS	4000
#define SHARE_SPINS	4
#define FIRST_PRESSES	2

#define TAP		"playstation-tap"
#define PAD		"6-button"

/* Every target is in milliseconds, for the machine like a Pi Zero and then the one like a Pi 5. */
static const struct mix {
	const char *name;
	const char *title;
	const char *setups[MOST_ADAPTERS + 1];
	int played;		/* how many of those, from the first, someone is playing on */
	double lag_target[2];	/* the mean lag of the first */
	double press_target[2];	/* the first press on the first that is untouched */
} mixes[] = {
	/*
	 * A peer's first press takes 11.5 ms, and gamecon's PlayStation pad would add 2.3 ms.
	 * A SNES frame may have to wait for a frame of the PlayStation tap, which raises its mean.
	 */
	{ "three", "SNES in play, beside a Team Player and a PlayStation tap",
	  { "snes", "team-player", TAP }, 1, { 3.7, 2.5 }, { 13.8, 13.8 } },
	{ "ten", "SNES in play, beside nine 6-button pads",
	  { "snes", PAD, PAD, PAD, PAD, PAD, PAD, PAD, PAD, PAD }, 1, { 3.2, 1.8 },
	  { 11.5, 11.5 } },
	/* These targets are what the budget allows. */
	{ "four-taps", "Four PlayStation taps, one in play",
	  { TAP, TAP, TAP, TAP }, 1, { 14, 10.5 }, { 95, 50 } },
	{ "four-taps-played", "Four PlayStation taps, all in play",
	  { TAP, TAP, TAP, TAP }, 4, { 29, 17.5 } },
	{ }
};

static const struct setup *find_benchmark(const char *name)
{
	const struct setup *row;

	for (row = setup_rows; row->name; row++)
		if (row->role == ROLE_BENCHMARK && !strcmp(row->name, name))
			return row;
	die("there is no benchmark '%s'", name);
}

/* Start stays held on the last pad, where it keeps the adapter in play and meets no other press. */
static void keep_playing(struct subject *subject)
{
	int last = subject->players - 1;

	sim(subject->chip, "hold %s Start", subject->socket[last]);
	subject_close_player(subject, last);
	subject->players--;
}

static double worst_first_press_us(const struct subject *subject)
{
	double worst_us = 0;
	int i;

	for (i = 0; i < FIRST_PRESSES; i++) {
		double us;

		sleep_ms(i ? SETTLE_MS : 0);
		us = measure_worst_press_us(subject);
		worst_us = us > worst_us ? us : worst_us;
	}

	return worst_us;
}

static void measure_mix(const struct mix *mix, const char *prefix, const char *bus)
{
	struct subject all[MOST_ADAPTERS];
	int count, i;

	printf("%s\ttitle\t%s\n", mix->name, mix->title);
	for (count = 0; mix->setups[count]; count++) {
		subject_start(&all[count], find_benchmark(mix->setups[count]), count, bus);
		subject_open(&all[count]);
		if (count < mix->played)
			keep_playing(&all[count]);
	}
	sleep_ms(SETTLE_MS);

	report(mix->name, prefix, "share", measure_share_percent(SHARE_SPINS));
	report_latency(mix->name, prefix, measure_latency(&all[0], PRESSES));
	report(mix->name, prefix, "lag_target", mix->lag_target[!!bus]);
	if (mix->played < count) {
		report(mix->name, prefix, "press", worst_first_press_us(&all[mix->played]));
		report(mix->name, prefix, "press_target", mix->press_target[!!bus]);
	}

	for (i = 0; i < count; i++)
		subject_stop(&all[i]);
}

/* @bus is that of a Pi 5, or NULL for a Pi Zero. */
void bench_mixes(const char *prefix, const char *bus)
{
	const struct mix *mix;

	for (mix = mixes; mix->name; mix++)
		measure_mix(mix, prefix, bus);
}
