/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef REPLACE_FILE_H
#define REPLACE_FILE_H

#include "util/text.h"

/*
 * Turns the file at @path, which must be absolute and no link, from the text @before into @after
 * in one step, and keeps @before in a new file, whose name it puts in @backup. Both are on the
 * disk when it returns. It works on FAT, which has no links, owners or modes.
 */
bool replace_with_backup(const char *path, const char *before, const char *after,
			 struct text *backup, struct text *error);

#endif
