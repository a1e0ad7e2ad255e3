/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What can sit in a SNES socket.
 *
 * A report has the first bit on the wire lowest, and 1 for a low level.
 */
#ifndef MULTITAP_SNES_H
#define MULTITAP_SNES_H

#include "../frame.h"

#define SNES_ID_BITS		16	/* buttons, then the ID */
#define SNES_PAD_BITS		17	/* and one bit of padding, which shows presence */
#define SNES_MOUSE_BITS		32

/* What a report's fixed bits say. */
enum snes_look {
	SNES_SILENT,		/* all high: nothing, or an idle clone */
	SNES_PAD,
	SNES_NES_PAD,
	SNES_CLONE,		/* a pad that pads with high bits, with a button down */
	SNES_NTT_PAD,		/* a pad with a keypad, which is not decoded */
	SNES_MOUSE,
	SNES_STUCK,		/* all low */
	SNES_OTHER,
};

/**
 * struct snes_device - what is remembered about a socket
 * @report: its last report
 * @look: how that looked
 * @clone: a clone was seen, so silence means that it is idle
 * @second_pair: a tap that is switched to 2P ends its report with another device's padding
 * @dx: mouse motion that waits for the next frame
 * @dy: likewise
 */
struct snes_device {
	u32 report;
	enum snes_look look;
	bool clone;
	bool second_pair;
	s16 dx;
	s16 dy;
};

enum snes_look snes_look(u32 report);
void snes_decode(struct snes_device *device, u32 report, bool stale,
		 struct multitap_socket *socket);

#endif
