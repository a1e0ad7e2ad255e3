// SPDX-License-Identifier: GPL-2.0-only

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "util/os.h"
#include "util/progress.h"

/* With the longest sleep of a step, this makes a second. */
#define QUIET_MS	750
#define MS_PER_S	1000
#define NOT_SHOWN	-1

#define ERASE_LINE	"\r\033[K"
/* A line that wraps could not be erased. */
#define UNWRAPPED(text)	"\033[?7l" text "\033[?7h"

static struct {
	struct text step;	/* empty between steps */
	int64_t first_ms;	/* when the command's first step began */
	int64_t start_ms;	/* when this one did */
	int shown_s;		/* its age when it was last shown */
	bool on_terminal;
	bool only_on_terminal;
} state = { .shown_s = NOT_SHOWN };

void progress(const char *fmt, ...)
{
	progress_end();
	state.step = printable(TEXT_FROM_ARGS().s);
	state.start_ms = now_ms();
	if (state.first_ms)
		return;

	state.first_ms = state.start_ms;
	state.on_terminal = is_capable_terminal(STDERR_FILENO);
	atexit(progress_end);
}

void progress_show(void)
{
	int64_t now = now_ms();
	int seconds = (now - state.start_ms) / MS_PER_S;

	if (!*state.step.s || now - state.first_ms < QUIET_MS || seconds == state.shown_s)
		return;

	fflush(stdout);
	if (state.on_terminal)
		fprintf(stderr, ERASE_LINE UNWRAPPED("%s... %d s"), state.step.s, seconds);
	else if (state.shown_s == NOT_SHOWN && !state.only_on_terminal)
		fprintf(stderr, "%s...\n", state.step.s);
	state.shown_s = seconds;
}

void progress_end(void)
{
	if (state.on_terminal && state.shown_s != NOT_SHOWN)
		fputs(ERASE_LINE, stderr);
	state.shown_s = NOT_SHOWN;
	*state.step.s = '\0';
}

void progress_only_on_terminal(void)
{
	state.only_on_terminal = true;
}
