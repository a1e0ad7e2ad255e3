/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Files that a test reads often. On the debug kernel they are kept open, because opening one
 * there takes as long as many reads.
 */
#ifndef LIB_KEPT_FILE_H
#define LIB_KEPT_FILE_H

/*
 * Writes @request, unless it is NULL, and returns the file's text, or NULL if
 * the file is not there. *@error becomes 0 or the write's negative errno. Only
 * for sysfs and debugfs, where a file that has been removed cannot be read.
 */
const char *kept_file_ask(const char *path, const char *request, int *error);
/* As read_file(). */
const char *kept_file_read(const char *path);

#endif
