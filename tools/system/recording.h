/* SPDX-License-Identifier: GPL-2.0-only */
/* The driver's log of every access to an adapter's lines; see docs/development/driver.md. */
#ifndef RECORDING_H
#define RECORDING_H

#include <stdint.h>

#include "system/adapter.h"

#define DEBUGFS_DIR	"/sys/kernel/debug/multitap"
#define RECORDING_BITS	32
#define RECORDING_BATCH	1024

enum entry_type {
	ENTRY_BEGIN,
	ENTRY_WRITE,
	ENTRY_READ,
	ENTRY_END,
	ENTRY_TYPE_COUNT
};

/* The driver's struct multitap_entry, bit for bit. */
struct entry {
	uint64_t ns : 56;
	uint64_t type : 4;	/* an enum entry_type */
	uint64_t result : 4;	/* an enum result */
	uint32_t lines;
	uint32_t levels;
};

struct recording {
	int fd;
	struct entry batch[RECORDING_BATCH];
	int next, count;	/* in @batch */
	struct text options;
	struct text learnt;	/* what the protocol kept from before, in hexadecimal */
	char line[RECORDING_BITS][NAME_SIZE];	/* each bit's name; empty if it is not wired */
	bool sleeps;
	bool full;		/* the driver had no room for a frame, and adds no more */
	/* Each of these is 0 until it has been measured. */
	long long read_ns;
	long long write_ns;
	long long wake_mean_ns;
	long long wake_max_ns;
};

/* Returns false, and what to tell the user, if it cannot. */
bool recording_start(struct recording *recording, const char *device, struct text *error);
/* Updates @learnt, @full and the costs. This and the next work after the adapter has gone too. */
void recording_refresh(struct recording *recording);
/* Returns NULL when there is no more so far, which is always at the end of a frame. */
const struct entry *recording_next(struct recording *recording);
void recording_close(struct recording *recording);
/* Calls @add with the name and the value of each cost that was measured. */
void recording_costs(const struct recording *recording,
		     void (*add)(void *to, const char *name, const char *value), void *to);

#endif
