/* SPDX-License-Identifier: GPL-2.0-only */
/* The multiplexer of a 4 Way Play, which a Team Player imitates in EXTRA. */
#ifndef SIM_EA_MUX_H
#define SIM_EA_MUX_H

#include "sega.h"

#define EA_SLOTS		4

/* Its options, in the order of EA_OPTION_TABLE(). */
enum ea_option {
	EA_OPTION_ROUTING,	/* what the pads that are not selected get on TH */
	EA_OPTION_ENABLE,	/* what plug 2's D3-D0 must be for four players */
	EA_OPTION_ID,		/* what the lines other than D1 and D0 show with the ID */
	EA_OPTIONS
};

#define EA_OPTION_TABLE(first) \
	[first] = { "routing", .words = SIM_WORDS("shared", "high", "held") }, \
	{ "enable", .words = SIM_WORDS("xx00", "1100", "xxxx") }, \
	{ "id", .words = SIM_WORDS("high", "low", "noise") }

/* All zeroes at power-on. */
struct ea_mux {
	u64 settled;
	u32 plug2;
	u8 th_low;		/* a bit for each pad */
	bool host_th_low;
};

void ea_mux_step(struct sim_device *dev, struct ea_mux *mux, const u32 *option, u64 now);

#endif
