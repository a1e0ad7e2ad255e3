/* SPDX-License-Identifier: GPL-2.0-only */
/* The kernel log. */
#ifndef LIB_KLOG_H
#define LIB_KLOG_H

#include "util.h"

/* Forgets what has been logged so far. Until then, the log is read from boot. */
void klog_mark(void);
/* How many lines since the mark match a POSIX extended regular expression. */
int klog_count(const char *pattern);
/* At least one does. */
bool klog_has(const char *pattern);

#endif
