/* SPDX-License-Identifier: GPL-2.0-only */
/* The simulated hardware that goes with multiplay.dtso. */
#ifndef SUITE_MULTIPLAY_H
#define SUITE_MULTIPLAY_H

#include <string.h>

#include "rig.h"

#define MULTIPLAY_CARD \
	"device card multiplay d0=0 d1=1 d2=2 d3=3 d4=4 d5=5 d6=6 d7=7 a0=8 a1=9 a2=10 read=11"

/* The card, with a mouse in each socket that @mice names ("a", "ab") and a stick in the other. */
static inline void multiplay_start(struct rig *rig, const char *device, const char *mice,
				   const char *commands)
{
	rig_start(rig, &(struct rig_setup){
		"amstrad", device,
		format(MULTIPLAY_CARD "; plug card.1 %s; plug card.2 %s; %s",
		       strchr(mice, 'a') ? "amiga-mouse" : "joystick",
		       strchr(mice, 'b') ? "amiga-mouse" : "joystick", commands),
		{ "card.1", "card.2" },
	});
}

#endif
