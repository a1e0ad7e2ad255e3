// SPDX-License-Identifier: GPL-2.0-only
#include "setup.h"

#define CARD		"card multiplay d0=0 d1=1 d2=2 d3=3 d4=4 d5=5 d6=6 "
#define CONTROL_PINS	"a0=7 a1=8 a2=9 read=10"
#define ON_DB25 \
	"card multiplay d0=2 d1=3 d2=4 d3=5 d4=6 d5=7 d6=8 d7=9 a0=14 a1=16 a2=17 read=1"
#define MOUSE_A		.options = "amstrad,mouse-a", .controllers = "amiga-mouse, joystick"
#define MOUSE_B		.options = "amstrad,mouse-b", .controllers = "joystick, amiga-mouse"
#define TWO_MICE	.options = "amstrad,mouse-a amstrad,mouse-b", .controllers = "amiga-mouse"
#define TWO_STICKS	.options = "", .controllers = "joystick"
/* With D7 beside the other data lines. */
#define IN_BUS_ORDER \
	.lines = "data=0,1,2,3,4,5,6,7 address=8,9,10 read=11", \
	.devices = { CARD "d7=7 a0=8 a1=9 a2=10 read=11" }

/* A bad address line makes one register pass for another, which can mean anything. */
#define CARRIES { \
	MULTITAP_UP, MULTITAP_DOWN, MULTITAP_LEFT, MULTITAP_RIGHT, \
	MULTITAP_SOUTH | MULTITAP_MOUSE_LEFT, MULTITAP_EAST | MULTITAP_MOUSE_RIGHT, \
	MULTITAP_WEST | MULTITAP_MOUSE_MIDDLE, \
	SETUP_ANY_BUTTON, SETUP_ANY_BUTTON, SETUP_ANY_BUTTON }
#define CARD_BLIND_SPOTS \
	BLIND_SPOTS(CARRIES, .shorted = GENMASK(9, 7), .cut = CARRIES, \
		    .motion = GENMASK(9, 7) | GENMASK(3, 0))

static const struct setup rows[] = {
	SETUP("multiplay", .lines = "data=0,1,2,3,4,5,6,11 address=7,8,9 read=10", MOUSE_B,
	      .devices = { CARD CONTROL_PINS " d7=11" }, .players = 2, .tap = "present",
	      .held = "Down Fire2, Right", CARD_BLIND_SPOTS),
	VARIANT("sticks", TWO_STICKS, .thorough = true, .bounces = true),
	VARIANT("mouse-a", MOUSE_A, .thorough = true),
	VARIANT("mouse-signals-zero", "set card mouse-signals=zero", .thorough = true),
	VARIANT("mice", TWO_MICE),
	VARIANT("top-nibble-zero", "set card top-nibble=zero", TWO_MICE, .thorough = true),
	VARIANT("cleared-at-end", "set card clear=end floor=7", TWO_MICE, .thorough = true),
	VARIANT("thorough-pi-5", PI_5_BUS, .thorough = true),
	BENCHMARK("multiplay", .title = "MultiPlay, two sticks", TWO_STICKS, IN_BUS_ORDER,
		  .peer = "db9", .latency_target = 0.10, .cpu_target = 0.3, .floor_us = 2 * 3,
		  .zero_latency_target = 0.50),
	CABLE("multiplay", .map = "multiplay:mouse-b", .port = "tristate",
	      .devices = { ON_DB25 }),
	DEMO("multiplay", .title = "Amstrad MultiPlay", .chip = "cpc-wires", IN_BUS_ORDER),

	SETUP("multiplay-no-d7", .lines = "data=0,1,2,3,4,5,6 address=7,8,9 read=10", MOUSE_A,
	      .devices = { CARD CONTROL_PINS }, .players = 2, .tap = "unknown",
	      .held = "Right, Down Fire2", CARD_BLIND_SPOTS),
	VARIANT("mouse-b", MOUSE_B, .thorough = true),
	EDGES("stick-first", MOUSE_B, .held = "Down Fire2, Right"),
	{ }
};

ADAPTER("multiplay", "amstrad,multiplay", rows)
