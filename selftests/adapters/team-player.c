// SPDX-License-Identifier: GPL-2.0-only
#include "sega.h"

#define LONE_MOUSE(options) \
	.controllers = "sega-mouse " options, .thorough = true
#define TR_DIODE	"diode 7 16"
#define LONE_PAD_ON_DB25 \
	.map = "team-player:num-players=1", .port = "tristate push-pull", .players = 1, \
	.devices = { "port sega-port " SEGA_ON_DB25 }, .controllers = "md-6-button"

static const struct setup rows[] = {
	SETUP("team-player", .lines = SEGA_LINES, .devices = { "tap team-player " SEGA_PINS },
	      .players = 4, .tap = "present", .times_out = true,
	      /*
	       * Each kind of controller. A nibble lost earlier in the packet would reach the
	       * mouse.
	       */
	      .controllers = "md-6-button, md-3-button, sega-mouse, md-6-button",
	      /* These differ from the nibbles of an idle tap, so mistaking those would show. */
	      .held = "Up B Z, Left C, Middle, Down Start Y", .edge_step = 5,
	      .without = "sms-pad md-other", .foreign = "switch=extra",
	      BLIND_SPOTS(.switches_protocol = true)),
	VARIANT("four-mice", .controllers = "sega-mouse", .thorough = true),
	VARIANT("instant", "set tap ack=0"),
	VARIANT("ack-45us", "set tap ack=45us"),
	VARIANT("ack-200us", "set tap ack=200us"),
	VARIANT("uneven", "set tap ack=0 jitter=90us"),
	VARIANT("first-ack-1ms", "set tap busy=1ms"),
	VARIANT("first-ack-2ms", "set tap busy=2ms"),
	VARIANT("data-after-ack", "set tap lag=1500ns"),
	VARIANT("slow-recovery", "set tap recovery=300us"),
	VARIANT("scans-at-select", "set tap latch=select"),
	VARIANT("slow-pads", "set tap.1 reset=2300us; set tap.4 reset=2300us"),
	VARIANT("slow-cable", SEGA_SLOW_CABLE),
	VARIANT("slow-bus", "bus read=100us write=100us", .chip = SETUP_SLEEPING_CHIP),
	FAULT("first-zero", "signature", "set tap header=16", "set tap header=0"),
	FAULT("second-zero", "signature", "set tap header=8", "set tap header=0"),
	FAULT("rest-nibble", "signature", "fault tap.d3 open", "heal"),
	FAULT("select-nibble", "signature", "fault tap.d3 stuck-low", "heal"),
	FAULT("no-ack", "timeout", "set tap acks=0", "set tap acks=1000"),
	FAULT("no-last-ack", "timeout", "set tap acks=19", "set tap acks=1000"),
	FAULT("nibble-limit", "timeout", "set tap busy=12ms", "set tap busy=0"),
	FAULT("packet-limit", "timeout", "set tap ack=900us", "set tap ack=13us"),
	FAULT("tl-open", "timeout", "fault tap.tl open", "heal"),
	FAULT("tl-shorted", "stuck", "fault tap.tl stuck-low", "heal"),
	FAULT("tr-shorted", "stuck", "fault tap.tr stuck-low", "heal"),
	FAULT("th-open", "stuck", "fault tap.th open", "heal"),
	FAULT("no-power", "stuck", "power tap clamped", "heal"),
	FAULT("unknown-type", "type", "plug tap.2 md-other type=3",
	      "plug tap.2 md-3-button Left C"),
	/*
	 * X, Y and Z share lines with these directions, so a misplaced nibble makes a false
	 * press.
	 */
	EDGES("impatient", "set tap patience=2ms",
	      .held = "Up Left Y B, Down C, Middle, Right Z Start",
	      .outage = { "set tap switch=a", "set tap switch=multi", ~PLAYER(1) }),
	/*
	 * If the switch moves while the pad is being read, the tap's idle nibbles could be taken
	 * for X and Mode, and a mouse's for X, Y, Z and Mode.
	 */
	EDGES("switched-to-a", "set tap switch=a", "md-6-button,,,", .held = "Up Left Y B",
	      .outage = { "set tap switch=multi", "set tap switch=a" }),
	BENCHMARK("team-player", "set tap ack=13us", "md-6-button",
		  .title = "Team Player, four 6-button pads", .peer = "db9",
		  .latency_target = 0.40, .cpu_target = 3.2, .floor_us = 18 * 13,
		  .pi5_latency_target = 0.45, .zero_latency_target = 0.50),
	CABLE("team-player", TR_DIODE, .port = "tristate",
	      .devices = { "tap team-player " SEGA_ON_DB25 }),
	DEMO("team-player", .title = "Sega Team Player", .chip = "sega-wires",
	     .controllers = "md-6-button, md-3-button, md-6-button, sega-mouse"),

	SETUP("sega-port", .lines = SEGA_LINES, .devices = { "port sega-port " SEGA_PINS },
	      .sockets = { 1 }, .players = 4, .tap = "absent", .controllers = "md-6-button",
	      .times_out = true, .held = "Up Left Y Mode A",
	      BLIND_SPOTS(MEGA_DRIVE_BLIND_SPOTS)),
	VARIANT("mouse", LONE_MOUSE("")),
	VARIANT("uneven-mouse", LONE_MOUSE("ack=0 jitter=45us latch=select recovery=50us")),
	VARIANT("tr-rises-slowly", "slow 5 15us rise"),
	EDGES("impatient-mouse", .controllers = "sega-mouse patience=2ms", .held = "Left"),
	BENCHMARK("db9", .title = "db9, one 6-button pad", .floor_us = 7 * 14,
		  .devices = { "port sega-port " SEGA_ON_DB25 },
		  .players = 1, .module = "db9 dev=%d,6"),
	BENCHMARK("6-button", .title = "One 6-button pad, direct", .peer = "db9",
		  .latency_target = 0.27, .cpu_target = 0.5, .floor_us = 7 * 3),
	CABLE("pad-beside-the-diode", TR_DIODE, LONE_PAD_ON_DB25),
	CABLE("db9-mega-drive", LONE_PAD_ON_DB25, .power = PIN(1), .omitted = PIN(16)),
	{ }
};

ADAPTER("team-player", "sega,team-player", rows)
