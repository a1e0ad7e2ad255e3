/* SPDX-License-Identifier: GPL-2.0-only */
/* Commands to a chip or port of multitap-sim; see selftests/sim/README.md. */
#ifndef LIB_CHIP_H
#define LIB_CHIP_H

#include "util.h"

/* Writes to the top control file: "add chip sim0", "remove sim0". */
__printf(1, 2) void sim_manage(const char *fmt, ...);
/* Adds a parallel port, such as one with the flag "tristate". Returns the N of its parportN. */
int sim_add_port(const char *name, const char *flags);
/* Removes a chip or port if there is one of that name. */
void sim_remove_if_present(const char *name);

/* Returns the answer, in a buffer like those of format(). */
__printf(2, 3) const char *sim(const char *chip, const char *fmt, ...);
/* Returns 0 or a negative errno. */
__printf(2, 3) int sim_try(const char *chip, const char *fmt, ...);
/* The answer to "get ...": sim_count(chip, "fights"), sim_count(chip, "tap frames"). */
long long sim_count(const char *chip, const char *counter);
/* The state file, for explaining a failure. */
const char *sim_state(const char *chip);

#endif
