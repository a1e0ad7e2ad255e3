// SPDX-License-Identifier: GPL-2.0-only
/* The wirings and codes are db9's, from its source and its manual page. */
#include <kselftest_harness.h>

#include "chip.h"
#include "input.h"

#define DB9_3_BUTTON		3
#define DB9_6_BUTTON		6
#define DB9_SATURN		7
#define DB9_CD32		10
/* Two of its polls, even with a tap's long packet. */
#define DB9_ANSWER_MS		50

#define MEGA_DRIVE_PORT		"device it sega-port d0=2 d1=3 d2=4 d3=5 tl=6 tr=7 th=14;"
#define SATURN_PINS		" d0=5 d1=4 d2=3 d3=2 tr=14 th=16;"
#define SATURN_PORT		"device it saturn-port" SATURN_PINS
#define SATURN_TAP		"device it saturn-tap" SATURN_PINS
#define AMIGA_PORT		"device it amiga-port up=2 down=3 left=4 right=5 pin9=7 " \
				"pin5=14 pin6=17;"

/* A command for the controller, and the one thing that db9 then shows. */
struct control {
	const char *label;
	unsigned int type;
	unsigned int code;
	int value;
};

#define KEY(label, code)	{ label, EV_KEY, code, 1 }
#define DIRECTIONS \
	[0] = { "Up", EV_ABS, ABS_Y, -1 }, { "Down", EV_ABS, ABS_Y, 1 }, \
	{ "Left", EV_ABS, ABS_X, -1 }, { "Right", EV_ABS, ABS_X, 1 }
#define SEGA_KEYS \
	[4] = KEY("A", BTN_A), KEY("B", BTN_B), KEY("C", BTN_C), KEY("Start", BTN_START)

static const struct control three_buttons[] = { DIRECTIONS, SEGA_KEYS, { } };

static const struct control six_buttons[] = {
	DIRECTIONS, SEGA_KEYS, KEY("X", BTN_X), KEY("Y", BTN_Y), KEY("Z", BTN_Z),
	KEY("Mode", BTN_MODE), { }
};

static const struct control saturn_pad[] = {
	DIRECTIONS, SEGA_KEYS, KEY("X", BTN_X), KEY("Y", BTN_Y), KEY("Z", BTN_Z),
	KEY("L", BTN_TL), KEY("R", BTN_TR), { }
};

/* db9 gives these codes in the order of the bits, whatever the labels. */
static const struct control cd32_pad[] = {
	DIRECTIONS, KEY("Blue", BTN_A), KEY("Red", BTN_B), KEY("Yellow", BTN_C),
	KEY("Green", BTN_X), KEY("R", BTN_Y), KEY("L", BTN_Z), KEY("Pause", BTN_TL), { }
};

static const struct control mouse[] = {
	KEY("Left", BTN_B), KEY("Right", BTN_C), KEY("Middle", BTN_A), KEY("Start", BTN_START), { }
};

/* Also tidies up after a test that failed. */
static void db9_remove(void)
{
	shell("rmmod db9 2>/dev/null");
	sim_remove_if_present("lpt");
}

/* Returns db9's input device with the index @device. */
static struct libevdev *db9_start(int type, const char *hardware, int device)
{
	int port;

	db9_remove();
	port = sim_add_port("lpt", "tristate");
	/* Where db9 does not wait, it relies on the slowness of the ISA bus. */
	sim("lpt", "bus read=1us write=1us; %s", hardware);
	if (shell("modprobe db9 dev=%d,%d", port, type))
		die("cannot load db9");

	return input_open_mainline(port, device);
}

static void db9_stop(struct libevdev *db9)
{
	input_close(db9);
	db9_remove();
}

static void db9_catch_up(struct libevdev *db9)
{
	struct input_event event;

	sleep_ms(DB9_ANSWER_MS);
	input_drain(db9);

	/* db9 never ends a report on its second device, so that one has to be asked. */
	libevdev_next_event(db9, LIBEVDEV_READ_FLAG_FORCE_SYNC, &event);
	while (libevdev_next_event(db9, LIBEVDEV_READ_FLAG_SYNC, &event) > 0)
		;
}

static bool db9_shows(struct libevdev *db9, unsigned int type, unsigned int code, int value)
{
	int shown = libevdev_get_event_value(db9, type, code);

	return shown == value ||
	       complain("%s is %d, not %d", libevdev_event_code_get_name(type, code), shown, value);
}

static bool db9_shows_only(struct libevdev *db9, const struct control *all,
			   const struct control *held)
{
	for (; all->label; all++) {
		bool same = all->type == held->type && all->code == held->code;

		if (!db9_shows(db9, all->type, all->code, same ? held->value : 0))
			return complain("with %s held", held->label);
	}
	return true;
}

FIXTURE(buttons) {
	struct libevdev *db9;
};

FIXTURE_VARIANT(buttons) {
	int type;
	const struct control *controls;
	const char *hardware;
	int device;
};

FIXTURE_VARIANT_ADD(buttons, three) {
	DB9_3_BUTTON, three_buttons, MEGA_DRIVE_PORT "plug it.1 md-3-button"
};

FIXTURE_VARIANT_ADD(buttons, six) {
	DB9_6_BUTTON, six_buttons, MEGA_DRIVE_PORT "plug it.1 md-6-button"
};

FIXTURE_VARIANT_ADD(buttons, six_timed_from_the_first_rise) {
	DB9_6_BUTTON, six_buttons,
	MEGA_DRIVE_PORT "plug it.1 md-6-button reset=2300us timer=first extra-cb=high"
};

FIXTURE_VARIANT_ADD(buttons, saturn_pad) {
	DB9_SATURN, saturn_pad, SATURN_PORT "plug it.1 saturn-pad"
};

FIXTURE_VARIANT_ADD(buttons, saturn_3d_pad) {
	DB9_SATURN, saturn_pad, SATURN_PORT "plug it.1 saturn-3d-pad"
};

FIXTURE_VARIANT_ADD(buttons, saturn_mouse) {
	DB9_SATURN, mouse, SATURN_PORT "plug it.1 sega-mouse"
};

FIXTURE_VARIANT_ADD(buttons, tapped_pad_after_a_mega_drive_pad) {
	DB9_SATURN, saturn_pad, SATURN_TAP "plug it.1 md-6-button X; plug it.2 saturn-pad", 1
};

FIXTURE_VARIANT_ADD(buttons, tapped_mouse_after_a_keyboard) {
	DB9_SATURN, mouse, SATURN_TAP "plug it.1 saturn-other; plug it.2 sega-mouse", 1
};

/* db9 lowers pins 5 and 6 in one write, which leaves a pad no time to let go of pin 6. */
FIXTURE_VARIANT_ADD(buttons, cd32_pad) {
	DB9_CD32, cd32_pad, AMIGA_PORT "plug it.1 cd32-pad delay=0"
};

FIXTURE_SETUP(buttons)
{
	self->db9 = db9_start(variant->type, variant->hardware, variant->device);
}

FIXTURE_TEARDOWN(buttons)
{
	db9_stop(self->db9);
}

TEST_F(buttons, each_alone)
{
	const struct control *control;

	db9_catch_up(self->db9);
	sim("lpt", "clear");
	for (control = variant->controls; control->label; control++) {
		sim("lpt", "hold it.%d %s", variant->device + 1, control->label);
		db9_catch_up(self->db9);
		ASSERT_TRUE(db9_shows_only(self->db9, variant->controls, control));
	}
	ASSERT_EQ(0, sim_count("lpt", "fights"));
	ASSERT_EQ(0, sim_count("lpt", "violations"));
}

FIXTURE(analogue) {
	struct libevdev *db9;
};

FIXTURE_VARIANT(analogue) {
	const char *hardware;
};

FIXTURE_VARIANT_ADD(analogue, lone) { SATURN_PORT };
FIXTURE_VARIANT_ADD(analogue, tapped) { SATURN_TAP };

FIXTURE_SETUP(analogue)
{
	self->db9 = db9_start(DB9_SATURN, variant->hardware, 0);
}

FIXTURE_TEARDOWN(analogue)
{
	db9_stop(self->db9);
}

TEST_F(analogue, stick_and_triggers)
{
	sim("lpt", "plug it.1 saturn-3d-pad;"
		   "axis it.1 StickX=18 StickY=52 TriggerR=171 TriggerL=205");
	db9_catch_up(self->db9);
	ASSERT_TRUE(db9_shows(self->db9, EV_ABS, ABS_RX, 18));
	ASSERT_TRUE(db9_shows(self->db9, EV_ABS, ABS_RY, 52));
	ASSERT_TRUE(db9_shows(self->db9, EV_ABS, ABS_RZ, 171));
	ASSERT_TRUE(db9_shows(self->db9, EV_ABS, ABS_Z, 205));
}

/* db9 shows each poll's motion as a distance from the centre, with Y towards the user. */
TEST_F(analogue, mouse_motion)
{
	const int centre = 128;
	struct input_event event;
	int moved[] = { 0, 0 };

	sim("lpt", "plug it.1 sega-mouse");
	db9_catch_up(self->db9);
	sim("lpt", "move it.1 -37 90");
	sleep_ms(DB9_ANSWER_MS);
	while (input_next(self->db9, &event))
		if (event.type == EV_ABS && (event.code == ABS_RX || event.code == ABS_RY))
			moved[event.code - ABS_RX] += event.value - centre;
	ASSERT_EQ(-37, moved[0]);
	ASSERT_EQ(90, moved[1]);
}

TEST_HARNESS_MAIN
