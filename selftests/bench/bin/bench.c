// SPDX-License-Identifier: GPL-2.0-only
/*
 * Usage: bench PART[:SETUP[,SETUP]...]...
 * Prints a line for each result: set-up, name and value, with tabs between.
 * The part does not choose the machine's cores and speed; selftests/bench/run does.
 */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "adapter.h"
#include "bench.h"
#include "chip.h"

/* A mean can be out by a period over this number, as one press may just miss its poll. */
#define PRESSES			300
#define FEWER_PRESSES		100
/* What sched_set_fifo() gives, and most drivers' threads have. */
#define MIDDLE_PRIORITY		50
#define CLOSED_S		10
#define IDLE_AFTER_S		61
#define IDLE_SETTLE_MS		300
#define MANY_ADAPTERS		10

static void prefixed(const struct setup *setup, const char *prefix, const char *name, double value)
{
	printf("%s\t%s%s\t%g\n", setup->name, prefix, name, value);
	fflush(stdout);
}

static void result(const struct setup *setup, const char *name, double value)
{
	prefixed(setup, "", name, value);
}

static void describe(const struct setup *setup)
{
	printf("%s\ttitle\t%s\n%s\tpeer\t%s\n", setup->name, setup->title, setup->name,
	       setup->peer ?: "");
	result(setup, "latency_target", setup->latency_target);
	result(setup, "cpu_target", setup->cpu_target);
	result(setup, "pi5_latency_target", setup->pi5_latency_target);
	result(setup, "zero_latency_target", setup->zero_latency_target);
	result(setup, "zero_cpu_target", setup->zero_cpu_target);
	result(setup, "mean_target", setup->mean_target_ms);
	result(setup, "share_target", setup->share_target);
	result(setup, "floor", setup->floor_us);
}

static void report_latency(const struct setup *setup, const char *prefix, struct latency latency)
{
	prefixed(setup, prefix, "mean", latency.mean_us);
	prefixed(setup, prefix, "p99", latency.p99_us);
	prefixed(setup, prefix, "wrong", latency.wrong);
}

static void report_cost(const struct station *station, const char *prefix)
{
	prefixed(station->setup, prefix, "cpu", measure_cpu_us(station, 1));
	prefixed(station->setup, prefix, "period", measure_period_us(station));
}

static void part_play(struct station *station)
{
	report_latency(station->setup, "", measure_latency(station, PRESSES));
	result(station->setup, "blocked", measure_blocked_us(station));
}

static void part_cost(struct station *station)
{
	report_cost(station, "");
}

static void part_hog(struct station *station)
{
	report_latency(station->setup, "hog_", measure_latency_with_hog(station, FEWER_PRESSES));
}

static void report_faults(const struct station *station, const char *prefix)
{
	if (station->setup->peer)
		prefixed(station->setup, prefix, "faults", adapter_bad_frames(station->device) +
			 sim_count(station->chip, "violations") +
			 sim_count(station->chip, "fights"));
}

static void report_machine(const struct station *station, const char *prefix)
{
	report_latency(station->setup, prefix, measure_latency(station, PRESSES));
	report_cost(station, prefix);
	report_faults(station, prefix);
}

static void part_pi5(struct station *station)
{
	report_machine(station, "pi5_");
}

static void part_zero(struct station *station)
{
	report_machine(station, "zero_");
}

static void part_audio(struct station *station)
{
	const struct setup *setup = station->setup;
	struct audio audio = measure_audio(station, FEWER_PRESSES, 0);

	result(setup, "audio_late", audio.worst_late_us);
	report_latency(setup, "audio_", audio.latency);
	if (!setup->peer)
		return;

	result(setup, "audio_bad_frames", adapter_bad_frames(station->device));
	result(setup, "audio_late_below",
	       measure_audio(station, FEWER_PRESSES / 5, MIDDLE_PRIORITY).worst_late_us);
}

static void part_idle(struct station *station)
{
	const struct setup *setup = station->setup;
	long long polls;

	if (setup->peer) {
		/* Few polls make the minute quick to emulate. */
		adapter_set_interval(station->device, "100");
		sleep_ms(IDLE_AFTER_S * 1000);
		adapter_set_interval(station->device, "auto");
		sleep_ms(IDLE_SETTLE_MS);
	}
	report_cost(station, "idle_");
	result(setup, "idle_press", measure_worst_press_us(station));

	station_close(station);
	polls = station_polls(station);
	sleep_ms(CLOSED_S * 1000);
	result(setup, "closed_rate", (double)(station_polls(station) - polls) / CLOSED_S);
}

static void part_many(struct station *station)
{
	struct station all[MANY_ADAPTERS] = { *station };
	int i;

	result(station->setup, "cpu_1", measure_cpu_us(all, 1));
	for (i = 1; i < MANY_ADAPTERS; i++) {
		station_start(&all[i], station->setup, i, NULL);
		station_open(&all[i]);
	}
	result(station->setup, "cpu_10", measure_cpu_us(all, MANY_ADAPTERS));
	for (i = 1; i < MANY_ADAPTERS; i++)
		station_stop(&all[i]);
}

static const struct part {
	const char *name;
	void (*run)(struct station *station);
	const char *bus;
	bool ours_alone;	/* does not run on the peers */
	bool options;		/* runs on set-ups with a poll-interval of their own */
	const char *only;	/* the set-ups that it is for, unless one is named */
} parts[] = {
	{ "play", part_play, .options = true },
	{ "cost", part_cost, .options = true },
	{ "hog", part_hog },
	{ "idle", part_idle },
	{ "many", part_many, .only = "6-button", .ours_alone = true },
	{ "pi5", part_pi5, PI_5_BUS },
	{ "zero", part_zero, .options = true },
	{ "audio", part_audio, .only = "snes,team-player,4-way-play-shared,playstation-tap" },
	{ }
};

static bool is_listed(const char *names, const char *name)
{
	return strstr(format(",%s,", names), format(",%s,", name));
}

/* Whether @setup is one of @names, which have commas between them, or is the peer of one. */
static bool is_needed_for(const struct setup *setup, const char *names)
{
	const struct setup *row;

	for (row = setup_rows; row->name; row++)
		if (row->peer && !strcmp(row->peer, setup->name) && is_listed(names, row->name))
			return true;

	return is_listed(names, setup->name);
}

static bool wanted(const struct part *part, const struct setup *setup, char **requests)
{
	size_t length = strlen(part->name);

	if ((!setup->peer && part->ours_alone) ||
	    (strstr(setup->options ?: "", "poll-interval") && !part->options))
		return false;

	for (; *requests; requests++) {
		const char *rest = *requests + length, *names;

		if (strncmp(*requests, part->name, length) || (*rest && *rest != ':'))
			continue;
		names = *rest ? rest + 1 : part->only;
		if (!names || is_needed_for(setup, names))
			return true;
	}

	return false;
}

/* Returns how many parts it ran, on either the peers or the set-ups of this driver. */
static int run_parts(bool peers, char **requests)
{
	const struct setup *setup;
	const struct part *part;
	struct station station;
	int runs = 0;

	for (setup = setup_rows; setup->name; setup++) {
		if (setup->role != ROLE_BENCHMARK || peers != !setup->peer)
			continue;

		for (part = parts; part->name; part++) {
			if (!wanted(part, setup, requests))
				continue;

			describe(setup);
			station_start(&station, setup, 0, part->bus);
			station_open(&station);
			part->run(&station);
			station_stop(&station);
			runs++;
		}
	}

	return runs;
}

static bool wants_switches(char **requests)
{
	while (*requests && strcmp(*requests, "switches"))
		requests++;

	return *requests;
}

int main(int argc, char **argv)
{
	int runs;

	/* The kernel is still finishing its boot. */
	sleep_ms(2000);
	measure_init();

	runs = run_parts(true, argv + 1);
	runs += run_parts(false, argv + 1);
	if (wants_switches(argv + 1))
		bench_switches();
	else if (!runs)
		die("nothing matches; the set-ups are the BENCHMARK() rows of selftests/adapters");

	return EXIT_SUCCESS;
}
