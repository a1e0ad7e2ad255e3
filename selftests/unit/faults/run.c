// SPDX-License-Identifier: GPL-2.0-only
/* Random numbers, and the record of trials and their failures. */
#include <stdlib.h>

#include "run.h"

struct run run;

unsigned int run_random(unsigned int limit)
{
	return limit ? random() % limit : 0;
}

bool list_has_word(const char *list, const char *word)
{
	size_t length = strlen(word);
	const char *at;

	for (at = list; at && (at = strstr(at, word)); at++)
		if ((at == list || at[-1] == ' ') && (!at[length] || at[length] == ' '))
			return true;

	return false;
}

void run_begin_trial(const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	vsnprintf(run.trial, sizeof(run.trial), fmt, args);
	va_end(args);

	run.failed = false;
	if (run.trace)
		printf("# trial: %s\n", run.trial);
}

/* Only a trial's first failure counts, as any later ones follow from it. */
void run_fail(const char *fmt, ...)
{
	va_list args;

	if (run.failed)
		return;
	run.failed = true;
	if (run.failures++ && !run.all)
		return;

	printf("# %s, scene %u: %s: ", run.name, run.scene, run.trial);
	va_start(args, fmt);
	vprintf(fmt, args);
	va_end(args);
	putchar('\n');
	if (run.failures == 1)
		run.explain();
}
