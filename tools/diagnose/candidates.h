/* SPDX-License-Identifier: GPL-2.0-only */
/* The set-ups that "detect" may try on the pins that the user named. */
#ifndef CANDIDATES_H
#define CANDIDATES_H

#include "setup/setup.h"

struct candidates {
	struct setup *each;			/* at most one for each protocol */
	int count;
	int named;				/* the first so many fit the words themselves */
	struct text skipped;			/* kinds that were not safe to try */
};

/* Exits if the words are wrong. */
void candidates_find(int count, char *const words[], struct candidates *candidates);
/* How many pins @setup drives all the time. */
int setup_outputs(const struct setup *setup);

#endif
