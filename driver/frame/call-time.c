// SPDX-License-Identifier: GPL-2.0-only
/*
 * Between two reads, or two writes, lie the end of one GPIO call and the beginning of the
 * next, which together last as long as a whole call. A wait between them can be that much
 * shorter. A wait from a write to a read cannot: the edge may come at the very end of the
 * write. A time stamp taken before the first call would not be safe either, because an
 * interrupt can delay the access after it. So the first calls of each frame are timed, and
 * only the quickest that was ever seen counts. An interrupt can only make a call slower.
 */

#include <linux/limits.h>
#include <linux/minmax.h>
#include <linux/time64.h>

#include "call-time.h"

/* The first call of a frame finds cold caches, and on a Pi 5 a sleeping link. */
#define CALLS_TIMED_A_FRAME	3
/* Until this many have been timed, all of them may have been interrupted. */
#define CALLS_ENOUGH		12
/* A read that takes this much longer than a write has waited for a bus, which the write did not. */
#define CALLS_ROUND_TRIP_NS	500
/* A write counts as at most this slow, so that a Pi 5's reads always reveal its bus. */
#define CALLS_SLOW_WRITE_NS	1000
/* A write may wait for the bus too. Its software takes about as long as this many time stamps. */
#define CALLS_SOFTWARE_STAMPS	8
/* The clock of a Pi 1 or a Zero moves in steps of this size. */
#define CALLS_COARSEST_STEP_NS	1000

static void calls_time_software(struct multitap_call_time *time)
{
	ktime_t start = ktime_get(), end = start;
	unsigned int i;
	u32 ns;

	for (i = 0; i < CALLS_SOFTWARE_STAMPS; i++) {
		ktime_t last = end;

		end = ktime_get();
		ns = clamp_t(s64, ktime_to_ns(ktime_sub(end, last)), 0, CALLS_COARSEST_STEP_NS);
		time->step_ns = min_not_zero(time->step_ns, ns);
	}
	ns = clamp_t(s64, ktime_to_ns(ktime_sub(end, start)), 0, CALLS_SLOW_WRITE_NS);
	time->software_ns = time->frames++ ? min(time->software_ns, ns) : ns;
}

/* Starts a frame. A chip that sleeps posts nothing, and its calls vary too much to count on. */
void multitap_call_time_begin(struct multitap_call_time *time, bool can_sleep)
{
	if (time->frames < CALLS_ENOUGH)
		calls_time_software(time);

	time->reads.to_time = can_sleep ? 0 : CALLS_TIMED_A_FRAME;
	time->writes.to_time = time->reads.to_time;
	time->frame_read_ns = U32_MAX;
	time->posts_writes = !can_sleep;
}

static u32 calls_known_ns(const struct multitap_calls *calls)
{
	return calls->timed < CALLS_ENOUGH ? 0 : calls->least_ns;
}

/* Records one of @calls, which began at @start and has just returned. */
void multitap_call_time_add(struct multitap_call_time *time, struct multitap_calls *calls,
			    ktime_t start)
{
	u32 ns = clamp_t(s64, ktime_to_ns(ktime_sub(ktime_get(), start)), 0, NSEC_PER_MSEC);
	u32 known_ns;

	calls->to_time--;
	calls->least_ns = calls->timed ? min(calls->least_ns, ns) : ns;
	if (calls->timed < CALLS_ENOUGH)
		calls->timed++;
	if (calls == &time->reads)
		time->frame_read_ns = min(time->frame_read_ns, ns);

	/* A quarter is left out, for reading the clock and for calls that differ in their shape. */
	known_ns = calls_known_ns(calls);
	calls->credit_ns = known_ns - clamp(time->step_ns, known_ns / 4, known_ns);

	/* A read waits for all earlier writes, so quick reads show that none was delayed. */
	time->posts_writes = time->frame_read_ns > CALLS_ROUND_TRIP_NS + time->step_ns +
			     min(calls_known_ns(&time->writes), time->software_ns);
}
