// SPDX-License-Identifier: GPL-2.0-only
#include "setup.h"

#define LINES		"data=0,1,2,3 select=4 clear=5"
#define PINS		"d0=0 d1=1 d2=2 d3=3 sel=4 clr=5"

#define CARRIES { \
	MULTITAP_UP | MULTITAP_EAST | MULTITAP_WEST, \
	MULTITAP_RIGHT | MULTITAP_SOUTH | MULTITAP_TL, \
	MULTITAP_DOWN | MULTITAP_SELECT | MULTITAP_NORTH, \
	MULTITAP_LEFT | MULTITAP_START | MULTITAP_TR }
/*
 * A 6-button pad marks its second page by sending all four directions low. With SEL cut, and so
 * high, that mark is also read as the buttons III to VI.
 */
#define CUT		{ [4] = MULTITAP_WEST | MULTITAP_TL | MULTITAP_NORTH | MULTITAP_TR }

static const struct setup rows[] = {
	SETUP("pce-tap", .lines = LINES, .devices = { "tap pce-tap " PINS },
	      .players = 5, .tap = "present", .controllers = "pce-6-button, pce-2-button",
	      .held = "III Right, II Up,,, VI I", .without = "pce-mouse",
	      BLIND_SPOTS(CARRIES, .cut = CUT, .selectors = BIT(4), .crowd = true)),
	VARIANT("high-during-clear", "set tap during-clear=high"),
	VARIANT("first-pad-during-clear", "set tap during-clear=first"),
	BENCHMARK("pc-engine", .title = "PC Engine, five 6-button pads",
		  .controllers = "pce-6-button", .peer = "db9",
		  .latency_target = 0.40, .floor_us = 2 * (2 + 12) * 3),
	CABLE("pc-engine", .devices = { "tap pce-tap d0=10 d1=11 d2=12 d3=13 sel=2 clr=3" },
	      .controllers = "pce-6-button"),
	DEMO("pc-engine", .title = "PC Engine multitap", .chip = "nec-wires",
	     .controllers = "pce-2-button, pce-2-button, pce-2-button, pce-6-button, pce-6-button"),

	SETUP("pce-port", .lines = LINES, .devices = { "port pce-port " PINS },
	      .sockets = { 1 }, .players = 5, .tap = "absent", .controllers = "pce-6-button",
	      .held = "IV V Run Left", .without = "pce-mouse",
	      BLIND_SPOTS(CARRIES, .shorted = GENMASK(3, 0), .cut = CUT, .selectors = BIT(4))),
	VARIANT("receiver", "set port during-clear=high"),
	{ }
};

ADAPTER("pc-engine", "nec,pc-engine-multitap", rows)
