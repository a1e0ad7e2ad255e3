/* SPDX-License-Identifier: GPL-2.0-only */
/* The [sections] of config.txt, which Raspberry Pi's documentation calls conditional filters. */
#ifndef SECTIONS_H
#define SECTIONS_H

#include "util/text.h"

enum applies {
	APPLIES_YES,
	APPLIES_MAYBE,	/* it depends on something that the tool does not know */
	APPLIES_NO,
};

/* The filters that are in force. All zeros is [all]. */
struct sections {
	enum applies model;
	enum applies others;
	char name[NAME_SIZE];	/* of the filter that decides */
	char board[NAME_SIZE];	/* the filter for a model, or empty */
};

/* Takes in the line "[@name]". @model is the device tree's, or empty. */
void sections_enter(struct sections *sections, const char *name, const char *model);
enum applies sections_apply(const struct sections *sections);
/* Whether a board that reads the current section is a Pi 5, a Pi 500 or a Compute Module 5. */
enum applies sections_pi5(const struct sections *sections, const char *model);

#endif
