// SPDX-License-Identifier: GPL-2.0-only
/* The trade between input lag and CPU time, within what the hardware allows. */

#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/time64.h>

#include "pace.h"

/* With nothing open, a scan only keeps the status true and notices mice. */
#define PACE_CLOSED_MS		500
/*
 * The goal for the mean time from a press until the end of the frame that reads it. Linux's
 * other drivers for these controllers take more than twice as long.
 */
#define PACE_LAG_US		2850
/* After a time without input, the period is theirs. That time is short beside other adapters. */
#define PACE_IDLE_MS		10
#define PACE_IDLE_AFTER_MS	60000
#define PACE_YIELD_AFTER_MS	3000
/* An adapter's share of a core: just under 5% for each one online, from 10% to 25%. */
#define PACE_CORE_PER_MILLE	50
#define PACE_LEAST_PER_MILLE	99
#define PACE_MOST_PER_MILLE	249
/* Frames that are read again, or for an interrupt, may use up this much of the share ahead. */
#define PACE_ADVANCE_MS		200
/* The period leaves one part in this many of the share, to make up for those. */
#define PACE_SPARE_PARTS	64
/* The means follow about this many polls. */
#define PACE_MEAN_POLLS		16
/* A poll that interrupts made long counts as at most this factor of the mean, plus this base. */
#define PACE_OUTLIER_FACTOR	4
#define PACE_OUTLIER_BASE_NS	100000
/* A wake-up no later than this does not shift the polls after it. */
#define PACE_ON_TIME_US		100
/* The user's interval also holds for a frame that is read again, up to a PAL console's. */
#define PACE_AGAIN_MOST_MS	20
/* One hurried frame may come from a plug. A second within this many shows too short a rest. */
#define PACE_WARY_FRAMES	3
/* A shorter rest is tried this long after one that was too short, or after one that was not. */
#define PACE_RETRY_REST_MS	2000
#define PACE_SHORTEN_REST_MS	100

/* Doubles the rest while frames are hurried, and now and then tries half of it. */
static void pace_adapt_rest(struct multitap_pace *pace, bool hurried, ktime_t start)
{
	if (hurried) {
		if (pace->wary_frames)
			pace->rest_ms = clamp_t(s64, 2 * ktime_ms_delta(start, pace->ended_at), 2,
						MULTITAP_FULL_REST_MS);
		pace->wary_frames = PACE_WARY_FRAMES;
		pace->shorten_at = ktime_add_ms(start, PACE_RETRY_REST_MS);
	} else if (pace->rest_ms && ktime_after(start, pace->shorten_at)) {
		pace->rest_ms /= 2;
		pace->wary_frames = PACE_WARY_FRAMES;
		pace->shorten_at = ktime_add_ms(start, PACE_SHORTEN_REST_MS);
	} else if (pace->wary_frames) {
		pace->wary_frames--;
	}
	pace->hurried = hurried;
}

/* Returns the most of a core that the adapter may take. */
static unsigned int pace_most_per_mille(const struct multitap_pace *pace)
{
	return min_not_zero(pace->allowed_per_mille, (unsigned int)PACE_MOST_PER_MILLE);
}

/* Returns the time in which this share of a core adds up to @cost_ns. */
static s64 pace_earning_ns(u32 cost_ns, unsigned int per_mille)
{
	return (s64)(cost_ns / per_mille) * 1000;
}

static void pace_add_to_mean(u32 *mean_ns, u32 ns)
{
	*mean_ns += ns / PACE_MEAN_POLLS - *mean_ns / PACE_MEAN_POLLS;
}

/* Records a frame that was @due, and ran from @start to @end. */
void multitap_pace_frame(struct multitap_pace *pace, const struct multitap_frame *frame,
			 ktime_t due, ktime_t start, ktime_t end)
{
	bool on_time = ktime_before(start, ktime_add_us(due, PACE_ON_TIME_US));

	pace_add_to_mean(&pace->mean_gap_ns, min_t(s64, ktime_sub(start, pace->started_at),
						   PACE_CLOSED_MS * NSEC_PER_MSEC));
	pace->paid_at = clamp(pace->paid_at, start, ktime_add_ms(start, PACE_ADVANCE_MS)) +
			pace_earning_ns(pace->cost_ns, pace_most_per_mille(pace));
	pace_adapt_rest(pace, frame->hurried, start);
	pace->was_at_once = pace->at_once;
	pace->at_once = frame->confirms && !pace->was_at_once;
	pace->started_at = on_time ? due : start;
	pace->ended_at = end;
	pace->min_interval_ms = frame->min_interval_ms;
	pace->max_interval_ms = frame->max_interval_ms;
	pace->again = frame->again;
}

/* Records the CPU time of one poll, and how many @cores are online. */
void multitap_pace_cost(struct multitap_pace *pace, u64 cpu_ns, unsigned int cores)
{
	u64 limit_ns = (u64)pace->mean_cost_ns * PACE_OUTLIER_FACTOR + PACE_OUTLIER_BASE_NS;

	pace->cores = cores;
	pace->cost_ns = min3(cpu_ns, limit_ns, (u64)MULTITAP_MAX_INTERVAL_MS * NSEC_PER_MSEC);
	pace_add_to_mean(&pace->mean_cost_ns, pace->cost_ns);
}

/* Returns the share of a core that the polls take at this period, with those between them. */
unsigned int multitap_pace_used_per_mille(const struct multitap_pace *pace, u32 period_ns)
{
	u32 gap_us = min(period_ns, pace->mean_gap_ns) / NSEC_PER_USEC;

	return gap_us ? DIV_ROUND_UP(pace->mean_cost_ns, gap_us) : 0;
}

enum multitap_activity multitap_pace_activity(const struct multitap_pace *pace, bool open)
{
	unsigned int idle_ms = pace->others_are_open ? PACE_YIELD_AFTER_MS : PACE_IDLE_AFTER_MS;

	if (!open)
		return MULTITAP_CLOSED;
	if (ktime_after(pace->ended_at, ktime_add_ms(pace->input_at, idle_ms)))
		return MULTITAP_IDLE;

	return MULTITAP_PLAYING;
}

/*
 * Returns the shortest period within the adapter's share of a core. A press waits for half a
 * period on average, and then for the frame. Where that would miss the goal, the adapter may
 * take more time, up to the share that it would get on the largest machine.
 */
static u32 pace_automatic_ns(const struct multitap_pace *pace, enum multitap_activity activity)
{
	unsigned int usual = max(PACE_CORE_PER_MILLE * (int)pace->cores - 1, PACE_LEAST_PER_MILLE);
	u32 cost_ns = pace->mean_cost_ns;
	s64 ns = PACE_IDLE_MS * NSEC_PER_MSEC;

	if (activity == MULTITAP_PLAYING)
		ns = max_t(s64, pace->protocol->interval_ms * NSEC_PER_MSEC,
			   min(pace_earning_ns(cost_ns, usual),
			       2 * ((s64)PACE_LAG_US * NSEC_PER_USEC - cost_ns)));

	cost_ns += cost_ns / PACE_SPARE_PARTS;

	return clamp_t(s64, pace_earning_ns(cost_ns, pace_most_per_mille(pace)), ns,
		       PACE_CLOSED_MS * NSEC_PER_MSEC);
}

/* Returns the time between polls. @interval_ms is the user's choice, or 0 for ours. */
u32 multitap_pace_period_ns(const struct multitap_pace *pace, enum multitap_activity activity,
			    unsigned int interval_ms)
{
	u32 period_ns = interval_ms * NSEC_PER_MSEC;

	if (activity == MULTITAP_CLOSED)
		return PACE_CLOSED_MS * NSEC_PER_MSEC;
	if (!interval_ms)
		period_ns = pace_automatic_ns(pace, activity);

	return max_t(u32, period_ns, max(pace->min_interval_ms, pace->rest_ms) * NSEC_PER_MSEC);
}

/* Returns the least time from the end of the last frame to the start of the next. */
static u32 pace_rest_ns(const struct multitap_pace *pace)
{
	unsigned int learnt_ms = pace->hurried ? MULTITAP_FULL_REST_MS : pace->rest_ms;
	/* However short the period, a real-time thread must leave half the core to others. */
	u32 share_ns = pace->at_once ? 0 : pace->cost_ns * (pace->was_at_once ? 2 : 1);

	return max3(share_ns, (u32)(pace->protocol->rest_us * NSEC_PER_USEC),
		    (u32)(learnt_ms * NSEC_PER_MSEC));
}

/* Returns how soon after its start a doubtful frame is read again. */
static unsigned int pace_again_ms(const struct multitap_pace *pace, unsigned int interval_ms)
{
	return max3(pace->at_once ? 0 : pace->protocol->min_interval_ms, pace->min_interval_ms,
		    min_t(unsigned int, interval_ms, PACE_AGAIN_MOST_MS));
}

ktime_t multitap_pace_due(const struct multitap_pace *pace, enum multitap_activity activity,
			  u32 period_ns, unsigned int interval_ms)
{
	ktime_t rested = ktime_add_ns(pace->ended_at, pace_rest_ns(pace));
	ktime_t due = ktime_add_ns(pace->started_at, period_ns);

	if (pace->again && activity != MULTITAP_CLOSED)
		due = ktime_add_ms(pace->started_at, pace_again_ms(pace, interval_ms));
	if (pace->max_interval_ms)
		due = min(due, ktime_add_ms(pace->started_at, pace->max_interval_ms));
	if (!interval_ms && activity != MULTITAP_CLOSED)
		due = max(due, ktime_sub_ms(pace->paid_at, PACE_ADVANCE_MS));

	return ktime_after(due, rested) ? due : rested;
}
