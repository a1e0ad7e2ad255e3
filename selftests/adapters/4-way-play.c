// SPDX-License-Identifier: GPL-2.0-only
#include "sega.h"

#define PINS		SEGA_PINS " p2-tl=7 p2-tr=8 p2-th=9"
#define MODE_LINES	SEGA_LINES " select=7,8,9 mode=10,11,12,13"
#define MODE_PINS	PINS " p2-d0=10 p2-d1=11 p2-d2=12 p2-d3=13"
#define WITH_MODE_LINES	.lines = MODE_LINES, .devices = { "tap 4-way-play " MODE_PINS }

#define FOUR_PADS \
	.players = 4, .tap = "present", .controllers = "md-6-button", \
	.held = "Up Left Y Mode A, Down Right Z X B, Left Z C, Up X Start", \
	.times_out = true, .silent_when_absent = true, .edge_step = 7, \
	BLIND_SPOTS(MEGA_DRIVE_BLIND_SPOTS, .selectors = GENMASK(8, 7))

/* X, Y and Z share lines with these directions, so reading the wrong phase makes a false press. */
#define MIXED_PADS \
	.controllers = "md-6-button, md-3-button,, md-6-button", \
	.held = "Up Left Y B, Down C,, Right Z Start"

/* A frame must wait 2 us for each of a pad's seven phases, and for two reads of the tap's ID. */
#define ROUTING(routing) \
	"4-way-play-" #routing, "wire tap p2-d2=high p2-d3=high; set tap routing=" #routing, \
	.title = "4 Way Play, four 6-button pads, TH " #routing, .peer = "db9", \
	.latency_target = 0.30, .pi5_latency_target = 0.32, .zero_latency_target = 0.50, \
	.cpu_target = 2.0, .floor_us = (4 * 7 + 2) * 2

static const struct setup rows[] = {
	SETUP("4-way-play", .lines = SEGA_LINES " select=7,8,9",
	      .devices = { "tap 4-way-play " PINS " p2-d0=low p2-d1=low" },
	      .without = "sms-pad sega-mouse", FOUR_PADS),
	VARIANT("strapped", "wire tap p2-d2=high p2-d3=high; set tap enable=1100"),
	VARIANT("mode-lines", WITH_MODE_LINES, .thorough = true),
	EDGES("th-held", "set tap routing=held", WITH_MODE_LINES, MIXED_PADS),
	BENCHMARK(ROUTING(shared)),
	BENCHMARK(ROUTING(high)),
	BENCHMARK(ROUTING(held)),
	CABLE("4-way-play", "wire tap p2-d0=low p2-d1=low p2-d2=high p2-d3=high",
	      .port = "tristate",
	      .devices = { "tap 4-way-play " SEGA_ON_DB25 " p2-tl=1 p2-tr=16 p2-th=17" }),
	DEMO("four-way-play", .title = "EA 4 Way Play", .chip = "ea-wires",
	     .controllers = "md-6-button, md-6-button, md-3-button, md-3-button"),

	SETUP("team-player-extra", .lines = MODE_LINES,
	      .devices = { "tap team-player " MODE_PINS " switch=extra" },
	      .without = "sms-pad sega-mouse md-other",
	      .foreign = "switch=multi switch=a switch=b switch=c switch=d", FOUR_PADS),
	EDGES("th-shared", "set tap routing=shared", MIXED_PADS,
	      .outage = { "set tap switch=multi", "set tap switch=extra", ALL_PLAYERS }),
	{ }
};

ADAPTER("4-way-play", "ea,4-way-play", rows)
