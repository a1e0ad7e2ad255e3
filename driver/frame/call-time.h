/* SPDX-License-Identifier: GPL-2.0-only */
/* Finds out how long a GPIO call takes, and whether writes are posted. */
#ifndef MULTITAP_CALL_TIME_H
#define MULTITAP_CALL_TIME_H

#include <linux/ktime.h>

/**
 * struct multitap_calls - the reads, or the writes, of one line at a time
 * @to_time: how many more of this frame's are to be timed
 * @timed: how many have been timed, counted until there are enough
 * @least_ns: the quickest of them
 * @credit_ns: the time that such a call can be counted on to take
 */
struct multitap_calls {
	unsigned int to_time;
	unsigned int timed;
	u32 least_ns;
	u32 credit_ns;
};

/**
 * struct multitap_call_time - what is known about an adapter's GPIO chip
 * @reads: its reads
 * @writes: its writes
 * @software_ns: the most of a call's time that this processor's speed can account for
 * @step_ns: the least that the clock has moved between two readings, by which any time
 *	may be measured too long
 * @frames: in how many frames those two have been timed
 * @frame_read_ns: the quickest read of this frame
 * @posts_writes: a write may still be on its way to the pin when its call returns
 */
struct multitap_call_time {
	struct multitap_calls reads;
	struct multitap_calls writes;
	u32 software_ns;
	u32 step_ns;
	unsigned int frames;
	u32 frame_read_ns;
	bool posts_writes;
};

void multitap_call_time_begin(struct multitap_call_time *time, bool can_sleep);
void multitap_call_time_add(struct multitap_call_time *time, struct multitap_calls *calls,
			    ktime_t start);

#endif
