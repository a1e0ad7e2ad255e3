// SPDX-License-Identifier: GPL-2.0-only
/* What "doctor --press" asks for, and finds, where each stick has wires of its own. */

#include "benches.h"
#include "kselftest_harness.h"
#include "tool.h"

#define ONLY_FIRST_OF_5	"pull tap.2; pull tap.3; pull tap.4; pull tap.5"

static void start(const char *name, const char *changes)
{
	const struct setup setup = setup_find(&(struct setup){ .name = name });
	const struct bench bench = bench_from_setup(&setup);

	bench_start_slow_poll(&bench, changes);
}

static int count_requests(const struct run *run)
{
	int count = 0;

	for (const char *rest = run->err; (rest = strstr(rest, "\nHold ")); rest++)
		count++;

	return count;
}

FIXTURE(sticks) { };

FIXTURE_VARIANT(sticks)
{
	const char *setup;	/* in selftests/adapters/ */
	const char *changes;
	int requests;
	const char *findings;
};

#define CASE(name) FIXTURE_VARIANT_ADD(sticks, name)

CASE(healthy_turbografx) { "turbografx", "plug tap.1 joystick-5", 9 + 6, "" };
CASE(healthy_multisystem) { "multisystem", NULL, 6 + 4, "" };
CASE(healthy_amiga) { "amiga-4-player", NULL, 5 + 5, "" };
CASE(healthy_protovision) { "protovision", NULL, 5 + 1, "" };
CASE(healthy_cd32_pad) { "cd32", NULL, 7, "" };
CASE(healthy_cd32_stick) { "cd32", "plug port.1 joystick", 6, "" };

CASE(one_stick) { "multisystem", ONLY_FIRST_OF_5, 6 + 4, "note skipped:" };
CASE(first_socket_skipped) { "protovision", "pull tap.1", 1 + 5, "note skipped:" };
CASE(one_stick_on_an_open_common) {
	"multisystem", ONLY_FIRST_OF_5 "; fault tap.c1 open", 2 + 4,
	"fault no-press: not-a-stick nothing high-low open:c1 mistake",
};

CASE(no_adapter) {
	"turbografx", "detach tap", 2 + 2,
	"fault no-press: not-a-stick nothing high-low open:c1 open:c2 mistake",
};

CASE(open_common) {
	"multisystem", "fault tap.c4 open", 6 + 4,
	"fault lost-press: open:c4 socket no-stick mistake",
};

CASE(open_up_is_blamed_once) {
	"turbografx.two", "fault tap.up open", 5 + 1, "fault lost-press: open:d0 high-low mistake",
};

CASE(broken_common_inside_a_stick) {
	"protovision", "fault tap.pb2 open; fault tap.pb3 open", 5 + 1,
	"fault lost-press: shared-common open:d2 open:d3 mistake",
};

CASE(crossed_commons) { "turbografx", "cross 5 6", 1, "fault wrong-press: crossed:c1:c2 mistake" };
CASE(bridged_commons) { "turbografx.two", "diode 6 5", 5 + 1, "fault echo: bridged:c2:c1" };
CASE(crossed_between_sticks) {
	"amiga-4-player", "cross 0 5", 1, "fault wrong-press: crossed:up3:down4 mistake",
};

CASE(protovision_select_open) { "protovision", "fault tap.pb7 open", 1, "fault echo: dead:select" };
CASE(cd32_pins_6_and_9_crossed) {
	"cd32", "cross 4 5", 5, "fault wrong-press: crossed:clock:serial mistake",
};

CASE(cd32_stick_pin_5_open) {
	"cd32", "plug port.1 joystick-3; fault port.pin5 open", 7,
	"fault lost-press: open:load lacking",
};

CASE(cd32_pad_runs_empty) {
	"cd32", "fault port.pin5 stuck-low; fault port.pin9 stuck-low", 0,
	"fault stuck: low:load two-held",
};

FIXTURE_SETUP(sticks) { }
FIXTURE_TEARDOWN(sticks) { }

TEST_F(sticks, are_diagnosed)
{
	const struct run *run;

	start(variant->setup, variant->changes);
	run = tool_with_user(strcmp(variant->setup, "cd32") ? "tap.1" : "port.1", DOCTOR_PRESS);
	EXPECT_STREQ(variant->findings, findings(run));
	EXPECT_EQ(variant->requests, count_requests(run));
	EXPECT_EQ(!!strstr(variant->findings, "fault"), run->status);
}

TEST(without_a_terminal_an_unused_socket_is_no_fault)
{
	static struct run run;

	start("protovision", "pull tap.2");
	run_start(&run, "multitapctl " DOCTOR_PRESS);
	run.socket = "tap.1";
	run_finish(&run);

	EXPECT_STREQ("note lost-press: open:fire4 no-stick mistake", findings(&run));
	EXPECT_TRUE(exited(&run, 0));
	EXPECT_EQ(NULL, strstr(run.err, "Enter"));
}

TEST_HARNESS_MAIN
