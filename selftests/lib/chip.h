/* SPDX-License-Identifier: GPL-2.0-only */
/* Commands to a chip or port of multitap-sim; see selftests/sim/README.md. */
#ifndef LIB_CHIP_H
#define LIB_CHIP_H

#include "util.h"

#define SIM_ROOT		"/sys/kernel/debug/multitap-sim"

/* Writes to the top control file: "add chip sim0", "remove sim0". */
__printf(1, 2) void sim_manage(const char *fmt, ...);

/* Returns the answer, in a buffer like those of format(). */
__printf(2, 3) const char *sim(const char *chip, const char *fmt, ...);
/* Returns 0 or a negative errno. */
__printf(2, 3) int sim_try(const char *chip, const char *fmt, ...);
/* The answer to "get ...": sim_count(chip, "fights"), sim_count(chip, "tap frames"). */
long long sim_count(const char *chip, const char *counter);
/* The state file, for explaining a failure. */
const char *sim_state(const char *chip);

#endif
