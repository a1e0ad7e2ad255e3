// SPDX-License-Identifier: GPL-2.0-only

#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <sys/param.h>
#include <unistd.h>

#include "setup/format.h"
#include "ui/output.h"
#include "util/os.h"
#include "util/progress.h"

#define DEFAULT_COLUMNS	80
#define MIN_COLUMNS	40
#define MAX_COLUMNS	100

bool colour_wanted(void)
{
	const char *no_color = getenv("NO_COLOR");

	return is_capable_terminal(STDOUT_FILENO) && !(no_color && *no_color);
}

void print_text(enum colour colour, const char *fmt, ...)
{
	static const char *const codes[] = {
		[BOLD] = "1", [RED] = "1;31", [GREEN] = "1;32", [YELLOW] = "1;33",
	};
	struct text text = TEXT_FROM_ARGS();

	if (colour != PLAIN && colour_wanted())
		printf("\033[%sm%s\033[0m", codes[colour], printable(text.s).s);
	else
		fputs(printable(text.s).s, stdout);
}

/* In a pipe a paragraph stays one line, for grep. */
static size_t columns(void)
{
	struct winsize size;

	if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size))
		return 2 * TEXT_SIZE;
	if (size.ws_col < MIN_COLUMNS)
		return DEFAULT_COLUMNS;

	return MIN(size.ws_col, MAX_COLUMNS);
}

void print_paragraph(enum colour colour, const char *lead, const char *fmt, ...)
{
	size_t indent = strlen(lead), room = columns() - 1 - indent;
	struct text text = TEXT_FROM_ARGS();
	char *rest = text.s;

	print_text(colour, "%s", lead);
	while (strlen(rest) > room) {
		char *space = memrchr(rest, ' ', room + 1);

		if (!space)
			break;
		*space = '\0';
		printf("%s\n%*s", printable(rest).s, (int)indent, "");
		rest = space + 1;
	}
	puts(printable(rest).s);
}

void prompt(const char *fmt, ...)
{
	progress_end();
	fflush(stdout);
	fprintf(stderr, "%s\n", printable(TEXT_FROM_ARGS().s).s);
}

bool ask(struct text *answer, const char *fmt, ...)
{
	struct pollfd keyboard = { .fd = STDIN_FILENO, .events = POLLIN };
	bool answered;

	*answer->s = '\0';
	if (fflush(stdout))
		return false;
	fprintf(stderr, "%s ", TEXT_FROM_ARGS().s);

	/* fgets() would carry on after a deferred signal such as Ctrl-C, but poll() returns. */
	poll(&keyboard, 1, -1);
	exit_if_signalled();
	answered = fgets(answer->s, sizeof(answer->s), stdin);
	if (!answered || !isatty(STDIN_FILENO))
		fputc('\n', stderr);

	return answered;
}

bool user_agrees(const char *question)
{
	struct text answer;
	const char *rest = answer.s;
	char word[NAME_SIZE];

	return ask(&answer, "%s [y/N]", question) && next_word(&rest, " \t\r\n", word) &&
	       !rest[strspn(rest, " \t\r\n")] && has_word("y yes", lower_case(word).s);
}

void json_put_text(struct json_object *object, const char *key, const char *text)
{
	json_object_object_add(object, key,
			       *text ? json_object_new_string(valid_utf8(text).s) : NULL);
}

void json_put_int(struct json_object *object, const char *key, int64_t number)
{
	json_object_object_add(object, key, json_object_new_int64(number));
}

void json_put_bool(struct json_object *object, const char *key, bool truth)
{
	json_object_object_add(object, key, json_object_new_boolean(truth));
}

void json_add_text(struct json_object *array, const char *text)
{
	json_object_array_add(array, json_object_new_string(valid_utf8(text).s));
}

struct json_object *json_put_array(struct json_object *object, const char *key)
{
	struct json_object *array = json_object_new_array();

	json_object_object_add(object, key, array);

	return array;
}

struct json_object *json_put_object(struct json_object *object, const char *key)
{
	struct json_object *member = json_object_new_object();

	json_object_object_add(object, key, member);

	return member;
}

struct json_object *json_add_object(struct json_object *array)
{
	struct json_object *member = json_object_new_object();

	json_object_array_add(array, member);

	return member;
}

void json_add_line(struct json_object *array, const struct setup *setup, int line)
{
	const struct line *data = &setup->protocol->lines[line];
	const struct pin *pin = &setup->pin[line];
	struct json_object *object = json_add_object(array);

	json_put_text(object, "line", data->param);
	json_put_text(object, "signal", data->signal);
	json_put_text(object, "direction", direction_names[data->direction]);
	json_put_text(object, "plug_pin",
		      format_plug_pins(setup, setup_line_pins(setup, line).s, false).s);
	json_put_text(object, "connector", line_plug(setup->protocol, line).connector);
	if (!pin->wired)
		return;

	json_put_text(object, "chip", pin->chip);
	json_put_int(object, "gpio", pin->offset);
	json_put_bool(object, "inverted", pin->inverted);
	if (pin_position(pin))
		json_put_int(object, "header_pin", pin_position(pin));
}

void json_put_setup(struct json_object *object, const struct setup *setup)
{
	struct json_object *lines;

	json_put_text(object, "protocol", setup->protocol->name);
	lines = json_put_array(object, "lines");
	for_each_wired(i, setup)
		json_add_line(lines, setup, i);
}

void json_put_commands(struct json_object *object, const struct setup *setup)
{
	json_put_text(object, "overlay", setup ? format_overlay(setup).s : "");
	json_put_text(object, "command", setup ? format_command(setup).s : "");
}

void json_print(struct json_object *object)
{
	puts(json_object_to_json_string_ext(object, JSON_C_TO_STRING_PLAIN |
					    JSON_C_TO_STRING_NOSLASHESCAPE));
	json_object_put(object);
}
