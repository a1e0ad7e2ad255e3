// SPDX-License-Identifier: GPL-2.0-only
/* An adapter's life, from mkdir to rmdir. */
#include <fcntl.h>

#include "common.h"

#define ROUNDS			4
#define MAX_ADAPTERS		32

FIXTURE(adapter) {
	struct rig rig;
};

FIXTURE_SETUP(adapter)
{
	start_afresh();
}

FIXTURE_TEARDOWN(adapter)
{
	board_remove_all();
	rig_close(&self->rig);
	EXPECT_TRUE(board_none_left());
}

/* Connects a tap with four pads to the adapter, and opens its players. */
static void connect_tap(struct rig *rig)
{
	rig_join(rig, &(struct setup){
		.chip = CHIP, .node = DEVICE, .options = board_read("sofa", "options"),
		.devices = { "tap snes-tap clock=0 latch=1 d0=2 d1=3 select=4" },
		.players = 4, .controllers = "snes-pad",
	});
}

static bool is_gone(struct libevdev *input)
{
	struct input_event event;

	return read(libevdev_get_fd(input), &event, sizeof(event)) < 0 && errno == ENODEV;
}

TEST_F(adapter, plays_like_any_other)
{
	EXPECT_STREQ(DEVICE, board_add("sofa", &snes));
	EXPECT_STREQ("1", board_read("sofa", "live"));
	EXPECT_STREQ("sofa", adapter_read(DEVICE, "label"));
	connect_tap(&self->rig);
	EXPECT_TRUE(check_identity(&self->rig, NULL));
	EXPECT_TRUE(check_random_buttons(&self->rig, ROUNDS));
	EXPECT_TRUE(rig_wires_clean(&self->rig));
}

TEST_F(adapter, starts_blank_and_touches_nothing)
{
	ASSERT_EQ(0, board_describe("sofa", &(struct board){ }));
	EXPECT_STREQ("", board_read("sofa", "protocol"));
	EXPECT_STREQ("", board_read("sofa", "device"));
	EXPECT_STREQ("0", board_read("sofa", "live"));
	ASSERT_EQ(0, board_describe("sofa", &snes));
	EXPECT_STREQ(LINES, board_read("sofa", "lines"));
	EXPECT_TRUE(board_none_left());
	EXPECT_EQ(0, sim_count(CHIP, "turns"));
}

TEST_F(adapter, inputs_get_pull_ups)
{
	board_add("sofa", &(struct board){ "team-player", CHIP, "data=0,1,2,!3 tl=4 tr=5 th=6" });
	for (int line = 0; line <= 5; line++)
		EXPECT_STREQ("in pull-up high", sim(CHIP, "line %d", line));
	EXPECT_EQ(NULL, strstr(sim(CHIP, "line 6"), "pull-up"));
}

TEST_F(adapter, inverting_buffers)
{
	sim(CHIP, "invert 1 3");
	board_add("sofa", &(struct board){ "snes", CHIP, "select=4 data=2,!3 latch=!1 clock=0" });
	EXPECT_NE(NULL, strstr(adapter_read(DEVICE, "lines"), "data 1 in active-low 3 " CHIP));
	connect_tap(&self->rig);
	EXPECT_TRUE(check_random_buttons(&self->rig, ROUNDS));
}

TEST_F(adapter, options_are_properties)
{
	board_add("sofa", &(struct board){
		"snes", CHIP, LINES, "poll-interval=7 num-players=3 settle-time-us=9 dpad-axes",
	});
	EXPECT_STREQ("7", adapter_read(DEVICE, "poll_interval_ms"));
	EXPECT_STREQ("3", adapter_read(DEVICE, "players"));
	EXPECT_STREQ("9", adapter_read(DEVICE, "settle_time_us"));
	connect_tap(&self->rig);
	EXPECT_TRUE(check_identity(&self->rig, NULL));
}

TEST_F(adapter, vendor_prefix_is_optional)
{
	board_add("sofa", &(struct board){
		"multiplay", CHIP, "data=0,1,2,3,4,5,6 address=8,9,10 read=11",
		"mouse-a amstrad,mouse-b",
	});
	EXPECT_STREQ("amiga-mouse", adapter_read(DEVICE, "player01/controller"));
	EXPECT_STREQ("amiga-mouse", adapter_read(DEVICE, "player02/controller"));
}

TEST_F(adapter, text_may_have_any_white_space)
{
	board_add("sofa", &(struct board){
		" snes\r", CHIP "\t", "clock=00\r\n  latch=1\tpad=010 \r\n", "\n\n",
	});
	EXPECT_NE(NULL, strstr(adapter_read(DEVICE, "lines"), "pad 0 in active-high 10 " CHIP));
}

TEST_F(adapter, label_stays_text)
{
	/* The last byte of this one is a space in Latin-1. */
	static const char *const labels[] = { "%s%n \"$(a)\" \\", "voil\xc3\xa0", "", NULL };

	ASSERT_EQ(0, board_describe("sofa", &snes));
	for (const char *const *label = labels; *label; label++) {
		ASSERT_EQ(0, board_write("sofa", "label", format("%s\n", *label)));
		ASSERT_EQ(0, board_write("sofa", "live", "1"));
		EXPECT_STREQ(*label, adapter_read(DEVICE, "label"));
		ASSERT_EQ(0, board_write("sofa", "live", "0"));
	}
}

TEST_F(adapter, live_can_be_repeated)
{
	board_add("sofa", &snes);
	connect_tap(&self->rig);
	EXPECT_EQ(0, board_write("sofa", "live", "1"));
	EXPECT_TRUE(check_random_buttons(&self->rig, 1));

	EXPECT_EQ(0, board_write("sofa", "live", "0"));
	EXPECT_EQ(0, board_write("sofa", "live", "0"));
	EXPECT_TRUE(is_gone(self->rig.player[0].pad));
	EXPECT_STREQ("", board_read("sofa", "device"));
	EXPECT_TRUE(board_none_left());
	EXPECT_TRUE(lines_are_free());
}

TEST_F(adapter, rmdir_does_not_wait_for_open_files)
{
	int fd;

	board_add("sofa", &snes);
	fd = open(CONFIGFS_ROOT "/sofa/live", O_WRONLY);
	ASSERT_EQ(0, board_remove("sofa"));
	EXPECT_TRUE(lines_are_free());
	EXPECT_EQ(-1, write(fd, "1", 1));
	close(fd);
}

TEST_F(adapter, chip_goes_and_returns)
{
	board_add("sofa", &snes);
	connect_tap(&self->rig);
	ASSERT_TRUE(rig_play(&self->rig, 1, "B"));

	sim_manage("remove " CHIP);
	EXPECT_TRUE(is_gone(self->rig.player[0].pad));
	EXPECT_STREQ("0", board_read("sofa", "live"));
	EXPECT_EQ(0, klog_count("still requested|STILL REQUESTED"));
	rig_close(&self->rig);

	sim_manage("add chip " CHIP);
	ASSERT_EQ(0, board_write("sofa", "live", "1"));
	connect_tap(&self->rig);
	EXPECT_TRUE(check_random_buttons(&self->rig, 1));
}

TEST_F(adapter, a_missing_chip_is_not_waited_for)
{
	ASSERT_EQ(-ENODEV, board_try("sofa", &(struct board){ "snes", "late", LINES }));
	sim_manage("add chip late");
	sleep_ms(RETURN_LIMIT_MS);
	EXPECT_TRUE(board_none_left());
	sim_manage("remove late");
}

static int add_lone_pad(int n)
{
	char name[RIG_NAME_SIZE], lines[RIG_NAME_SIZE];

	sprintf(name, "pad%d", n);
	sprintf(lines, "clock=%d latch=%d pad=%d", 3 * n, 3 * n + 1, 3 * n + 2);
	return board_try(name, &(struct board){ "snes", "wide", lines });
}

TEST_F(adapter, there_is_a_limit)
{
	sim_manage("add chip wide");
	for (int n = 0; n < MAX_ADAPTERS; n++)
		ASSERT_EQ(0, add_lone_pad(n));
	EXPECT_EQ(-ENOSPC, add_lone_pad(MAX_ADAPTERS));
	EXPECT_TRUE(klog_has("pad32: there are 32 adapters already; remove one"));

	ASSERT_EQ(0, board_remove("pad7"));
	EXPECT_EQ(0, add_lone_pad(MAX_ADAPTERS));
	EXPECT_STREQ("multitap.7", board_read("pad32", "device"));
	sim_manage("remove wide");
}

TEST_HARNESS_MAIN
