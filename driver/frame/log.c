// SPDX-License-Identifier: GPL-2.0-only
/* Fills a log. This runs between the edges of a frame, so it only reads the clock and stores. */

#include <linux/string.h>

#include "log.h"
#include "wire.h"

/*
 * A loop that waits for a level can read it hundreds of times. The first read is kept,
 * and the last three, whose times decide whether the loop sleeps or gives up.
 */
#define LOG_MAX_REPEATS	4

static void log_add(struct multitap_log *log, ktime_t time, struct multitap_entry entry)
{
	entry.ns = ktime_to_ns(ktime_sub(time, log->origin));

	if (log->count < log->size)
		log->entry[log->count++] = entry;
	else
		log->full = true;
}

static void log_drop_second_repeat(struct multitap_log *log)
{
	struct multitap_entry *second = &log->entry[log->count - LOG_MAX_REPEATS + 1];

	memmove(second, second + 1, (LOG_MAX_REPEATS - 2) * sizeof(*second));
	log->count--;
}

/* Logs the accesses of the frame that begins at @start, until multitap_log_end(). */
void multitap_log_begin(struct multitap_wire *wire, struct multitap_log *log, ktime_t start)
{
	wire->log = log;
	log->count = 0;
	log->full = false;
	log_add(log, start, (struct multitap_entry) {
		.type = MULTITAP_LOG_BEGIN,
		.lines = wire->driven,
		.levels = wire->levels & wire->driven,
	});
}

void multitap_log_access(struct multitap_wire *wire, enum multitap_entry_type type, u32 lines,
			 u32 levels)
{
	struct multitap_log *log = wire->log;
	const struct multitap_entry *last = &log->entry[log->count - 1];
	const struct multitap_entry entry = {
		.type = type,
		.fault = wire->error ? MULTITAP_BAD_GPIO : MULTITAP_GOOD,
		.lines = lines,
		.levels = levels & lines,
	};

	if (log->full)
		return;

	if (type != MULTITAP_LOG_READ || last->type != type || last->fault != entry.fault ||
	    last->lines != lines || last->levels != entry.levels)
		log->repeats = 1;
	else if (log->repeats < LOG_MAX_REPEATS)
		log->repeats++;
	else
		log_drop_second_repeat(log);

	log_add(log, ktime_get(), entry);
}

void multitap_log_end(struct multitap_wire *wire, enum multitap_fault verdict)
{
	struct multitap_log *log = wire->log;

	wire->log = NULL;
	log_add(log, ktime_get(), (struct multitap_entry) {
		.type = MULTITAP_LOG_END,
		.fault = verdict,
	});
	log->entry[0].fault = verdict;
}
