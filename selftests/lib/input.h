/* SPDX-License-Identifier: GPL-2.0-only */
/* Input devices, with timestamps on the clock of now_us(). */
#ifndef LIB_INPUT_H
#define LIB_INPUT_H

#include <libevdev/libevdev.h>
#include <stdbool.h>

/* Opens the input device that has this phys and whose name starts with @name; NULL if none. */
struct libevdev *input_open(const char *phys, const char *name);
/* The same for input device @index of a mainline driver on parport@port, which must exist. */
struct libevdev *input_open_mainline(int port, int index);
void input_close(struct libevdev *input);
/* Takes the next event, if one is waiting. */
bool input_next(struct libevdev *input, struct input_event *event);
/* Takes all waiting events, so that only the state that they lead to is left. */
void input_drain(struct libevdev *input);

#endif
