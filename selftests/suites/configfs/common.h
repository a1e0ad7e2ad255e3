/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SUITE_CONFIGFS_COMMON_H
#define SUITE_CONFIGFS_COMMON_H

#include <kselftest_harness.h>

#include "board.h"
#include "checks.h"
#include "gpio.h"

#define CHIP			"sim0"
#define DEVICE			"multitap.0"
#define LINES			"clock=0 latch=1 data=2,3 select=4"
#define LINES_MASK		0x1f

static const struct board snes = { "snes", CHIP, LINES };

/* A test that dies skips its teardown, so each one tidies up before it starts. */
static inline void start_afresh(void)
{
	board_remove_all();
	sim_remove_if_present(CHIP);
	sim_manage("add chip " CHIP " lines=80");
	klog_mark();
}

static inline bool lines_are_free(void)
{
	int fd = gpio_request(CHIP, LINES_MASK, false);

	return fd >= 0 ? !close(fd) : complain("a line is still taken");
}

#endif
