// SPDX-License-Identifier: GPL-2.0-only
#include <string.h>
#include <unistd.h>

#include "core.h"

void load_driver(void)
{
	if (access(DRIVER_ROOT, F_OK) && shell("modprobe multitap"))
		die("cannot load the driver");
}

void start_five(struct rig *rig)
{
	load_driver();
	rig_start(rig, FIVE_PLAYERS(.chip = "sim0", .node = "five"));
}

bool lines_are_safe(void)
{
	const char *state = sim_state("sim0");

	return !strstr(state, " out ") || complain("a line is still driven:\n%s", state);
}
