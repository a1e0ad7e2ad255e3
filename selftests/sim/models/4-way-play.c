// SPDX-License-Identifier: GPL-2.0-only
/* EA's 4 Way Play: plug 2 chooses which of four pads is on plug 1. */
#include "../controllers/ea-mux.h"

static void four_way_step(struct sim_device *dev, u64 now, u32 changed)
{
	ea_mux_step(dev, sim_state(dev, struct ea_mux), dev->option, now);
}

SIM_MODEL(4_way_play) = {
	.name = "4-way-play",
	.pins = sega_two_plugs,
	.sockets = EA_SLOTS,
	.kinds = SIM_KINDS(&sim_md_6_button, &sim_md_3_button),
	.options = (const struct sim_option []){ EA_OPTION_TABLE(0), { } },
	.variants = SIM_WORDS("routing=high enable=1100 id=low",
			      "routing=held enable=xxxx id=noise"),
	.step = four_way_step,
};
