// SPDX-License-Identifier: GPL-2.0-only
/* Mainline gamecon reads the simulator through its parallel-port face. */
#include <kselftest_harness.h>

#include "chip.h"
#include "input.h"

#define PADS			5
/* gamecon polls every 10 ms, rounded up to jiffies. */
#define TWO_POLLS_MS		30
#define TYPE_SNES		1
#define TYPE_NES		2
#define TYPE_MOUSE		9

struct button {
	const char *label;
	unsigned int type;
	unsigned int code;
	int value;
};

/* The status pin of each of gamecon's ports. Clock and latch are pins 2 and 3. */
static const int data_pins[PADS] = { 10, 11, 12, 13, 15 };

/* A NES pad has the first eight. */
static const struct button pad_buttons[] = {
	{ "Up", EV_ABS, ABS_Y, -1 }, { "Down", EV_ABS, ABS_Y, 1 },
	{ "Left", EV_ABS, ABS_X, -1 }, { "Right", EV_ABS, ABS_X, 1 },
	{ "Select", EV_KEY, BTN_SELECT, 1 }, { "Start", EV_KEY, BTN_START, 1 },
	{ "A", EV_KEY, BTN_A, 1 }, { "B", EV_KEY, BTN_B, 1 },
	{ "X", EV_KEY, BTN_X, 1 }, { "Y", EV_KEY, BTN_Y, 1 },
	{ "L", EV_KEY, BTN_TL, 1 }, { "R", EV_KEY, BTN_TR, 1 },
};

static const struct button mouse_buttons[] = {
	{ "Left", EV_KEY, BTN_LEFT, 1 }, { "Right", EV_KEY, BTN_RIGHT, 1 },
};

FIXTURE(gamecon) {
	struct libevdev *input[PADS];
};

FIXTURE_VARIANT(gamecon) {
	const char *kind;
	int type;
	const struct button *buttons;
	int count;
};

FIXTURE_VARIANT_ADD(gamecon, snes_pad) { "snes-pad", TYPE_SNES, pad_buttons, 12 };
FIXTURE_VARIANT_ADD(gamecon, nes_pad) { "nes-pad", TYPE_NES, pad_buttons, 8 };
FIXTURE_VARIANT_ADD(gamecon, mouse) { "snes-mouse", TYPE_MOUSE, mouse_buttons, 2 };

FIXTURE_SETUP(gamecon)
{
	int i, port, type = variant->type;

	sim_manage("add port lpt");
	port = sim_count("lpt", "port");
	for (i = 0; i < PADS; i++)
		sim("lpt", "device p%d snes-port clock=2 latch=3 d0=%d; plug p%d.1 %s",
		    i, data_pins[i], i, variant->kind);
	ASSERT_EQ(0, shell("modprobe gamecon map=%d,%d,%d,%d,%d,%d",
			   port, type, type, type, type, type));

	for (i = 0; i < PADS; i++) {
		self->input[i] = input_open(format("parport%d/input%d", port, i), "");
		ASSERT_NE(NULL, self->input[i]);
	}
	sleep_ms(TWO_POLLS_MS);

	/* gamecon's first write raises clock and latch together, which can step a mouse. */
	for (i = 0; i < PADS; i++)
		sim("lpt", "plug p%d.1 %s", i, variant->kind);
	sim("lpt", "clear");
}

FIXTURE_TEARDOWN(gamecon)
{
	int i;

	for (i = 0; i < PADS; i++)
		input_close(self->input[i]);
	shell("rmmod gamecon");
	sim_manage("remove lpt");
}

/* Only @pad has events, and they are just these. */
static bool reports(struct libevdev **inputs, int pad, const struct button *wanted, int count)
{
	struct input_event event;
	int i, seen = 0;

	sleep_ms(TWO_POLLS_MS);
	for (i = 0; i < PADS; i++) {
		while (input_next(inputs[i], &event)) {
			if (event.type == EV_SYN)
				continue;
			if (i != pad || seen == count || event.type != wanted[seen].type ||
			    event.code != wanted[seen].code || event.value != wanted[seen].value)
				return complain("pad %d gave code %#x, value %d for %s", i,
						event.code, event.value, wanted->label);
			seen++;
		}
	}
	return seen == count || complain("pad %d gave too little for %s", pad, wanted->label);
}

/* gamecon keeps motion in a plain char, which is unsigned on arm64. */
static bool reports_motion(struct libevdev **inputs, int pad, int dx, int dy)
{
	const struct button motion[] = {
		{ "motion", EV_REL, REL_X, (unsigned char)dx },
		{ "motion", EV_REL, REL_Y, (unsigned char)dy },
	};

	sim("lpt", "move p%d.1 %d %d", pad, dx, dy);
	return reports(inputs, pad, motion, ARRAY_SIZE(motion));
}

TEST_F(gamecon, reads_every_port)
{
	const struct button *button, *end = variant->buttons + variant->count;
	int pad;

	for (pad = 0; pad < PADS; pad++) {
		for (button = variant->buttons; button < end; button++) {
			struct button release = *button;

			sim("lpt", "press p%d.1 %s", pad, button->label);
			ASSERT_TRUE(reports(self->input, pad, button, 1));
			release.value = 0;
			sim("lpt", "release p%d.1 %s", pad, button->label);
			ASSERT_TRUE(reports(self->input, pad, &release, 1));
		}
		if (variant->type == TYPE_MOUSE) {
			ASSERT_TRUE(reports_motion(self->input, pad, 127, -1 - pad));
			ASSERT_TRUE(reports_motion(self->input, pad, -37, 100 + pad));
		}
	}
	ASSERT_EQ(0, sim_count("lpt", "violations"));
	ASSERT_EQ(0, sim_count("lpt", "fights"));
}

TEST_HARNESS_MAIN
