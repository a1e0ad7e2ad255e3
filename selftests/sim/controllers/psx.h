/* SPDX-License-Identifier: GPL-2.0-only */
/* PlayStation controllers, byte by byte, and the serial link that carries the bytes. */
#ifndef SIM_PSX_H
#define SIM_PSX_H

#include "../model.h"

enum { PSX_CLK, PSX_CMD, PSX_ATT, PSX_DAT };

/* The options of every controller, and then those of one kind or another. */
enum {
	PSX_OPT_SETUP, PSX_OPT_HALF_CLOCK, PSX_OPT_GAP, PSX_OPT_REST, PSX_OPT_DELAY,
	PSX_OPT_PATIENCE, PSX_OPT_LAST_BIT, PSX_OPT_DAT, PSX_OPT_ADDRESS, PSX_OPT_OWN
};

#define PSX_PAD_ADDRESS		0x01
#define PSX_READ		0x42
#define PSX_READY		0x5a
#define PSX_UNDRIVEN		0xff
/* In place of a byte: the device sends no ACK, and takes no further part in the transfer. */
#define PSX_SILENT		(-1)
/* Longer than any pause between two transfers of one frame. */
#define PSX_FRAME_GAP_NS	(1500 * SIM_US)

/* Each socket's motors: the large one's speed, plus 256 while the small one runs. */
enum { PSX_COUNT_ENTRIES, PSX_COUNT_MOTORS, PSX_COUNT_LONG_READS = PSX_COUNT_MOTORS + 4 };

/**
 * struct psx_link - one transfer, as the device that is plugged into the host sees it
 * @talker: the controller whose bytes are on DAT, or NULL for the device's own
 * @edge_at: when ATT fell or CLK last moved
 * @setup_ns: the time from ATT's fall to the first fall of CLK
 * @half_ns: the shortest that CLK has stayed at one level
 * @gap_ns: the shortest time between two bytes
 * @pause_ns: the longest time between two edges
 * @index: the byte in progress, from 0
 * @bits: how many of its bits have been taken
 * @in: those bits
 * @out: the byte that is going out
 * @active: the device is taking part
 */
struct psx_link {
	struct sim_controller *talker;
	u64 edge_at;
	u64 setup_ns;
	u64 half_ns;
	u64 gap_ns;
	u64 pause_ns;
	unsigned int index;
	unsigned int bits;
	u8 in;
	u8 out;
	bool active;
};

/* Takes the byte in @link->in, and returns the next one to send or PSX_SILENT. */
typedef int psx_responder(struct sim_device *dev, struct psx_link *link, u64 now);

extern const struct sim_pin psx_pins[];
extern const struct sim_kind *const psx_kinds[];

void psx_link_step(struct sim_device *dev, struct psx_link *link, u64 now, u32 changed,
		   psx_responder *respond);

/* Like a psx_responder, for byte @index of a transfer to what is in a socket, if anything. */
int psx_exchange(struct sim_controller *ctl, unsigned int index, u8 byte, u64 now);
/* The ID that a controller would send now. */
u8 psx_id(const struct sim_controller *ctl);
/* Whether it has been addressed, and has neither been deselected nor lost its power since. */
bool psx_is_selected(const struct sim_controller *ctl);
void psx_deselect(struct sim_controller *ctl, u64 now);
/* What a controller does between transfers. It also updates the device's counters. */
void psx_rest(struct sim_controller *ctl);

#endif
