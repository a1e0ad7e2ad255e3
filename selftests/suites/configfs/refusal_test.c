// SPDX-License-Identifier: GPL-2.0-only
/* Wrong input gets an errno and a logged reason, and leaves nothing behind. */
#include <fcntl.h>

#include "common.h"

#define NAME_MAX_BYTES		63
#define LIST_MAX_BYTES		255

#define MANY	"2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31,32"
#define PAD			"clock=0 latch=1 pad="

struct mistake {
	struct board board;
	const char *reason;
	int error;
};

/*
 * Members of the board that are left NULL are those of a good SNES tap. The error is EINVAL if
 * 0.
 */
static const struct mistake wrong_names[] = {
	{ { .protocol = "" }, "unknown protocol \"\"; use one of: .*snes" },
	{ { .protocol = "psx" }, "sofa: unknown protocol \"psx\"; use one of: .*team-player" },
	{ { .protocol = "snes snes" }, "unknown protocol" },
	{ { .chip = "" }, "no chip; give a GPIO chip's label" },
	{ { .chip = "gpiochip0" }, "no GPIO chip is labelled \"gpiochip0\"; gpiodetect", ENODEV },
	{ }
};

static const struct mistake wrong_syntax[] = {
	{ { .lines = "clk=0" }, "snes has no line \"clk\"; it has: clock latch pad data select" },
	{ { .lines = "=0" }, "has no line \"\"" },
	{ { .lines = "clock = 0" }, "clock has no offset; write clock=N without spaces" },
	{ { .lines = "clock=0,latch=1" }, "clock: \"latch=1\" is not a line offset" },
	{ { .lines = PAD }, "pad: \"\" is not a line offset" },
	{ { .lines = PAD "2," }, "pad: \"\" is not" },
	{ { .lines = PAD "2, 3" }, "pad: \"\" is not" },
	{ { .lines = PAD "GPIO2" }, "\"GPIO2\" is not" },
	{ { .lines = PAD "-2" }, "\"-2\" is not" },
	{ { .lines = PAD "0x2" }, "\"0x2\" is not" },
	{ { .lines = PAD "!!2" }, "\"!!2\" is not" },
	{ { .lines = PAD "65535" }, "\"65535\" is not" },
	{ { .lines = PAD "65538" }, "\"65538\" is not" },
	{ { .lines = PAD "4294967298" }, "\"4294967298\" is not" },
	{ { .lines = PAD "2 pad=3" }, "pad is given twice" },
	{ { .lines = PAD "!1" }, "pad repeats offset 1 of latch" },
	{ { .lines = PAD MANY }, "too many lines" },
	{ { .lines = PAD "2,-,3" }, "\"-\" is not" },
	{ }
};

static const struct mistake wrong_lines[] = {
	{ { .lines = "" }, "clock-gpios is missing" },
	{ { .lines = "clock=0 latch=1" }, "pad-gpios" },
	{ { .lines = "clock=0 latch=1 data=2,3" }, "select-gpios" },
	{ { .lines = "clock=0,5 latch=1 pad=2" }, "clock-gpios has the wrong length" },
	{ { .lines = "clock=0 latch=1 data=2 select=4" }, "data-gpios has the wrong length" },
	{ { .lines = PAD "2,3,4,5,6,7,8" }, "pad-gpios has the wrong length" },
	{ { .lines = PAD "80" }, "cannot get pad-gpios\\[0\\]: .* no offset 80; use 0 to 79" },
	{ }
};

static const struct mistake wrong_options[] = {
	{ { .options = "turbo" }, "no option \"turbo\"; it has: poll-interval=N .*console-timing" },
	{ { .options = "mouse-a" }, "snes has no option \"mouse-a\"" },
	{ { .options = "sega,console-timing" }, "no option" },
	{ { .options = "dpad-axes,glitch-filter" }, "no option" },
	{ { .options = "dpad-axes=0" }, "dpad-axes takes no value" },
	{ { .options = "poll-interval" }, "poll-interval needs a whole number" },
	{ { .options = "poll-interval=4ms" }, "needs a whole number" },
	{ { .options = "poll-interval=1.5" }, "needs a whole number" },
	{ { .options = "poll-interval=-1" }, "needs a whole number" },
	{ { .options = "poll-interval=4294967300" }, "needs a whole number" },
	{ { .options = "console-timing nintendo,console-timing" }, "is given twice" },
	{ { .options = "poll-interval=0" }, "poll-interval is 0; it must be from 1 to 100" },
	{ { .options = "nes-ports" }, "nes-ports needs a whole number" },
	{ { .options = "nes-ports=0x4000" }, "nes-ports is 16384; it must be from 0 to 16383" },
	{ { .options = "poll-interval=0101" }, "poll-interval is 101" },
	{ { .options = "poll-interval=101" }, "poll-interval is 101" },
	{ { .options = "num-players=5" }, "num-players is 5; it must be from 1 to 4" },
	{ { .options = "settle-time-us=101" }, "settle-time-us is 101" },
	{ { .options = "debounce-interval=51" }, "debounce-interval is 51" },
	{ }
};

static bool is_refused(const struct mistake *mistake)
{
	int error;

	board_describe("sofa", &(struct board){ "snes", CHIP, LINES, "" });
	klog_mark();
	error = -board_try("sofa", &mistake->board);
	if (error != (mistake->error ?: EINVAL))
		return complain("'%s' came with errno %d", mistake->reason, error);
	if (sim_count(CHIP, "turns") || sim_count(CHIP, "writes"))
		return complain("'%s' came after a line was changed", mistake->reason);

	return klog_has(mistake->reason) && board_none_left() &&
	       !strcmp(board_read("sofa", "live"), "0") && !*board_read("sofa", "device");
}

FIXTURE(description) { };

FIXTURE_VARIANT(description) {
	const struct mistake *mistakes;
};

FIXTURE_VARIANT_ADD(description, names) { wrong_names };
FIXTURE_VARIANT_ADD(description, syntax) { wrong_syntax };
FIXTURE_VARIANT_ADD(description, lines) { wrong_lines };
FIXTURE_VARIANT_ADD(description, options) { wrong_options };

FIXTURE_SETUP(description)
{
	start_afresh();
}

FIXTURE_TEARDOWN(description)
{
	board_remove_all();
}

TEST_F(description, is_refused_and_can_be_corrected)
{
	for (const struct mistake *mistake = variant->mistakes; mistake->reason; mistake++)
		EXPECT_TRUE(is_refused(mistake));
	EXPECT_STREQ(DEVICE, board_add("sofa", &(struct board){ "snes", CHIP, LINES, "" }));
}

FIXTURE(write) { };

FIXTURE_SETUP(write)
{
	start_afresh();
	ASSERT_EQ(0, board_describe("sofa", &snes));
}

FIXTURE_TEARDOWN(write)
{
	board_remove_all();
}

static const char *filler(int length)
{
	return format("%0*d", length, 0);
}

TEST_F(write, too_long)
{
	EXPECT_EQ(0, board_write("sofa", "label", filler(NAME_MAX_BYTES)));
	EXPECT_EQ(-EINVAL, board_write("sofa", "label", filler(NAME_MAX_BYTES + 1)));
	EXPECT_TRUE(klog_has("sofa: label: too long; use at most 63 bytes"));
	EXPECT_EQ(0, board_write("sofa", "live", "1"));
	EXPECT_STREQ(filler(NAME_MAX_BYTES), adapter_read(DEVICE, "label"));
	EXPECT_EQ(0, board_write("sofa", "live", "0"));

	EXPECT_EQ(0, board_write("sofa", "options", filler(LIST_MAX_BYTES)));
	EXPECT_EQ(-EINVAL, board_write("sofa", "lines", filler(LIST_MAX_BYTES + 1)));
	EXPECT_EQ(-EINVAL, board_write("sofa", "lines", filler(TEXT_SIZE - 1)));
	EXPECT_STREQ(LINES, board_read("sofa", "lines"));
}

TEST_F(write, not_text)
{
	static const char hidden[] = "snes\0x";
	int fd = open(CONFIGFS_ROOT "/sofa/protocol", O_WRONLY);

	EXPECT_EQ(-1, write(fd, hidden, sizeof(hidden) - 1));
	EXPECT_TRUE(klog_has("protocol: control character 0x00"));
	close(fd);
	EXPECT_EQ(-EINVAL, board_write("sofa", "label", "\033[2J"));
	EXPECT_STREQ("sofa", board_read("sofa", "label"));
}

TEST_F(write, live_wants_a_boolean)
{
	EXPECT_EQ(-EINVAL, board_write("sofa", "live", "2"));
	EXPECT_TRUE(klog_has("sofa: live: write 1 or 0"));
	EXPECT_EQ(-EACCES, board_write("sofa", "device", DEVICE));
	EXPECT_TRUE(board_none_left());
}

TEST_F(write, while_running)
{
	static const char *const texts[] = {
		"protocol", "chip", "lines", "options", "label", NULL
	};

	board_add("sofa", &snes);
	for (const char *const *text = texts; *text; text++) {
		EXPECT_EQ(-EBUSY, board_write("sofa", *text, "x"));
		EXPECT_STRNE("x", board_read("sofa", *text));
	}
	EXPECT_TRUE(klog_has("the adapter is running; write 0 to live first"));
}

TEST_F(write, line_of_another_adapter)
{
	board_add("first", &(struct board){ "snes", CHIP, "clock=10 latch=11 pad=4" });
	EXPECT_EQ(-EBUSY, board_write("sofa", "live", "1"));
	EXPECT_TRUE(klog_has("select-gpios\\[0\\] is busy"));
	EXPECT_STREQ("1", board_read("first", "live"));
	ASSERT_EQ(0, board_remove("first"));
	EXPECT_TRUE(board_none_left());
	EXPECT_TRUE(lines_are_free());
}

TEST_F(write, directory_names)
{
	const struct board blank = { };

	EXPECT_EQ(-EINVAL, board_describe(filler(NAME_MAX_BYTES + 1), &blank));
	EXPECT_EQ(-EINVAL, board_describe("two\nlines", &blank));
	EXPECT_EQ(-EINVAL, board_describe("bell\a", &blank));
	EXPECT_EQ(3, klog_count("directory name: "));
	EXPECT_EQ(-EPERM, board_describe("sofa/inner", &blank));
	EXPECT_EQ(1, count_files(CONFIGFS_ROOT "/*"));
	EXPECT_EQ(0, board_describe(filler(NAME_MAX_BYTES), &blank));
}

TEST_HARNESS_MAIN
