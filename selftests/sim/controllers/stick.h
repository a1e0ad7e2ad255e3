/* SPDX-License-Identifier: GPL-2.0-only */
/* Plain switch sticks, and the matrices of diodes that join several. */
#ifndef SIM_STICK_H
#define SIM_STICK_H

#include "../model.h"

/* The bits of &sim_controller.buttons. */
enum { STICK_UP, STICK_DOWN, STICK_LEFT, STICK_RIGHT, STICK_FIRE };

/* The first four entries of a table of buttons, and of a table of pins that show them. */
#define STICK_DIRECTIONS \
	[STICK_UP] = { "Up", BTN_DPAD_UP }, { "Down", BTN_DPAD_DOWN }, \
	{ "Left", BTN_DPAD_LEFT }, { "Right", BTN_DPAD_RIGHT }
#define STICK_DIRECTION_PINS \
	[STICK_UP] = { "up", SIM_TO_HOST }, { "down", SIM_TO_HOST }, \
	{ "left", SIM_TO_HOST }, { "right", SIM_TO_HOST }

/* With one, two, three and five buttons. */
extern const struct sim_kind sim_stick, sim_stick_2, sim_stick_3, sim_stick_5;

/* The options and counters of a model that uses stick_matrix_show(). */
extern const struct sim_option stick_matrix_options[];
extern const char *const stick_matrix_counters[];

/* The closed contacts in a socket, from 0; none if it is empty. */
u32 stick_contacts(const struct sim_device *dev, unsigned int socket);

/* Grounds the pins @low and releases the other @outputs. @selected is the host's low lines. */
void stick_matrix_show(struct sim_device *dev, u32 outputs, u32 low, u32 selected, u64 now);

#endif
