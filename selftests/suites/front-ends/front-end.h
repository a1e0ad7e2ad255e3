/* SPDX-License-Identifier: GPL-2.0-only */
/* The ways in which programs see a pad. The suite "retroarch" uses this and controls.c too. */
#ifndef FRONT_END_H
#define FRONT_END_H

#include <stdio.h>
#include <string.h>

#include "rig.h"

enum column { JOYDEV, SDL, RETROARCH, COLUMNS };

/**
 * struct front_end - a way to read one pad at a time
 * @name: for messages
 * @column: its place in the tables of controls.c
 * @open: opens the pad of a rig's player, and closes the last
 * @describe: adds to a list of TEXT_SIZE bytes its word for each control that is not at rest
 */
struct front_end {
	const char *name;
	enum column column;
	void (*open)(const struct rig *rig, int player);
	void (*describe)(char *list);
};

extern const struct front_end joydev;
/* The suite's front ends, which watch each press together. NULL ends them. */
extern const struct front_end *const front_ends[];

static inline void add_word(char *list, const char *word)
{
	size_t used = strlen(list);

	snprintf(list + used, TEXT_SIZE - used, "%s%s", used ? " " : "", word);
}

static inline const char *player_link(const struct rig *rig, int player)
{
	return format("/dev/input/multitap/%s/player%02d", rig->device,
		      rig->first_player + player - 1);
}

/* Waits until the front end shows exactly this word. */
bool shows(const struct front_end *front_end, const char *action, const char *word);
/* Tries each control of a player of a rig that has this row's kind of adapter. */
bool check_player(struct rig *rig, const struct setup *row, int player);
/* The same for the first two, and each later one whose pad is of another kind than the last. */
bool check_players(struct rig *rig, const struct setup *row);
/* Whether this is the first DEMO() with its set of controls. */
bool is_first_of_its_layout(const struct setup *row);

/* Starts SDL with the shipped mapping. */
void sdl_start(void);

#endif
