// SPDX-License-Identifier: GPL-2.0-only

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <strings.h>
#include <sys/param.h>

#include "util/text.h"

#define MAX_DIGITS	6
#define LETTERS_PER_SLIP	4
#define MAX_SLIPS	2
#define SHELL_SAFE	"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-+=.,:/@"

struct text text_vformat(const char *fmt, va_list args)
{
	struct text text;

	vsnprintf(text.s, sizeof(text.s), fmt, args);

	return text;
}

struct text text_format(const char *fmt, ...)
{
	return TEXT_FROM_ARGS();
}

void text_add(struct text *text, const char *fmt, ...)
{
	*text = text_format("%s%s", text->s, TEXT_FROM_ARGS().s);
}

void text_join(struct text *text, const char *separator, const char *fmt, ...)
{
	text_add(text, "%s%s", *text->s ? separator : "", TEXT_FROM_ARGS().s);
}

bool refuse(struct text *error, const char *fmt, ...)
{
	*error = TEXT_FROM_ARGS();

	return false;
}

bool copy_name(char to[NAME_SIZE], const char *from)
{
	size_t length = strnlen(from, NAME_SIZE - 1);

	memcpy(to, from, length);
	to[length] = '\0';

	return !from[length];
}

bool next_word(const char **list, const char *separators, char word[NAME_SIZE])
{
	const char *start = *list + strspn(*list, separators);
	size_t length = strcspn(start, separators);

	snprintf(word, NAME_SIZE, "%.*s", (int)length, start);
	*list = start + length;

	return length;
}

bool has_word(const char *list, const char *word)
{
	char each[NAME_SIZE];

	while (next_word(&list, " ,", each))
		if (streq(each, word))
			return true;

	return false;
}

const char *skip_prefix(const char *string, const char *prefix)
{
	size_t length = strlen(prefix);

	return strncasecmp(string, prefix, length) ? NULL : string + length;
}

struct text lower_case(const char *string)
{
	struct text text = text_format("%s", string);

	for (char *c = text.s; *c; c++)
		*c = tolower((unsigned char)*c);

	return text;
}

int parse_number(const char *string)
{
	size_t digits = strspn(string, "0123456789");

	return digits && digits <= MAX_DIGITS && !string[digits] ? atoi(string) : -1;
}

int edit_distance(const char *a, const char *b)
{
	size_t rows = strnlen(a, NAME_SIZE - 1), columns = strnlen(b, NAME_SIZE - 1);
	int cost[NAME_SIZE][NAME_SIZE];

	for (size_t i = 0; i <= rows; i++) {
		for (size_t j = 0; j <= columns; j++) {
			if (!i || !j) {
				cost[i][j] = i + j;
				continue;
			}

			cost[i][j] = MIN(MIN(cost[i - 1][j], cost[i][j - 1]) + 1,
					 cost[i - 1][j - 1] + (a[i - 1] != b[j - 1]));
			if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
				cost[i][j] = MIN(cost[i][j], cost[i - 2][j - 2] + 1);
		}
	}

	return cost[rows][columns];
}

bool is_slip_for(const char *typed, const char *word)
{
	int length = strlen(word), slips = MIN(length / LETTERS_PER_SLIP, MAX_SLIPS);

	return abs((int)strlen(typed) - length) <= slips && edit_distance(typed, word) <= slips;
}

static size_t prefix_length(const char *string, const char *const *prefixes)
{
	for (; *prefixes; prefixes++)
		if (skip_prefix(string, *prefixes))
			return strlen(*prefixes);

	return 0;
}

/*
 * A line that was copied from a web page often has no-break spaces. Where two files were joined,
 * there may be a byte order mark in the middle.
 */
size_t blank_length(const char *string)
{
	static const char *const blanks[] = { " ", "\t", "\u00a0", UTF8_BOM, NULL };

	return prefix_length(string, blanks);
}

const char *skip_blanks(const char *string)
{
	while (blank_length(string))
		string += blank_length(string);

	return string;
}

size_t quote_length(const char *string)
{
	static const char *const quotes[] = {
		"\"", "'", "\u2018", "\u2019", "\u201a", "\u201c", "\u201d", "\u201e", "\u00ab",
		"\u00bb", NULL
	};

	return prefix_length(string, quotes);
}

bool ends_in_quote(const char *string)
{
	for (; *string; string++)
		if (quote_length(string) == strlen(string))
			return true;

	return false;
}

/* The length of the character at @s, or 0 if it is malformed, overlong or a surrogate. */
static size_t utf8_decode(const unsigned char *s, unsigned int *code)
{
	static const unsigned int smallest[] = { 0, 0, 0x80, 0x800, 0x10000 };
	size_t length = *s >= 0xf0 ? 4 : *s >= 0xe0 ? 3 : 2;

	*code = *s;
	if (*s < 0x80)
		return 1;
	if (*s < 0xc0 || *s > 0xf4)
		return 0;

	*code &= 0x7f >> length;
	for (size_t i = 1; i < length; i++) {
		if ((s[i] & 0xc0) != 0x80)
			return 0;
		*code = *code << 6 | (s[i] & 0x3f);
	}

	if (*code < smallest[length] || *code > 0x10ffff || (*code >= 0xd800 && *code <= 0xdfff))
		return 0;

	return length;
}

static struct text replace_unsafe(const char *string, bool keep_controls)
{
	struct text text = text_format("%s", string);
	unsigned char *s = (unsigned char *)text.s;

	while (*s) {
		unsigned int code;
		size_t length = utf8_decode(s, &code);
		bool control = code < ' ' || (code >= 0x7f && code < 0xa0);

		if (!length || (control && !keep_controls))
			*s++ = '?';
		else
			s += length;
	}

	return text;
}

struct text valid_utf8(const char *string)
{
	return replace_unsafe(string, true);
}

struct text printable(const char *string)
{
	return replace_unsafe(string, false);
}

struct text shell_quote(const char *string)
{
	struct text text = { "'" };

	if (*string && !string[strspn(string, SHELL_SAFE)])
		return text_format("%s", string);

	for (; *string; string++) {
		if (*string == '\'')
			text_add(&text, "'\\''");
		else
			text_add(&text, "%c", *string);
	}
	text_add(&text, "'");

	return text;
}
