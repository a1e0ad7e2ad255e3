// SPDX-License-Identifier: GPL-2.0-only
/* Plugs and switches move, and the host stalls, in the middle of a frame with buttons held. */
#include <string.h>

#include "rows.h"

/* An adapter that has come back may take this many frames to return to its usual ones. */
#define RELEARNING_FRAMES	8
/* The usual frames can differ by this many edges, depending on which socket is read first. */
#define EDGES_VARY_BY		2

static bool is_edge_row(const struct setup *row)
{
	return (row->role == ROLE_SETUP && !row->no_outputs) || row->role == ROLE_EDGES;
}

static bool has_switch(const struct setup *row)
{
	return is_edge_row(row) && row->outage.cut;
}

static int step(const struct setup *row)
{
	return row->edge_step ?: 1;
}

/* The driver makes no edges while such an adapter is away, so only the cut can be timed by one. */
static bool survives_in_silence(struct rig *rig, const struct setup *row, struct outage outage)
{
	const char *device = row_device(row);
	int edge, edges = sim_count(rig->chip, format("%s frame-edges", device)) - EDGES_VARY_BY;

	for (edge = 1; edge <= edges; edge += sweep_step(step(row))) {
		if (!check_outage_from_edge(rig, device, edge, &outage))
			return complain("at edge %d of %d", edge, edges);
		rig_wait_frames(rig, RELEARNING_FRAMES);
	}
	return edges > 0 || complain("the frame has no edges");
}

static bool survives(struct rig *rig, const struct setup *row, struct outage outage)
{
	if (!row_hold(rig, row))
		return false;
	if (row->silent_when_absent)
		return survives_in_silence(rig, row, outage);
	return check_outage_at_edges(rig, row_device(row), step(row), &outage);
}

static bool adapter_pulled(struct rig *rig, const struct setup *row)
{
	const char *device = row_device(row);
	struct outage pulled = {
		strdupa(format("detach %s", device)), strdupa(format("attach %s", device)),
		rig_players_on(rig, device)
	};

	return survives(rig, row, pulled) && rig_no_fights(rig);
}

static bool switch_moved(struct rig *rig, const struct setup *row)
{
	return survives(rig, row, row->outage);
}

static bool controller_pulled(struct rig *rig, const struct setup *row)
{
	return row_hold(rig, row) &&
	       check_replug_at_edges(rig, row_device(row), step(row), row->pulled_player ?: 1);
}

static bool host_stalled(struct rig *rig, const struct setup *row)
{
	return row_hold(rig, row) && check_stall_at_edges(rig, row_device(row), step(row)) &&
	       (row->times_out || rig_clean(rig));
}

int main(void)
{
	run_row_checks((struct row_check[]){
		{ "adapter-pulled", is_edge_row, adapter_pulled },
		{ "switch-moved", has_switch, switch_moved },
		{ "controller-pulled", is_edge_row, controller_pulled },
		{ "host-stalled", is_edge_row, host_stalled },
		{ }
	});
}
