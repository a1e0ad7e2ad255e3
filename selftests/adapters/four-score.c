// SPDX-License-Identifier: GPL-2.0-only
#include "setup.h"

static const struct setup rows[] = {
	SETUP("four-score", .lines = "clock=0 latch=1 data=2,3",
	      .devices = { "tap four-score clock=0 p2-clock=0 latch=1 d0=2 p2-d0=3" },
	      .players = 4, .tap = "present", .controllers = "nes-pad",
	      .held = "B Down, A Right, Start Left, Select",
	      .outage = { "set tap switch=2p", "set tap switch=4p", PLAYER(3) | PLAYER(4) }),
	VARIANT("hori", "set tap maker=hori"),
	VARIANT("high-after-end", "set tap after-end=high"),
	VARIANT("late-clones", .controllers = "nes-pad late=1200ns padding=high"),
	VARIANT("long-latch", .controllers = "nes-pad min-latch=12us first-bit=after-latch"),
	VARIANT("slow-cable", "slow 2 5us; slow 3 5us"),
	BENCHMARK("four-score", .title = "Four Score, four pads", .peer = "gamecon",
		  .latency_target = 0.40, .floor_us = 12 + 24 * 8,
		  /*
		   * The driver reads each new press twice. This gap gives each player ten a
		   * second.
		   */
		  .press_gap_us = 25000),
	CABLE("four-score",
	      .devices = { "tap four-score clock=2 p2-clock=2 latch=3 d0=10 p2-d0=11" }),
	DEMO("four-score", .title = "NES Four Score", .chip = "nes-wires"),
	{ }
};

ADAPTER("four-score", "nintendo,four-score", rows)
