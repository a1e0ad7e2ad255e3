// SPDX-License-Identifier: GPL-2.0-only
/* The log of a recording, at the limits that a short capture does not reach. */
#include <kselftest_harness.h>

#include "frame/wire.h"
#include "kernel/machine.h"

#define LINE	BIT(3)

/* Logs a frame that reads a low line @reads times, a microsecond apart, and then a high one. */
static void log_frame(struct multitap_log *log, unsigned int reads, enum multitap_fault verdict)
{
	struct multitap_wire wire = { };

	multitap_log_begin(&wire, log, ktime_get());
	while (reads--) {
		udelay(1);
		multitap_log_access(&wire, MULTITAP_LOG_READ, LINE, 0);
	}
	udelay(1);
	multitap_log_access(&wire, MULTITAP_LOG_READ, LINE, LINE);
	multitap_log_end(&wire, verdict);
}

TEST(a_long_wait_keeps_its_first_and_last_reads)
{
	static const unsigned int us[] = { 0, 1, 98, 99, 100, 101, 101 };
	struct multitap_entry entry[ARRAY_SIZE(us)];
	struct multitap_log log = { entry, ARRAY_SIZE(entry) };
	unsigned int i;

	log_frame(&log, 100, MULTITAP_BAD_TIMEOUT);

	ASSERT_EQ(ARRAY_SIZE(us), log.count);
	for (i = 0; i < log.count; i++)
		EXPECT_EQ(us[i] * NSEC_PER_USEC, (s64)entry[i].ns);
	EXPECT_EQ(MULTITAP_BAD_TIMEOUT, (int)entry[0].fault);
	EXPECT_FALSE(log.full);
}

TEST(a_frame_that_does_not_fit_is_marked)
{
	const unsigned int frame_size = 7;
	unsigned int size;

	for (size = 1; size <= frame_size; size++) {
		struct multitap_entry entry[frame_size + 1];
		struct multitap_log log = { entry, size };

		memset(entry, 0, sizeof(entry));
		log_frame(&log, 10, MULTITAP_GOOD);

		EXPECT_EQ(size < frame_size, log.full);
		EXPECT_EQ(NULL, memchr_inv(&entry[size], 0, sizeof(*entry)));
	}
}

TEST_HARNESS_MAIN
