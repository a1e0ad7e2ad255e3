// SPDX-License-Identifier: GPL-2.0-only
/* Mainline gamecon reads the simulator's PlayStation controllers. */
#include <kselftest_harness.h>

#include "chip.h"
#include "input.h"

#define TWO_POLLS_MS		30
enum { DIGITAL, ANALOG, MAT, PADS };

/* gamecon's own choice of codes, with L2 and R2 before L1 and R1, and the right stick first. */
static const struct control {
	int pad;
	const char *command;
	unsigned int type;
	unsigned int code;
	int value;
} controls[] = {
	{ DIGITAL, "hold a.1 L2", EV_KEY, BTN_TL, 1 },
	{ DIGITAL, "hold a.1 R2", EV_KEY, BTN_TR, 1 },
	{ DIGITAL, "hold a.1 L1", EV_KEY, BTN_TL2, 1 },
	{ DIGITAL, "hold a.1 R1", EV_KEY, BTN_TR2, 1 },
	{ DIGITAL, "hold a.1 Triangle", EV_KEY, BTN_A, 1 },
	{ DIGITAL, "hold a.1 Circle", EV_KEY, BTN_B, 1 },
	{ DIGITAL, "hold a.1 Cross", EV_KEY, BTN_X, 1 },
	{ DIGITAL, "hold a.1 Square", EV_KEY, BTN_Y, 1 },
	{ DIGITAL, "hold a.1 Start", EV_KEY, BTN_START, 1 },
	{ DIGITAL, "hold a.1 Select", EV_KEY, BTN_SELECT, 1 },
	{ DIGITAL, "hold a.1 Left", EV_ABS, ABS_X, 0 },
	{ DIGITAL, "hold a.1 Right", EV_ABS, ABS_X, 255 },
	{ DIGITAL, "hold a.1 Up", EV_ABS, ABS_Y, 0 },
	{ DIGITAL, "hold a.1 Down", EV_ABS, ABS_Y, 255 },
	{ ANALOG, "hold b.1 Cross", EV_KEY, BTN_X, 1 },
	/* gamecon has the two stick buttons the other way round from psx-spx. */
	{ ANALOG, "hold b.1 R3", EV_KEY, BTN_THUMBL, 1 },
	{ ANALOG, "hold b.1 L3", EV_KEY, BTN_THUMBR, 1 },
	{ ANALOG, "axis b.1 RX=10", EV_ABS, ABS_RX, 10 },
	{ ANALOG, "axis b.1 RY=200", EV_ABS, ABS_RY, 200 },
	{ ANALOG, "axis b.1 X=33", EV_ABS, ABS_HAT0X, 33 },
	{ ANALOG, "axis b.1 Y=250", EV_ABS, ABS_HAT0Y, 250 },
	{ MAT, "press c.1 Up", EV_KEY, BTN_0, 1 },
	{ MAT, "press c.1 Right", EV_KEY, BTN_1, 1 },
	{ MAT, "press c.1 Down", EV_KEY, BTN_2, 1 },
	{ MAT, "press c.1 Left", EV_KEY, BTN_3, 1 },
};

static int shown(struct libevdev *input, const struct control *control)
{
	sleep_ms(TWO_POLLS_MS);
	input_drain(input);
	return libevdev_get_event_value(input, control->type, control->code);
}

FIXTURE(playstation) {
	struct libevdev *input[PADS];
};

FIXTURE_SETUP(playstation)
{
	int i, port = sim_add_port("lpt", "");

	for (i = 0; i < PADS; i++)
		sim("lpt", "device %c psx-port cmd=2 att=3 clk=4 dat=%d", 'a' + i, 10 + i);
	sim("lpt", "plug a.1 psx-pad last-bit=early; plug b.1 dualshock; plug c.1 dance-mat");
	sim("lpt", "wire b att=high; hold b.1 Analog; hold b.1; wire b att=3");
	ASSERT_EQ(0, shell("modprobe gamecon map=%d,7,7,8", port));

	for (i = 0; i < PADS; i++)
		self->input[i] = input_open_mainline(port, i);
}

FIXTURE_TEARDOWN(playstation)
{
	int i;

	for (i = 0; i < PADS; i++)
		input_close(self->input[i]);
	shell("rmmod gamecon");
	sim_manage("remove lpt");
}

TEST_F(playstation, reads_both_pads_and_the_mat)
{
	const struct control *control;

	for (control = controls; control < controls + ARRAY_SIZE(controls); control++) {
		EXPECT_NE(control->value, shown(self->input[control->pad], control));
		sim("lpt", "%s", control->command);
		EXPECT_EQ(control->value, shown(self->input[control->pad], control))
			TH_LOG("after %s", control->command);
	}
	ASSERT_EQ(0, sim_count("lpt", "violations"));
	ASSERT_EQ(0, sim_count("lpt", "fights"));
}

TEST_HARNESS_MAIN
