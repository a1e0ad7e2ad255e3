/* SPDX-License-Identifier: GPL-2.0-only */
/* Runs the real multitapctl, and plays the person who answers its requests. */
#ifndef TOOL_H
#define TOOL_H

#include <json.h>
#include <sys/types.h>

#include "chip.h"

#define PI		"pinctrl-bcm2835"
#define OUTPUT_SIZE	32768
#define WORD_SIZE	32
#define PRESS		"--press --wait 1"
#define DOCTOR_PRESS	"doctor --json " PRESS

struct run {
	pid_t pid;
	int pipes[2];
	int status;		/* the exit status, or minus the signal that ended it */
	char out[OUTPUT_SIZE];
	char err[OUTPUT_SIZE];
	size_t answered;	/* how much of @err has been acted on */
	const char *socket;	/* whose buttons are pressed on request; NULL for nobody's */
	char held[WORD_SIZE];	/* the socket on which one is pressed now */
	int keyboard;		/* where to type Enter for what cannot be pressed; 0 for nowhere */
};

/* @command is for the shell, and must start with the program that gets any signal. */
void run_start(struct run *run, const char *command);
/* Reads on until standard output or error has @text. Returns false if the program ends first. */
bool run_until(struct run *run, const char *text);
void run_finish(struct run *run);

/*
 * Runs multitapctl to its end, with a user at a terminal who answers on @socket unless a
 * request names another player. The result lasts until the next call.
 */
__printf(2, 3) const struct run *tool_with_user(const char *socket, const char *fmt, ...);
#define tool(...)	tool_with_user(NULL, __VA_ARGS__)

/* Checks, as in util.h. */
bool exited(const struct run *run, int status);
bool has_text(const char *output, const char *text);
/* It printed nothing but one line on standard error, which has @text. */
bool refused(const struct run *run, int status, const char *text);

/* The value at a JSON pointer such as "/adapters/0/label" in the output, as a string. */
const char *json_at(const struct run *run, const char *pointer);
/* The findings, as in "fault stuck: low:d0 held; note ...". */
const char *findings(const struct run *run);

#endif
