/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef FOUR_WAY_PLAY_PLUGS_H
#define FOUR_WAY_PLAY_PLUGS_H

#include "rig.h"
#include "sega-wiring.h"

/* The driver finds out how TH is routed in this many. */
#define EA_LEARNING_FRAMES	8

#define PLUG_2_SELECT		"p2-tl=11 p2-tr=12 p2-th=13 "
#define PLUGS			SEGA_PORT_1 PLUG_2_SELECT "p2-d0=7 p2-d1=8 p2-d2=9 p2-d3=10 "
#define FOUR_WAY		"device tap 4-way-play" PLUGS
#define EXTRA			"device tap team-player switch=extra" PLUGS

static inline bool hold_different(struct rig *rig)
{
	rig_hold(rig, 1, "Up Left Y Mode A");
	rig_hold(rig, 2, "Down Right Z X B");
	rig_hold(rig, 3, "Left Z C");
	rig_hold(rig, 4, "Up X Start");
	return rig_expect(rig, RETURN_LIMIT_MS);
}

#endif
