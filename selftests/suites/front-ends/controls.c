// SPDX-License-Identifier: GPL-2.0-only
/* Each simulated control, alone, is exactly one right control in each front end. */

#include <string.h>

#include "front-end.h"

#define POLL_MS		10

/* A button, or an axis at the end @value, by the code that the simulator expects of it. */
struct control {
	unsigned int code;
	const char *word[COLUMNS];
	int value;
};

static const struct control usual[] = {
	{ BTN_SOUTH,		{ "b0", "a", "B" } },
	{ BTN_EAST,		{ "b1", "b", "A" } },
	{ BTN_NORTH,		{ "b2", "y", "X" } },
	{ BTN_WEST,		{ "b3", "x", "Y" } },
	{ BTN_TL,		{ "b4", "leftshoulder", "L" } },
	{ BTN_TR,		{ "b5", "rightshoulder", "R" } },
	{ BTN_SELECT,		{ "b6", "back", "Select" } },
	{ BTN_START,		{ "b7", "start", "Start" } },
	{ BTN_THUMBL,		{ "b8", "lefttrigger+", "L2" } },
	{ BTN_THUMBR,		{ "b9", "righttrigger+", "R2" } },
	{ BTN_DPAD_UP,		{ "a1-", "dpup", "Up" } },
	{ BTN_DPAD_DOWN,	{ "a1+", "dpdown", "Down" } },
	{ BTN_DPAD_LEFT,	{ "a0-", "dpleft", "Left" } },
	{ BTN_DPAD_RIGHT,	{ "a0+", "dpright", "Right" } },
	{ ABS_X,		{ "a0-", "leftx-", "LeftX-" }, 0 },
	{ ABS_Y,		{ "a1+", "lefty+", "LeftY+" }, 255 },
	{ ABS_RX,		{ "a2-", "rightx-", "RightX-" }, 0 },
	{ ABS_RY,		{ "a3+", "righty+", "RightY+" }, 255 },
	{ }
};

/* The next tables have only what differs from the usual one. */
static const struct control with_dpad_axes[] = {
	{ BTN_DPAD_UP,		{ "a1-", "lefty-", "LeftY-" } },
	{ BTN_DPAD_DOWN,	{ "a1+", "lefty+", "LeftY+" } },
	{ BTN_DPAD_LEFT,	{ "a0-", "leftx-", "LeftX-" } },
	{ BTN_DPAD_RIGHT,	{ "a0+", "leftx+", "LeftX+" } },
	{ }
};

static const struct control with_a_stick[] = {
	{ BTN_DPAD_UP,		{ "a5-", "dpup", "Up" } },
	{ BTN_DPAD_DOWN,	{ "a5+", "dpdown", "Down" } },
	{ BTN_DPAD_LEFT,	{ "a4-", "dpleft", "Left" } },
	{ BTN_DPAD_RIGHT,	{ "a4+", "dpright", "Right" } },
	{ }
};

static const struct control with_l2_and_r2[] = {
	{ BTN_TL2,		{ "b6", "lefttrigger+", "L2" } },
	{ BTN_TR2,		{ "b7", "righttrigger+", "R2" } },
	{ BTN_SELECT,		{ "b8", "back", "Select" } },
	{ BTN_START,		{ "b9", "start", "Start" } },
	/* RetroArch keeps this one for its menu, which has a test of its own. */
	{ BTN_MODE,		{ "b10", "guide", NULL } },
	{ BTN_THUMBL,		{ "b10", "leftstick", "L3" } },
	{ BTN_THUMBR,		{ "b11", "rightstick", "R3" } },
	{ }
};

#define DPAD_BUTTONS(up, down, left, right) ((const struct control[]) { \
	{ BTN_DPAD_UP,		{ up, "dpup", "Up" } }, \
	{ BTN_DPAD_DOWN,	{ down, "dpdown", "Down" } }, \
	{ BTN_DPAD_LEFT,	{ left, "dpleft", "Left" } }, \
	{ BTN_DPAD_RIGHT,	{ right, "dpright", "Right" } }, \
	{ } })

/* Each set of controls is known by a code that the pads of the later sets lack. */
static const struct layout {
	const char *code;
	const struct control *buttons;
	const struct control *dpad;
	const struct control *dpad_buttons;
} layouts[] = {
	{ "ABS_RX", with_l2_and_r2, with_a_stick, DPAD_BUTTONS("b12", "b13", "b14", "b15") },
	{ "BTN_MODE", with_l2_and_r2, usual, DPAD_BUTTONS("b11", "b12", "b13", "b14") },
	{ "ABS_X", usual, with_a_stick, DPAD_BUTTONS("b10", "b11", "b12", "b13") },
	{ "", usual, usual, DPAD_BUTTONS("b8", "b9", "b10", "b11") },
};

static const struct layout *layout_of(const struct setup *row)
{
	const struct layout *layout = layouts;

	while (!strstr(row->more_codes ?: "", layout->code))
		layout++;
	return layout;
}

bool is_first_of_its_layout(const struct setup *row)
{
	const struct setup *first = setup_rows;

	while (first < row && (first->role != ROLE_DEMO || layout_of(first) != layout_of(row)))
		first++;
	return first == row && row->role == ROLE_DEMO;
}

bool shows(const struct front_end *front_end, const char *action, const char *word)
{
	char list[TEXT_SIZE];

	for (int waited_ms = 0; waited_ms < RETURN_LIMIT_MS; waited_ms += POLL_MS) {
		*list = '\0';
		front_end->describe(list);
		if (!strcmp(list, word))
			return true;
		sleep_ms(POLL_MS);
	}

	return complain("%s appears in %s as '%s', not '%s'", action, front_end->name, list, word);
}

static bool all_show(const char *action, const struct control *control)
{
	bool right = true;

	sleep_ms(POLL_MS);
	for (const struct front_end *const *each = front_ends; *each; each++)
		right &= shows(*each, action, control ? control->word[(*each)->column] : "");
	return right;
}

static const struct control *find_control(const struct control *table, unsigned int code)
{
	while (*table->word && table->code != code)
		table++;
	return *table->word ? table : NULL;
}

static const struct control *find_button(const struct rig *rig, const struct layout *layout,
					 const struct rig_control *button)
{
	const struct control *table = layout->buttons, *control;

	if (button->code >= BTN_DPAD_UP)
		table = rig->dpad_buttons ? layout->dpad_buttons :
			rig->dpad_axes ? with_dpad_axes : layout->dpad;
	control = find_control(table, button->code) ?: find_control(usual, button->code);
	if (!control)
		die("no table has the code of %s", button->label);
	return control;
}

bool check_player(struct rig *rig, const struct setup *row, int n)
{
	const struct rig_player *p = rig_player(rig, n);
	const struct control *control;
	bool right;

	for (const struct front_end *const *each = front_ends; *each; each++)
		(*each)->open(rig, n);
	right = all_show("a pad at rest", NULL);

	for (int i = 0; i < p->buttons; i++) {
		/* A PlayStation pad keeps its Analog button to itself. */
		if (!p->button[i].code)
			continue;
		control = find_button(rig, layout_of(row), &p->button[i]);
		if (!control->word[front_ends[0]->column])
			continue;
		rig_hold_mask(rig, n, 1U << i);
		right &= all_show(p->button[i].label, control);
		rig_hold_mask(rig, n, 0);
		right &= all_show("a pad at rest", NULL);
	}
	for (const struct rig_control *axis = p->axis; axis < p->axis + p->axes; axis++) {
		/* The mappings leave the analog triggers out. */
		control = find_control(usual, axis->code);
		if (!control)
			continue;
		rig_axis(rig, n, axis->label, control->value);
		right &= all_show(axis->label, control);
		rig_axis(rig, n, axis->label, axis->rest);
		right &= all_show("a pad at rest", NULL);
	}
	return right || complain("for player %d of %s", n, row->name);
}

bool check_players(struct rig *rig, const struct setup *row)
{
	bool right = true;
	int n;

	rig_for_each_active(rig, n) {
		const struct rig_player *p = rig_player(rig, n);

		if (!p->max_motion && (n <= 2 || strcmp(p->controller, p[-1].controller)))
			right &= check_player(rig, row, n);
	}
	return right;
}
