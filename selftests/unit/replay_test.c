// SPDX-License-Identifier: GPL-2.0-only
/* A replay of a protocol whose writes depend on the clock, which a capture does not show. */
#include <kselftest_harness.h>

#include "adapter.h"
#include "replay/replay.h"

#define ENTRIES		8192
/* Enough for the driver to have timed its calls and found the empty sockets. */
#define FIRST_FRAMES	8
#define FRAME_GAP_NS	(10 * NSEC_PER_MSEC)
/* The PlayStation protocol reads an empty socket again after this long. */
#define SCAN_NS		(99500 * NSEC_PER_USEC)
#define PAD_LINE	3

/* The pad's line is shorted, so not all sockets are empty, and the others are only scanned. */
static int get_level(unsigned int offset)
{
	return offset != PAD_LINE;
}

static int set_level(unsigned int offset, bool level)
{
	return 0;
}

static int turn(unsigned int offset, bool output, bool level)
{
	return 0;
}

/* Adds a frame to @capture, and returns the index of its first entry. */
static unsigned int log_frame(struct adapter *adapter, struct capture *capture, ktime_t start)
{
	struct multitap_log log = { capture->entry + capture->count, ENTRIES - capture->count };

	machine.now = start;
	multitap_log_begin(&adapter->reader.wire, &log, start);
	adapter_read(adapter, start);
	multitap_log_end(&adapter->reader.wire, multitap_frame_fault(&adapter->reader.frame));
	assert(!log.full);
	capture->count += log.count;

	return log.entry - capture->entry;
}

/* A log numbers the lines by the protocol's bits, and a capture by their offsets. */
static u32 by_offset(const struct adapter *adapter, u32 bits)
{
	u32 offsets = 0;

	for (; bits; bits &= bits - 1)
		offsets |= BIT(adapter->gpio[__ffs(bits)].offset);

	return offsets;
}

/*
 * Records a frame that begins @late_us after a scan is due, and gives it times that are
 * @error_us out. Returns whether the replay makes the recorded writes in every frame.
 */
static bool replays_as_recorded(int late_us, int error_us)
{
	static const struct chip chip = { get_level, set_level, turn };
	static struct multitap_entry entry[ENTRIES];
	struct capture capture = {
		.protocol = "playstation",
		.line = { "clock0", "command0", "attention0", "pad0", "data0" },
		.lines = 5,
		.entry = entry,
	};
	char reason[MULTITAP_REASON_SIZE], *text;
	static struct adapter adapter;
	unsigned int i, last;
	size_t size;
	FILE *out;

	machine_boot(&chip);
	adapter_probe(&adapter, capture.protocol, "clock=0 command=1 attention=2 pad=3 data=4", "");
	for (i = 0; i < FIRST_FRAMES; i++)
		log_frame(&adapter, &capture, ktime_get() + FRAME_GAP_NS);
	log_frame(&adapter, &capture, ktime_get() + 2 * SCAN_NS);
	last = log_frame(&adapter, &capture,
			 adapter.started_at + SCAN_NS + late_us * NSEC_PER_USEC);

	for (i = 0; i < capture.count; i++) {
		entry[i].lines = by_offset(&adapter, entry[i].lines);
		entry[i].levels = by_offset(&adapter, entry[i].levels);
		if (i >= last)
			entry[i].ns += error_us * NSEC_PER_USEC;
	}

	out = open_memstream(&text, &size);
	assert(out && replay(&capture, out, true, reason) && !fclose(out));

	return strstr(text, ", 0 unlike the recording");
}

TEST(exact_times_replay_on_both_sides_of_a_limit)
{
	EXPECT_TRUE(replays_as_recorded(1, 0));
	EXPECT_TRUE(replays_as_recorded(-1, 0));
}

TEST(a_small_error_does_not_change_a_close_decision)
{
	EXPECT_TRUE(replays_as_recorded(1, -2));
	EXPECT_TRUE(replays_as_recorded(-1, 2));
	EXPECT_TRUE(replays_as_recorded(1, -100));
	EXPECT_TRUE(replays_as_recorded(-1, 100));
}

TEST(writes_that_no_small_error_explains_are_marked)
{
	EXPECT_FALSE(replays_as_recorded(1, -1000));
	EXPECT_FALSE(replays_as_recorded(-1, 1000));
}

TEST_HARNESS_MAIN
