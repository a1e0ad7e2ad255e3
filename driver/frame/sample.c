// SPDX-License-Identifier: GPL-2.0-only
/*
 * Takes the samples that a protocol decodes.
 *
 * Every false press begins as a sample that differs from the same sample in the last frame.
 * Nothing has been clocked since it was taken, so it can be taken again, and only a frame in
 * which something has changed pays for that. A glitch is gone a microsecond later. A slow line
 * takes longer, so the sample is also watched for a while. A sample that is misread in frame
 * after frame was taken too soon, and the settle time then grows.
 */

#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/string.h>
#include <linux/time64.h>

#include "protocol.h"

#define SAMPLE_GLITCH_NS	1000
/* How long a changed sample is watched, which is the slowest line that is noticed. */
#define SAMPLE_WATCH_US		20
/* The most that is added to a settle time. A Sega tap's nibbles get only half of that time. */
#define SAMPLE_MOST_ADDED_US	(2 * SAMPLE_WATCH_US)
/* A bouncing contact can be misread in a few frames running, but not in this many. */
#define SAMPLE_SLOW_FRAMES	8
/*
 * A slow line can also hide a change. So the samples take turns to be watched anyway: one
 * in this many frames, and one after each bad frame.
 */
#define SAMPLE_TURN_FRAMES	32

/* Reads @lines again after @ns, and returns @levels as the best of three readings has them. */
static u32 sample_again(struct multitap_wire *wire, u32 lines, u32 levels, unsigned int ns)
{
	struct multitap_sampler *sampler = &wire->sampler;
	u32 disputed;

	multitap_wait(wire, ns);
	disputed = (multitap_peek(wire, lines) ^ levels) & lines;
	if (!disputed)
		return levels;

	sampler->just_misread = true;
	sampler->misread.any = true;
	multitap_wait(wire, SAMPLE_GLITCH_NS);

	return (levels & ~disputed) | multitap_peek(wire, disputed);
}

/*
 * A line that was in time in the last frame can fall behind when the level before it changes.
 * Other changes are watched too, but only once in a turn on a line that has never been late.
 */
static bool sample_needs_watch(const struct multitap_wire *wire, u32 changed)
{
	const struct multitap_sampler *sampler = &wire->sampler;

	return changed & (sampler->just_changed | ~sampler->trusted) || multitap_is_slow(wire) ||
	       (!sampler->frames && wire->trace.count == sampler->turn);
}

static u32 *sample_last_low(struct multitap_sampler *sampler)
{
	return &sampler->low[sampler->place % MULTITAP_REMEMBERED_SAMPLES];
}

/* Returns the true levels of @lines, whose @first reading may not be trusted as it is. */
static noinline u32 sample_check(struct multitap_wire *wire, u32 lines, u32 first, bool may_repeat,
				 bool may_watch)
{
	struct multitap_sampler *sampler = &wire->sampler;
	u32 low = *sample_last_low(sampler), levels = first;
	u32 doubted = sampler->noisy ? lines : lines & ~(first ^ low);
	unsigned int next = sampler->place + 1;
	u32 changed;

	/* A line is also low if its chip has been reset, and has lost its pull-ups. */
	if (lines & ~first)
		multitap_renew_pull_ups(wire, lines & ~first & ~low);
	if (may_repeat && doubted)
		levels = sample_again(wire, doubted, levels, SAMPLE_GLITCH_NS);

	changed = lines & ~(levels ^ low);
	if (may_watch && lines && sample_needs_watch(wire, changed)) {
		u32 early = levels;

		levels = sample_again(wire, lines, early, SAMPLE_WATCH_US * NSEC_PER_USEC);
		sampler->misread.late |= levels != early;
		sampler->ever_late |= levels ^ early;
		sampler->trusted = (sampler->trusted | changed) & ~sampler->ever_late;
	}
	sampler->just_changed = (sampler->just_changed & ~lines) | changed;

	/* A slow line fakes the same change in every frame, which heavy noise does not. */
	if (levels != first && levels == (lines & ~low) &&
	    (!sampler->misread.at || next == sampler->last_misread.at))
		sampler->misread.at = next;

	if (!wire->error)
		*sample_last_low(sampler) = (low | lines) & ~levels;

	return levels;
}

/* Most samples are as they were in the last frame, and need no check. */
static inline u32 sample_take(struct multitap_wire *wire, u32 lines, u32 levels, bool may_repeat,
			      bool may_watch)
{
	struct multitap_sampler *sampler = &wire->sampler;
	struct multitap_trace *trace = &wire->trace;

	sampler->just_misread = false;
	if (lines & ~(levels ^ *sample_last_low(sampler)) || sampler->checks_all ||
	    (may_watch && sample_needs_watch(wire, 0)))
		levels = sample_check(wire, lines, levels, may_repeat, may_watch);
	else
		sampler->just_changed &= ~lines;

	sampler->place++;
	if (trace->count < MULTITAP_MAX_SAMPLES)
		trace->sample[trace->count++] = (struct multitap_sample) {
			.read = lines,
			.driven = wire->driven,
			.levels = levels | (wire->levels & wire->driven & ~lines),
		};

	return levels;
}

/* Reads the lines in @mask, lowest bit first on chips that read one at a time. */
u32 multitap_get(struct multitap_wire *wire, u32 mask)
{
	return sample_take(wire, mask & wire->wired, multitap_peek(wire, mask), true,
			   wire->sampler.watches);
}

/* The same, where time is too short for a watch. */
u32 multitap_get_now(struct multitap_wire *wire, u32 mask)
{
	return sample_take(wire, mask & wire->wired, multitap_peek(wire, mask), !wire->can_sleep,
			   false);
}

/* Makes a sample, with no check, of the @levels that multitap_peek() has just returned. */
u32 multitap_keep(struct multitap_wire *wire, u32 mask, u32 levels)
{
	return sample_take(wire, mask & wire->wired, levels, false, false);
}

/* Reads lines with no check at all, for fixed bits. */
u32 multitap_get_once(struct multitap_wire *wire, u32 mask)
{
	return multitap_keep(wire, mask, multitap_peek(wire, mask));
}

/* Has the next sample treat a low level on any of @lines as a change that must be watched. */
void multitap_doubt_lows(struct multitap_wire *wire, u32 lines)
{
	if (!wire->sampler.watches)
		return;

	*sample_last_low(&wire->sampler) &= ~lines;
	wire->sampler.just_changed |= lines;
}

/* Forgets the frames so far, but not what they have shown about the lines. */
void multitap_sampler_restart(struct multitap_wire *wire)
{
	struct multitap_sampler *sampler = &wire->sampler;
	unsigned int settle_us = sampler->settle_us;
	bool noisy = sampler->noisy;

	memset(sampler, 0, sizeof(*sampler));
	sampler->settle_us = settle_us;
	sampler->noisy = noisy;
}

void multitap_sampler_begin(struct multitap_wire *wire)
{
	struct multitap_sampler *sampler = &wire->sampler;

	/* A chip on a bus takes longer than the watch to read a line. */
	sampler->watches = wire->wired != wire->inputs && !wire->can_sleep &&
			   !wire->settle_is_given;
	sampler->checks_all = sampler->noisy || wire->renew_pull_ups;
	sampler->last_misread = sampler->misread;
	sampler->misread = (struct multitap_misreadings) { };
	sampler->just_changed = 0;
	sampler->place = 0;
}

void multitap_sampler_end(struct multitap_wire *wire, bool bad_frame)
{
	struct multitap_sampler *sampler = &wire->sampler;
	unsigned int settle_us = wire->settle_ns / NSEC_PER_USEC;

	if (!sampler->frames && ++sampler->turn >= wire->trace.count)
		sampler->turn = 0;
	if (bad_frame || ++sampler->frames == SAMPLE_TURN_FRAMES) {
		sampler->frames = 0;
		sampler->trusted = 0;
	}

	if (sampler->misread.at != sampler->last_misread.at)
		sampler->misread_frames = 0;
	if (!sampler->misread.at)
		return;

	if (!(++sampler->misread_frames % SAMPLE_SLOW_FRAMES) && sampler->watches)
		sampler->settle_us = min_t(unsigned int, settle_us + DIV_ROUND_UP(settle_us, 2),
					   wire->protocol->settle_us + SAMPLE_MOST_ADDED_US);
}
