/* SPDX-License-Identifier: GPL-2.0-only */
/* One campaign on one set-up: its random numbers, its verdict and its figures. */
#ifndef FAULTS_RUN_H
#define FAULTS_RUN_H

/**
 * struct figures - what was measured on one protocol
 * @faulted: frames with a fault in them, outside the campaigns with figures of their own
 * @noise: frames of arbitrary line behaviour
 * @release_ns: the longest that a button outlived its press, with default settings
 * @recovery_ns: the longest from the end of a fault until every player worked, likewise
 * @glitched: frames read over glitching lines
 * @ghosts: the presses in those that nobody made, without the filter and with it
 */
struct figures {
	u64 faulted;
	u64 noise;
	s64 release_ns;
	s64 recovery_ns;
	u64 glitched;
	u64 ghosts[2];
};

/**
 * struct run - what is not put back between trials
 * @full: leave out no edge
 * @all: print every failure, and not only the first
 * @trace: print each frame, and stop at the first failure
 * @explain: prints more about the first failure
 * @name: SETUP/CAMPAIGN
 * @scene: which of the random choices of hardware is in use, from 0
 * @work: line accesses so far; it limits a campaign, whatever the host's speed
 * @trial: what is being done to the hardware, in words
 * @failed: this trial has failed
 * @failures: how many have
 * @figures: this protocol's
 */
struct run {
	bool full;
	bool all;
	bool trace;
	void (*explain)(void);
	char name[64];
	unsigned int scene;
	u64 work;
	char trial[320];
	bool failed;
	unsigned int failures;
	struct figures figures;
};

extern struct run run;

__printf(1, 2) void run_begin_trial(const char *fmt, ...);
__printf(1, 2) void run_fail(const char *fmt, ...);
/* Returns a number from 0 to @limit - 1. */
unsigned int run_random(unsigned int limit);
/* Returns whether @word is among the words of @list, which may be NULL. */
bool list_has_word(const char *list, const char *word);

#endif
