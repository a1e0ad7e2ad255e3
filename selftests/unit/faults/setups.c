// SPDX-License-Identifier: GPL-2.0-only
/* A new adapter needs a row here, and nothing else in this folder. */
#include "setup.h"

#define SEGA_LINES	"data=0,1,2,3 tl=4 tr=5 th=6"
#define SEGA_PINS	"d0=0 d1=1 d2=2 d3=3 tl=4 tr=5 th=6"
#define EA_PINS		SEGA_PINS " p2-tl=7 p2-tr=8 p2-th=9"
#define PCE_LINES	"data=0,1,2,3 select=4 clear=5"
#define PCE_PINS	"d0=0 d1=1 d2=2 d3=3 sel=4 clr=5"
#define STICK_PINS	"up=0 down=1 left=2 right=3 fire=4"
#define Z80_PINS	"d0=0 d1=1 d2=2 d3=3 d4=4 d5=5 d6=6 a0=7 a1=8 a2=9 read=10"

/* By the order of the lines above. */
#define MEGA_DRIVE_CARRIES { \
	MULTITAP_UP | MULTITAP_TR, MULTITAP_DOWN | MULTITAP_NORTH, \
	MULTITAP_LEFT | MULTITAP_TL, MULTITAP_RIGHT | MULTITAP_SELECT, \
	MULTITAP_SOUTH | MULTITAP_WEST, MULTITAP_EAST | MULTITAP_START }
#define SATURN_CARRIES { \
	MULTITAP_UP | MULTITAP_SOUTH | MULTITAP_TR, \
	MULTITAP_DOWN | MULTITAP_EAST | MULTITAP_NORTH, \
	MULTITAP_LEFT | MULTITAP_WEST | MULTITAP_TL, \
	MULTITAP_RIGHT | MULTITAP_START | MULTITAP_THUMBL | MULTITAP_THUMBR }
#define PCE_CARRIES { \
	MULTITAP_UP | MULTITAP_EAST | MULTITAP_WEST, \
	MULTITAP_RIGHT | MULTITAP_SOUTH | MULTITAP_TL, \
	MULTITAP_DOWN | MULTITAP_SELECT | MULTITAP_NORTH, \
	MULTITAP_LEFT | MULTITAP_START | MULTITAP_TR }
#define STICK_CARRIES { MULTITAP_UP, MULTITAP_DOWN, MULTITAP_LEFT, MULTITAP_RIGHT, MULTITAP_SOUTH }

/* A bad address line makes one register pass for another, which can mean anything. */
#define Z80_CARRIES { \
	MULTITAP_UP, MULTITAP_DOWN, MULTITAP_LEFT, MULTITAP_RIGHT, \
	MULTITAP_SOUTH | MULTITAP_MOUSE_LEFT, MULTITAP_EAST | MULTITAP_MOUSE_RIGHT, \
	MULTITAP_WEST | MULTITAP_MOUSE_MIDDLE, \
	SETUP_ANY_BUTTON, SETUP_ANY_BUTTON, SETUP_ANY_BUTTON }
#define Z80_BLIND_SPOTS { \
	Z80_CARRIES, .shorted = GENMASK(9, 7), .cut = Z80_CARRIES, \
	.motion = GENMASK(9, 7) | GENMASK(3, 0) }

/* With SEL high for good, a 6-button pad's four low directions stand in for III to VI. */
#define PCE_CUT		{ [4] = MULTITAP_WEST | MULTITAP_TL | MULTITAP_NORTH | MULTITAP_TR }
/* D2 high makes a mouse's nibble at rest a plain pad's. TR high repeats that pad's as B and C. */
#define SATURN_CUT { \
	[2] = MULTITAP_SOUTH | MULTITAP_EAST | MULTITAP_START | MULTITAP_THUMBL, \
	[5] = MULTITAP_SOUTH | MULTITAP_EAST }
#define EA_BLIND_SPOTS { MEGA_DRIVE_CARRIES, .shorted = GENMASK(5, 0), .selectors = GENMASK(8, 7) }
#define SNES_BLIND_SPOTS(select) { \
	.selectors = BIT(select), .tails = "ntt-pad hyperkin-mouse", \
	.unseen_plug = "empty-padding=low" }

const struct setup setups[] = {
	{
		"snes-five", "snes", "clock=0 latch=1 pad=2 data=3,4 select=5",
		.devices = { "snes-port clock=0 latch=1 d0=2",
			     "snes-tap clock=0 latch=1 d0=3 d1=4 select=5" },
		.blind = SNES_BLIND_SPOTS(5),
	}, {
		"snes-eight", "snes", "clock=0 latch=1 data=2,3,4,5 select=6",
		.devices = { "snes-tap clock=0 latch=1 d0=2 d1=3 select=6",
			     "snes-tap clock=0 latch=1 d0=4 d1=5 select=6" },
		.blind = SNES_BLIND_SPOTS(6),
	}, {
		"snes-port", "snes", "clock=0 latch=1 pad=2",
		.devices = { "snes-port clock=0 latch=1 d0=2" },
	}, {
		"team-player", "team-player", SEGA_LINES,
		.devices = { "team-player " SEGA_PINS },
		.without = "sms-pad md-other",
		.foreign = "switch=extra",
		.blind.splice = true,
	}, {
		"sega-port", "team-player", SEGA_LINES,
		.devices = { "sega-port " SEGA_PINS },
		.blind = { MEGA_DRIVE_CARRIES, .shorted = GENMASK(5, 0) },
	}, {
		"4-way-play", "4-way-play", SEGA_LINES " select=7,8,9",
		.devices = { "4-way-play " EA_PINS " p2-d0=low p2-d1=low" },
		.without = "sms-pad sega-mouse",
		.blind = EA_BLIND_SPOTS,
	}, {
		"team-player-extra", "4-way-play", SEGA_LINES " select=7,8,9 mode=10,11,12,13",
		.devices = { "team-player " EA_PINS
			     " p2-d0=10 p2-d1=11 p2-d2=12 p2-d3=13 switch=extra" },
		.without = "sms-pad sega-mouse md-other",
		.foreign = "switch=multi switch=a switch=b switch=c switch=d",
		.blind = EA_BLIND_SPOTS,
	}, {
		"multijoy16", "multijoy", "data=0,1,2,3 fire=4 select=5,6,7,8",
		.devices = { "multijoy " STICK_PINS " a0=5 a1=6 a2=7 a3=8" },
		.blind = { STICK_CARRIES, .shorted = GENMASK(4, 0), .selectors = GENMASK(8, 5) },
	}, {
		"multijoy4", "multijoy", "data=0,1,2,3 fire=4 select=5,6",
		.devices = { "multijoy " STICK_PINS " a0=5 a1=6 a2=low a3=low size=4" },
		.blind = { STICK_CARRIES, .shorted = GENMASK(4, 0), .selectors = GENMASK(6, 5) },
	}, {
		"multiplay", "multiplay", "data=0,1,2,3,4,5,6,11 address=7,8,9 read=10", "mouse-b",
		.devices = { "multiplay " Z80_PINS " d7=11" },
		.blind = Z80_BLIND_SPOTS,
	}, {
		"multiplay-no-d7", "multiplay", "data=0,1,2,3,4,5,6 address=7,8,9 read=10",
		"mouse-a",
		.devices = { "multiplay " Z80_PINS },
		.blind = Z80_BLIND_SPOTS,
	}, {
		"four-score", "four-score", "clock=0 latch=1 data=2,3",
		.devices = { "four-score clock=0 p2-clock=0 latch=1 d0=2 p2-d0=3" },
	}, {
		"pce-tap", "pc-engine", PCE_LINES,
		.devices = { "pce-tap " PCE_PINS },
		.without = "pce-mouse",
		.blind = { PCE_CARRIES, .cut = PCE_CUT, .selectors = BIT(4), .crowd = true },
	}, {
		"pce-port", "pc-engine", PCE_LINES,
		.devices = { "pce-port " PCE_PINS },
		.without = "pce-mouse",
		.blind = { PCE_CARRIES, .shorted = GENMASK(3, 0), .cut = PCE_CUT,
			   .selectors = BIT(4) },
	}, {
		"saturn-tap", "saturn", SEGA_LINES,
		.devices = { "saturn-tap " SEGA_PINS },
		.blind = { SATURN_CARRIES, .shorted = BIT(3), .motion = BIT(3) },
	}, {
		"saturn-port", "saturn", SEGA_LINES,
		.devices = { "saturn-port " SEGA_PINS },
		.blind = { SATURN_CARRIES, .shorted = BIT(3) | GENMASK(1, 0), .cut = SATURN_CUT,
			   .selectors = BIT(5), .motion = BIT(3) },
	},
	{ }
};
