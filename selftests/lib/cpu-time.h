/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LIB_CPU_TIME_H
#define LIB_CPU_TIME_H

#include "util.h"

/* The CPU time that an adapter's polling thread has had. */
int64_t adapter_cpu_us(const char *device);

#endif
