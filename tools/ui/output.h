/* SPDX-License-Identifier: GPL-2.0-only */
/* What the user reads: wrapped text, colour on a terminal, prompts, and JSON. */
#ifndef OUTPUT_H
#define OUTPUT_H

#include <json.h>

#include "setup/setup.h"

enum colour {
	PLAIN,
	BOLD,
	RED,
	GREEN,
	YELLOW,
};

bool colour_wanted(void);
/* Prints part of a line, with control characters made harmless. */
__printf(2, 3) void print_text(enum colour colour, const char *fmt, ...);
/* Prints a paragraph after @lead. On a terminal it is wrapped, and indented to match. */
__printf(3, 4) void print_paragraph(enum colour colour, const char *lead, const char *fmt, ...);
/* Prints a line on standard error, so that the user sees it when the result goes to a file. */
__printf(1, 2) void prompt(const char *fmt, ...);

/* Asks on standard error and reads a line. Returns false at the end of the input. */
__printf(2, 3) bool ask(struct text *answer, const char *fmt, ...);
/* Anything but a yes is a no, and so is the end of the input. */
bool user_agrees(const char *question);

/* An empty string becomes null. */
void json_put_text(struct json_object *object, const char *key, const char *text);
void json_put_int(struct json_object *object, const char *key, int64_t number);
void json_put_bool(struct json_object *object, const char *key, bool truth);
void json_add_text(struct json_object *array, const char *text);
/* These return the new member. */
struct json_object *json_put_array(struct json_object *object, const char *key);
struct json_object *json_put_object(struct json_object *object, const char *key);
struct json_object *json_add_object(struct json_object *array);
/* Appends a description of one line and its pin. */
void json_add_line(struct json_object *array, const struct setup *setup, int line);
/* Puts "protocol" and "lines". */
void json_put_setup(struct json_object *object, const struct setup *setup);
/* Puts the "overlay" and the "command" that give @setup. Both are null if @setup is NULL. */
void json_put_commands(struct json_object *object, const struct setup *setup);
/* Prints @object on one line, and frees it. */
void json_print(struct json_object *object);

#endif
