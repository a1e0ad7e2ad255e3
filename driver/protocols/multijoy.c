// SPDX-License-Identifier: GPL-2.0-only
/*
 * Atari MultiJoy4, 8 and 16: an address selects one stick, whose closed contacts
 * pull five shared lines low. Nothing is latched, so a delay does no harm, and
 * no bit is fixed, so an idle stick looks like no adapter at all.
 */

#include <linux/bitfield.h>
#include <linux/bitops.h>

#include "table.h"

#define MULTIJOY_DATA		GENMASK(3, 0)
#define MULTIJOY_FIRE		BIT(4)
#define MULTIJOY_SELECT		GENMASK(8, 5)
#define MULTIJOY_CONTACTS	(MULTIJOY_DATA | MULTIJOY_FIRE)

struct multijoy {
	unsigned int first;	/* the socket that the next scan starts with */
};

static const u32 multijoy_buttons[] = {
	MULTITAP_UP, MULTITAP_DOWN, MULTITAP_LEFT, MULTITAP_RIGHT, MULTITAP_SOUTH,
};

static u32 multijoy_read_stick(struct multitap_wire *wire, unsigned int address)
{
	multitap_set(wire, MULTIJOY_SELECT, FIELD_PREP(MULTIJOY_SELECT, address));
	/* The previous stick's contacts linger until the pull-ups have lifted the lines. */
	multitap_wait(wire, wire->settle_ns);

	return multitap_get(wire, MULTIJOY_CONTACTS) ^ MULTIJOY_CONTACTS;
}

static enum multitap_fault multijoy_read(struct multitap_wire *wire, struct multitap_frame *frame)
{
	struct multijoy *joy = wire->priv;
	u32 always_closed = MULTIJOY_CONTACTS;
	unsigned int i;

	/* Each socket takes every place in the scan in turn, so that none wins all ties. */
	frame->first = joy->first;
	joy->first = (joy->first + 1) % wire->players;
	frame->tap[0] = MULTITAP_TAP_UNKNOWN;

	for (i = 0; i < wire->players; i++) {
		unsigned int address = (frame->first + i) % wire->players;
		struct multitap_state *state = &frame->socket[address].state;
		u32 closed = multijoy_read_stick(wire, address);

		state->kind = MULTITAP_JOYSTICK;
		state->buttons = multitap_map_buttons(closed, multijoy_buttons,
						      ARRAY_SIZE(multijoy_buttons));
		always_closed &= closed;
	}
	multitap_set(wire, MULTIJOY_SELECT, 0);

	/* No stick leans four ways at once: the pull-ups are missing or have no power. */
	return always_closed == MULTIJOY_CONTACTS ? MULTITAP_BAD_STUCK : MULTITAP_GOOD;
}

static const char *multijoy_layout(const struct multitap_wire *wire, struct multitap_layout *layout)
{
	unsigned int i;

	layout->sockets = BIT(hweight32(wire->wired & MULTIJOY_SELECT));
	layout->blind = true;
	for (i = 0; i < layout->sockets; i++)
		layout->kind[i] = MULTITAP_JOYSTICK;

	return NULL;
}

static const struct multitap_lines multijoy_lines[] = {
	{ "data", MULTIJOY_DATA, BIT(4), MULTITAP_IN },
	{ "fire", MULTIJOY_FIRE, BIT(1), MULTITAP_IN },
	{ "select", MULTIJOY_SELECT, BIT(2) | BIT(3) | BIT(4), MULTITAP_OUT },
	{ }
};

const struct multitap_protocol multitap_multijoy = {
	.name = "multijoy",
	.lines = multijoy_lines,
	.interval_ms = 4,
	.min_interval_ms = 1,
	/* Atari programs wait 30 CPU cycles, which is 17 us. */
	.settle_us = 20,
	.debounce_ms = 5,
	.priv_size = sizeof(struct multijoy),
	.layout = multijoy_layout,
	.read = multijoy_read,
};
