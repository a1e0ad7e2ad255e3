/* SPDX-License-Identifier: GPL-2.0-only */
/* Exiting, small files, the keyboard, time and signals. */
#ifndef OS_H
#define OS_H

#include <signal.h>
#include <stdint.h>

#include "util/text.h"

#define EXIT_USAGE	2

__printf(1, 2) void complain(const char *fmt, ...);
__printf(2, 3) __noreturn void die(int status, const char *fmt, ...);
/* Exits after a failed access, explaining errno. It suggests sudo where that would help. */
__noreturn void die_access(const char *action, const char *path);
void *zalloc(size_t size);

bool exists(const char *path);
/* Reads at most @size - 1 bytes and ends them with a null. Returns their number, or -1. */
int read_file(const char *path, void *buffer, size_t size);
/* A file's text without its last newline; empty if it cannot be read. */
struct text read_attribute(const char *dir, const char *name);
/* Leaves the reason for a failure in errno. */
bool write_attribute(const char *dir, const char *name, const char *value);

/* Whether it is a terminal that knows escape sequences. */
bool is_capable_terminal(int fd);
/* Reads what is waiting on standard input, but at most one line, so that each Enter counts. */
bool enter_was_typed(void);

int64_t now_ms(void);
/*
 * From now on a signal that would end the program waits for the next
 * exit_if_signalled() or sleep_ms(). The atexit() handlers then run, and the
 * program dies of that signal.
 */
void defer_signals(void);
/* Blocks those signals instead, and returns them for sigtimedwait(). */
sigset_t block_signals(void);
void exit_if_signalled(void);
void sleep_ms(int ms);

#endif
