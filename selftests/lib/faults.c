// SPDX-License-Identifier: GPL-2.0-only
#include <stdio.h>
#include <string.h>

#include "faults.h"

#define STALL_MS		10
/* Longer than the driver keeps a reading through bad frames. */
#define OUTAGE_MS		60
/*
 * Times from the start of a frame. A bouncing contact moves just before the frame, springs back
 * just after it, and comes to rest as late as a worn one does.
 */
#define BOUNCE_MOVE_US		(-400)
#define BOUNCE_BACK_US		500
#define BOUNCE_REST_US		12000
#define REST_SAMPLES		30
/* No polling period is a multiple of this, so the samples fall at different points of it. */
#define REST_SAMPLE_US		1370
#define CLOSED_SECONDS		3
#define CLOSED_MARGIN_US	10000

void run_at_edge(struct rig *rig, const char *device, int edge, const char *commands)
{
	char *untimed = strdupa(commands), *rest = strdupa(commands), *command;
	char timed[TEXT_SIZE], *next = timed;
	long long missed = sim_count(rig->chip, "missed");
	int64_t end = now_us() + US_PER_S;

	while ((command = strsep(&rest, ";")))
		if (*command)
			next += sprintf(next, "at-edge %s %d %s;", device, edge, command);

	sim(rig->chip, "%s", timed);
	do {
		if (now_us() > end)
			die("%s sees no frames", device);
		sleep_ms(4);
	} while (sim_count(rig->chip, "pending"));

	if (sim_count(rig->chip, "missed") != missed)
		sim(rig->chip, "%s", untimed);
}

static int count_edges(struct rig *rig, const char *device)
{
	int edges;

	rig_wait_frames(rig, 2);
	edges = sim_count(rig->chip, format("%s frame-edges", device));
	if (!edges)
		die("%s sees no edges", device);
	return edges;
}

/* Begins or ends an outage, at once if there is no @device. */
static bool switch_outage(struct rig *rig, const char *device, int edge,
			  const struct outage *outage, bool cut)
{
	const char *command = cut ? outage->cut : outage->restore;

	rig_hide_players(rig, outage->players, cut);
	if (device)
		run_at_edge(rig, device, edge, command);
	else
		sim(rig->chip, "%s", command);

	return rig_expect(rig, cut ? RELEASE_LIMIT_MS : RETURN_LIMIT_MS) ||
	       complain("after '%s'", command);
}

bool check_outage_from_edge(struct rig *rig, const char *device, int edge,
			    const struct outage *outage)
{
	return rig_expect(rig, RETURN_LIMIT_MS) && switch_outage(rig, device, edge, outage, true) &&
	       (rig_steady(rig, OUTAGE_MS) || complain("during '%s'", outage->cut)) &&
	       switch_outage(rig, NULL, 0, outage, false);
}

bool check_outage(struct rig *rig, const struct outage *outage)
{
	return check_outage_from_edge(rig, NULL, 0, outage);
}

bool check_dead_line(struct rig *rig, int line, const char *fault, uint32_t players)
{
	char cut[RIG_NAME_SIZE];

	snprintf(cut, sizeof(cut), "fault %d %s", line, fault);
	return check_outage(rig, &(struct outage){ cut, "heal", players });
}

bool check_outage_at_edges(struct rig *rig, const char *device, int step,
			   const struct outage *outage)
{
	int edge, edges = count_edges(rig, device);

	if (!rig_expect(rig, RETURN_LIMIT_MS))
		return false;
	for (edge = 1; edge <= edges; edge += sweep_step(step))
		if (!switch_outage(rig, device, edge, outage, true) ||
		    !switch_outage(rig, device, edge, outage, false))
			return complain("at edge %d of %d", edge, edges);
	return true;
}

bool check_replug_at_edges(struct rig *rig, const char *device, int step, int player)
{
	const struct rig_player *p = rig_player(rig, player);
	char pull[TEXT_SIZE], plug[TEXT_SIZE], *end = plug;
	int i;

	sprintf(pull, "pull %s", p->socket);
	end += sprintf(end, "plug %s %s", p->socket, p->controller);
	for (i = 0; i < p->buttons; i++)
		if (p->held & 1U << i)
			end += sprintf(end, " %s", p->button[i].label);
	for (i = 0; i < p->axes; i++)
		rig_axis(rig, player, p->axis[i].label, p->axis[i].rest);

	return check_outage_at_edges(rig, device, step,
				     &(struct outage){ pull, plug, PLAYER(player) });
}

bool check_stall_at_edges(struct rig *rig, const char *device, int step)
{
	int edge, edges = count_edges(rig, device);
	char stall[RIG_NAME_SIZE];

	if (!rig_expect(rig, RETURN_LIMIT_MS))
		return false;

	sprintf(stall, "stall %dms", STALL_MS);
	for (edge = 1; edge <= edges; edge += sweep_step(step)) {
		run_at_edge(rig, device, edge, stall);
		if (!rig_expect(rig, 0))
			return complain("after a stall at edge %d of %d", edge, edges);
	}
	return true;
}

static const char *in_frame(const char *device, int us, const char *verb, const char *contact)
{
	return format("at-edge %s 1 after %dus %s %s", device, us, verb, contact);
}

/* One frame sees the contact moved, and the next sees it back where it was. */
static bool bounce(struct rig *rig, const char *device, int player, const char *button, bool press)
{
	int period_us = adapter_read_int(rig->device, "poll_period_us");
	const char *move = press ? "press" : "release", *back = press ? "release" : "press";
	struct rig_player *p = rig_player(rig, player);
	const char *contact = format("%s %s", p->socket, button);
	int64_t due_us;

	p->held = press ? rig_mask(p, button) : 0;
	sim(rig->chip, "%s;%s;%s", in_frame(device, period_us + BOUNCE_MOVE_US, move, contact),
	    in_frame(device, period_us + BOUNCE_BACK_US, back, contact),
	    in_frame(device, period_us + BOUNCE_REST_US, move, contact));
	due_us = now_us() + 2 * period_us + BOUNCE_BACK_US;

	if (!rig_steady(rig, OUTAGE_MS))
		return complain("in a bouncing %s", move);
	return p->event_us <= due_us ||
	       complain("the %s was %lld us late", move, (long long)(p->event_us - due_us));
}

bool check_bounce(struct rig *rig, const char *device, int player, const char *button)
{
	return bounce(rig, device, player, button, true) &&
	       bounce(rig, device, player, button, false);
}

/*
 * With one CPU a test runs only between frames. The debug kernel has two, so some
 * samples fall into a frame, but frames fill far less than half of the time.
 */
bool check_line_rests(struct rig *rig, const char *line, const char *state)
{
	int sample, others = 0;

	for (sample = 0; sample < REST_SAMPLES; sample++) {
		others += !!strcmp(sim(rig->chip, "line %s", line), state);
		sleep_us(REST_SAMPLE_US);
	}
	return others <= (on_debug_kernel() ? REST_SAMPLES / 2 : 0) ||
	       complain("%s was not '%s' in %d samples of %d", line, state, others, REST_SAMPLES);
}

bool check_closed_scans(struct rig *rig, const char *device, bool scans)
{
	int most = scans ? 2 * CLOSED_SECONDS : 0;
	long long reads;
	int frames;

	rig_close(rig);
	if (!adapter_shows(rig->device, "activity", "closed", RETURN_LIMIT_MS))
		return false;

	frames = -sim_count(rig->chip, format("%s frames", device));
	reads = sim_count(rig->chip, "reads");
	sleep_us(CLOSED_SECONDS * US_PER_S - CLOSED_MARGIN_US);
	frames += sim_count(rig->chip, format("%s frames", device));

	/* The simulator counts frames by the driver's edges, and some adapters have no outputs. */
	if (!scans && sim_count(rig->chip, "reads") != reads)
		return complain("the lines are read with nothing open");
	return (frames <= most && frames >= most - 1) ||
	       complain("%d scans in %d s with nothing open, not %d", frames, CLOSED_SECONDS, most);
}
