// SPDX-License-Identifier: GPL-2.0-only
/* Noise that is too rare to show in a few frames, or that the driver has filtered out of them. */

#include <sys/param.h>

#include "diagnose/examine.h"
#include "util/os.h"
#include "util/progress.h"

/* The kernel queues events with their times, so none is missed during a sleep this long. */
#define RETRY_MS	100
/* The shorter watch is for an adapter that shows no noise, now or in its counters. */
#define QUIET_WATCH_MS	1500
#define LONG_WATCH_MS	6000
/* One or two glitches can come from a plug going in. */
#define ENOUGH_GLITCHES	3
/* No finger presses a button and lets it go this quickly. */
#define FALSE_PRESS_MS	20

struct glitches {
	int counted;		/* by the driver: glitches, or runs of bad frames */
	int false_presses;	/* what the driver has let through */
};

/* A player's last change of buttons. */
struct change {
	unsigned int controls;
	int64_t at_ms;
};

static int count_false_presses(struct input *input, struct change *last)
{
	int false_presses = 0;

	for (unsigned int held = input->state.held; input_next(input); held = input->state.held) {
		struct change change = { held ^ input->state.held, input->state.at_ms };

		if (!change.controls)
			continue;

		if (change.controls & last->controls &&
		    change.at_ms - last->at_ms <= FALSE_PRESS_MS)
			false_presses++;
		*last = change;
	}

	return false_presses;
}

static struct glitches watch_glitches(struct monitor *monitor, bool suspected)
{
	const struct counters before = monitor->adapter.counters;
	const struct counters *now = &monitor->adapter.counters;
	struct change last[MAX_PLAYERS] = { };
	struct glitches seen = { };
	int64_t start = now_ms();

	monitor_pressing(monitor);
	while (seen.counted + seen.false_presses < ENOUGH_GLITCHES &&
	       now_ms() - start < (suspected ? LONG_WATCH_MS : QUIET_WATCH_MS)) {
		sleep_ms(RETRY_MS);
		for (int i = 0; i < monitor->adapter.players; i++)
			seen.false_presses += count_false_presses(&monitor->input[i], &last[i]);
		adapter_refresh_noise(&monitor->adapter);
		seen.counted = MAX(now->lapses - before.lapses, now->glitches - before.glitches);
		suspected |= seen.counted || seen.false_presses;
	}

	return seen;
}

void blame_noise(const struct monitor *monitor, struct finding *finding)
{
	causes_add(finding, monitor->adapter.filtered ? "filtered-noise" : "noise", NULL);
}

void examine_noise(struct monitor *monitor, struct findings *findings)
{
	const struct counters *counters = &monitor->adapter.counters;
	bool was_noisy = counters_show_noise(counters), is_noisy;
	struct finding *finding;
	struct glitches seen;

	progress("Watching %s for noise", monitor->adapter.device);
	seen = watch_glitches(monitor, was_noisy || monitor->checks->needs_press);
	is_noisy = seen.counted + seen.false_presses >= (was_noisy ? 1 : ENOUGH_GLITCHES);
	if (!was_noisy && !is_noisy)
		return;

	adapter_refresh(&monitor->adapter);
	finding = monitor_finding(monitor, findings, "bad-frames",
				  "the lines %s noisy: since the start there have been %lld glitches, and %lld of %lld frames have been bad",
				  is_noisy ? "are" : "are quiet now, but were", counters->glitches,
				  counters_bad(counters), counters_total(counters));
	if (seen.false_presses)
		text_add(&finding->symptom, ", and buttons press themselves");
	if (!is_noisy || (monitor->adapter.filtered && !seen.false_presses))
		finding->severity = SEVERITY_NOTE;

	blame_noise(monitor, finding);
	if (!is_noisy)
		causes_add(finding, "replugged", NULL);
}
