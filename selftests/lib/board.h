/* SPDX-License-Identifier: GPL-2.0-only */
/* Adapters made through configfs, by the name of their directory. */
#ifndef LIB_BOARD_H
#define LIB_BOARD_H

#include "util.h"

#define CONFIGFS_ROOT		"/sys/kernel/config/multitap"

/* A NULL member leaves its attribute alone. */
struct board {
	const char *protocol;
	const char *chip;
	const char *lines;
	const char *options;
};

const char *board_read(const char *name, const char *attribute);
/* These return 0 or a negative errno. Describing makes the directory if need be. */
int board_write(const char *name, const char *attribute, const char *text);
int board_describe(const char *name, const struct board *board);
int board_try(const char *name, const struct board *board);
/* Returns the adapter's device, in a buffer like those of format(). */
const char *board_add(const char *name, const struct board *board);
int board_remove(const char *name);
void board_remove_all(void);

/* No adapter is bound, and no board has left a device, link, node or input. */
bool board_none_left(void);

#endif
