/* SPDX-License-Identifier: GPL-2.0-only */
/* The steps that campaigns are made of. The referee judges every frame of each. */
#ifndef FAULTS_TRIAL_H
#define FAULTS_TRIAL_H

#include "players.h"
#include "scene.h"

void trial_frame(void);
void trial_frames(unsigned int count);
void trial_frame_with(const struct event *event, unsigned int access);
void trial_restore(void);
void trial_wait(unsigned int ms);
void trial_await_players(ktime_t since);
void trial_expect_working(void);
void trial_protect_players(bool protect);
void trial_start_playing(void);
void trial_reopen(void);
unsigned int trial_any_access(void);
void trial_at_edges(const struct event *event, const char *name, void (*check)(void));

#endif
