// SPDX-License-Identifier: GPL-2.0-only
/*
 * Usage: bench PART[:SETUP[,SETUP]...]...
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

static void result(const struct setup *setup, const char *name, double value)
{
	report(setup->name, "", name, value);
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
	result(setup, "floor", setup->floor_us);
}

static void report_cost(const struct subject *subject, const char *prefix)
{
	report(subject->setup->name, prefix, "cpu", measure_cpu_us(subject, 1));
	report(subject->setup->name, prefix, "period", measure_period_us(subject));
}

static void part_play(struct subject *subject)
{
	report_latency(subject->setup->name, "", measure_latency(subject, PRESSES));
	result(subject->setup, "blocked", measure_blocked_us(subject));
}

static void part_cost(struct subject *subject)
{
	report_cost(subject, "");
}

static void part_hog(struct subject *subject)
{
	report_latency(subject->setup->name, "hog_",
		       measure_latency_with_hog(subject, FEWER_PRESSES));
}

static void report_faults(const struct subject *subject, const char *prefix)
{
	if (subject->setup->peer)
		report(subject->setup->name, prefix, "faults",
		       adapter_bad_frames(subject->device) +
		       sim_count(subject->chip, "violations") + sim_count(subject->chip, "fights"));
}

static void report_machine(const struct subject *subject, const char *prefix)
{
	report_latency(subject->setup->name, prefix, measure_latency(subject, PRESSES));
	report_cost(subject, prefix);
	report_faults(subject, prefix);
}

static void part_pi5(struct subject *subject)
{
	report_machine(subject, "pi5_");
}

static void part_zero(struct subject *subject)
{
	report_machine(subject, "zero_");
}

static void part_audio(struct subject *subject)
{
	const struct setup *setup = subject->setup;
	struct audio audio = measure_audio(subject, FEWER_PRESSES, 0);

	result(setup, "audio_late", audio.worst_late_us);
	report_latency(setup->name, "audio_", audio.latency);
	if (!setup->peer)
		return;

	result(setup, "audio_bad_frames", adapter_bad_frames(subject->device));
	result(setup, "audio_late_below",
	       measure_audio(subject, FEWER_PRESSES / 5, MIDDLE_PRIORITY).worst_late_us);
}

static void part_idle(struct subject *subject)
{
	const struct setup *setup = subject->setup;
	long long polls;

	if (setup->peer) {
		/* Few polls make the minute quick to emulate. */
		adapter_set_interval(subject->device, "100");
		sleep_ms(IDLE_AFTER_S * 1000);
		adapter_set_interval(subject->device, "auto");
		sleep_ms(IDLE_SETTLE_MS);
	}
	report_cost(subject, "idle_");
	result(setup, "idle_press", measure_worst_press_us(subject));

	subject_close(subject);
	polls = subject_polls(subject);
	sleep_ms(CLOSED_S * 1000);
	result(setup, "closed_rate", (double)(subject_polls(subject) - polls) / CLOSED_S);
}

static void part_many(struct subject *subject)
{
	struct subject all[MANY_ADAPTERS] = { *subject };
	int i;

	result(subject->setup, "cpu_1", measure_cpu_us(all, 1));
	for (i = 1; i < MANY_ADAPTERS; i++) {
		subject_start(&all[i], subject->setup, i, NULL);
		subject_open(&all[i]);
	}
	result(subject->setup, "cpu_10", measure_cpu_us(all, MANY_ADAPTERS));
	for (i = 1; i < MANY_ADAPTERS; i++)
		subject_stop(&all[i]);
}

static const struct part {
	const char *name;
	void (*run)(struct subject *subject);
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
	struct subject subject;
	int runs = 0;

	for (setup = setup_rows; setup->name; setup++) {
		if (setup->role != ROLE_BENCHMARK || peers != !setup->peer)
			continue;

		for (part = parts; part->name; part++) {
			if (!wanted(part, setup, requests))
				continue;

			describe(setup);
			subject_start(&subject, setup, 0, part->bus);
			subject_open(&subject);
			part->run(&subject);
			subject_stop(&subject);
			runs++;
		}
	}

	return runs;
}

int main(int argc, char **argv)
{
	int runs;

	/* The kernel is still finishing its boot. */
	sleep_ms(2000);
	measure_init();

	runs = run_parts(true, argv + 1);
	runs += run_parts(false, argv + 1);
	while (*++argv) {
		if (!strcmp(*argv, "switches"))
			bench_switches();
		else if (!strcmp(*argv, "zero-mixes"))
			bench_mixes("zero_mix_", NULL);
		else if (!strcmp(*argv, "pi5-mixes"))
			bench_mixes("pi5_mix_", PI_5_BUS);
		else
			continue;
		runs++;
	}
	if (!runs)
		die("nothing matches; the set-ups are the BENCHMARK() rows of selftests/adapters");

	return EXIT_SUCCESS;
}
