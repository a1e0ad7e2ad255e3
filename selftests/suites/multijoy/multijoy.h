/* SPDX-License-Identifier: GPL-2.0-only */
/* The simulated hardware that goes with multijoy.dtso. */
#ifndef SUITE_MULTIJOY_H
#define SUITE_MULTIJOY_H

#include <stdio.h>

#include "rig.h"

/* A board for @size sticks, with one in every socket. Spare address lines are held low. */
static inline void multijoy_start(struct rig *rig, const char *device, int size,
				  const char *commands)
{
	struct rig_setup setup = {
		"atari", device,
		format("device joy multijoy %s a2=%s a3=%s size=%d;%s",
		       "up=0 down=1 left=2 right=3 fire=4 a0=5 a1=6",
		       size > 4 ? "7" : "low", size > 8 ? "8" : "low", size, commands),
		.controller = "joystick",
	};
	char sockets[RIG_MAX_PLAYERS][RIG_NAME_SIZE];
	int i;

	for (i = 0; i < size; i++) {
		sprintf(sockets[i], "joy.%d", i + 1);
		setup.sockets[i] = sockets[i];
	}
	rig_start(rig, &setup);
}

#endif
