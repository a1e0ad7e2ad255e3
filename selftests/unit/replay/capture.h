/* SPDX-License-Identifier: GPL-2.0-only */
/* A file of "multitapctl record", parsed. Such files come from strangers. */
#ifndef REPLAY_CAPTURE_H
#define REPLAY_CAPTURE_H

#include "board/board-text.h"

/* Each limit is some times what the longest recording of the busiest adapter has. */
#define CAPTURE_MAX_MIB		512
#define CAPTURE_MAX_ENTRIES	32000000
#define CAPTURE_MAX_FRAMES	400000
#define CAPTURE_MAX_LEARNT	64

/**
 * struct capture - an adapter and its frames
 * @protocol: the protocol's name
 * @options: its options, as in configfs
 * @learnt: the first bytes of the protocol's memory
 * @sleeps: its GPIO chip sleeps
 * @line: each line's name, such as "data1"
 * @lines: how many there are
 * @entry: whole frames, as in the driver's log, but bit N is @line[N]. A capture
 *	does not say why a frame was bad, so any cause but a failed call is CAPTURE_BAD.
 * @count: how many entries there are
 */
struct capture {
	char protocol[MULTITAP_NAME_SIZE];
	char options[MULTITAP_LIST_SIZE];
	u8 learnt[CAPTURE_MAX_LEARNT];
	bool sleeps;
	char line[MULTITAP_MAX_LINES][MULTITAP_NAME_SIZE];
	unsigned int lines;
	struct multitap_entry *entry;
	unsigned int count;
};

#define CAPTURE_BAD	MULTITAP_BAD_SIGNATURE

/* Returns false and a @reason if the text is no capture. Call capture_free() in either case. */
bool capture_parse(struct capture *capture, const char *text, size_t size,
		   char reason[MULTITAP_REASON_SIZE]);
void capture_free(struct capture *capture);

#endif
