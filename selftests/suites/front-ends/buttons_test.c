// SPDX-License-Identifier: GPL-2.0-only
/* Each simulated control, alone, is exactly one right control in each front end. */

#include <string.h>

#include "front-end.h"
#include "kselftest_harness.h"
#include "rig.h"

#define POLL_MS		10

enum column { JOYDEV, SDL, RETROARCH, COLUMNS };

struct control {
	/* A button's label, or "AXIS=VALUE". */
	const char *action;
	const char *word[COLUMNS];
};

static const struct control snes[] = {
	{ "B",		{ "b0", "a", "input_b_btn" } },
	{ "A",		{ "b1", "b", "input_a_btn" } },
	{ "X",		{ "b2", "y", "input_x_btn" } },
	{ "Y",		{ "b3", "x", "input_y_btn" } },
	{ "L",		{ "b4", "leftshoulder", "input_l_btn" } },
	{ "R",		{ "b5", "rightshoulder", "input_r_btn" } },
	{ "Select",	{ "b6", "back", "input_select_btn" } },
	{ "Start",	{ "b7", "start", "input_start_btn" } },
	{ "Up",		{ "a1-", "dpup", "input_up_btn" } },
	{ "Down",	{ "a1+", "dpdown", "input_down_btn" } },
	{ "Left",	{ "a0-", "dpleft", "input_left_btn" } },
	{ "Right",	{ "a0+", "dpright", "input_right_btn" } },
	{ }
};

static const struct control mega_drive_with_dpad_axes[] = {
	{ "A",		{ "b3", "x", "input_y_btn" } },
	{ "B",		{ "b0", "a", "input_b_btn" } },
	{ "C",		{ "b1", "b", "input_a_btn" } },
	{ "X",		{ "b4", "leftshoulder", "input_l_btn" } },
	{ "Y",		{ "b2", "y", "input_x_btn" } },
	{ "Z",		{ "b5", "rightshoulder", "input_r_btn" } },
	{ "Mode",	{ "b6", "back", "input_select_btn" } },
	{ "Up",		{ "a1-", "lefty-", "input_l_y_minus_axis" } },
	{ "Right",	{ "a0+", "leftx+", "input_l_x_plus_axis" } },
	{ }
};

static const struct control saturn_3d[] = {
	{ "B",		{ "b0", "a", "input_b_btn" } },
	{ "Start",	{ "b7", "start", "input_start_btn" } },
	{ "L",		{ "b8", "lefttrigger+", "input_l2_btn" } },
	{ "R",		{ "b9", "righttrigger+", "input_r2_btn" } },
	{ "Up",		{ "a5-", "dpup", "input_up_btn" } },
	{ "StickX=0",	{ "a0-", "leftx-", "input_l_x_minus_axis" } },
	{ "StickY=255",	{ "a1+", "lefty+", "input_l_y_plus_axis" } },
	{ }
};

static const struct front_end *const front_ends[] = {
	[JOYDEV] = &joydev,
	[SDL] = &sdl,
	[RETROARCH] = &retroarch,
};

static bool shows(enum column column, const char *action, const char *word)
{
	char list[TEXT_SIZE];

	for (int waited_ms = 0; waited_ms < RETURN_LIMIT_MS; waited_ms += POLL_MS) {
		sleep_ms(POLL_MS);
		*list = '\0';
		front_ends[column]->describe(list);
		if (!strcmp(list, word))
			return true;
	}

	return complain("%s appears as '%s', not '%s'", action, list, word);
}

static bool check_control(enum column column, const char *socket, const struct control *control)
{
	int axis_length = strcspn(control->action, "=");
	bool is_axis = control->action[axis_length];
	bool right;

	sim("sim0", "%s %s %s", is_axis ? "axis" : "hold", socket, control->action);
	right = shows(column, control->action, control->word[column]);

	if (is_axis)
		sim("sim0", "axis %s %.*s=128", socket, axis_length, control->action);
	else
		sim("sim0", "hold %s", socket);

	return shows(column, "a pad at rest", "") && right;
}

static bool check_pad(enum column column, const char *link, const char *socket,
		      const struct control *control)
{
	bool right;

	front_ends[column]->open(format("/dev/input/multitap/%s", link));
	for (right = shows(column, "a pad at rest", ""); control->action; control++)
		right &= check_control(column, socket, control);

	return right;
}

FIXTURE(pad) {
};

FIXTURE_VARIANT(pad) {
	enum column column;
};

FIXTURE_VARIANT_ADD(pad, joydev) { JOYDEV };
FIXTURE_VARIANT_ADD(pad, sdl) { SDL };
FIXTURE_VARIANT_ADD(pad, retroarch) { RETROARCH };

FIXTURE_SETUP(pad)
{
	ASSERT_EQ(0, shell("./start-udev"));
}

FIXTURE_TEARDOWN(pad)
{
}

TEST_F(pad, snes_direct)
{
	ASSERT_TRUE(check_pad(variant->column, "snes/player01", "port.1", snes));
}

TEST_F(pad, snes_in_a_tap)
{
	ASSERT_TRUE(check_pad(variant->column, "snes/player04", "tap.3", snes));
}

TEST_F(pad, mega_drive_with_dpad_axes)
{
	ASSERT_TRUE(check_pad(variant->column, "multitap-team-player@a/player01", "sega.1",
			      mega_drive_with_dpad_axes));
}

TEST_F(pad, saturn_3d)
{
	ASSERT_TRUE(check_pad(variant->column, "saturn/player01", "saturn.1", saturn_3d));
}

TEST_HARNESS_MAIN
