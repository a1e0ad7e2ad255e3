/* SPDX-License-Identifier: GPL-2.0-only */
/* What every libFuzzer target has. Each C file in this folder is one. */
#ifndef FUZZ_H
#define FUZZ_H

#include <assert.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

int fuzz_one_input(const uint8_t *data, size_t size) __asm__("LLVMFuzzerTestOneInput");

/* The input up to its first null, in a block of just that size, so that an overrun is seen. */
static inline char *fuzz_text(const uint8_t *data, size_t size)
{
	return strndup((const char *)data, size);
}

#endif
