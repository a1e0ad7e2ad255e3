/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEAM_PLAYER_PORT_H
#define TEAM_PLAYER_PORT_H

#include <kselftest_harness.h>

#include "checks.h"
#include "faults.h"
#include "sega-wiring.h"

#define ROUNDS			6
#define SOCKETS			4

#define TAP			"device tap team-player" SEGA_PORT_1 ";"
#define BARE			"device bare sega-port" SEGA_PORT_1 ";"
/* One of everything, with the mouse where a slip in the packet would reach it. */
#define MIXED			"plug tap.1 md-6-button; plug tap.2 md-3-button;" \
				"plug tap.3 sega-mouse; plug tap.4 md-6-button;"

/* Runs @commands, and then puts @controller, if any, into every socket. */
static inline void start_tap(struct rig *rig, const char *commands, const char *controller)
{
	rig_start(rig, &(struct rig_setup){
		"sim0", "port1", format(TAP "%s", commands), SEGA_FOUR_SOCKETS, controller
	});
}

static inline void start_bare(struct rig *rig, const char *commands, const char *controller)
{
	rig_start(rig, &(struct rig_setup){
		"sim0", "port1", format(BARE "%s", commands), { "bare.1" }, controller
	});
}

/* For MIXED: buttons that no idle nibble looks like. */
static inline bool hold_mixed(struct rig *rig)
{
	rig_hold(rig, 1, "Up B Z");
	rig_hold(rig, 2, "Left C");
	rig_hold(rig, 3, "Middle");
	rig_hold(rig, 4, "Down Start Y");
	return rig_expect(rig, RETURN_LIMIT_MS);
}

#endif
