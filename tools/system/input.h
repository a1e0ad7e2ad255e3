/* SPDX-License-Identifier: GPL-2.0-only */
/* A player's event devices. Holding one open makes the driver poll at its full rate. */
#ifndef INPUT_H
#define INPUT_H

#include <stdint.h>

#include "setup/controller.h"
#include "system/adapter.h"

struct input_state {
	unsigned int held;	/* a set of controls */
	int x;			/* a mouse's motion since it was opened */
	int y;
	int axis[AXIS_COUNT];
	int64_t at_ms;		/* the time of the last report */
};

struct input {
	struct libevdev *pad;
	struct libevdev *mouse;
	struct input_state state;
};

/* Exits with advice unless this user can read the player's events. */
void input_require(const struct player *player);
/* Opens those devices that are not open yet. It ignores failure, so call it again later. */
void input_open(struct input *input, const struct player *player);
void input_close(struct input *input);
/* Reads up to the next EV_SYN, so that short presses show. False if no event was waiting. */
bool input_next(struct input *input);
/* Looks the player's controller up again if it holds a button that its kind lacks. */
void input_identify(const struct input *input, struct adapter *adapter, int index);
/* Keeps a new adapter polling at its full rate until the driver knows what is plugged in. */
void input_await_controllers(const char *device);

#endif
