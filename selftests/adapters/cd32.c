// SPDX-License-Identifier: GPL-2.0-only
#include "setup.h"

/* With pin 5 shorted, a pad's shift register runs empty and then holds pin 9 low too. */
#define CARRIES { \
	MULTITAP_UP, MULTITAP_DOWN, MULTITAP_LEFT, MULTITAP_RIGHT, \
	MULTITAP_SOUTH, MULTITAP_EAST, MULTITAP_WEST | MULTITAP_EAST }

/* The cables differ in where pin 6 goes. */
#define ON_DB25		"port amiga-port up=2 down=3 left=4 right=5 pin9=7 pin5=14 "
#define WITH_DIODE	"diode 6 17", .port = "tristate", .devices = { ON_DB25 "pin6=6" }

static const struct setup rows[] = {
	SETUP("cd32", .lines = "data=0,1,2,3 clock=4 serial=5 load=6",
	      .devices = { "port amiga-port up=0 down=1 left=2 right=3 pin6=4 pin9=5 pin5=6" },
	      .players = 1, .tap = "", .controllers = "cd32-pad", .held = "Up Red Green Pause",
	      BLIND_SPOTS(CARRIES, .shorted = GENMASK(6, 0))),
	VARIANT("open-collector", .controllers = "cd32-pad red=open-collector"),
	VARIANT("slow-pad", .controllers = "cd32-pad delay=95us", .options = "settle-time-us=100"),
	/*
	 * A bit lasts 150 us and is read after 100, so on any CPU the driver gets the one
	 * before.
	 */
	FAULT("late-bits", "signature", "slow port.pin9 135us", "heal",
	      .options = "settle-time-us=100"),
	FAULT("no-power", "stuck", "at-edge port 1 after 1ms power port clamped", "heal"),
	BENCHMARK("db9-cd32", .title = "db9, one CD32 pad", .controllers = "cd32-pad delay=0",
		  .devices = { ON_DB25 "pin6=17" }, .module = "db9 dev=%d,10"),
	BENCHMARK("cd32", .title = "CD32 pad", .peer = "db9-cd32", .latency_target = 0.40,
		  .floor_us = 20 + 8 * 30),
	CABLE("db9-cd32", .port = "tristate", .devices = { ON_DB25 "pin6=17" }),
	CABLE("cd32", WITH_DIODE),
	CABLE("cd32-stick", WITH_DIODE, .map = "cd32", .controllers = "joystick"),
	DEMO("cd32", .title = "Amiga CD32 pad", .chip = "cd32-wires"),
	{ }
};

ADAPTER("cd32", "commodore,cd32-pad", rows)
