// SPDX-License-Identifier: GPL-2.0-only
/* What must hold for every set-up in selftests/adapters/, whatever its adapter. */

#include "benches.h"
#include "kselftest_harness.h"
#include "tool.h"

FIXTURE(every_setup) { };

FIXTURE_SETUP(every_setup) { }
FIXTURE_TEARDOWN(every_setup) { }

TEST_F_TIMEOUT(every_setup, is_detected_and_passes_doctor, 300)
{
	ASSERT_NE(NULL, setups[0].name);
	for (const struct setup *setup = setups; setup->name; setup++) {
		const struct bench bench = bench_from_setup(setup);
		const struct run *run;

		printf("# %s\n", setup->name);
		bench_build(&bench, NULL);
		run = tool_with_user(bench.last_socket, "detect --json %s", bench.wiring);
		EXPECT_TRUE(exited(run, 0));
		EXPECT_STREQ(setup->protocol, json_at(run, "/protocol"));
		EXPECT_EQ(0, sim_count(PI, "fights"));

		bench_start(&bench, NULL);
		run = tool("list");
		EXPECT_EQ(NULL, strstr(run->out, "nothing answers"));
		EXPECT_TRUE(exited(tool("doctor"), 0));
	}
}

/* The GPIO of the first line that the adapter reads. */
static const char *an_input(void)
{
	const struct run *run = tool("list --json");
	const char *gpio = NULL, *way;

	for (int i = 0; !gpio; i++) {
		way = json_at(run, format("/adapters/0/lines/%d/direction", i));
		if (strcmp(way, "out"))
			gpio = json_at(run, format("/adapters/0/lines/%d/gpio", i));
	}

	return gpio;
}

TEST_F_TIMEOUT(every_setup, has_its_noise_named, 300)
{
	for (const struct setup *setup = setups; setup->name; setup++) {
		struct bench bench = bench_from_setup(setup);

		if (setup != setups && !strcmp(setup->protocol, setup[-1].protocol))
			continue;

		printf("# %s\n", setup->name);
		/* The simulator's glitches flip reads, and make no edge that could interrupt. */
		if (!strcmp(setup->protocol, "gpio-joysticks"))
			bench.wiring = strdup(format("%s poll-interval=1", bench.wiring));
		bench_start(&bench, NULL);
		sim(PI, "glitch %s 3000", an_input());
		EXPECT_TRUE(has_text(findings(tool("doctor --json")), "fault bad-frames: noise"));
	}
}

TEST_HARNESS_MAIN
