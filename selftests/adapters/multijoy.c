// SPDX-License-Identifier: GPL-2.0-only
#include "setup.h"

#define LINES		"data=0,1,2,3 fire=4 select=5,6"
#define BOARD		"tap multijoy up=0 down=1 left=2 right=3 fire=4 a0=5 a1=6 "
#define ON_DB25		"tap multijoy up=10 down=11 left=12 right=13 fire=15 a0=2 a1=3 a2=4 "
#define EIGHT_SOCKETS	.lines = LINES ",7", .devices = { BOARD "a2=7 a3=low size=8" }

static const struct setup rows[] = {
	SETUP("multijoy16", .lines = LINES ",7,8", .devices = { BOARD "a2=7 a3=8 size=16" },
	      .players = 16, .tap = "unknown", .controllers = "joystick", .edge_step = 5,
	      BLIND_SPOTS(STICK_CARRIES, .shorted = GENMASK(4, 0), .selectors = GENMASK(8, 5),
			  .any_level = GENMASK(8, 5))),
	VARIANT("eight", "set tap spare-bits=disable", EIGHT_SOCKETS, .players = 8),
	VARIANT("spare-bit-open", "wire tap a3=open", EIGHT_SOCKETS, .players = 8),
	VARIANT("five", EIGHT_SOCKETS, .options = "num-players=5", .players = 5),
	EDGES("eight-held", EIGHT_SOCKETS, .players = 8, .held = "Up Fire, Left,,,,,, Fire"),
	BENCHMARK("multijoy", .title = "MultiJoy16", .peer = "db9",
		  .latency_target = 0.40, .cpu_target = 3.5, .floor_us = 16 * 20,
		  .pi5_latency_target = 0.42, .zero_latency_target = 0.50),
	CABLE("multijoy", .devices = { ON_DB25 "a3=low size=8" }, .players = 8),
	CABLE("multijoy16", .devices = { ON_DB25 "a3=5 size=16" }),

	SETUP("multijoy4", .lines = LINES, .devices = { BOARD "a2=low a3=low size=4" },
	      .players = 4, .tap = "unknown", .controllers = "joystick", .bounces = true,
	      .held = "Up Fire,,,",
	      BLIND_SPOTS(STICK_CARRIES, .shorted = GENMASK(4, 0), .selectors = GENMASK(6, 5),
			  .any_level = GENMASK(6, 5))),
	VARIANT("just-in-time", "set tap settle=20us"),
	VARIANT("long-cable", "set tap settle=60us", .options = "settle-time-us=60"),
	FAULT("dragged-low", "stuck", "at-edge tap 1 after 1ms power tap clamped", "heal"),
	DEMO("multijoy", .title = "Atari MultiJoy", .chip = "atari-wires"),
	{ }
};

ADAPTER("multijoy", "atari,multijoy", rows)
