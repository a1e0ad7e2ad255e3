/* SPDX-License-Identifier: GPL-2.0-only */
/* A GPIO chip that answers as the hardware did in a recorded frame. Offset N is line N. */
#ifndef REPLAY_PLAYBACK_H
#define REPLAY_PLAYBACK_H

#include "frame/wire.h"
#include "kernel/machine.h"

/* Boots the machine with that chip. */
void playback_boot(bool sleeps);
/*
 * Plays the frame from @begin to @end to the next multitap_wire_read(). The clock shows the
 * recorded times plus @shift_us.
 */
void playback_start(struct multitap_wire *wire, const struct multitap_entry *begin,
		    const struct multitap_entry *end, int shift_us);
/* Returns whether the driver made the same writes as in the recording. */
bool playback_followed(void);

#endif
