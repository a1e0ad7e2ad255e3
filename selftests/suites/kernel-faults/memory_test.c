// SPDX-License-Identifier: GPL-2.0-only
/* Each allocation fails in turn. The runner looks for leaks afterwards. */
#include <fcntl.h>
#include <glob.h>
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
#define MOUSE_WAIT_MS		20
#define SIM_DRIVER		"/sys/bus/platform/drivers/multitap-sim"

/* One player with both a pad and a mouse: every step of a probe, once. */
static const struct board card = {
	"multiplay", "sim0", "data=0,1,2,3,4,5,6 address=8,9,10 read=11", "num-players=1 mouse-a",
};

static const struct board port = { "snes", "sim0", "clock=2 latch=3 pad=10", "poll-interval=10" };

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
	sim_remove_if_present("sim0");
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
		/* Some allocations are optional, but the adapter is complete or absent. */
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
	const char *device;
	int nth, error;
	glob_t found;

	sim_manage("add port sim0");
	ASSERT_EQ(0, glob(SIM_DRIVER "/*.auto", 0, NULL, &found));
	device = basename(found.gl_pathv[0]);
	ASSERT_EQ(0, module_load("multitap_parport", "map=0:gpio"));
	ASSERT_EQ(0, write_file(SIM_DRIVER "/unbind", device));
	klog_mark();

	for (nth = 1; write_failing(SIM_DRIVER "/bind", device, nth, &error); nth++) {
		if (!error)
			ASSERT_EQ(0, write_file(SIM_DRIVER "/unbind", device));
		ASSERT_EQ(0, count_files("/sys/bus/parport/devices/*"))
			TH_LOG("allocation %d gave errno %d", nth, error);
	}

	TH_LOG("%d allocations", nth - 1);
	EXPECT_TRUE(klog_has("parport0: cannot make a GPIO chip"));
	EXPECT_EQ(1, count_files("/sys/bus/parport/devices/multitap-parport.0/gpiochip*"));
}

/* Has the @nth allocation of every kernel worker fail, and lists their counters. */
static void fail_in_workers(int nth, glob_t *counters)
{
	int flags = 0;
	glob_t tasks;
	size_t i;

	if (glob("/proc/[0-9]*", 0, NULL, &tasks))
		die("cannot list the tasks");
	for (i = 0; i < tasks.gl_pathc; i++) {
		const char *name = try_read_file(format("%s/comm", tasks.gl_pathv[i])) ?: "";
		const char *counter = format("%s/fail-nth", tasks.gl_pathv[i]);

		if (strstr(name, "kworker/") && !write_file(counter, format("%d", nth))) {
			glob(counter, flags | GLOB_NOCHECK, NULL, counters);
			flags = GLOB_APPEND;
		}
	}
	globfree(&tasks);
	if (!flags)
		die("there are no kernel workers");
}

/* Returns false if no worker made that many allocations. */
static bool stop_failing(glob_t *counters)
{
	bool failed = false;
	size_t i;

	for (i = 0; i < counters->gl_pathc; i++) {
		failed |= !strcmp(try_read_file(counters->gl_pathv[i]) ?: "", "0");
		write_file(counters->gl_pathv[i], "0");
	}
	globfree(counters);
	return failed;
}

static bool plug_mouse(void)
{
	sim("sim0", "plug port.1 snes-mouse");
	if (!adapter_sees(DEVICE, 1, "snes-mouse", RETURN_LIMIT_MS))
		return false;
	sleep_ms(MOUSE_WAIT_MS);
	return true;
}

static bool pull_mouse(void)
{
	sim("sim0", "pull port.1");
	return adapter_sees(DEVICE, 1, "none", RETURN_LIMIT_MS);
}

/* A worker registers a mouse that comes after the probe, and can only log its failure. */
TEST_F_TIMEOUT(allocation, in_adding_a_mouse, TEST_LIMIT_S)
{
	int nth = 0, refusals = 0;
	glob_t counters;
	bool failed;

	sim_manage("add chip sim0 lines=12");
	sim("sim0", "device port snes-port clock=2 latch=3 d0=10");
	board_add("port", &port);

	do {
		struct libevdev *pad = input_open(DEVICE "/player1", "Multitap player");

		fail_in_workers(++nth, &counters);
		ASSERT_TRUE(plug_mouse());
		failed = stop_failing(&counters);

		if (count_files(INPUTS) == 1) {
			refusals++;
			ASSERT_TRUE(pull_mouse() && plug_mouse());
		}
		ASSERT_EQ(2, count_files(INPUTS))
			TH_LOG("after allocation %d", nth);

		sim("sim0", "pull port.1");
		adapter_unbind(DEVICE);
		input_close(pad);
		ASSERT_EQ(0, adapter_bind(DEVICE));
	} while (failed);

	TH_LOG("%d allocations, of which %d are needed", nth - 1, refusals);
	EXPECT_LT(0, refusals);
	EXPECT_TRUE(klog_has("cannot add mouse 1: .*; plug it in again"));
}

TEST_HARNESS_MAIN
