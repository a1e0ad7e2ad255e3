/* SPDX-License-Identifier: GPL-2.0-only */
/* The simulated hardware that goes with four-score.dtso. */
#ifndef SUITE_FOUR_SCORE_H
#define SUITE_FOUR_SCORE_H

#include "faults.h"

#define FOUR_SCORE_2P	{ "set tap switch=2p", "set tap switch=4p", PLAYER(3) | PLAYER(4) }

static inline void four_score_start(struct rig *rig, const char *pad, const char *commands)
{
	rig_start(rig, &(struct rig_setup){
		"nes", "four-score",
		format("device tap four-score clock=0 p2-clock=0 latch=1 d0=2 p2-d0=3; %s",
		       commands),
		{ "tap.1", "tap.2", "tap.3", "tap.4" }, pad,
	});
}

#endif
