// SPDX-License-Identifier: GPL-2.0-only
/* The checks of an adapter's wires that need no button to be pressed. */

#include "diagnose/examine.h"
#include "util/os.h"

/* Bad frames up to one in this many take longer to judge: see noise.c. */
#define TOLERATED_BAD_SHARE	50
#define TOLERATED_IF_FILTERED	10
/* Any machine is late now and then: up to one frame in this many. */
#define TOLERATED_LATE_SHARE	4

static void blame_every_frame(const struct monitor *monitor, struct finding *finding,
			      const struct counters *recent)
{
	/* To get as far as a socket's type, a tap must have followed every output. */
	if (2 * recent->frames[RESULT_TYPE] > counters_bad(recent)) {
		causes_add(finding, monitor->checks->misfit_causes, NULL);
		causes_add(finding, "unsupported", NULL);
	}
	blame_any_output(finding);
}

static void examine_counters(const struct monitor *monitor, struct findings *findings,
			     const struct counters *recent)
{
	long long total = counters_total(recent), late = recent->frames[RESULT_LATE];
	long long bad = spoilt_frames(recent);
	int share = monitor->adapter.filtered ? TOLERATED_IF_FILTERED : TOLERATED_BAD_SHARE;
	struct finding *finding;

	if ((bad <= TOLERATED_BAD_FRAMES || bad * share <= total) &&
	    late * TOLERATED_LATE_SHARE <= total)
		return;

	finding = monitor_finding(monitor, findings, "bad-frames",
				  "%lld of %lld frames were bad (%s)",
				  counters_bad(recent), total, counters_causes(recent).s);
	if (recent->frames[RESULT_GPIO])
		causes_add(finding, "chip", NULL);
	else if (2 * late > counters_bad(recent))
		causes_add(finding, "busy-host", NULL);
	else if (recent->frames[RESULT_GOOD])
		blame_noise(monitor, finding);
	else
		blame_every_frame(monitor, finding, recent);
}

/* Notes may just mean an empty socket. They become faults if too few controllers answer. */
static void examine_sockets(const struct monitor *monitor, struct findings *findings, int expected)
{
	const struct adapter *adapter = &monitor->adapter;
	int found = adapter_controllers(adapter);
	struct finding *finding;

	if (found < (expected ?: 1)) {
		for_each_finding(note, findings)
			note->severity = SEVERITY_FAULT;
	}
	if (found < (expected ?: 1) && !findings->count) {
		finding = monitor_finding(monitor, findings, FINDING_NOTHING, "%d controller%s",
					  found, found == 1 ? " answers" : "s answer");
		causes_add(finding, "empty", NULL);
		causes_add(finding, monitor->checks->misfit_causes, NULL);
	}

	for (int i = 0; i < adapter->players && !findings_faults(findings); i++) {
		if (!streq(adapter->player[i].controller, "unknown"))
			continue;

		finding = monitor_finding(monitor, findings, "unsupported",
					  "player %d's controller is not understood",
					  monitor->adapter.player[i].number);
		finding->severity = SEVERITY_NOTE;
		causes_add(finding, monitor->checks->misfit_causes, NULL);
		causes_add(finding, "unsupported", NULL);
	}
}

static void examine_once(struct monitor *monitor, struct findings *findings, int expected,
			 int watch_ms)
{
	struct counters before = monitor->adapter.counters, recent;

	findings->count = 0;
	(monitor->checks->examine_levels ?: examine_levels)(monitor, findings);
	if (!findings_faults(findings))
		sleep_ms(watch_ms);

	recent = monitor_counters_since(monitor, &before);
	/* When GPIO calls fail, the levels in the frames mean nothing. */
	if (recent.frames[RESULT_GPIO] > TOLERATED_BAD_FRAMES)
		findings->count = 0;
	if (!findings_faults(findings))
		examine_counters(monitor, findings, &recent);
	examine_sockets(monitor, findings, expected);
}

static bool same_findings(const struct findings *a, const struct findings *b)
{
	for (int i = 0; i < a->count && a->count == b->count; i++)
		if (!streq(a->each[i].symptom.s, b->each[i].symptom.s) ||
		    a->each[i].causes != b->each[i].causes)
			return false;

	return a->count == b->count;
}

static bool is_better(const struct findings *trial, const struct findings *usual)
{
	return !findings_faults(trial) && (findings_faults(usual) || trial->count < usual->count);
}

/* An examination that is repeated at slower timing, to compare with the @usual findings. */
struct retry {
	const struct findings *usual;
	struct findings *trial;
	int expected;
	int watch_ms;
	unsigned int pressing;	/* the players who press something even at the slowest timing */
};

static bool does_better(struct monitor *monitor, const void *goal)
{
	const struct retry *retry = goal;
	static struct findings now;

	examine_once(monitor, &now, retry->expected, retry->watch_ms);
	/* A line that is still too slow can give good frames, with a button held. */
	if (!is_better(&now, retry->usual) || monitor_pressing(monitor) & ~retry->pressing ||
	    !monitor_stays_good(monitor))
		return false;

	retry->trial->count = 0;
	findings_append(retry->trial, &now);

	return true;
}

/* Replaces @findings with one about slow lines, if a longer settle time cures them. */
static void examine_slower(struct monitor *monitor, struct findings *findings, int expected,
			   int watch_ms)
{
	static struct findings trial;
	struct retry retry = { findings, &trial, expected, watch_ms };
	bool was_empty = !adapter_controllers(&monitor->adapter);
	struct retiming found = { };

	/*
	 * A broken wire looks the same at the slowest timing, which saves trying the others. An
	 * empty adapter may be polled slowly, and has no controller to get used to a change. The
	 * examination itself lasts long enough for one to be found.
	 */
	if (was_empty)
		monitor_begin_trial(monitor, MAX_SETTLE_US);
	else
		monitor_set_settle(monitor, MAX_SETTLE_US);
	examine_once(monitor, &trial, expected, 0);
	retry.pressing = monitor_pressing(monitor);
	if (!same_findings(&trial, findings))
		found = monitor_find_settle(monitor, does_better, &retry);
	else if (was_empty && !adapter_controllers(&monitor->adapter))
		monitor_end_trial(monitor);
	monitor_restore_settle(monitor);
	if (!found.works_us)
		return;

	/* The fault must still be there: a plug or a button may have changed meanwhile. */
	examine_once(monitor, findings, expected, watch_ms);
	if (is_better(&trial, findings)) {
		findings->count = 0;
		monitor_blame_timing(monitor, findings, found);
	}
}

void examine_wires(struct monitor *monitor, struct findings *findings, int expected, int watch_ms)
{
	struct retiming found = { };

	examine_once(monitor, findings, expected, watch_ms);
	if (monitor->checks->examine_levels)
		return;

	/* A slow line that holds a button also spoils frames, but only now and then. */
	if (!findings->count || findings_are_only(findings, "bad-frames"))
		found = find_cure_for_held_button(monitor);

	if (found.works_us) {
		findings->count = 0;
		monitor_blame_timing(monitor, findings, found);
	} else if (findings->count) {
		examine_slower(monitor, findings, expected, watch_ms);
	}
}
