/* SPDX-License-Identifier: GPL-2.0-only */
/* PC Engine controllers, and the plug that they and the multitap have in common. */
#ifndef SIM_PCE_H
#define SIM_PCE_H

#include "../model.h"

enum { PCE_D0, PCE_D1, PCE_D2, PCE_D3, PCE_SEL, PCE_CLR };

#define PCE_DATA_PINS	GENMASK(PCE_D3, PCE_D0)

/* Games sample this long after an edge, so the hardware may take as long. */
#define PCE_DELAY_NS	2000

extern const struct sim_pin pce_pins[];
extern const struct sim_kind *const pce_kinds[];

/* Gives a controller these levels on SEL and CLR, and returns those of D0 to D3. */
u32 pce_step(struct sim_controller *ctl, u64 now, bool sel, bool clr);

#endif
