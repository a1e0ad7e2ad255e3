/* SPDX-License-Identifier: GPL-2.0-only */
/* What a wiring may feed its plugs with. All advice on voltages comes from here. */
#ifndef SUPPLY_H
#define SUPPLY_H

#include "setup/setup.h"

/* The tie's level in this wiring: "3v3" in place of "5v" if it has no level shifter. */
const char *supply_tie_level(const struct setup *setup, const struct tie *tie);
/* Whether the wiring's 5 V is safe only behind a level shifter, which the tool cannot see. */
bool supply_needs_shifter(const struct setup *setup);
/* Whether it needs a shifter for 5 V, but a plain pad also works on these pins at 3.3 V. */
bool supply_may_be_plain(const struct setup *setup);
/* The sentences that must go with any mention of this wiring's supply. */
const char *supply_warning(const struct setup *setup);
/* Which voltage to check for on which of the plug's pins, with the warning that goes with it. */
struct text supply_advice(const struct setup *setup);

#endif
