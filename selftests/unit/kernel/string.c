// SPDX-License-Identifier: GPL-2.0-only
/* String functions that the C library lacks. */
#include <ctype.h>
#include <stdlib.h>

#include "kernel.h"

char last_message[LOG_LINE_SIZE];

int scnprintf(char *buffer, size_t size, const char *fmt, ...)
{
	va_list args;
	int length;

	va_start(args, fmt);
	length = vsnprintf(buffer, size, fmt, args);
	va_end(args);

	return size ? min_t(size_t, length, size - 1) : 0;
}

long strscpy(char *to, const char *from, size_t size)
{
	size_t length = snprintf(to, size, "%s", from);

	return length < size ? (long)length : -E2BIG;
}

char *strreplace(char *text, char old, char new)
{
	char *c;

	for (c = text; *c; c++)
		if (*c == old)
			*c = new;

	return text;
}

void *memchr_inv(const void *start, int c, size_t bytes)
{
	const u8 *byte;

	for (byte = start; bytes--; byte++)
		if (*byte != (u8)c)
			return (void *)byte;

	return NULL;
}

/* As in the kernel, a plus sign may come first and a newline last. */
int kstrtouint(const char *text, unsigned int base, unsigned int *result)
{
	unsigned long long value;
	char *end;

	text += *text == '+';
	if (!isdigit((u8)*text))
		return -EINVAL;

	value = strtoull(text, &end, base);
	if (value > UINT_MAX)
		return -ERANGE;
	if (end[*end == '\n'])
		return -EINVAL;

	*result = value;

	return 0;
}
