/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What the tests, the fault campaigns, the benchmark and the demo know of each adapter.
 *
 * Each NAME.c in this folder is a table of rows. A SETUP() is one way of wiring the
 * adapter. The rows that follow it give only the members in which they differ from it.
 * docs/development/testing.md says what runs on each kind of row.
 */
#ifndef ADAPTERS_SETUP_H
#define ADAPTERS_SETUP_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define SETUP_MAX_DEVICES	8
#define SETUP_CHIP		"sim0"
#define SETUP_SLEEPING_CHIP	"expander"
#define SETUP_INTERRUPT_CHIP	"edges"
#define PI_5_BUS		"bus read=2us posted=5us"

#define PIN(n)			(1ULL << (n))
#define PLAYER(n)		(1U << (n))
#define ALL_PLAYERS		(~0U)

/* Blind spots are in the driver's terms, which only the host tests can compile. */
#ifdef SETUP_WITH_BLIND_SPOTS
#include "blind-spots.h"
#define BLIND_SPOTS(...)	.blind = { __VA_ARGS__ }
#else
#define BLIND_SPOTS(...)
#endif

/* Up to ROLE_FAULT, a row is a test on a GPIO chip. */
enum setup_role {
	ROLE_SETUP, ROLE_VARIANT, ROLE_EDGES, ROLE_FAULT, ROLE_BENCHMARK, ROLE_DEMO, ROLE_CABLE
};

#define SETUP(...)		{ __VA_ARGS__ }
#define VARIANT(...)		{ .role = ROLE_VARIANT, .name = __VA_ARGS__ }
#define EDGES(...)		{ .role = ROLE_EDGES, .name = __VA_ARGS__ }
#define BENCHMARK(...)		{ .role = ROLE_BENCHMARK, .name = __VA_ARGS__ }
#define DEMO(...)		{ .role = ROLE_DEMO, .name = __VA_ARGS__ }
/* Hardware on a parallel port. Its lines are the DB-25 pins, and those without a wire float. */
#define CABLE(...)		{ .role = ROLE_CABLE, .name = __VA_ARGS__ }
/* The command @cut releases every player and is counted in stats/@counter, until @restore. */
#define FAULT(title, counter, cut, restore, ...) \
	{ title, .role = ROLE_FAULT, .cause = counter, .outage = { cut, restore, ALL_PLAYERS }, \
	  __VA_ARGS__ }

/**
 * struct outage - something that can be done to the hardware and undone
 * @cut: the simulator's command that does it
 * @restore: the one that undoes it
 * @players: PLAYER() of each who is cut off meanwhile; the rest must notice nothing
 */
struct outage {
	const char *cut;
	const char *restore;
	uint32_t players;
};

/* One row. A member "for each player" is a list with commas, which repeats if it is short. */
struct setup {
	/* That of a VARIANT(), EDGES() or FAULT() becomes "SETUP.NAME". */
	const char *name;
	/* For the simulator, once the devices are made and their sockets filled. */
	const char *commands;
	/* For each player, as after "plug SOCKET". An empty entry leaves the socket empty. */
	const char *controllers;
	/* As in configfs, but options keep their vendor. A SETUP() uses every offset from 0 up. */
	const char *lines;
	const char *options;
	/* Each as after "device" in the simulator, in player order. Tests unplug the last. */
	const char *devices[SETUP_MAX_DEVICES];
	/* How many sockets each device has, unless the players are divided evenly among them. */
	int sockets[SETUP_MAX_DEVICES];
	/* The simulator's chip. Each DEMO() names one of its own. */
	const char *chip;

	/* What the attributes "players" and "tap" must show, the latter within @startup_ms. */
	int players;
	const char *tap;
	int startup_ms;
	/* For each player, what the driver calls the controller, if not as the simulator does. */
	const char *seen_as;
	/* The pads' name before its number, if not "Multitap player". */
	const char *pad_name;
	/* The evdev codes that they have beyond the usual pad's, such as "BTN_TL2 ABS_RX". */
	const char *more_codes;
	/* The simulator's counters that must stay at 0, with commas between them. */
	const char *never;
	/* How many frames may be lost while the driver adapts to this hardware. */
	int bad_frames;
	/* A VARIANT() that gets every check of a SETUP(). */
	bool thorough;
	/* The driver reads some controllers' presses twice, so that they come a frame later. */
	bool staggered;
	/* The controllers are bare switches, whose bouncing the driver must hide. */
	bool bounces;

	/* For each player, the buttons that are held during faults. They are random if NULL. */
	const char *held;
	/* A switch to move at each edge, or the fault of a FAULT() and its counter. */
	struct outage outage;
	const char *cause;
	/* Long frames are disturbed only at every Nth edge. */
	int edge_step;
	/* Whose controller is pulled at each edge, if not the first player's. */
	int pulled_player;
	/* The hardware times out when the host stalls, so a stall may cost a frame. */
	bool times_out;
	/* The driver moves no line while the adapter is unplugged, or it never moves one. */
	bool silent_when_absent;
	bool no_outputs;

	/* For the fault campaigns: controllers that fit the model but that cannot be read. */
	const char *without;
	/* Likewise: switch positions that are meant for another protocol, and need not work. */
	const char *foreign;
	/* Likewise: frames are too long for a slow GPIO chip, and for trying every edge. */
	bool long_frames;
#ifdef SETUP_WITH_BLIND_SPOTS
	struct blind_spots blind;
#endif

	/* For a CABLE(): its words in map=, if not its name, and the simulated port's flags. */
	const char *map;
	const char *port;
	/* PIN() of each that must stay high, and of each that the manual lets this cable omit. */
	uint64_t power;
	uint64_t omitted;

	/* The heading of a BENCHMARK(), or the label of a DEMO(). */
	const char *title;
	/* Device-tree source, for the chip of a DEMO(). */
	const char *chip_properties;
	/* The BENCHMARK() to compare with, which has a @module. */
	const char *peer;
	/* modprobe's words for a mainline driver, with %d for the port. A CABLE() may have one. */
	const char *module;
	/* The most that mean latency and CPU time per poll may be, over the peer's. */
	double latency_target;
	double cpu_target;
	/* The same on the machines like a Pi 5 and a Pi Zero. report.awk has the defaults. */
	double pi5_latency_target;
	double zero_latency_target;
	double zero_cpu_target;
	/* The waits that one frame must contain, from the protocol's timing. */
	double floor_us;
	/* The least time between presses, where they add to the cost of a poll. */
	int press_gap_us;

	/* The macros fill these in. @node is the device-tree node, and so the platform device. */
	enum setup_role role;
	const char *protocol;
	const char *compatible;
	const char *node;
};

/* Every SETUP(), and every row of any kind. Each table ends with an empty entry. */
extern struct setup setups[];
extern struct setup setup_rows[];

/* Adds a file's table to those before main() runs. */
#define ADAPTER(protocol, compatible, rows) \
	static void __attribute__((constructor)) add_rows(void) \
	{ \
		setup_add(protocol, compatible, rows); \
	}

void setup_add(const char *protocol, const char *compatible, const struct setup *rows);
/* Returns the row that @changes names, with the members that @changes sets. */
struct setup setup_find(const struct setup *changes);
/* Returns the entry of a list with commas, from 0 and wrapping round, in memory of its own. */
char *setup_entry(const char *list, int index);
/* Likewise the socket of a player, from 1, such as "tap.3"; NULL if the hardware has none. */
char *setup_socket(const struct setup *setup, int player);
/* Likewise the simulator's commands that make the hardware, each on a line. */
char *setup_hardware(const struct setup *setup);

#endif
