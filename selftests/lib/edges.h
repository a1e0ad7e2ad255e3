/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Checks that upset frames, for a while or at each of the host's edges on a
 * simulated device in turn. What the test holds stays held throughout.
 */
#ifndef LIB_EDGES_H
#define LIB_EDGES_H

#include "rig.h"

/* rig_hide() for the players from @first on. */
void rig_hide_from(struct rig *rig, int first, bool hidden);
/* The command @fault releases everyone, with bad frames of this @cause, until @cure. */
bool check_outage(struct rig *rig, const char *fault, const char *cure, const char *cause);
/* The host stalls for @time, such as "2ms", and no player notices. */
bool check_stall_at_every_edge(struct rig *rig, const char *device, const char *time);
/*
 * The command @cut takes away the players from @first_lost on, who are released
 * and get no other event. @restore, at the same edge, brings them back.
 */
bool check_cut_at_every_edge(struct rig *rig, const char *device, const char *cut,
			     const char *restore, int first_lost);

#endif
