// SPDX-License-Identifier: GPL-2.0-only
#include "sega.h"

#define SIX_PLAYERS \
	.lines = SEGA_LINES, .players = 6, .times_out = true, \
	.more_codes = "BTN_THUMBL BTN_THUMBR ABS_X ABS_Y ABS_Z ABS_RZ"

#define CARRIES { \
	MULTITAP_UP | MULTITAP_SOUTH | MULTITAP_TR, \
	MULTITAP_DOWN | MULTITAP_EAST | MULTITAP_NORTH, \
	MULTITAP_LEFT | MULTITAP_WEST | MULTITAP_TL, \
	MULTITAP_RIGHT | MULTITAP_START | MULTITAP_THUMBL | MULTITAP_THUMBR }
/*
 * With TH cut, and so high, a plain pad's ID nibble is read as its directions, which gives Up
 * and Down. Its L, A, B, C and Start are also read as the buttons below.
 */
#define TH_COPIES (MULTITAP_RIGHT | MULTITAP_TL | MULTITAP_TR | MULTITAP_NORTH | MULTITAP_THUMBR)
/*
 * With D2 cut, the nibble that a mouse shows at rest passes for a plain pad's ID. With TR cut,
 * the two low bits of a plain pad's ID are also read as B and C.
 */
#define LONE_CUT { \
	[2] = MULTITAP_SOUTH | MULTITAP_EAST | MULTITAP_START | MULTITAP_THUMBL, \
	[5] = MULTITAP_SOUTH | MULTITAP_EAST, [6] = MULTITAP_UP | MULTITAP_DOWN | TH_COPIES }

#define ON_DB25		"d0=5 d1=4 d2=3 d3=2 tr=14 th=16"

static const struct setup rows[] = {
	SETUP("saturn-tap", SIX_PLAYERS, .devices = { "tap saturn-tap " SEGA_PINS },
	      .tap = "present", .edge_step = 7,
	      .controllers = "saturn-pad, saturn-3d-pad, md-3-button, md-6-button, sega-mouse",
	      BLIND_SPOTS(CARRIES, .shorted = BIT(3), .motion = BIT(3))),
	VARIANT("instant", "set tap ack=0"),
	VARIANT("uneven", "set tap jitter=60us lag=1500ns latch=select recovery=50us"),
	FAULT("not-six-sockets", "signature", "set tap header=16704", "set tap header=16736"),
	FAULT("hangs-in-the-packet", "timeout", "set tap acks=20", "set tap acks=1000"),
	FAULT("d1-shorted", "signature", "fault tap.d1 stuck-low", "heal"),
	EDGES("impatient", "set tap patience=2ms", "saturn-pad, md-6-button,,,,",
	      .held = "Up L Y, Left Z"),
	BENCHMARK("saturn", "set tap ack=5us", "saturn-pad", .title = "Saturn, six pads",
		  .peer = "db9", .latency_target = 0.40, .floor_us = 42 * 5),
	CABLE("saturn", .port = "tristate", .devices = { "tap saturn-tap " ON_DB25 " tl=6" },
	      .controllers = "saturn-3d-pad"),
	DEMO("saturn", .title = "Saturn multitap", .chip = "saturn-wires", .controllers =
	     "saturn-pad, saturn-pad, saturn-pad, saturn-pad, saturn-3d-pad, sega-mouse"),

	SETUP("saturn-port", SIX_PLAYERS, .devices = { "port saturn-port " SEGA_PINS },
	      .sockets = { 1 }, .tap = "absent", .controllers = "saturn-pad", .held = "Up L Y",
	      BLIND_SPOTS(CARRIES, .shorted = BIT(3) | GENMASK(1, 0), .cut = LONE_CUT,
			  .selectors = BIT(5), .motion = BIT(3), .withheld = TH_COPIES)),
	VARIANT("thorough-pi-5", PI_5_BUS, .thorough = true),
	VARIANT("needs-a-rest", .controllers = "saturn-pad rest=16ms"),
	VARIANT("slow-rises", "slow 0 7us rise; slow 1 7us rise"),
	VARIANT("analogue-pad", .controllers = "saturn-3d-pad", .thorough = true),
	VARIANT("mouse", .controllers = "sega-mouse", .thorough = true),
	VARIANT("dpad-axes", .controllers = "saturn-3d-pad", .options = "dpad-axes",
		.more_codes = "BTN_THUMBL BTN_THUMBR ABS_RX ABS_RY ABS_Z ABS_RZ"),
	FAULT("th-and-tr-open", "stuck", "fault port.th open; fault port.tr open", "heal"),
	CABLE("db9-saturn", .map = "saturn:num-players=1", .port = "tristate push-pull",
	      .devices = { "port saturn-port " ON_DB25 }, .players = 1,
	      .power = PIN(1), .omitted = PIN(6)),
	{ }
};

ADAPTER("saturn", "sega,saturn-multitap", rows)
