/* SPDX-License-Identifier: GPL-2.0-only */
/* An adapter's protocol, pins and settings, and the words that describe them. */
#ifndef SETUP_H
#define SETUP_H

#include "setup/description.h"
#include "setup/pin.h"

#define MAX_WORDS	64
#define DEFAULT_PRESET	"default"

struct setup {
	const struct protocol *protocol;
	char name[NAME_SIZE];			/* in configfs; empty unless given */
	char chip[NAME_SIZE];
	struct pin pin[MAX_LINES];		/* indexed like protocol->lines */
	char value[MAX_SETTINGS][NAME_SIZE];	/* like protocol->settings; empty if unset */
};

#define for_each_wired(i, setup)					\
	for (int i = setup_next(setup, 0); i != NO_LINE; i = setup_next(setup, i + 1))

/* The first wired line from @line on, or NO_LINE. */
int setup_next(const struct setup *setup, int line);
/* Whether every list has a length that the protocol allows, and no pin repeats. */
bool setup_check(const struct setup *setup, struct text *error);
/*
 * Does setup_check(), and also checks what "add" leaves for the driver to refuse: lines that need
 * each other, and the settings' ranges. Only such a set-up is printed or tried.
 */
bool setup_check_usable(const struct setup *setup, struct text *error);
/* Whether the two have no pin in common. @error then names the pin, and @other as its user. */
bool setups_apart(const struct setup *setup, const struct setup *other, const char *other_name,
		  struct text *error);
/* The value of a setting that every adapter has, or @usual if it is not set. */
int setup_number(const struct setup *setup, const char *param, int usual);
/* How many sockets the wiring has, or 0 if the wiring makes no difference. */
int setup_sockets(const struct setup *setup);
/* As in &line.pins, but a line that is one of several per port goes to its own plug. */
struct text setup_line_pins(const struct setup *setup, int line);
/* Unwires the lines that a "no-..." parameter takes away. */
void setup_drop(struct setup *setup, const struct drop *drop);
/* Wires a preset's lines, or for NULL the overlay's default ones. */
void setup_use_preset(struct setup *setup, const struct preset *preset);
/* The preset that has exactly these pins, inverted or not, or NULL. */
const struct preset *setup_preset(const struct setup *setup);

/* A flag's value as an overlay takes it: 1, 0, or -1 if it is neither. NULL means on. */
int parse_switch(const char *value);
/* The value of the last "chip=" among @words, or NULL. */
const char *setup_chip(int count, char *const words[]);
/* Reads a protocol's name and the words that follow it. @chip applies unless they name one. */
bool setup_parse(int count, char *const words[], const char *chip, struct setup *setup,
		 struct text *error);
/* The same, but the protocol may be left out. Returns how many usable set-ups the words fit. */
int setup_parse_any(int count, char *const words[], const char *chip,
		    struct setup setups[protocol_count], struct text *error);

#endif
