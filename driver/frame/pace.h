/* SPDX-License-Identifier: GPL-2.0-only */
/* Works out when the next frame is due. */
#ifndef MULTITAP_PACE_H
#define MULTITAP_PACE_H

#include <linux/ktime.h>

#include "protocol.h"

enum multitap_activity {
	MULTITAP_CLOSED,
	MULTITAP_PLAYING,
	MULTITAP_IDLE,
};

/**
 * struct multitap_pace - an adapter's recent history
 * @protocol: its protocol
 * @started_at: when the last frame started, or was due to if that was close
 * @ended_at: when it ended
 * @input_at: when a player last did anything
 * @cost_ns: the CPU time that the last poll took
 * @mean_cost_ns: a running mean of that
 * @mean_gap_ns: and of the time between polls
 * @paid_at: when the adapter's share of a core will have made up for its polls so far
 * @allowed_per_mille: the most of a core that the other adapters leave it, or 0 for no limit
 * @others_are_open: a program is reading another adapter too
 * @cores: how many were online at the last poll
 * @min_interval_ms: as in the last frame
 * @max_interval_ms: as in the last frame
 * @again: as in the last frame
 * @hurried: as in the last frame
 * @at_once: the next frame follows the last without a rest
 * @was_at_once: the last frame did
 * @rest_ms: the rest that the hardware has turned out to need, or 0
 * @wary_frames: a hurried frame within this many is blamed on @rest_ms
 * @shorten_at: when to try half of @rest_ms
 */
struct multitap_pace {
	const struct multitap_protocol *protocol;
	ktime_t started_at;
	ktime_t ended_at;
	ktime_t input_at;
	u32 cost_ns;
	u32 mean_cost_ns;
	u32 mean_gap_ns;
	ktime_t paid_at;
	unsigned int allowed_per_mille;
	bool others_are_open;
	unsigned int cores;
	unsigned int min_interval_ms;
	unsigned int max_interval_ms;
	bool again;
	bool hurried;
	bool at_once;
	bool was_at_once;
	unsigned int rest_ms;
	unsigned int wary_frames;
	ktime_t shorten_at;
};

void multitap_pace_frame(struct multitap_pace *pace, const struct multitap_frame *frame,
			 ktime_t due, ktime_t start, ktime_t end);
void multitap_pace_cost(struct multitap_pace *pace, u64 cpu_ns, unsigned int cores);
unsigned int multitap_pace_used_per_mille(const struct multitap_pace *pace, u32 period_ns);
enum multitap_activity multitap_pace_activity(const struct multitap_pace *pace, bool open);
u32 multitap_pace_period_ns(const struct multitap_pace *pace, enum multitap_activity activity,
			    unsigned int interval_ms);
ktime_t multitap_pace_due(const struct multitap_pace *pace, enum multitap_activity activity,
			  u32 period_ns, unsigned int interval_ms);

#endif
