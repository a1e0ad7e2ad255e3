/* SPDX-License-Identifier: GPL-2.0-only */
/* A recording as a Value Change Dump. docs/development/replay.md describes the file. */
#ifndef VCD_H
#define VCD_H

#include <stdio.h>

#include "system/recording.h"

struct vcd {
	FILE *file;
	struct counters counters;	/* of the frames so far */
	long long ns;			/* the time of the last entry */

	long late_notes_at;		/* where in the file vcd_end() puts them */
	uint64_t next_tick;		/* the first that has no entry yet */
	uint32_t known;			/* the lines that have been given a level */
	uint32_t levels;
	bool read;
	bool bad;
	bool failed;
};

/* @file must be one that can seek. A failed write is left for ferror() to tell. */
void vcd_begin(struct vcd *vcd, FILE *file, const struct recording *recording,
	       const struct adapter *adapter);
void vcd_add(struct vcd *vcd, const struct entry *entry);
/* Completes the header with what the driver has learnt and measured. Sets errno if it fails. */
bool vcd_end(struct vcd *vcd, const struct recording *recording);

#endif
