// SPDX-License-Identifier: GPL-2.0-only
/* The adapters for plain sticks, on which a line carries one contact at a time. */

#include "diagnose/checks.h"

static const struct cause_kind causes[] = {
	{ "plugs-swapped", "The two plugs are swapped; one batch has them mislabelled.",
	  "Switch off and swap them." },
	{ "high-low", "The adapter's diodes keep a press from pulling the line low enough.",
	  "Use the circuit in the wiring guide, or fit Schottky diodes." },
	{ "address", "An address line is dead, so this socket is never chosen.",
	  "Try again with the stick in the last socket, and then in the first." },
	{ "common", "The wire of this stick's common terminal is open.",
	  "Try the stick in another socket." },
	{ "shared-common", "The wire that joins these switches' common terminals is broken.",
	  "Check it inside the stick, from the last switch that works to the first that fails." },
	{ "socket", "The stick is broken, or a wire or diode of its socket is.",
	  "Try the stick in a socket that works." },
	{ "not-a-stick", "It is a mouse, a paddle or a pad that needs a supply.",
	  "Unplug it. Only a stick with plain switches works here." },
	{ "straps", "The card does not see its port number.",
	  "Check the pins that 'multitapctl wiring' lists as high and low." },
	{ "no-clock", "The card has no 4 MHz clock.", "Supply one, as the wiring guide shows." },
	{ "wrong-kind", "A socket has a mouse and is set up for a stick, or the other way round.",
	  "The card cannot tell. Add 'mouse-a' or 'mouse-b' for each mouse, and for no stick." },
	{ }
};

static const struct checks multijoy = {
	.protocol = "multijoy",
	.ports = (const struct port[]) {
		{ "data0 data1 data2 data3 fire0", { { "select0=HL" } },
		  (const struct level_rule[]) { HEALTHY("a MultiJoy", "hhhhh"), { } } },
		{ }
	},
	.causes = causes,
	.steps = (const struct press_step[]) {
		DIRECTION_STEPS,
		{ CONTROL_SOUTH, "Fire", "fire0" },
		{ }
	},
	.misfit_causes = "not-a-stick",
	.no_press_causes = "nothing power plugs-swapped address high-low",
	.lost_press_causes = "open:0 high-low",
	.shared_causes = "shared-common",
	.selects = "select0 select1 select2 select3",
	.needs_press = true,
};

REGISTER_CHECKS(multijoy);

static const struct checks turbografx = {
	.protocol = "turbografx",
	.ports = (const struct port[]) {
		{ "data0 data1 data2 data3 fire0 fire1 fire2 fire3 fire4", { { "common0=HL" } },
		  (const struct level_rule[]) { HEALTHY("a TurboGraFX", "hhhhhhhhh"), { } } },
		{ }
	},
	.causes = causes,
	.steps = (const struct press_step[]) {
		DIRECTION_STEPS,
		{ CONTROL_SOUTH, "Fire", "fire0" },
		{ CONTROL_EAST, "Fire2", "fire1", .optional = true },
		{ CONTROL_WEST, "Fire3", "fire2", .optional = true },
		{ CONTROL_NORTH, "Fire4", "fire3", .optional = true },
		{ CONTROL_TL, "Fire5", "fire4", .optional = true },
		{ }
	},
	.misfit_causes = "not-a-stick",
	.no_press_causes = "nothing high-low",
	.lost_press_causes = "open:0 high-low",
	.shared_causes = "shared-common",
	/* A stick whose common is always low answers when none is asked, so the frame is bad. */
	.spoilt_press_causes = "low:1",
	.silent_socket_causes = "open:1 socket",
	.commons = "common",
	.each_socket = true,
	.needs_press = true,
};

REGISTER_CHECKS(turbografx);

static const struct checks multisystem = {
	.protocol = "multisystem",
	.ports = (const struct port[]) {
		{ "common0 common1 common2 common3 common4", { { "contact0=HL" } },
		  (const struct level_rule[]) { HEALTHY("Multisystem sticks", "hhhhh"), { } } },
		{ }
	},
	.causes = causes,
	.steps = (const struct press_step[]) {
		{ CONTROL_UP, "Up", "contact0" },
		{ CONTROL_DOWN, "Down", "contact1" },
		{ CONTROL_LEFT, "Left", "contact2" },
		{ CONTROL_RIGHT, "Right", "contact3" },
		{ CONTROL_SOUTH, "Fire", "contact4" },
		{ CONTROL_EAST, "Fire2", "contact5", .optional = true },
		{ }
	},
	.misfit_causes = "not-a-stick",
	.no_press_causes = "nothing high-low",
	.lost_press_causes = "dead:0 high-low",
	.shared_causes = "shared-common",
	/* A contact whose line is always low answers when none is asked, so the frame is bad. */
	.spoilt_press_causes = "low:0",
	.silent_socket_causes = "open:1 socket",
	.commons = "common",
	.each_socket = true,
	.needs_press = true,
};

REGISTER_CHECKS(multisystem);

static const struct checks amiga_4_player = {
	.protocol = "amiga-4-player",
	.ports = (const struct port[]) {
		{ "data0 data1 data2 data3 data4 data5 data6 data7 fire0 fire1", { { "data0=01" } },
		  (const struct level_rule[]) { HEALTHY("two sticks", "hhhhhhhhhh"), { } } },
		{ }
	},
	.causes = causes,
	.steps = (const struct press_step[]) {
		{ CONTROL_UP, "Up", "data0|data4" },
		{ CONTROL_DOWN, "Down", "data1|data5" },
		{ CONTROL_LEFT, "Left", "data2|data6" },
		{ CONTROL_RIGHT, "Right", "data3|data7" },
		{ CONTROL_SOUTH, "Fire", "fire0|fire1" },
		{ }
	},
	.misfit_causes = "not-a-stick",
	.no_press_causes = "nothing common",
	.lost_press_causes = "open:0",
	.shared_causes = "shared-common",
	.silent_socket_causes = "common",
	.each_socket = true,
	.needs_press = true,
};

REGISTER_CHECKS(amiga_4_player);

static const struct checks protovision = {
	.protocol = "protovision",
	.ports = (const struct port[]) {
		{ "data0 data1 data2 data3 fire0 fire1", { { "select0=HL" } },
		  (const struct level_rule[]) { HEALTHY("a Protovision adapter", "hhhhhh"), { } } },
		{ }
	},
	.causes = causes,
	.steps = (const struct press_step[]) {
		DIRECTION_STEPS,
		{ CONTROL_SOUTH, "Fire", "fire0|fire1" },
		{ }
	},
	.misfit_causes = "not-a-stick",
	.no_press_causes = "nothing power dead:select0",
	.lost_press_causes = "open:0",
	.shared_causes = "shared-common",
	.silent_socket_causes = "dead:select0 socket",
	.selects = "select0",
	.each_socket = true,
	.needs_press = true,
};

REGISTER_CHECKS(protovision);

/*
 * Each word is D0 to D7: first between reads, and then while the sockets' contacts
 * are read, which are high when closed. A mouse may show anything on D0 to D3.
 */
static const struct level_rule multiplay_rules[] = {
	HEALTHY("a MultiPlay", "11111111 llllllll"),
	{ .levels = "11111111 xxxxllll", .only_with = "amiga-mouse" },
	FAULT("stuck", "00000000", "the bus is low between reads", "low:read0"),
	FAULT(FINDING_NOTHING, "11111111 11111111", "nothing answers",
	      "nothing power open:read0 straps open:address1 open:address2"),
	{ }
};

static const struct checks multiplay = {
	.protocol = "multiplay",
	.ports = (const struct port[]) {
		{ "data0 data1 data2 data3 data4 data5 data6 data7",
		  { { "read0=H" }, { "read0=L address1=L address2=L" } }, multiplay_rules },
		{ }
	},
	.causes = causes,
	.steps = (const struct press_step[]) {
		DIRECTION_STEPS,
		{ CONTROL_SOUTH, "Fire", "data4" },
		{ CONTROL_EAST, "Fire2", "data5", .optional = true },
		{ CONTROL_WEST, "Fire3", "data6", .optional = true },
		{ CONTROL_MOUSE_LEFT, "Left", "data4" },
		{ CONTROL_MOUSE_RIGHT, "Right", "data5" },
		{ CONTROL_MOUSE_MIDDLE, "Middle", "data6", .optional = true },
		{ CONTROL_MOTION, "the mouse's motion", NULL,
		  "no-clock dead:address1 dead:address2" },
		{ }
	},
	.misfit_causes = "wrong-kind",
	.no_press_causes = "power dead:address0 open:address1 open:address2",
	.lost_press_causes = "low:0",
	.shared_causes = "shared-common",
	.silent_socket_causes = "dead:address0",
	.wrong_press_causes = "open:address1 open:address2",
	.selects = "address0",
};

REGISTER_CHECKS(multiplay);
