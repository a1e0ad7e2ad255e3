/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What a slow command is doing, on standard error. A terminal gets one line that counts the
 * seconds and is then erased. Anything else gets a line for each step that is shown.
 */
#ifndef PROGRESS_H
#define PROGRESS_H

#include "util/text.h"

/* Names the step that begins. Nothing is shown while the command is still quick. */
__printf(1, 2) void progress(const char *fmt, ...);
/* Shows the step if that is due. sleep_ms() calls this, and so must any other long loop. */
void progress_show(void);
/* Must come before any other output. prompt(), complain() and die() call it. */
void progress_end(void);
/* Shows nothing unless on a terminal, for a script that may read both outputs as JSON. */
void progress_only_on_terminal(void);

#endif
