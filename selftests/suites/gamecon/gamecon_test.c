// SPDX-License-Identifier: GPL-2.0-only
/* Mainline gamecon and turbografx read the simulator through its parallel-port face. */
#include "cable-test.h"
#include "chip.h"
#include "input.h"

#define PADS			5
#define MAX_INPUTS		7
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

#define DIRECTIONS \
	[0] = { "Up", EV_ABS, ABS_Y, -1 }, { "Down", EV_ABS, ABS_Y, 1 }, \
	{ "Left", EV_ABS, ABS_X, -1 }, { "Right", EV_ABS, ABS_X, 1 }

/* A NES pad has the first eight. */
static const struct button pad_buttons[] = {
	DIRECTIONS,
	{ "Select", EV_KEY, BTN_SELECT, 1 }, { "Start", EV_KEY, BTN_START, 1 },
	{ "A", EV_KEY, BTN_A, 1 }, { "B", EV_KEY, BTN_B, 1 },
	{ "X", EV_KEY, BTN_X, 1 }, { "Y", EV_KEY, BTN_Y, 1 },
	{ "L", EV_KEY, BTN_TL, 1 }, { "R", EV_KEY, BTN_TR, 1 },
};

static const struct button mouse_buttons[] = {
	{ "Left", EV_KEY, BTN_LEFT, 1 }, { "Right", EV_KEY, BTN_RIGHT, 1 },
};

static const struct button stick_buttons[] = {
	DIRECTIONS, { "Fire", EV_KEY, BTN_TRIGGER, 1 }, { "Fire2", EV_KEY, BTN_THUMB, 1 },
};

FIXTURE(gamecon) {
	struct libevdev *input[MAX_INPUTS + 1];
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

static void open_inputs(struct libevdev **inputs, int count, int port)
{
	int i;

	for (i = 0; i < count; i++)
		inputs[i] = input_open_mainline(port, i);
	inputs[count] = NULL;
	sleep_ms(TWO_POLLS_MS);
}

static void unload(struct libevdev **inputs, const char *module)
{
	while (*inputs)
		input_close(*inputs++);
	shell("rmmod %s", module);
	sim_manage("remove lpt");
}

FIXTURE_SETUP(gamecon)
{
	int i, port = sim_add_port("lpt", ""), type = variant->type;

	for (i = 0; i < PADS; i++)
		sim("lpt", "device p%d snes-port clock=2 latch=3 d0=%d; plug p%d.1 %s",
		    i, data_pins[i], i, variant->kind);
	ASSERT_EQ(0, shell("modprobe gamecon map=%d,%d,%d,%d,%d,%d",
			   port, type, type, type, type, type));

	open_inputs(self->input, PADS, port);

	/* gamecon's first write raises clock and latch together, which can step a mouse. */
	for (i = 0; i < PADS; i++)
		sim("lpt", "plug p%d.1 %s", i, variant->kind);
	sim("lpt", "clear");
}

FIXTURE_TEARDOWN(gamecon)
{
	unload(self->input, "gamecon");
}

/* Only @pad has events, and they are just these. */
static bool reports(struct libevdev **inputs, int pad, const struct button *wanted, int count)
{
	struct input_event event;
	int i, seen = 0;

	sleep_ms(TWO_POLLS_MS);
	for (i = 0; inputs[i]; i++) {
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

/* Presses and releases each of these buttons of input device @pad, which is @socket. */
static bool reports_each(struct libevdev **inputs, int pad, const char *socket,
			 const struct button *buttons, int count)
{
	const struct button *button;

	socket = strdupa(socket);
	for (button = buttons; button < buttons + count; button++) {
		struct button release = *button;

		sim("lpt", "press %s %s", socket, button->label);
		if (!reports(inputs, pad, button, 1))
			return false;
		release.value = 0;
		sim("lpt", "release %s %s", socket, button->label);
		if (!reports(inputs, pad, &release, 1))
			return false;
	}
	return true;
}

TEST_F(gamecon, reads_every_port)
{
	int pad;

	for (pad = 0; pad < PADS; pad++) {
		ASSERT_TRUE(reports_each(self->input, pad, format("p%d.1", pad), variant->buttons,
					 variant->count));
		if (variant->type == TYPE_MOUSE) {
			ASSERT_TRUE(reports_motion(self->input, pad, 127, -1 - pad));
			ASSERT_TRUE(reports_motion(self->input, pad, -37, 100 + pad));
		}
	}
	ASSERT_EQ(0, sim_count("lpt", "violations"));
	ASSERT_EQ(0, sim_count("lpt", "fights"));
}

/* The sticks on each CABLE() that names a mainline driver. */
FIXTURE(cable) {
	struct libevdev *input[MAX_INPUTS + 1];
	char module[TEXT_SIZE];
};

FIXTURE_SETUP(cable)
{
	const struct setup *row = &variant->row;
	int port;

	snprintf(self->module, TEXT_SIZE, "%.*s", (int)strcspn(row->module, " "), row->module);
	if (on_debug_kernel() && !strcmp(self->module, "turbografx"))
		SKIP(return, "the debug kernel is built without mainline's turbografx");

	port = sim_add_port("lpt", "");
	/* These drivers do not wait, so the lines have only as long as an access takes. */
	sim("lpt", "bus read=1us write=1us; %s set tap settle=1us", setup_hardware(row));
	ASSERT_EQ(0, shell("modprobe %s", format(row->module, port)));
	open_inputs(self->input, row->players, port);
	sim("lpt", "clear");
}

FIXTURE_TEARDOWN(cable)
{
	unload(self->input, self->module);
}

TEST_F(cable, reads_every_socket)
{
	const struct setup *row = &variant->row;
	int i, contacts = ARRAY_SIZE(stick_buttons) - !strcmp(row->controllers, "joystick");

	for (i = 0; i < row->players; i++)
		ASSERT_TRUE(reports_each(self->input, i, setup_socket(row, i + 1), stick_buttons,
					 contacts));
	ASSERT_EQ(0, sim_count("lpt", "tap overlaps"));
	ASSERT_EQ(0, sim_count("lpt", "fights"));
}

int main(int argc, char **argv)
{
	for (const struct setup *row = setup_rows; row->name; row++)
		if (row->role == ROLE_CABLE && row->module)
			add_cable(&_cable_fixture_object, row);
	return test_harness_run(argc, argv);
}
