/* SPDX-License-Identifier: GPL-2.0-only */
/* Processes that keep using an adapter, whether or not it is there. */
#ifndef SUITE_RACES_PESTER_H
#define SUITE_RACES_PESTER_H

#include <sys/types.h>

#include "util.h"

/* Each returns whether it reached the adapter. */
typedef bool pester_fn(const char *device);

pester_fn pester_inputs, pester_files, pester_binding, pester_live;

/* Keeps pester_binding() from asking for a probe until the returned file is closed. */
int pester_lock_probes(void);

struct pester {
	pid_t pid;
	/* Shared with the process. */
	struct {
		bool stop;
		int hits;
	} *state;
};

void pester_start(struct pester *pester, pester_fn *action, const char *device);
/* How often it has reached the adapter. */
int pester_hits(const struct pester *pester);
void pester_stop(struct pester *pester);

#endif
