// SPDX-License-Identifier: GPL-2.0-only
/* A node's modalias loads the driver, as it would through udev. */
#include <kselftest_harness.h>

#include "adapter.h"

TEST(by_modalias)
{
	ASSERT_NE(0, access(DRIVER_ROOT, F_OK));
	ASSERT_EQ(0, shell("modprobe \"$(cat /sys/bus/platform/devices/other/modalias)\""));
	ASSERT_TRUE(adapter_is_bound("other"));
}

TEST_HARNESS_MAIN
