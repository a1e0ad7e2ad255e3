// SPDX-License-Identifier: GPL-2.0-only
/* Each allocation fails in turn. The runner looks for leaks afterwards. */
#include <fcntl.h>
#include <kselftest_harness.h>

#include "board.h"
#include "module.h"
#include "rig.h"

#define TEST_LIMIT_S		600
#define FAILSLAB		"/sys/kernel/debug/failslab/"
#define FAIL_PAGE		"/sys/kernel/debug/fail_page_alloc/"
#define FAIL_NTH		"/proc/thread-self/fail-nth"
#define DEVICE			"multitap.0"
#define INPUTS			"/sys/devices/platform/" DEVICE "/player01/input/input*"
#define SIM_DRIVER		"/sys/bus/platform/drivers/multitap-sim"
#define SIM_DEVICE		"multitap-sim.0.auto"

/* One player with both a pad and a mouse: every step of a probe, once. */
static const struct board card = {
	"multiplay", "sim0", "data=0,1,2,3,4,5,6 address=8,9,10 read=11", "num-players=1 mouse-a",
};

FIXTURE(allocation) { };

FIXTURE_SETUP(allocation)
{
	if (access(FAIL_NTH, W_OK))
		SKIP(return, "this kernel has no fault injection");

	/* Allocations that may sleep are spared by default, and each failure dumps a stack. */
	ASSERT_EQ(0, write_file(FAILSLAB "ignore-gfp-wait", "N"));
	ASSERT_EQ(0, write_file(FAILSLAB "verbose", "0"));
	ASSERT_EQ(0, write_file(FAIL_PAGE "verbose", "0"));
}

FIXTURE_TEARDOWN(allocation)
{
	board_remove_all();
	module_unload("multitap_parport");
	write_file(SIM_ROOT "/control", "remove sim0");
}

/* Writes with the @nth allocation failing. Returns false if there were not that many. */
static bool write_failing(const char *path, const char *text, int nth, int *error)
{
	int fd = open(path, O_WRONLY), control = open(FAIL_NTH, O_RDWR);
	const char *number = format("%d", nth);
	bool failed;

	if (fd < 0 || write(control, number, strlen(number)) < 0)
		die("cannot make a write to %s fail: %m", path);
	*error = write(fd, text, strlen(text)) < 0 ? errno : 0;
	failed = !atoi(read_fd(control));
	if (write(control, "0", 1) < 0)
		die("cannot stop failing: %m");
	close(control);
	close(fd);
	return failed;
}

/*
 * This stops where the driver core takes over: if that cannot make a software
 * node's sysfs links, Linux 6.12 later drops a reference that it never took.
 */
TEST_F_TIMEOUT(allocation, in_making_a_board, TEST_LIMIT_S)
{
	int nth, error;

	sim_manage("add chip sim0 lines=12");
	ASSERT_EQ(0, board_describe("card", &card));
	klog_mark();

	for (nth = 1; !klog_count("kobject_add_internal failed for " DEVICE); nth++) {
		ASSERT_TRUE(write_failing(CONFIGFS_ROOT "/card/live", "1", nth, &error));
		if (!error)
			ASSERT_EQ(0, board_write("card", "live", "0"));
		ASSERT_TRUE(board_none_left());
	}

	TH_LOG("%d allocations", nth - 1);
	EXPECT_STREQ(DEVICE, board_add("card", &card));
}

TEST_F_TIMEOUT(allocation, in_probe, TEST_LIMIT_S)
{
	int nth, error, refusals = 0;

	sim_manage("add chip sim0 lines=12");
	board_add("card", &card);
	adapter_unbind(DEVICE);

	for (nth = 1; write_failing(DRIVER_ROOT "/bind", DEVICE, nth, &error); nth++) {
		/* The kernel does without some things, but an adapter is whole or absent. */
		ASSERT_EQ(error ? 0 : 2, count_files(INPUTS))
			TH_LOG("allocation %d gave errno %d", nth, error);
		refusals += !!error;
		adapter_unbind(DEVICE);
	}

	TH_LOG("%d allocations, of which %d are needed", nth - 1, refusals);
	EXPECT_LT(0, refusals);
	EXPECT_EQ(0, error);
	ASSERT_EQ(0, board_remove("card"));
	EXPECT_TRUE(board_none_left());
}

/* This takes in the simulator's and the parport core's allocations as well. */
TEST_F_TIMEOUT(allocation, in_taking_a_port, TEST_LIMIT_S)
{
	int nth, error;

	sim_manage("add port sim0");
	ASSERT_EQ(0, module_load("multitap_parport", "map=0:gpio"));
	ASSERT_EQ(0, write_file(SIM_DRIVER "/unbind", SIM_DEVICE));
	klog_mark();

	for (nth = 1; write_failing(SIM_DRIVER "/bind", SIM_DEVICE, nth, &error); nth++) {
		if (!error)
			ASSERT_EQ(0, write_file(SIM_DRIVER "/unbind", SIM_DEVICE));
		ASSERT_EQ(0, count_files("/sys/bus/parport/devices/*"))
			TH_LOG("allocation %d gave errno %d", nth, error);
	}

	TH_LOG("%d allocations", nth - 1);
	EXPECT_TRUE(klog_has("parport0: cannot make a GPIO chip"));
	EXPECT_EQ(1, count_files("/sys/bus/parport/devices/multitap-parport.0/gpiochip*"));
}

TEST_HARNESS_MAIN
