// SPDX-License-Identifier: GPL-2.0-only
#include "setup.h"

#define DEVICE(name, model, att, dat)	name " psx-" model " clk=0 cmd=1 att=" #att " dat=" #dat
#define ON_DB25(name, model, dat)	name " psx-" model " clk=4 cmd=2 att=3 dat=" #dat
#define LINES				"clock=0 command=1 "
#define MORE_KEYS			"BTN_TL2 BTN_TR2 BTN_THUMBL BTN_THUMBR"
#define PLAYSTATION \
	.pad_name = "PlayStation pad", .times_out = true, .long_frames = true, \
	.more_codes = MORE_KEYS " ABS_X ABS_Y ABS_RX ABS_RY"

/* The header's three waits and 45 half clocks, each further byte's, and two waits at the end. */
#define FLOOR_US(bytes)			(22 + 28 + 14 + 45 + ((bytes) - 3) * (15.75 + 18.75) + 16)

static const struct setup rows[] = {
	SETUP("playstation-tap", PLAYSTATION, .lines = LINES "attention=2 data=3",
	      .devices = { DEVICE("tap", "tap", 2, 3) }, .players = 4, .tap = "present",
	      .controllers = "dualshock-2, psx-pad, negcon, psx-mouse", .startup_ms = 500,
	      .seen_as = "psx-analog-pad, psx-pad, negcon, psx-mouse", .staggered = true,
	      .edge_step = 37),
	VARIANT("strict-tap", "set tap request=a stores=replies repeats=cut last-read=cut",
		"dualshock config-rest=16ms,,,", .startup_ms = 500),
	VARIANT("first-socket-empty", .controllers = ", dual-analog,, dance-mat",
		.startup_ms = 500),
	FAULT("dat-shorted", "stuck", "fault tap.dat stuck-low", "heal"),
	BENCHMARK("playstation-tap", .controllers = "dualshock-2", .peer = "gamecon-psx",
		  .title = "PlayStation tap, four DualShocks", .floor_us = 4 * FLOOR_US(9),
		  .latency_target = 0.75,
		  /* Two reads for each bit, which a Pi 5 cannot do without, take 1.2 ms. */
		  .pi5_latency_target = 1.05, .zero_latency_target = 1.25),
	CABLE("playstation", .devices = { ON_DB25("tap", "tap", 10) }, .controllers = "dualshock"),
	CABLE("gamecon-psx", .players = 5, .power = PIN(5) | PIN(6) | PIN(7) | PIN(8) | PIN(9),
	      .devices = { ON_DB25("a", "port", 10), ON_DB25("b", "port", 11),
			   ON_DB25("c", "port", 12), ON_DB25("d", "port", 13),
			   ON_DB25("e", "port", 15) },
	      .controllers = "psx-pad, dualshock-2, psx-mouse, negcon, dance-mat"),
	DEMO("playstation", .title = "PlayStation multitap", .chip = "playstation-wires",
	     .controllers = "dualshock-2, dualshock, psx-pad, psx-mouse"),

	SETUP("playstation-port", PLAYSTATION, .lines = LINES "attention=2 data=3",
	      .devices = { DEVICE("port", "port", 2, 3) }, .sockets = { 1 }, .players = 4,
	      .tap = "absent", .controllers = "dualshock", .seen_as = "psx-analog-pad",
	      .startup_ms = 500, .edge_step = 11),
	VARIANT("scph-1080", .controllers = "psx-pad last-bit=early answers-43=yes"),
	VARIANT("answers-any-address", .controllers = "psx-pad address=any"),
	VARIANT("slow-clone", .options = "settle-time-us=20 sony,byte-gap-us=100",
		.controllers = "dualshock setup=200us half-clock=20us gap=100us delay=15us"),
	VARIANT("late-riser", .options = "sony,attention-delay-us=300",
		.controllers = "psx-pad setup=300us"),
	VARIANT("manual-mode", .options = "sony,manual-mode", .controllers = "psx-pad"),
	VARIANT("dpad-axes", .options = "dpad-axes",
		.more_codes = MORE_KEYS " ABS_THROTTLE ABS_RUDDER ABS_RX ABS_RY"),
	BENCHMARK("gamecon-psx", .title = "gamecon, one PlayStation pad", .controllers = "psx-pad",
		  .devices = { ON_DB25("port", "port", 10) }, .players = 1,
		  .module = "gamecon map=%d,7", .floor_us = 50 + 5 * 400),
	BENCHMARK("playstation", .title = "One PlayStation pad, direct", .controllers = "psx-pad",
		  .peer = "gamecon-psx", .latency_target = 0.45, .cpu_target = 0.3,
		  .floor_us = FLOOR_US(5)),

	/* As on gamecon's cables, every port hears what any of them is sent. */
	SETUP("playstation-shared", PLAYSTATION, .lines = LINES "attention=2 pad=3,4 data=5",
	      .devices = { DEVICE("a", "port", 2, 3), DEVICE("b", "port", 2, 4),
			   DEVICE("tap", "tap", 2, 5) },
	      .sockets = { 1, 1, 4 }, .players = 6, .tap = "present", .startup_ms = 500,
	      .controllers = "dualshock, psx-pad, dualshock-2,, dual-analog,", .staggered = true,
	      .seen_as = "psx-analog-pad, psx-pad, psx-analog-pad,, psx-analog-pad,",
	      .edge_step = 37),

	SETUP("playstation-eight", PLAYSTATION, .lines = LINES "attention=2,3 data=4,5",
	      .devices = { DEVICE("a", "tap", 2, 4), DEVICE("b", "tap", 3, 5) }, .players = 8,
	      .tap = "present present", .startup_ms = 500, .staggered = true,
	      .controllers = "dualshock, psx-pad, dance-mat",
	      .seen_as = "psx-analog-pad, psx-pad, psx-pad", .edge_step = 61),
	/* These targets are what a quarter of a core allows. */
	BENCHMARK("playstation-eight", .controllers = "dualshock-2", .peer = "gamecon-psx",
		  .title = "Two PlayStation taps, eight DualShocks", .floor_us = 4 * FLOOR_US(9),
		  .latency_target = 0.8, .pi5_latency_target = 1.4, .zero_latency_target = 1.65),
	{ }
};

ADAPTER("playstation", "sony,playstation-multitap", rows)
