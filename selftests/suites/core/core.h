/* SPDX-License-Identifier: GPL-2.0-only */
/* What the tests of the core share. */
#ifndef CORE_H
#define CORE_H

#include "checks.h"

/* Five SNES pads on the lines of core.dtso. Takes the other members of &struct setup. */
#define FIVE_PLAYERS(...) (&(struct setup){ \
	.devices = { "pad snes-port clock=0 latch=1 d0=7", \
		     "tap snes-tap clock=0 latch=1 select=2 d0=3 d1=4" }, \
	.sockets = { 1, 4 }, .players = 5, .controllers = "snes-pad", __VA_ARGS__ })

void load_driver(void);
/* Starts the adapter "five" on sim0, with a pad in every socket. */
void start_five(struct rig *rig);
/* The driver drives no line of sim0. */
bool lines_are_safe(void);

#endif
