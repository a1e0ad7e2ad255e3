// SPDX-License-Identifier: GPL-2.0-only
/*
 * sysfs, debugfs, uevents and the pace of polling. Tests that wait for long set a long
 * poll interval, as few frames are quick to emulate.
 */
#include <linux/netlink.h>
#include <sys/socket.h>
#include <sys/stat.h>

#include <kselftest_harness.h>

#include "core.h"

#define FRAME_FILE		"/sys/kernel/debug/multitap/five/frame"
#define BAD_FRAME_FILE		"/sys/kernel/debug/multitap/five/bad_frame"
#define KERNEL_UEVENTS		1
#define ANNOUNCE_MS		700
#define CLOSED_WATCH_S		5
#define CLOSED_LIMIT_MS		1600
#define FLAPS			40
#define FLAP_MS			200
#define LOG_BURST		10
#define IDLE_AFTER_S		60
#define IDLE_PERIOD_US		10000

FIXTURE(status) {
	struct rig rig;
};

FIXTURE_SETUP(status)
{
	start_five(&self->rig);
}

FIXTURE_TEARDOWN(status)
{
	rig_stop(&self->rig);
}

static int listen_to_uevents(void)
{
	struct sockaddr_nl address = { .nl_family = AF_NETLINK, .nl_groups = KERNEL_UEVENTS };
	int fd = socket(AF_NETLINK, SOCK_DGRAM | SOCK_NONBLOCK, NETLINK_KOBJECT_UEVENT);

	if (fd < 0 || bind(fd, (struct sockaddr *)&address, sizeof(address)))
		die("cannot listen to uevents: %m");
	return fd;
}

static int count_changes(int fd)
{
	char message[TEXT_SIZE];
	int changes = 0;

	while (recv(fd, message, sizeof(message), 0) > 0)
		changes += !strcmp(message, "change@/devices/platform/five");
	return changes;
}

static mode_t permissions(const char *path)
{
	struct stat info;

	if (stat(path, &info))
		die("%s: %m", path);
	return info.st_mode & ACCESSPERMS;
}

TEST_F(status, describes_the_adapter)
{
	ASSERT_STREQ("snes", adapter_read("five", "protocol"));
	ASSERT_STREQ("", adapter_read("five", "label"));
	ASSERT_STREQ("5", adapter_read("five", "players"));
	ASSERT_STREQ("playing", adapter_read("five", "activity"));
	ASSERT_STREQ("2", adapter_read("five", "poll_interval_ms"));
	ASSERT_STREQ("6", adapter_read("five", "settle_time_us"));
	ASSERT_STREQ("clock 0 out active-high 0 sim0\n"
		     "latch 0 out active-high 1 sim0\n"
		     "pad 0 in active-high 7 sim0\n"
		     "data 0 in active-high 3 sim0\n"
		     "data 1 in active-high 4 sim0\n"
		     "select 0 out active-high 2 sim0", adapter_read("five", "lines"));
	ASSERT_EQ(0444, permissions(adapter_path("five", "player05/controller")));
	ASSERT_EQ(0644, permissions(adapter_path("five", "poll_interval_ms")));
	ASSERT_EQ(0400, permissions(FRAME_FILE));
}

TEST_F(status, settings_are_bounded)
{
	static const char *const names[] = { "poll_interval_ms", "settle_time_us" };
	static const char *const bad[] = { "0", "101", "-1", "4294967298", "2ms", " ", "0x10" };
	unsigned int i, j;

	for (i = 0; i < ARRAY_SIZE(names); i++) {
		ASSERT_EQ(0, adapter_write("five", names[i], "100"));
		ASSERT_EQ(0, adapter_write("five", names[i], "1\n"));
		for (j = 0; j < ARRAY_SIZE(bad); j++)
			ASSERT_EQ(-EINVAL, adapter_write("five", names[i], bad[j]));
		ASSERT_STREQ("1", adapter_read("five", names[i]));
	}
	adapter_set_interval("five", "auto");
	ASSERT_STREQ("2", adapter_read("five", "poll_interval_ms"));
}

TEST_F(status, interval_sets_the_pace_and_frames_are_counted)
{
	long long good;

	adapter_set_interval("five", "20");
	good = adapter_stat("five", "good");
	sim("sim0", "clear");
	sleep_ms(1000);
	ASSERT_LE(llabs(sim_count("sim0", "tap frames") - 50), 1);
	ASSERT_LE(llabs(adapter_stat("five", "good") - good - 50), 1);
}

TEST_F(status, longest_interval_still_releases_in_time)
{
	adapter_set_interval("five", "100");
	ASSERT_TRUE(rig_play(&self->rig, 3, "Start"));
	rig_pull(&self->rig, 3);
	ASSERT_TRUE(rig_expect(&self->rig, RELEASE_LIMIT_MS + 100));
}

/* The levels that a row of the raw frame shows while the clock is low. */
static const char *clocked_bits(const char *frame, const char *row)
{
	const char *clock = strstr(frame, "\nclock0 ");
	const char *data = strstr(frame, row);
	char *bits = scratch(), *end = bits;

	if (!clock || !data)
		die("a row is missing from:\n%s", frame);
	for (clock += strlen("\nclock0 "), data += strlen(row); *clock > ' '; clock++, data++)
		if (*clock == 'L')
			*end++ = *data;
	*end = '\0';
	return bits;
}

TEST_F(status, raw_frames)
{
	const char *frame, *bits;

	ASSERT_STREQ("", read_file(BAD_FRAME_FILE));
	rig_hold(&self->rig, 2, "B Up");
	rig_hold(&self->rig, 4, "Y R");
	ASSERT_TRUE(rig_expect(&self->rig, RELEASE_LIMIT_MS));
	frame = read_file(FRAME_FILE);
	ASSERT_NE(NULL, strstr(frame, "\nresult good\n"));
	/* Only a frame at the console's timing has each pad's 17th bit. */
	bits = clocked_bits(frame, "\ndata0 ");
	ASSERT_STREQ(strlen(bits) > 32 ? "0111011111111111010111111111011110" :
					 "01110111111111111011111111101111", bits);

	sim("sim0", "fault pad.d0 stuck-low");
	ASSERT_TRUE(rig_steady(&self->rig, RELEASE_LIMIT_MS));
	/* Before healing: the frame in which a short ends is bad in another way. */
	frame = read_file(BAD_FRAME_FILE);
	sim("sim0", "heal");
	ASSERT_NE(NULL, strstr(frame, "\nresult stuck\n"));
	ASSERT_STREQ("00000000000000000-----------------", clocked_bits(frame, "\npad0 "));
}

TEST_F(status, a_change_is_announced_once)
{
	int fd;

	adapter_set_interval("five", "25");
	sleep_ms(ANNOUNCE_MS);
	fd = listen_to_uevents();
	klog_mark();

	rig_hold(&self->rig, 1, "A");
	sleep_ms(ANNOUNCE_MS);
	ASSERT_EQ(0, count_changes(fd));

	rig_pull(&self->rig, 3);
	sleep_ms(ANNOUNCE_MS);
	ASSERT_EQ(1, count_changes(fd));
	ASSERT_EQ(1, klog_count("multitap five: "));
	ASSERT_TRUE(klog_has("tap present, players: snes-pad snes-pad none snes-pad snes-pad$"));
}

TEST_F(status, a_loose_plug_floods_nothing)
{
	int i, changes, fd = listen_to_uevents();

	adapter_set_interval("five", "50");
	klog_mark();
	for (i = 0; i < FLAPS; i++) {
		sim("sim0", i % 2 ? "attach tap" : "detach tap");
		sleep_ms(FLAP_MS);
	}
	changes = count_changes(fd);
	ASSERT_GT(changes, 1);
	ASSERT_LE(changes, 2 * FLAPS * FLAP_MS / 1000 + 1);
	ASSERT_LE(klog_count("multitap five: "), LOG_BURST);

	/* However many uevents were dropped, the final state gets one. */
	rig_plug(&self->rig, 1, "nes-pad");
	ASSERT_TRUE(adapter_sees("five", 1, "nes-pad", RETURN_LIMIT_MS));
	count_changes(fd);
	sleep_ms(ANNOUNCE_MS);
	ASSERT_EQ(1, count_changes(fd));
}

TEST_F(status, closed_adapter_scans_twice_a_second)
{
	long long frames;

	rig_close(&self->rig);
	ASSERT_TRUE(adapter_shows("five", "activity", "closed", RELEASE_LIMIT_MS));
	rig_pull(&self->rig, 3);
	rig_plug(&self->rig, 5, "snes-mouse");
	ASSERT_TRUE(adapter_sees("five", 3, "none", CLOSED_LIMIT_MS));
	ASSERT_TRUE(adapter_sees("five", 5, "snes-mouse", CLOSED_LIMIT_MS));

	sim("sim0", "clear");
	sleep_ms(CLOSED_WATCH_S * 1000);
	frames = sim_count("sim0", "tap frames");
	ASSERT_LE(frames, 2 * CLOSED_WATCH_S + 1);
	ASSERT_GE(frames, CLOSED_WATCH_S);

	/* Opening just the mouse starts the adapter, and old motion makes no jump. */
	sim("sim0", "move tap.4 50 50");
	rig_open_mouse(&self->rig, 5);
	ASSERT_NE(NULL, rig_player(&self->rig, 5)->mouse);
	ASSERT_TRUE(adapter_shows("five", "activity", "playing", RELEASE_LIMIT_MS));
	ASSERT_TRUE(rig_steady(&self->rig, RELEASE_LIMIT_MS));
	ASSERT_TRUE(check_mouse_motion(&self->rig, 0));
}

TEST_F_TIMEOUT(status, slows_down_after_a_minute_without_input, 2 * IDLE_AFTER_S)
{
	int64_t pressed_us;

	adapter_set_interval("five", "100");
	sleep_ms((IDLE_AFTER_S - 2) * 1000);
	ASSERT_STREQ("playing", adapter_read("five", "activity"));
	sleep_ms(3000);
	ASSERT_STREQ("idle", adapter_read("five", "activity"));

	adapter_set_interval("five", "auto");
	rig_wait_frames(&self->rig, 2);
	ASSERT_GE(adapter_read_int("five", "poll_period_us"), IDLE_PERIOD_US);

	pressed_us = now_us();
	rig_hold(&self->rig, 4, "X");
	ASSERT_TRUE(rig_expect(&self->rig, RELEASE_LIMIT_MS));
	ASSERT_LT(rig_player(&self->rig, 4)->event_us - pressed_us, 2 * IDLE_PERIOD_US);
	ASSERT_STREQ("playing", adapter_read("five", "activity"));
}

TEST_HARNESS_MAIN
