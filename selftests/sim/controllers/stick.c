// SPDX-License-Identifier: GPL-2.0-only
/* Plain switch sticks, and the matrices of diodes that join several. */
#include "stick.h"

#define STICK(kind, ...) { \
	.name = kind, \
	.buttons = (const struct sim_button []){ STICK_DIRECTIONS, __VA_ARGS__, { } }, \
}

#define FIRE_1	{ "Fire", BTN_SOUTH }
#define FIRE_2	{ "Fire2", BTN_EAST }
#define FIRE_3	{ "Fire3", BTN_WEST }

/* An output pulls a line down this many times faster than a pull-up raises it. */
#define FALL_SPEED	16

enum { OPT_SETTLE };
enum { COUNT_OVERLAPS };

const struct sim_kind sim_stick = STICK("joystick", FIRE_1);
const struct sim_kind sim_stick_2 = STICK("joystick-2", FIRE_1, FIRE_2);
const struct sim_kind sim_stick_3 = STICK("joystick-3", FIRE_1, FIRE_2, FIRE_3);
const struct sim_kind sim_stick_5 = STICK("joystick-5", FIRE_1, FIRE_2, FIRE_3,
					  { "Fire4", BTN_NORTH }, { "Fire5", BTN_TL });

const struct sim_option stick_matrix_options[] = {
	/* Nobody has published a figure, so this is the MultiJoy's. */
	[OPT_SETTLE] = { "settle", 17 * SIM_US, SIM_MS },
	{ }
};

/* How often the host was found selecting more than one line. */
const char *const stick_matrix_counters[] = { [COUNT_OVERLAPS] = "overlaps", NULL };

u32 stick_contacts(const struct sim_device *dev, unsigned int socket)
{
	return dev->socket[socket].kind ? dev->socket[socket].buttons : 0;
}

void stick_matrix_show(struct sim_device *dev, u32 outputs, u32 low, u32 selected, u64 now)
{
	u32 settle_ns = dev->option[OPT_SETTLE];

	if (selected & (selected - 1))
		dev->counter[COUNT_OVERLAPS]++;

	sim_drive(dev, low, 0, now + settle_ns / FALL_SPEED);
	sim_release(dev, outputs & ~low, now + settle_ns);
}
