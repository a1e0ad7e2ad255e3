// SPDX-License-Identifier: GPL-2.0-only
/* For adapters that send bytes: finds a gap between them that the controllers can follow. */

#include <sys/param.h>

#include "diagnose/examine.h"
#include "util/os.h"

#define MAX_GAP_US	200
/* Long enough for the driver to scan a socket that it took for empty, and set up its pad. */
#define GAP_CHANGE_MS	400

/* Scores findings for comparison. One that a longer settle time cures counts half. */
static int badness(const struct findings *findings)
{
	int total = 0;

	for_each_finding(finding, findings)
		total += streq(finding->id, "timing") ? 1 : 2;

	return total;
}

/* A controller that cannot keep up is silent. A line that rises too slowly garbles it instead. */
static void blame_garbling(const struct monitor *monitor, struct findings *findings)
{
	const long long *frames = monitor->adapter.counters.frames;

	if (!frames[RESULT_SIGNATURE] && !frames[RESULT_STUCK])
		return;

	for_each_finding(finding, findings)
		if (has_word("timing bad-frames", finding->id))
			causes_add(finding, monitor->checks->garbled_causes, NULL);
}

/* Changes the gap. Returns false if frames were bad before (@noisy) and still are. */
static bool try_gap(struct monitor *monitor, int us, bool noisy)
{
	monitor_set_gap(monitor, us);
	sleep_ms(GAP_CHANGE_MS);
	monitor_refresh(monitor);

	return !noisy || monitor_stays_good(monitor);
}

static void blame_gap(const struct monitor *monitor, struct findings *findings, int works_us)
{
	int advice_us = MIN(works_us + works_us / 4, MAX_GAP_US);
	struct finding *finding;

	finding = monitor_finding(monitor, findings, "gap",
				  "a controller cannot follow bytes that are %d us apart, but can at %d us",
				  monitor->gap_us, works_us);
	cause_add_detail(finding, "gap", text_format("byte-gap-us=%d", advice_us).s);
}

static void search_gaps(struct monitor *monitor, struct findings *findings, int expected,
			int watch_ms)
{
	bool noisy = findings_are_only(findings, "bad-frames");
	static struct findings slowest, trial;
	int us;

	/* A broken wire looks the same with the longest gap, which saves trying the others. */
	if (!try_gap(monitor, MAX_GAP_US, noisy))
		return;
	examine_wires(monitor, &slowest, expected, watch_ms);
	if (badness(&slowest) >= badness(findings))
		return;

	for (us = 2 * monitor->gap_us; us < MAX_GAP_US; us *= 2) {
		if (!try_gap(monitor, us, noisy))
			continue;
		examine_wires(monitor, &trial, expected, watch_ms);
		if (badness(&trial) <= badness(&slowest))
			break;
	}

	findings->count = 0;
	findings_append(findings, us < MAX_GAP_US ? &trial : &slowest);
	blame_gap(monitor, findings, MIN(us, MAX_GAP_US));
}

void examine_gaps(struct monitor *monitor, struct findings *findings, int expected, int watch_ms)
{
	blame_garbling(monitor, findings);
	if (!monitor->gap_us || monitor->gap_us >= MAX_GAP_US || !findings->count)
		return;

	search_gaps(monitor, findings, expected, watch_ms);
	monitor_set_gap(monitor, monitor->gap_us);
}
