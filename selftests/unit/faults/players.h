/* SPDX-License-Identifier: GPL-2.0-only */
/* What the simulated players do with their controllers. */
#ifndef FAULTS_PLAYERS_H
#define FAULTS_PLAYERS_H

#include "bench.h"

void players_change_buttons(void);
void players_change_axes(void);
void players_move_mice(s32 dx, s32 dy);
s32 players_max_motion(void);
void players_choose_speed(void);

#endif
