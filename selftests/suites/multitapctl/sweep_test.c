// SPDX-License-Identifier: GPL-2.0-only
/* Whichever line is shorted or open, doctor has it among a few causes. */

#include <ctype.h>

#include "benches.h"
#include "kselftest_harness.h"
#include "tool.h"

#define NAME_SIZE	16
#define LIMIT_S		3000

struct sweep {
	const struct bench *bench;
	int controllers;
	/*
	 * The sockets to press for a short and for an open line, as an open select hides all but
	 * the last.
	 */
	const char *first;
	const char *last;
	/* Lines that no wire or press can show to be bad in this set-up. */
	const char *unseen;
};

FIXTURE(every_line) { };

FIXTURE_VARIANT(every_line)
{
	struct sweep sweep;
};

/* The protocols with cases of their own. "others" finds the rest in selftests/adapters/. */
#define WITH_OWN_CASES \
	"snes team-player 4-way-play saturn pc-engine multiplay gpio-joysticks playstation"
#define CASE(name) FIXTURE_VARIANT_ADD(every_line, name)

CASE(snes) { { &snes, 5, "tap.1", "tap.1" } };
CASE(snes_pad) { { &snes_pad, 1, "tap.1", "tap.1" } };
CASE(team_player) { { &team_player, 3, "tap.1", "tap.1" } };
CASE(sega_port) { { &sega_port, 1, "tap.1", "tap.1" } };
CASE(four_way_play) { { &four_way_play, 3, "tap.1", "tap.4" } };
CASE(saturn) { { &saturn, 2, "tap.1", "tap.1" } };
/* A plain pad has no use for TL. */
CASE(saturn_port) { { &saturn_port, 1, "tap.1", "tap.1", "open:tl" } };
CASE(pc_engine) { { &pc_engine, 2, "tap.1", "tap.1" } };
CASE(pc_engine_port) { { &pc_engine_port, 1, "tap.1", "tap.1" } };
/* With only sticks plugged in, the address lines A1 and A2 are low in every read anyway. */
CASE(multiplay) { { &multiplay, 2, "tap.1", "tap.2", "low:a1 low:a2" } };
CASE(switch_stick) { { &switch_stick, 1, "tap.1", "tap.1" } };
CASE(playstation) { { &playstation, 1, "tap.1", "tap.1" } };
CASE(others) { };

FIXTURE_SETUP(every_line) { }
FIXTURE_TEARDOWN(every_line) { }

static bool has_word(const char *list, const char *word)
{
	return strstr(format(" %s ", list ?: ""), format(" %s ", word)) ||
	       strstr(format(" %s", list ?: ""), format(" %s;", word));
}

static bool is_named(const struct sweep *sweep, const char *fault,
		     const char *cause, const char *line, int gpio)
{
	const char *found;

	bench_start_slow_poll(sweep->bench, format("fault %d %s", gpio, fault));
	found = findings(tool_with_user(strcmp(fault, "open") ? sweep->first : sweep->last,
					DOCTOR_PRESS " --expect %d", sweep->controllers));
	printf("# %s %s: %s\n", line, fault, found);

	return has_word(found, format("%s:%s", cause, line)) ||
	       has_word(found, format("dead:%s", line)) ||
	       complain("that does not name %s", line);
}

static bool try_lines(const struct sweep *sweep, const char *fault, const char *cause)
{
	static struct run wiring;
	char line[NAME_SIZE];
	bool named = true;
	const char *gpio;
	int i;

	bench_clear();
	wiring = *tool("wiring --json %s", sweep->bench->wiring);
	for (i = 0; isdigit(*(gpio = json_at(&wiring, format("/wirings/0/lines/%d/gpio", i))));
	     i += sweep_step(1)) {
		snprintf(line, sizeof(line), "%s",
			 json_at(&wiring, format("/wirings/0/lines/%d/line", i)));
		if (!has_word(sweep->unseen, format("%s:%s", cause, line)))
			named &= is_named(sweep, fault, cause, line, atoi(gpio));
	}

	return i && named;
}

static bool try_case(const struct sweep *own, const char *fault, const char *cause)
{
	bool named = true;
	int tried = 0;

	if (own->bench)
		return try_lines(own, fault, cause);

	for (const struct setup *setup = setups; setup->name; setup++) {
		const struct bench bench = bench_from_setup(setup);
		const struct sweep sweep = {
			&bench, bench.controllers, bench.first_socket, bench.last_socket
		};

		if (has_word(WITH_OWN_CASES, setup->protocol))
			continue;
		printf("# %s\n", setup->name);
		named &= try_lines(&sweep, fault, cause);
		tried++;
	}

	return tried && named;
}

TEST_F_TIMEOUT(every_line, shorted, LIMIT_S)
{
	EXPECT_TRUE(try_case(&variant->sweep, "stuck-low", "low"));
}

TEST_F_TIMEOUT(every_line, open, LIMIT_S)
{
	EXPECT_TRUE(try_case(&variant->sweep, "open", "open"));
}

FIXTURE(quirks) { };

FIXTURE_SETUP(quirks) { }
FIXTURE_TEARDOWN(quirks) { }

/* Wherever sources disagree about the hardware, each reading of them is healthy. */
TEST_F_TIMEOUT(quirks, are_no_fault, 300)
{
	static const struct {
		const struct bench *bench;
		const char *changes;
	} cases[] = {
		{ &snes, "set tap tribal=yes latched-d0=low" },
		{ &snes, "set tap latched-d0=pad empty-padding=low; pull tap.2" },
		{ &snes, "plug tap.1 snes-pad late=1200ns; plug tap.4 hyperkin-mouse" },
		{ &four_score, "set tap after-end=high" },
		{ &team_player, "set tap ack=45us busy=100us; plug tap.1 md-3-button" },
		{ &sega_port, "plug tap.1 md-6-button reset=1400us last=12" },
		{ &sega_port, "plug tap.1 md-3-button delay=500ns receiver=yes" },
		{ &four_way_play, "set tap routing=high id=low" },
		{ &four_way_play, "set tap routing=held id=noise; pull tap.2; pull tap.4" },
		{ &saturn_port, "plug tap.1 saturn-3d-pad" },
		{ &pc_engine, "set tap during-clear=first; plug tap.1 pce-6-button" },
		{ &multiplay, "set tap top-nibble=zero" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		bench_start_slow_poll(cases[i].bench, cases[i].changes);
		EXPECT_STREQ("", findings(tool_with_user("tap.1", "doctor --json --press")))
			TH_LOG("with %s", cases[i].changes);
	}
}

TEST(quirks_of_multiplay_mice_do_not_hide_an_address_line)
{
	bench_build(&multiplay, "plug tap.1 amiga-mouse; plug tap.2 amiga-mouse; move tap.1 3 2");
	ASSERT_TRUE(exited(tool("add multiplay mouse-a mouse-b"), 0));
	EXPECT_STREQ("", findings(tool_with_user("tap.2", DOCTOR_PRESS)));

	sim(PI, "fault tap.a2 stuck-low");
	EXPECT_TRUE(has_text(findings(tool_with_user("tap.2", DOCTOR_PRESS)), "dead:a2"));
}

TEST_HARNESS_MAIN
