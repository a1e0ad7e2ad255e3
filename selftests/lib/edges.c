// SPDX-License-Identifier: GPL-2.0-only
#include "edges.h"

/* For the next frame to start, reach the edge and be reported. */
#define UPSET_FRAMES		3

static int frame_edges(struct rig *rig, const char *device)
{
	int edges;

	rig_wait_frames(rig, UPSET_FRAMES);
	edges = sim_count(rig->chip, format("%s frame-edges", device));
	if (!edges)
		die("the host makes no edges on %s", device);
	return edges;
}

static bool all_upsets_happened(struct rig *rig)
{
	if (sim_count(rig->chip, "missed") || sim_count(rig->chip, "pending"))
		return complain("some frames never reached their edge");
	return true;
}

bool check_stall_at_every_edge(struct rig *rig, const char *device, const char *time)
{
	int edge, edges = frame_edges(rig, device);

	for (edge = 1; edge <= edges; edge++) {
		sim(rig->chip, "at-edge %s %d stall %s", device, edge, time);
		rig_wait_frames(rig, UPSET_FRAMES);
		if (!rig_expect(rig, 0))
			return complain("after a stall of %s at edge %d", time, edge);
	}
	return all_upsets_happened(rig);
}

void rig_hide_from(struct rig *rig, int first, bool hidden)
{
	for (; first <= rig->players; first++)
		rig_hide(rig, first, hidden);
}

bool check_outage(struct rig *rig, const char *fault, const char *cure, const char *cause)
{
	long long before = adapter_stat(rig->device, cause);

	sim(rig->chip, "%s", fault);
	rig_hide_from(rig, 1, true);
	if (!rig_expect(rig, RELEASE_LIMIT_MS))
		return complain("after '%s'", fault);
	if (adapter_stat(rig->device, cause) == before)
		return complain("no frame was counted as %s: %s", cause, adapter_stats(rig->device));

	sim(rig->chip, "%s", cure);
	rig_hide_from(rig, 1, false);
	return rig_expect(rig, RETURN_LIMIT_MS) || complain("after '%s'", cure);
}

bool check_cut_at_every_edge(struct rig *rig, const char *device, const char *cut,
			     const char *restore, int first_lost)
{
	int edge, edges = frame_edges(rig, device);

	for (edge = 1; edge <= edges; edge++) {
		int edges_while_cut;

		sim(rig->chip, "at-edge %s %d %s", device, edge, cut);
		rig_hide_from(rig, first_lost, true);
		if (!rig_expect(rig, RELEASE_LIMIT_MS))
			return complain("after '%s' at edge %d", cut, edge);

		edges_while_cut = frame_edges(rig, device);
		sim(rig->chip, "at-edge %s %d %s", device, (edge - 1) % edges_while_cut + 1, restore);
		rig_hide_from(rig, first_lost, false);
		if (!rig_expect(rig, RETURN_LIMIT_MS))
			return complain("after '%s' in round %d", restore, edge);
	}
	return all_upsets_happened(rig);
}
