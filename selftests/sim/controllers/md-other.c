// SPDX-License-Identifier: GPL-2.0-only
/* Some other Mega Drive peripheral, by default with the ID of a Justifier light gun. */
#include "sega.h"

enum option {
	OPTION_HIGH,		/* its nibble while TH is high */
	OPTION_LOW,
	OPTION_TYPE,		/* what a Team Player calls it */
};

static struct sega_output other_step(struct sim_controller *ctl, u64 now, u32 in)
{
	u32 nibble = ctl->option[in & SEGA_TH ? OPTION_HIGH : OPTION_LOW];

	return sega_steady(SEGA_PAD_LINES, nibble | SEGA_TL | SEGA_TR, now);
}

static u8 other_scan(struct sim_controller *ctl, u64 now, struct sega_packet *data)
{
	return ctl->option[OPTION_TYPE];
}

const struct sim_kind sim_md_other = {
	.name = "md-other",
	.options = (const struct sim_option []){
		[OPTION_HIGH] = { "high", 0x0, SEGA_DATA },
		[OPTION_LOW] = { "low", 0x3, SEGA_DATA },
		[OPTION_TYPE] = { "type", 0xe, SEGA_DATA },
		{ }
	},
	.data = &(const struct sega_peripheral){ other_step, other_scan },
};
