// SPDX-License-Identifier: GPL-2.0-only
/* Names and helpers for the contents of a frame. */

#include <linux/bitops.h>
#include <linux/minmax.h>

#include "frame.h"

/* These words appear in sysfs. */
const char *const multitap_kind_names[MULTITAP_KIND_COUNT] = {
	[MULTITAP_NONE]		 = "none",
	[MULTITAP_UNKNOWN]	 = "unknown",
	[MULTITAP_SNES_PAD]	 = "snes-pad",
	[MULTITAP_NES_PAD]	 = "nes-pad",
	[MULTITAP_SNES_MOUSE]	 = "snes-mouse",
	[MULTITAP_MD_3_BUTTON]	 = "md-3-button",
	[MULTITAP_MD_6_BUTTON]	 = "md-6-button",
	[MULTITAP_SMS_PAD]	 = "sms-pad",
	[MULTITAP_SEGA_MOUSE]	 = "sega-mouse",
	[MULTITAP_JOYSTICK]	 = "joystick",
	[MULTITAP_SWITCHES]	 = "switches",
	[MULTITAP_AMIGA_MOUSE]	 = "amiga-mouse",
	[MULTITAP_CD32_PAD]	 = "cd32-pad",
	[MULTITAP_PCE_2_BUTTON]	 = "pce-2-button",
	[MULTITAP_PCE_6_BUTTON]	 = "pce-6-button",
	[MULTITAP_SATURN_PAD]	 = "saturn-pad",
	[MULTITAP_SATURN_3D_PAD] = "saturn-3d-pad",
	[MULTITAP_PSX_PAD]	 = "psx-pad",
	[MULTITAP_PSX_ANALOG_PAD] = "psx-analog-pad",
	[MULTITAP_PSX_FLIGHT_PAD] = "psx-flight-pad",
	[MULTITAP_NEGCON]	 = "negcon",
	[MULTITAP_PSX_MOUSE]	 = "psx-mouse",
};

const char *const multitap_fault_names[MULTITAP_FAULT_COUNT] = {
	[MULTITAP_GOOD]		 = "good",
	[MULTITAP_BAD_SIGNATURE] = "signature",
	[MULTITAP_BAD_STUCK]	 = "stuck",
	[MULTITAP_BAD_TIMEOUT]	 = "timeout",
	[MULTITAP_BAD_TYPE]	 = "type",
	[MULTITAP_BAD_LATE]	 = "late",
	[MULTITAP_BAD_CHANGED]	 = "changed",
	[MULTITAP_BAD_GPIO]	 = "gpio",
};

const char *const multitap_presence_names[] = {
	[MULTITAP_TAP_ABSENT]	= "absent",
	[MULTITAP_TAP_PRESENT]	= "present",
	[MULTITAP_TAP_UNKNOWN]	= "unknown",
};

/* Translates a device's bits to buttons: bit n of @pressed stands for @map[n]. */
u32 multitap_map_buttons(u32 pressed, const u32 *map, unsigned int count)
{
	u32 buttons = 0;

	for (pressed &= GENMASK(count - 1, 0); pressed; pressed &= pressed - 1)
		buttons |= map[__ffs(pressed)];

	return buttons;
}

/* Returns the buttons that a kind of mouse has, or 0 if @kind is no mouse. */
u32 multitap_mouse_buttons(enum multitap_kind kind)
{
	const u32 two = MULTITAP_MOUSE_LEFT | MULTITAP_MOUSE_RIGHT;

	switch (kind) {
	case MULTITAP_SNES_MOUSE:
	case MULTITAP_PSX_MOUSE:
		return two;
	case MULTITAP_AMIGA_MOUSE:
		return two | MULTITAP_MOUSE_MIDDLE;
	case MULTITAP_SEGA_MOUSE:
		return two | MULTITAP_MOUSE_MIDDLE | MULTITAP_MOUSE_SIDE;
	default:
		return 0;
	}
}

/* Holds a reading's motion back until the next reading shows that the mouse is still there. */
void multitap_defer_motion(struct multitap_socket *socket)
{
	swap(socket->deferred_dx, socket->state.dx);
	swap(socket->deferred_dy, socket->state.dy);
}

void multitap_drop_motion(struct multitap_socket *socket)
{
	socket->state.dx = 0;
	socket->state.dy = 0;
	socket->deferred_dx = 0;
	socket->deferred_dy = 0;
}

/* Returns the cause under which a frame is counted: its own, or its first bad socket's. */
enum multitap_fault multitap_frame_fault(const struct multitap_frame *frame)
{
	enum multitap_fault fault = frame->fault;
	unsigned int i;

	for (i = 0; i < MULTITAP_MAX_SOCKETS && !fault; i++)
		fault = frame->socket[i].fault;

	return fault;
}
