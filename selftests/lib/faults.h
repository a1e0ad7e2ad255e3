/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Checks of wire faults that hold for every adapter. They leave held whatever the
 * test holds, which is what a fault may disturb. @device is a simulated device,
 * and a fault comes at every @step-th edge of one of its frames.
 */
#ifndef LIB_FAULTS_H
#define LIB_FAULTS_H

#include "expect.h"

/*
 * Has @commands, which ";" separates, run at that edge of the next frame. If the frame is shorter,
 * or a delay splits it, the simulator drops them, so then they are run after it.
 */
void run_at_edge(struct rig *rig, const char *device, int edge, const char *commands);

/* The outage releases its players in time, they return in time, and no stray event comes. */
bool check_outage(struct rig *rig, const struct outage *outage);
/* The same, where the outage begins at @edge. */
bool check_outage_from_edge(struct rig *rig, const char *device, int edge,
			    const struct outage *outage);
/* The same, where the outage is that @line is "stuck-low" or "open", which cuts @players off. */
bool check_dead_line(struct rig *rig, int line, const char *fault, uint32_t players);
/* Begins and ends the outage at each edge in turn. */
bool check_outage_at_edges(struct rig *rig, const char *device, int step,
			   const struct outage *outage);
/* The same, where the outage is that one player's controller is pulled. */
bool check_replug_at_edges(struct rig *rig, const char *device, int step, int player);
/* Holding the host up for 10 ms changes nothing. */
bool check_stall_at_edges(struct rig *rig, const char *device, int step);

/* One press and one release from a bouncing contact, and neither of them late. */
bool check_bounce(struct rig *rig, const char *device, int player, const char *button);
/* Closes the players. Then there is a scan about twice a second, or if not @scans, none. */
bool check_closed_scans(struct rig *rig, const char *device, bool scans);
/* Between frames, the simulator's command "line" shows this state, such as "in pull-up high". */
bool check_line_rests(struct rig *rig, const char *line, const char *state);

#endif
