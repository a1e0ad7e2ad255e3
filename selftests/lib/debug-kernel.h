/* SPDX-License-Identifier: GPL-2.0-only */
/* KASAN and lockdep make every GPIO call many times slower. */
#ifndef LIB_DEBUG_KERNEL_H
#define LIB_DEBUG_KERNEL_H

#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

static inline bool on_debug_kernel(void)
{
	return !strcmp(getenv("KERNEL") ?: "", "debug");
}

/* For a test of kselftest_harness.h that needs an ordinary kernel's speed. */
#define SKIP_ON_DEBUG_KERNEL() do { \
	if (on_debug_kernel()) \
		SKIP(return, "the debug kernel is too slow for this"); \
} while (0)

#endif
