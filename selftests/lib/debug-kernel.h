/* SPDX-License-Identifier: GPL-2.0-only */
/* KASAN and lockdep make every GPIO call many times slower. */
#ifndef LIB_DEBUG_KERNEL_H
#define LIB_DEBUG_KERNEL_H

#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

#define DEBUG_KERNEL_TOO_SLOW	"the debug kernel is too slow for this"

static inline bool on_debug_kernel(void)
{
	return !strcmp(getenv("KERNEL") ?: "", "debug");
}

#endif
