// SPDX-License-Identifier: GPL-2.0-only
/* The simulator's commands, a write for each line, with a host that wiggles pins in between. */
#include "engine.h"
#include "fuzz.h"

#define LINES		16
#define REPLY_SIZE	256
#define STEP_NS		(7 * SIM_US)

static u64 fuzz_wiggle(struct sim *sim, u64 now)
{
	unsigned int line;

	for (line = 0; line < LINES; line++, now += STEP_NS + sim_take_delay(sim)) {
		u32 dice = sim_random(sim);

		sim_set_direction(sim, line, dice & 1, dice & 2, now);
		sim_set(sim, line, dice & 4, now);
		sim_get(sim, line, now);
	}

	return now;
}

int fuzz_one_input(const u8 *data, size_t size)
{
	char *text = fuzz_text(data, size), *rest = text;
	char buffer[REPLY_SIZE];
	static struct sim sim;
	u64 now = SIM_MS;

	sim_init(&sim, LINES);
	while (rest) {
		struct sim_text reply = { buffer, sizeof(buffer) };

		if (sim_command(&sim, strsep(&rest, "\n"), now, &reply))
			assert(reply.length && strlen(buffer) == reply.length);
		now = fuzz_wiggle(&sim, now);
	}
	sim_show_state(&sim, now, &(struct sim_text){ buffer, sizeof(buffer) });
	free(text);

	return 0;
}
