/* SPDX-License-Identifier: GPL-2.0-only */
/* For sockets whose fixed bits cannot show that a controller was there all frame. */
#ifndef MULTITAP_CONFIRM_H
#define MULTITAP_CONFIRM_H

#include "../frame.h"

/* The buttons that one socket showed in its last two readings. */
struct multitap_sightings {
	u32 last;
	u32 before;
};

/*
 * Holds back each press that neither of those readings showed, and asks for another
 * frame at once. Looking two back lets through a turbo button that counts frames.
 */
static inline void multitap_confirm_presses(struct multitap_frame *frame,
					    struct multitap_sightings *seen, unsigned int sockets)
{
	unsigned int i;

	for (i = 0; i < sockets; i++) {
		struct multitap_state *state = &frame->socket[i].state;
		u32 shown = state->buttons;

		if (frame->socket[i].fault)
			continue;

		state->buttons &= seen[i].last | seen[i].before;
		frame->again |= state->buttons != shown;
		seen[i].before = seen[i].last;
		seen[i].last = shown;
	}
}

#endif
