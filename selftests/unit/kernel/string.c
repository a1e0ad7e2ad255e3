// SPDX-License-Identifier: GPL-2.0-only
/* String functions that the C library lacks. */
#include <ctype.h>
#include <stdlib.h>

#include "kernel.h"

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
