/* SPDX-License-Identifier: GPL-2.0-only */
/* All that the engine and the models need from the kernel or the C library. */
#ifndef SIM_TYPES_H
#define SIM_TYPES_H

#include <linux/input-event-codes.h>

#ifdef __KERNEL__

#include <linux/bitops.h>
#include <linux/build_bug.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>
#include <linux/types.h>

#else

#include <assert.h>
#include <errno.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>
#include <string.h>

typedef unsigned char u8;
typedef unsigned short u16;
typedef unsigned int u32;
typedef unsigned long long u64;
typedef int s32;
typedef long long s64;

#ifndef BIT
#define BIT(n)			(1UL << (n))
#endif
#ifndef GENMASK
#define GENMASK(high, low)	((~0U >> (31 - (high))) & (~0U << (low)))
#endif
#ifndef ARRAY_SIZE
#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#endif
#ifndef __printf
#define __printf(...)		/* the kernel build checks the formats */
#endif

#endif /* __KERNEL__ */

/* Every time in the simulator is in nanoseconds. */
#define SIM_US			1000ULL
#define SIM_MS			1000000ULL
#define SIM_NEVER		(~0ULL)

static inline s32 sim_clamp(s32 value, s32 low, s32 high)
{
	if (value < low)
		return low;
	return value > high ? high : value;
}

#endif
