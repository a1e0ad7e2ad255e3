// SPDX-License-Identifier: GPL-2.0-only
#include "setup.h"

#define PORT(name, d0)		name " snes-port clock=0 latch=1 d0=" #d0
#define GAMECON_PORT(name, d0)	name " snes-port clock=2 latch=3 d0=" #d0
#define GAMECON_PORTS \
	.devices = { GAMECON_PORT("a", 10), GAMECON_PORT("b", 11), GAMECON_PORT("c", 12), \
		     GAMECON_PORT("d", 13), GAMECON_PORT("e", 15) }
#define TAP_BLIND_SPOTS(select) \
	BLIND_SPOTS(.selectors = BIT(select), .long_reports = "ntt-pad hyperkin-mouse", \
		    .sensitivity = BIT(1), .unseen_plug = "empty-padding=low")
#define SWITCH_TO_2P \
	{ "set tap switch=2p", "set tap switch=5p", PLAYER(3) | PLAYER(4) | PLAYER(5) }

/* A mouse on the direct port and in each of the tap's pairs, beside two pads. */
#define MICE(first_two) \
	.controllers = first_two ", snes-pad, nes-pad", .thorough = true, \
	.seen_as = "snes-mouse, snes-mouse, snes-pad, nes-pad", \
	.staggered = true, .never = "pad sensitivity-steps, tap sensitivity-steps"

/* A frame must wait for the latch, the gap after it, select to settle, and 34 fast clocks. */
#define FLOOR_US		(12 + 6 + 6 + 34 * 2)

/* The benchmark presses the four pads' buttons. */
#define BEATS_ITS_PEER	.latency_target = 1, .pi5_latency_target = 1, .zero_latency_target = 1
#define PADS_AND_MOUSE \
	.controllers = "snes-pad, snes-pad, snes-pad, snes-pad, snes-mouse", .players = 4

static const struct setup rows[] = {
	SETUP("snes-five", .lines = "clock=0 latch=1 pad=2 data=3,4 select=5",
	      .devices = { PORT("pad", 2), "tap snes-tap clock=0 latch=1 d0=3 d1=4 select=5" },
	      .sockets = { 1, 4 }, .players = 5, .tap = "present", .controllers = "snes-pad",
	      .held = "Y, B R, Start Left, X Down,", .outage = SWITCH_TO_2P, .pulled_player = 3,
	      /* An odd step meets both edges of the clock. */
	      .edge_step = 5, TAP_BLIND_SPOTS(5)),
	VARIANT("mice", MICE("snes-mouse, snes-mouse")),
	VARIANT("sticky-sign", MICE("snes-mouse sticky-sign=yes, snes-mouse sticky-sign=yes")),
	VARIANT("hyperkin", MICE("hyperkin-mouse, hyperkin-mouse")),
	VARIANT("console-timing", .options = "nintendo,console-timing"),
	VARIANT("high-padding", .controllers = "snes-pad padding=high"),
	VARIANT("late-data", .controllers = "snes-pad late=1200ns"),
	VARIANT("late-nes-pad", .controllers = "nes-pad late=1200ns"),
	VARIANT("long-latch", .controllers = "snes-pad min-latch=10us"),
	VARIANT("needs-16-clocks", .controllers = "snes-pad min-clocks=16"),
	VARIANT("first-bit-after-latch", .controllers = "snes-pad first-bit=after-latch"),
	VARIANT("tribal-tap", "set tap tribal=yes"),
	VARIANT("d0-high-while-latched", "set tap latched-d0=high"),
	VARIANT("d0-low-while-latched", "set tap latched-d0=low"),
	VARIANT("d0-live-while-latched", "set tap latched-d0=pad"),
	VARIANT("empty-sockets-pad-low", "set tap empty-padding=low"),
	VARIANT("select-drifts-up", "set tap select-rise=500us"),
	VARIANT("select-takes-3ms", "set tap select-rise=3ms"),
	VARIANT("loses-fast-clocks", .controllers = "snes-pad min-period=5us"),
	VARIANT("clones-lose-fast-clocks", .controllers = "snes-pad padding=high min-period=5us"),
	VARIANT("slow-select", "set tap select-rise=5us select-fall=5us"),
	VARIANT("slow-start", "set tap startup=100ms", .startup_ms = 500),
	VARIANT("slow-cable", "slow 2 5us; slow 3 5us; slow 4 5us"),
	VARIANT("no-pull-ups", "resistor 2 none; resistor 3 none; resistor 4 none"),
	VARIANT("slow-bus", "bus read=50us write=50us", .chip = SETUP_SLEEPING_CHIP),
	/*
	 * At rest this clone looks like an empty socket, so the driver may still be using the
	 * fast clock, which the clone cannot follow, when its first press comes.
	 */
	VARIANT("late-data-high-padding", .controllers = "snes-pad late=1200ns padding=high",
		.bad_frames = 2),
	/*
	 * An idle pad's data line has no rise that the driver could time, so the first press can
	 * cost a frame before the driver falls back to the slow clock.
	 */
	VARIANT("weak-pull-ups", "slow 2 5us rise; slow 3 5us rise; slow 4 5us rise",
		.bad_frames = 2),
	EDGES("mixed", .held = "A, L, Left, B Up, Right", .outage = SWITCH_TO_2P,
	      .controllers = "nes-pad, snes-pad padding=high, snes-mouse, nes-pad, hyperkin-mouse",
	      .pulled_player = 3, .edge_step = 13),
	BENCHMARK("gamecon", .title = "gamecon, five SNES pads", .floor_us = 12 + 12 * 12,
		  GAMECON_PORTS, .module = "gamecon map=%d,1,1,1,1,1"),
	BENCHMARK("gamecon-mouse", .title = "gamecon, four SNES pads and a mouse", GAMECON_PORTS,
		  PADS_AND_MOUSE, .sockets = { 1, 1, 1, 1, 1 }, .floor_us = 12 + 32 * 12,
		  .module = "gamecon map=%d,1,1,1,1,9"),
	BENCHMARK("snes", .title = "SNES, five players", .peer = "gamecon",
		  .latency_target = 0.20, .cpu_target = 1.0, .floor_us = FLOOR_US,
		  .pi5_latency_target = 0.26, .zero_latency_target = 0.45, .zero_cpu_target = 1.3),
	BENCHMARK("snes-clones", .title = "SNES, five clones without the 17th bit",
		  .controllers = "snes-pad padding=high", .peer = "gamecon",
		  BEATS_ITS_PEER,
		  .floor_us = 12 + 6 + 6 + 34 * 12,
		  /*
		   * The driver reads each change twice. This gives each player ten presses a
		   * second.
		   */
		  .press_gap_us = 20000),
	BENCHMARK("snes-mouse", .title = "SNES, four pads and a mouse", PADS_AND_MOUSE,
		  .peer = "gamecon-mouse", .floor_us = 12 + 6 + 6 + 16 + (17 + 32) * 12),
	BENCHMARK("snes-8ms", .title = "SNES, five players, `poll-interval` 8", .peer = "gamecon",
		  .options = "poll-interval=8", BEATS_ITS_PEER, .floor_us = FLOOR_US),
	CABLE("snes", .sockets = { 1, 4 },
	      .devices = { GAMECON_PORT("pad", 10),
			   "tap snes-tap clock=2 latch=3 d0=11 d1=12 select=14" }),
	CABLE("gamecon", .port = "tristate", GAMECON_PORTS,
	      .controllers = "snes-pad, nes-pad, snes-mouse",
	      .power = PIN(4) | PIN(5) | PIN(6) | PIN(7) | PIN(8) | PIN(9)),
	/* As on a Raspberry Pi, with the overlay's default pins. */
	DEMO("snes", .title = "SNES multitap", .chip = "pi-wires",
	     .chip_properties = "label = \"pinctrl-bcm2835\"; ngpios = <54>;",
	     .lines = "clock=4 latch=17 pad=27 data=22,23 select=5",
	     .devices = { "pad snes-port clock=4 latch=17 d0=27",
			  "tap snes-tap clock=4 latch=17 d0=22 d1=23 select=5" },
	     .sockets = { 1, 4 },
	     .controllers = "snes-pad, snes-pad, snes-pad, snes-pad, nes-pad"),

	SETUP("snes-eight", .lines = "clock=0 latch=1 data=2,3,4,5 select=6",
	      .devices = { "a snes-tap clock=0 latch=1 d0=2 d1=3 select=6",
			   "b snes-tap clock=0 latch=1 d0=4 d1=5 select=6" },
	      .players = 8, .tap = "present present", .controllers = "snes-pad",
	      .edge_step = 13, TAP_BLIND_SPOTS(6)),

	SETUP("snes-port", .lines = "clock=0 latch=1 pad=2", .devices = { PORT("pad", 2) },
	      .players = 1, .tap = "", .controllers = "snes-pad", .edge_step = 5,
	      BLIND_SPOTS(.sensitivity = BIT(1))),
	VARIANT("six", .lines = "clock=0 latch=1 pad=2,3,4,5,6,7", .players = 6, .thorough = true,
		.devices = { PORT("a", 2), PORT("b", 3), PORT("c", 4),
			     PORT("d", 5), PORT("e", 6), PORT("f", 7) }),
	{ }
};

ADAPTER("snes", "nintendo,snes-multitap", rows)
