/* SPDX-License-Identifier: GPL-2.0-only */
/* Works out what someone meant by words that were refused. */
#ifndef HINT_H
#define HINT_H

#include "setup/setup.h"

/* "use 'team-player' for the Sega Team Player"; empty if @word suggests no kind of adapter. */
struct text hint_kind(const char *word);
/* The overlay parameter that @key is a slip for, or empty. */
struct text hint_param(const struct protocol *protocol, const char *key);
/* Replaces @error if a word has a mistake in punctuation, which is then the likelier cause. */
void hint_punctuation(int count, char *const words[], struct text *error);

#endif
