/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Checks that hold for every adapter. Each works on whatever controllers the rig
 * has plugged in, fails if none suits it, and leaves all buttons released.
 */
#ifndef LIB_CHECKS_H
#define LIB_CHECKS_H

#include "expect.h"

/* Names, phys, ids and the exact set of codes. @more_codes is as in &struct setup, or NULL. */
bool check_identity(struct rig *rig, const char *more_codes);
/* Every button of every socket, alone, and every axis at both ends. */
bool check_each_button(struct rig *rig);
/* Seeded random combinations on all sockets at once. */
bool check_random_buttons(struct rig *rig, int rounds);
/* Pulls and returns each controller with buttons held; the others are undisturbed. */
bool check_controller_hotplug(struct rig *rig);
/* The same for a whole simulated device, such as "tap". */
bool check_device_hotplug(struct rig *rig, const char *device);
/* On every mouse, the largest motion and random motion are reported without losing a count. */
bool check_mouse_motion(struct rig *rig, int rounds);
/* Presses that fall into one frame carry one timestamp. Needs two controllers. */
bool check_one_timestamp(struct rig *rig);

#endif
