/* SPDX-License-Identifier: GPL-2.0-only */
/* An adapter and the hardware on its lines. All else is learnt from the models. */
#ifndef FAULTS_SETUP_H
#define FAULTS_SETUP_H

#include "protocol.h"

#define SETUP_MAX_DEVICES	3

/**
 * struct blind_spots - the shorts and cuts that an adapter's wires cannot tell from play
 * @carries: the buttons that travel on each line
 * @shorted: lines with no fixed high bit. A short is a press of what they carry.
 * @cut: lines on which pressed is high, with no fixed low bit. A cut is such a press.
 * @selectors: outputs that choose a socket, or half of a pad, whose answer does not say which
 *	it is. A fault can show a button if somebody holds one that shares its line.
 * @motion: lines on which a fault alters motion and analog values unnoticed
 *
 * Lines are the offsets of &setup.lines, and sets of them are bit masks.
 */
struct blind_spots {
	u32 carries[MULTITAP_MAX_LINES];
	u32 shorted;
	u32 cut;
	u32 selectors;
	u32 motion;
};

/**
 * struct setup - one way of wiring an adapter
 * @name: on the command line and in results
 * @protocol: as in configfs
 * @lines: likewise, with offsets from 0 and none left out
 * @options: likewise
 * @devices: each as after "device NAME" in the simulator, in player order
 * @without: controllers that fit the model but that this protocol cannot read
 * @foreign: switch positions that are meant for another protocol, and need not work
 * @blind: the exceptions to "no press that nobody made"; docs/reliability.md lists them
 */
struct setup {
	const char *name;
	const char *protocol;
	const char *lines;
	const char *options;
	const char *devices[SETUP_MAX_DEVICES];
	const char *without;
	const char *foreign;
	struct blind_spots blind;
};

/* Ended by an empty entry. */
extern const struct setup setups[];

#endif
