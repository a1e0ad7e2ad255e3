/* SPDX-License-Identifier: GPL-2.0-only */
/* Bounded strings, and text from users made safe to show. Nothing here does I/O. */
#ifndef TEXT_H
#define TEXT_H

#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <string.h>

#define NAME_SIZE	64
#define TEXT_SIZE	1024
#define UTF8_BOM	"\xef\xbb\xbf"

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof((array)[0]))
#define BIT(n)			(1U << (n))
#define __printf(string, first)	__attribute__((__format__(printf, string, first)))
#define __noreturn		__attribute__((__noreturn__))

/* A string that cuts off what does not fit, and can be returned by value. */
struct text {
	char s[TEXT_SIZE];
};

static inline bool streq(const char *a, const char *b)
{
	return !strcmp(a, b);
}

/* In a function whose parameters end in "fmt, ...", formats those into a struct text. */
#define TEXT_FROM_ARGS() ({			\
	struct text formatted;			\
	va_list args;				\
						\
	va_start(args, fmt);			\
	formatted = text_vformat(fmt, args);	\
	va_end(args);				\
	formatted;				\
})

__printf(1, 0) struct text text_vformat(const char *fmt, va_list args);
__printf(1, 2) struct text text_format(const char *fmt, ...);
__printf(2, 3) void text_add(struct text *text, const char *fmt, ...);
/* Adds @separator first, unless @text is empty. */
__printf(3, 4) void text_join(struct text *text, const char *separator, const char *fmt, ...);
/* Sets @error and returns false, so that a parser can fail in one statement. */
__printf(2, 3) bool refuse(struct text *error, const char *fmt, ...);

/* Returns false if @from had to be cut off. */
bool copy_name(char to[NAME_SIZE], const char *from);
/* Moves the next word of *@list to @word; returns false when there is none. */
bool next_word(const char **list, const char *separators, char word[NAME_SIZE]);
bool has_word(const char *list, const char *word);
/* Returns NULL unless @string starts with @prefix, in either case. */
const char *skip_prefix(const char *string, const char *prefix);
struct text lower_case(const char *string);
/* Returns -1 unless @string is a decimal number of at most six digits. */
int parse_number(const char *string);
/* How many letters must be added, dropped, changed or swapped. Long strings are cut short. */
int edit_distance(const char *a, const char *b);
/* Whether @typed is close enough to @word to be a slip for it, that is, a typing mistake. */
bool is_slip_for(const char *typed, const char *word);

/* These two return the length in bytes of the blank or quote that begins @string, or 0. */
size_t blank_length(const char *string);
size_t quote_length(const char *string);
bool ends_in_quote(const char *string);
const char *skip_blanks(const char *string);

/* Both replace bytes that are not UTF-8 with '?'; printable() replaces control characters too. */
struct text valid_utf8(const char *string);
struct text printable(const char *string);
struct text shell_quote(const char *string);

#endif
