// SPDX-License-Identifier: GPL-2.0-only

#include <stdio.h>
#include <string.h>

#include "front-end.h"
#include "util.h"

void add_word(char *list, const char *word)
{
	size_t used = strlen(list);

	snprintf(list + used, TEXT_SIZE - used, "%s%s", used ? " " : "", word);
}
