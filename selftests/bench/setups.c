// SPDX-License-Identifier: GPL-2.0-only
/* What the benchmark runs. A peer comes before the set-ups that are compared with it. */

#include "bench.h"

#define SEGA_PINS	"d0=0 d1=1 d2=2 d3=3 tl=4 tr=5 th=6"
#define MULTIJOY_PINS	"up=0 down=1 left=2 right=3 fire=4 a0=5 a1=6 a2=7 a3=8"
#define MULTIPLAY_PINS	"d0=0 d1=1 d2=2 d3=3 d4=4 d5=5 d6=6 d7=7 a0=8 a1=9 a2=10 read=11"
#define SEGA_LINES	"data=0,1,2,3 tl=4 tr=5 th=6"

/* The latch and its gap, select's settling, and 34 fast clocks. */
#define SNES_FIVE_PLAYERS \
	.peer = "gamecon", .floor_us = 12 + 6 + 6 + 34 * 2, \
	.hardware = "device dev snes-tap clock=0 latch=1 d0=2 d1=3 select=4;" \
		    "device pad snes-port clock=0 latch=1 d0=5", \
	.sockets = { "pad.1", "dev.1", "dev.2", "dev.3", "dev.4" }, \
	.players = 5, .controller = "snes-pad", \
	.protocol = "snes", .lines = "clock=0 latch=1 data=2,3 select=4 pad=5"

/* Seven phases for each pad, and two reads of the ID. */
#define FOUR_WAY_PLAY(routing) \
	.peer = "db9", .latency_target = 0.30, .cpu_target = 2.0, .floor_us = (4 * 7 + 2) * 2, \
	.hardware = "device dev 4-way-play " SEGA_PINS " p2-tl=7 p2-tr=8 p2-th=9 " \
		    "p2-d0=low p2-d1=low p2-d2=high p2-d3=high routing=" routing, \
	.players = 4, .controller = "md-6-button", \
	.protocol = "4-way-play", .lines = SEGA_LINES " select=7,8,9"

const struct setup setups[] = {
	{
		.name = "gamecon", .title = "gamecon, five SNES pads",
		.floor_us = 12 + 12 * 12,
		.hardware = "device dev snes-port clock=2 latch=3 d0=10;"
			    "device b snes-port clock=2 latch=3 d0=11;"
			    "device c snes-port clock=2 latch=3 d0=12;"
			    "device d snes-port clock=2 latch=3 d0=13;"
			    "device e snes-port clock=2 latch=3 d0=15",
		.sockets = { "dev.1", "b.1", "c.1", "d.1", "e.1" },
		.players = 5, .controller = "snes-pad",
		.module = "gamecon map=%d,1,1,1,1,1",
	}, {
		.name = "db9", .title = "db9, one 6-button pad",
		.floor_us = 7 * 14,
		.hardware = "device dev sega-port d0=2 d1=3 d2=4 d3=5 tl=6 tr=7 th=14",
		.players = 1, .controller = "md-6-button",
		.module = "db9 dev=%d,6",
	}, {
		.name = "snes", .title = "SNES, five players",
		.latency_target = 0.20, .cpu_target = 1.0,
		SNES_FIVE_PLAYERS,
	}, {
		.name = "6-button", .title = "One 6-button pad, direct",
		.peer = "db9", .latency_target = 0.27, .cpu_target = 0.5, .floor_us = 7 * 3,
		.hardware = "device dev sega-port " SEGA_PINS,
		.players = 1, .controller = "md-6-button",
		.protocol = "team-player", .lines = SEGA_LINES,
	}, {
		.name = "team-player", .title = "Team Player, four 6-button pads",
		.peer = "db9", .latency_target = 0.40, .cpu_target = 3.2, .floor_us = 18 * 13,
		.hardware = "device dev team-player " SEGA_PINS " ack=13us",
		.players = 4, .controller = "md-6-button",
		.protocol = "team-player", .lines = SEGA_LINES,
	}, {
		.name = "4-way-play-shared", .title = "4 Way Play, four 6-button pads, TH shared",
		FOUR_WAY_PLAY("shared"),
	}, {
		.name = "4-way-play-high", .title = "4 Way Play, four 6-button pads, TH high",
		FOUR_WAY_PLAY("high"),
	}, {
		.name = "4-way-play-held", .title = "4 Way Play, four 6-button pads, TH held",
		FOUR_WAY_PLAY("held"),
	}, {
		.name = "multijoy", .title = "MultiJoy16",
		.peer = "db9", .latency_target = 0.40, .cpu_target = 3.5, .floor_us = 16 * 20,
		.hardware = "device dev multijoy size=16 " MULTIJOY_PINS,
		.players = 16, .controller = "joystick",
		.protocol = "multijoy", .lines = "data=0,1,2,3 fire=4 select=5,6,7,8",
	}, {
		.name = "multiplay", .title = "MultiPlay, two sticks",
		.peer = "db9", .latency_target = 0.10, .cpu_target = 0.3, .floor_us = 2 * 3,
		.hardware = "device dev multiplay " MULTIPLAY_PINS,
		.players = 2, .controller = "joystick",
		.protocol = "multiplay", .lines = "data=0,1,2,3,4,5,6,7 address=8,9,10 read=11",
	}, {
		.name = "four-score", .title = "Four Score, four pads",
		.peer = "gamecon", .latency_target = 0.40, .floor_us = 12 + 24 * 8,
		/* Each new press is read twice. This is ten a second from each player. */
		.press_gap_us = 25000,
		.hardware = "device dev four-score clock=0 p2-clock=0 latch=1 d0=2 p2-d0=3",
		.players = 4, .controller = "nes-pad",
		.protocol = "four-score", .lines = "clock=0 latch=1 data=2,3",
	}, {
		.name = "pc-engine", .title = "PC Engine, five 6-button pads",
		.peer = "db9", .latency_target = 0.40, .floor_us = 2 * (2 + 12) * 3,
		.hardware = "device dev pce-tap d0=0 d1=1 d2=2 d3=3 sel=4 clr=5",
		.players = 5, .controller = "pce-6-button",
		.protocol = "pc-engine", .lines = "data=0,1,2,3 select=4 clear=5",
	}, {
		.name = "saturn", .title = "Saturn, six pads",
		.peer = "db9", .latency_target = 0.40, .floor_us = 42 * 5,
		.hardware = "device dev saturn-tap " SEGA_PINS " ack=5us",
		.players = 6, .controller = "saturn-pad",
		.protocol = "saturn", .lines = SEGA_LINES,
	}, {
		.name = "snes-8ms", .title = "SNES, five players, `poll-interval` 8",
		.options = "poll-interval=8",
		SNES_FIVE_PLAYERS,
	},
	{ }
};
