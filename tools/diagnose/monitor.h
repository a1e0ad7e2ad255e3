/* SPDX-License-Identifier: GPL-2.0-only */
/* Holds an adapter open so that it polls, reads its frames and events, and varies its timing. */
#ifndef MONITOR_H
#define MONITOR_H

#include "diagnose/finding.h"
#include "system/input.h"

#define MAX_SETTLE_US		100
/* One bad frame can be a plug going in. */
#define TOLERATED_BAD_FRAMES	1

/* A time that is being tried in place of the adapter's own. */
struct timing_trial {
	int us;			/* 0 if there is none */
	char usual[NAME_SIZE];	/* what to write to end it */
};

struct monitor {
	struct adapter adapter;
	const struct checks *checks;
	struct input input[MAX_PLAYERS];
	int settle_us;		/* the settle time before any change */
	int period_ms;		/* from one frame to the next, when last refreshed */
	struct timing_trial settle_trial;
};

/* Settle times that have been seen to work. */
struct retiming {
	int works_us;		/* the shortest, or 0 if none did */
	int advice_us;		/* that with a margin, or 0 if there is none */
};

typedef bool (*settle_test)(struct monitor *monitor, const void *goal);

/* The bad frames that can be the wires' fault: a late one is the host's. */
static inline long long spoilt_frames(const struct counters *counters)
{
	return counters_bad(counters) - counters->frames[RESULT_LATE];
}

/* Exits with advice if the raw frames cannot be read. */
void monitor_open(struct monitor *monitor, const struct adapter *adapter);
void monitor_close(struct monitor *monitor);
/* Sleeps for @ms, or until there is a new frame to look at if that takes longer. */
void monitor_sleep(const struct monitor *monitor, int ms);
/* Reads the controllers and counters again. Exits if the adapter has gone. */
void monitor_refresh(struct monitor *monitor);
/* Refreshes, and returns how many frames have been counted since @before. */
struct counters monitor_counters_since(struct monitor *monitor, const struct counters *before);
/* Whether the frames stay good for long enough to rule out a pause in random noise. */
bool monitor_stays_good(struct monitor *monitor);
/* Reads debugfs's "frame" or "bad_frame". */
void monitor_raw_frame(const struct monitor *monitor, const char *name, char text[FRAME_TEXT_SIZE]);
/* These change the timing until the monitor is closed or the program ends. */
void monitor_begin_trial(struct monitor *monitor, int us);
void monitor_end_trial(struct monitor *monitor);
/* These do the same, and then wait until the driver's state shows the change. */
void monitor_set_settle(struct monitor *monitor, int us);
void monitor_restore_settle(struct monitor *monitor);
/* Returns a time of 1.5 to 2 times @us at which @works returns true, or 0. */
int monitor_add_margin(struct monitor *monitor, int us, settle_test works, const void *goal);
/* Lengthens the settle time until @works returns true, and then tries it with a margin. */
struct retiming monitor_find_settle(struct monitor *monitor, settle_test works, const void *goal);
/* Reads the players' events. Returns a bit for each player who holds something. */
unsigned int monitor_pressing(struct monitor *monitor);
/* What the first of the players in @pressing holds. */
unsigned int monitor_first_held(const struct monitor *monitor, unsigned int pressing);
/* "B Start on player 2", given the first player's @controls. @pressing must not be 0. */
struct text monitor_describe(struct monitor *monitor, unsigned int pressing, unsigned int controls);
/* monitor_describe() for what is held now; empty if nothing is. */
struct text monitor_held(struct monitor *monitor);

/* finding_add() for the monitored adapter. */
__printf(4, 5) struct finding *monitor_finding(const struct monitor *monitor,
					       struct findings *findings, const char *id,
					       const char *fmt, ...);
/* Adds the finding that it takes a longer settle time to work. */
void monitor_blame_timing(const struct monitor *monitor, struct findings *findings,
			  struct retiming retiming);

#endif
