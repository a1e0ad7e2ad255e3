/* SPDX-License-Identifier: GPL-2.0-only */
/* What a wire remembers in order to tell a true level from a glitch, or from a slow line. */
#ifndef MULTITAP_SAMPLE_H
#define MULTITAP_SAMPLE_H

#include <linux/types.h>

/* Enough for a PlayStation tap's longest replies. A power of two saves a division. */
#define MULTITAP_REMEMBERED_SAMPLES	1024

struct multitap_wire;

/**
 * struct multitap_misreadings - the samples of one frame that did not hold
 * @any: there was one
 * @at: the place after one whose change went away again, or 0. It is the same as in the
 *	last frame if it can be.
 * @late: a line moved while it was being watched
 */
struct multitap_misreadings {
	bool any;
	unsigned int at;
	bool late;
};

/**
 * struct multitap_sampler - one adapter's
 * @noisy: set by the core; every sample is read twice
 * @settle_us: the settle time that slow lines have turned out to need, or 0
 * @misread: in this frame
 * @last_misread: in the last. After a late line, every sample is watched.
 * @misread_frames: in how many frames running a sample has been misread at the same place
 * @just_misread: the latest sample was
 * @just_changed: the lines whose latest sample may have differed from the last frame's
 * @trusted: the lines on which a change has been watched in this turn
 * @ever_late: the lines that have moved while they were being watched
 * @watches: samples may be watched in this frame
 * @checks_all: in this frame, even a sample that has not changed needs more work
 * @place: that of the next sample
 * @frames: how many there have been in this turn
 * @turn: the number of the sample that is next watched although it has not changed
 * @low: for each place, the lines that were last low there
 */
struct multitap_sampler {
	bool noisy;
	unsigned int settle_us;
	struct multitap_misreadings misread;
	struct multitap_misreadings last_misread;
	unsigned int misread_frames;
	bool just_misread;
	u32 just_changed;
	u32 trusted;
	u32 ever_late;
	bool watches;
	bool checks_all;
	unsigned int place;
	unsigned int frames;
	unsigned int turn;
	u32 low[MULTITAP_REMEMBERED_SAMPLES];
};

void multitap_sampler_restart(struct multitap_wire *wire);
void multitap_sampler_begin(struct multitap_wire *wire);
void multitap_sampler_end(struct multitap_wire *wire, bool bad_frame);

#endif
