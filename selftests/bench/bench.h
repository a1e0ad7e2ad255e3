/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef BENCH_H
#define BENCH_H

#include <libevdev/libevdev.h>
#include <stdint.h>

#define BENCH_MAX_PLAYERS	16
#define BENCH_CHIP		"bench"

/**
 * struct setup - simulated hardware, and the driver that reads it
 * @name: for the command line and the results
 * @title: for the tables
 * @peer: the name of the set-up that it is compared with; NULL for a peer
 * @latency_target: the most that mean latency may be, as a ratio to the peer's
 * @cpu_target: the same for CPU time per poll; 0 if there is no target
 * @floor_us: the waits that one frame must contain, from the protocol's timing
 * @press_gap_us: the least time between presses, where they add to the cost of a poll
 * @hardware: simulator commands; the device "dev" is the one whose frames are counted
 * @sockets: each player's socket; "dev.N" where none is given
 * @players: how many
 * @controller: what is in each socket
 * @module: for a peer, the arguments of modprobe, with %d for its port
 * @protocol: otherwise as in configfs
 * @lines: likewise
 * @options: likewise; may be NULL
 */
struct setup {
	const char *name;
	const char *title;
	const char *peer;
	double latency_target;
	double cpu_target;
	double floor_us;
	int press_gap_us;
	const char *hardware;
	const char *sockets[BENCH_MAX_PLAYERS];
	int players;
	const char *controller;
	const char *module;
	const char *protocol;
	const char *lines;
	const char *options;
};

/* A set-up that is running, on a chip of its own. */
struct station {
	const struct setup *setup;
	char chip[16];
	char device[32];
	struct libevdev *pad[BENCH_MAX_PLAYERS];
};

struct latency {
	double mean_us;
	double p99_us;
	int wrong;
};

extern const struct setup setups[];

void station_start(struct station *station, const struct setup *setup, int number, const char *bus);
void station_open(struct station *station);
void station_close(struct station *station);
void station_stop(struct station *station);
const char *station_socket(const struct station *station, int player);
long long station_polls(const struct station *station);

void measure_init(void);
double measure_period_us(const struct station *station);
double measure_cpu_us(const struct station *stations, int count);
struct latency measure_latency(const struct station *station, int presses);
struct latency measure_latency_with_hog(const struct station *station, int presses);
double measure_worst_press_us(const struct station *station);
double measure_blocked_us(const struct station *station);

#endif
