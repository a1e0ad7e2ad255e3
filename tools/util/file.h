/* SPDX-License-Identifier: GPL-2.0-only */
/* Whole text files of any size. A failure leaves its reason in errno. */
#ifndef FILE_H
#define FILE_H

#include "util/text.h"

/* Exits if the path is too long, because a path that was cut short could name another file. */
struct text join_path(const char *folder, const char *name);
/* Returns memory for the caller to free, or NULL. */
char *read_text(const char *path);
/* Whether the file can be read, and holds exactly @wanted. */
bool file_has_text(const char *path, const char *wanted);
/* Fails if the file exists. */
bool create_text(const char *path, const char *text);
/* Writes all or nothing. It follows a link, keeps the mode, and respects a read-only file. */
bool replace_text(const char *path, const char *text);
/* Describes errno after a function above has failed. */
const char *file_error(void);

#endif
