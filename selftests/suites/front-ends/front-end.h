/* SPDX-License-Identifier: GPL-2.0-only */
/* One way in which programs see a pad. */
#ifndef FRONT_END_H
#define FRONT_END_H

/**
 * struct front_end - a way to read one pad at a time
 * @open: opens the pad that has this link in /dev/input/multitap
 * @describe: adds to a list the front end's word for each control that is not at rest
 */
struct front_end {
	void (*open)(const char *link);
	void (*describe)(char *list);
};

extern const struct front_end joydev;
extern const struct front_end sdl;
extern const struct front_end retroarch;

/* The list has TEXT_SIZE bytes. */
void add_word(char *list, const char *word);
/* Starts SDL with the shipped mapping. */
void sdl_start(void);
/* The text of the one profile that RetroArch would choose for this name. */
char *retroarch_profile(const char *name);

#endif
