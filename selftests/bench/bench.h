/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef BENCH_H
#define BENCH_H

#include <libevdev/libevdev.h>
#include <sys/types.h>

#include "adapters/setup.h"

#define BENCH_MAX_PLAYERS	16
#define BENCH_CHIP		"bench"

/* What is being measured: a driver that runs a BENCHMARK() row, on a chip of its own. */
struct subject {
	const struct setup *setup;
	char chip[16];
	char device[32];
	/* The name of the simulator's counter of frames, such as "tap frames". */
	char frames[32];
	int players;
	const char *socket[BENCH_MAX_PLAYERS];
	struct libevdev *pad[BENCH_MAX_PLAYERS];
};

struct latency {
	double mean_us;
	double p99_us;
	int wrong;
};

/* How late a thread like a sound server's was woken, and the driver's latency beside it. */
struct audio {
	double worst_late_us;
	struct latency latency;
};

void subject_start(struct subject *subject, const struct setup *setup, int number, const char *bus);
void subject_open(struct subject *subject);
void subject_close_player(struct subject *subject, int player);
void subject_close(struct subject *subject);
void subject_stop(struct subject *subject);
long long subject_polls(const struct subject *subject);
void use_first_core(pid_t thread);

void measure_init(void);
double measure_period_us(const struct subject *subject);
double measure_cpu_us(const struct subject *subjects, int count);
struct latency measure_latency(const struct subject *subject, int presses);
struct latency measure_chattering_latency(const struct subject *subject, int presses);
double measure_share_percent(int spins);
struct latency measure_latency_with_hog(const struct subject *subject, int presses);
struct audio measure_audio(const struct subject *subject, int presses, int driver_priority);
double measure_worst_press_us(const struct subject *subject);
double measure_blocked_us(const struct subject *subject);

void report(const char *setup, const char *prefix, const char *name, double value);
void report_latency(const char *setup, const char *prefix, struct latency latency);

void bench_mixes(const char *prefix, const char *bus);
void bench_switches(void);

#endif
