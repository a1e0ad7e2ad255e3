/* SPDX-License-Identifier: GPL-2.0-only */
/* Compares what a rig's input devices report with what was done to its controllers. */
#ifndef LIB_EXPECT_H
#define LIB_EXPECT_H

#include "rig.h"

/*
 * Within @limit_ms every player shows exactly what is held and all motion has
 * arrived, and it stays so for two more frames. Any event that does not lead
 * there is a failure.
 */
bool rig_expect(struct rig *rig, int limit_ms);
/* No such stray event comes for @ms, and at the end all is as expected. */
bool rig_steady(struct rig *rig, int ms);
/* The driver has never driven a line against a device's output. */
bool rig_no_fights(struct rig *rig);
/* No fight, no timing violation and no failed delayed command on the chip. */
bool rig_wires_clean(struct rig *rig);
/* That, and no bad frame since the adapter was bound. */
bool rig_clean(struct rig *rig);
/* Plugs in "KIND [OPTION]... [BUTTON]...". The driver names that kind, and reports it. */
bool rig_swap_in(struct rig *rig, int player, const char *controller);
/* The player holds exactly these buttons, and that is reported. */
bool rig_play(struct rig *rig, int player, const char *labels);
/* Every controller holds something random, and that is reported. */
bool rig_play_random(struct rig *rig);

#endif
