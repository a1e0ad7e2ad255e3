/* SPDX-License-Identifier: GPL-2.0-only */
/* The simulated hardware that goes with pc-engine.dtso. */
#ifndef SUITE_PC_ENGINE_H
#define SUITE_PC_ENGINE_H

#include "rig.h"

#define PCE_PINS	"d0=0 d1=1 d2=2 d3=3 sel=4 clr=5"

/* A tap with six-button pads in its odd sockets and two-button pads in the even ones. */
static inline void pce_start_tap(struct rig *rig, const char *commands)
{
	rig_start(rig, &(struct rig_setup){
		"nec", "pc-engine",
		format("device tap pce-tap " PCE_PINS ";%s;%s;%s",
		       "plug tap.1 pce-6-button; plug tap.3 pce-6-button; plug tap.5 pce-6-button",
		       "plug tap.2 pce-2-button; plug tap.4 pce-2-button", commands),
		{ "tap.1", "tap.2", "tap.3", "tap.4", "tap.5" },
	});
}

static inline void pce_start_lone(struct rig *rig, const char *pad)
{
	rig_start(rig, &(struct rig_setup){
		"nec", "pc-engine", "device port pce-port " PCE_PINS, { "port.1" }, pad,
	});
}

#endif
