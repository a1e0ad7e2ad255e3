// SPDX-License-Identifier: GPL-2.0-only
/* What a slow command shows meanwhile. */

#include <pty.h>

#include "benches.h"
#include "kselftest_harness.h"
#include "tool.h"

#define ERASE_LINE	"\r\033[K"

/* Both outputs go to one terminal, or to one pipe, and arrive in .out. */
static const struct run *run_with_one_output(const char *command, bool terminal)
{
	static struct run run;
	int master, slave;

	if (!terminal) {
		run_start(&run, format("multitapctl %s 2>&1", command));
	} else if (!openpty(&master, &slave, NULL, NULL, NULL)) {
		run_start(&run, format("env TERM=xterm multitapctl %s >&%d 2>&1", command, slave));
		close(slave);
		close(run.pipes[0]);
		run.pipes[0] = master;
	} else {
		die("cannot open a terminal");
	}
	run_finish(&run);

	return &run;
}

TEST(a_terminal_gets_a_line_that_counts_and_is_erased)
{
	const struct run *run;

	bench_start(&snes_pad, NULL);
	run = run_with_one_output("doctor", true);
	EXPECT_TRUE(has_text(run->out, "Watching multitap.0 for noise... 1 s"));
	EXPECT_TRUE(has_text(run->out, ERASE_LINE "\033[1;32mNo fault found"));

	run = run_with_one_output("record --seconds 2 /tmp/a.vcd", true);
	EXPECT_TRUE(has_text(run->out, "Recording... 1 s"));
	EXPECT_TRUE(has_text(run->out, ERASE_LINE "Saved /tmp/a.vcd"));

	run = run_with_one_output("doctor --json", true);
	EXPECT_TRUE(has_text(run->out, ERASE_LINE "{"));
}

TEST(a_pipe_gets_a_plain_line_for_each_step)
{
	const struct run *run;

	bench_start(&snes_pad, NULL);
	run = tool("doctor");
	EXPECT_TRUE(has_text(run->err, "Watching multitap.0 for noise...\n"));
	EXPECT_EQ(NULL, strstr(strstr(run->err, "noise") ?: "", "Watching"));
	EXPECT_EQ(NULL, strchr(run->err, '\033'));
	EXPECT_EQ(NULL, strstr(run->out, "..."));
}

TEST(json_stays_alone_in_a_pipe)
{
	const struct run *run;

	bench_start(&snes_pad, NULL);
	run = run_with_one_output("doctor --json", false);
	EXPECT_STREQ("true", json_at(run, "/healthy"));
}

TEST(detect_says_what_it_is_trying)
{
	bench_build(&playstation, "pull tap.1");
	EXPECT_TRUE(has_text(tool("detect playstation poll-interval=40")->err,
			     "Trying the playstation protocol"));
}

TEST_HARNESS_MAIN
