/* SPDX-License-Identifier: GPL-2.0-only */
/* What the driver has written to the kernel log. */
#ifndef KLOG_H
#define KLOG_H

#include <syslog.h>

#include "util/text.h"

/* Returns -1 if the log cannot be read, which the other functions take as an empty log. */
int klog_open(bool from_now);
void klog_close(int log);
/* Gets the driver's next line that is at least as severe as @level, such as LOG_ERR. */
bool klog_next(int log, int level, struct text *line);
/* What follows the line's "multitap NAME: ". */
const char *klog_message(const char *line);

#endif
