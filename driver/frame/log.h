/* SPDX-License-Identifier: GPL-2.0-only */
/* Every access to the lines, with its time. A wire has a log only while it is being recorded. */
#ifndef MULTITAP_LOG_H
#define MULTITAP_LOG_H

#include <linux/ktime.h>
#include <linux/types.h>

#include "frame.h"

struct multitap_wire;

enum multitap_entry_type {
	MULTITAP_LOG_BEGIN,	/* a frame begins, with these lines driven */
	MULTITAP_LOG_WRITE,
	MULTITAP_LOG_READ,
	MULTITAP_LOG_END,
};

/**
 * struct multitap_entry - one access, or one end of a frame
 * @ns: when it was over, counted from the start of the first frame
 * @type: an &enum multitap_entry_type
 * @fault: at a frame's ends its verdict; else MULTITAP_BAD_GPIO once a call has failed
 * @lines: the lines that it concerns
 * @levels: their levels
 *
 * multitapctl reads these as they are, in tools/system/recording.h.
 */
struct multitap_entry {
	u64 ns : 56;
	u64 type : 4;
	u64 fault : 4;
	u32 lines;
	u32 levels;
};

/**
 * struct multitap_log - one frame
 * @entry: the entries
 * @size: how many there is room for
 * @count: how many there are
 * @repeats: how many entries in a row, up to the last, are the same read
 * @origin: the time from which the entries' are counted
 * @full: the frame did not fit
 */
struct multitap_log {
	struct multitap_entry *entry;
	unsigned int size;
	unsigned int count;
	unsigned int repeats;
	ktime_t origin;
	bool full;
};

void multitap_log_begin(struct multitap_wire *wire, struct multitap_log *log, ktime_t start);
void multitap_log_access(struct multitap_wire *wire, enum multitap_entry_type type, u32 lines,
			 u32 levels);
void multitap_log_end(struct multitap_wire *wire, enum multitap_fault verdict);

#endif
