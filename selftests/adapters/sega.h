/* SPDX-License-Identifier: GPL-2.0-only */
/* The port that the Sega and EA adapters share. */
#ifndef ADAPTERS_SEGA_H
#define ADAPTERS_SEGA_H

#include "setup.h"

#define SEGA_LINES	"data=0,1,2,3 tl=4 tr=5 th=6"
#define SEGA_ON_DB25	"d0=2 d1=3 d2=4 d3=5 tl=6 tr=7 th=14"
#define SEGA_PINS	"d0=0 d1=1 d2=2 d3=3 tl=4 tr=5 th=6"
/* Delays every line that the device drives. */
#define SEGA_SLOW_CABLE	"slow 0 2500ns; slow 1 2500ns; slow 2 2500ns; slow 3 2500ns; slow 4 2500ns"

/* In the order of SEGA_LINES. */
#define MEGA_DRIVE_CARRIES { \
	MULTITAP_UP | MULTITAP_TR, MULTITAP_DOWN | MULTITAP_NORTH, \
	MULTITAP_LEFT | MULTITAP_TL, MULTITAP_RIGHT | MULTITAP_SELECT, \
	MULTITAP_SOUTH | MULTITAP_WEST, MULTITAP_EAST | MULTITAP_START, \
	MULTITAP_UP | MULTITAP_DOWN | MULTITAP_LEFT | MULTITAP_RIGHT | \
	MULTITAP_SOUTH | MULTITAP_EAST | MULTITAP_WEST | MULTITAP_START }
/*
 * A short on TH makes a 3-button pad read as Left and Right, with B for A and C for
 * Start. A wireless receiver then also stops updating its other buttons.
 */
#define MEGA_DRIVE_BLIND_SPOTS \
	MEGA_DRIVE_CARRIES, .shorted = GENMASK(6, 0), .withheld = MULTITAP_SOUTH | MULTITAP_EAST

#endif
