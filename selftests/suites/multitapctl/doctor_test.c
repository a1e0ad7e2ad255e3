// SPDX-License-Identifier: GPL-2.0-only
/* Each diagnosis, with its fault made in the simulator. */

#include <signal.h>

#include "adapter.h"
#include "benches.h"
#include "kselftest_harness.h"
#include "tool.h"

FIXTURE(doctor) { };

FIXTURE_VARIANT(doctor)
{
	const struct bench *bench;
	const char *fault;
	const char *findings;
	const char *options;
	const char *socket;
};

#define CASE(name) FIXTURE_VARIANT_ADD(doctor, name)

CASE(healthy_snes) { &snes, NULL, "", PRESS, "tap.1" };
CASE(healthy_snes_in_play) { &snes, "hold tap.1 B Up; hold tap.2 B; hold pad.1 B", "" };
CASE(healthy_snes_pad) { &snes_pad, NULL, "" };
CASE(healthy_four_score) { &four_score, NULL, "" };
CASE(healthy_team_player) { &team_player, NULL, "" };
CASE(healthy_sega_mouse) { &sega_port, "plug tap.1 sega-mouse", "" };
CASE(healthy_sega_pad) { &sega_port, "plug tap.1 md-6-button", "" };
CASE(healthy_4_way_play) { &four_way_play, NULL, "" };
CASE(healthy_saturn) { &saturn, NULL, "" };
CASE(healthy_saturn_pad) { &saturn_port, NULL, "" };
CASE(healthy_pc_engine) { &pc_engine, NULL, "" };
CASE(healthy_pc_engine_pad) { &pc_engine_port, "plug tap.1 pce-6-button", "" };
CASE(healthy_multijoy) { &multijoy, NULL, "", PRESS, "tap.8" };
CASE(healthy_multiplay) { &multiplay, NULL, "" };

CASE(snes_no_power) {
	&snes_pad, "power tap off",
	"fault nothing: nothing power open:pad0 dead:clock open:latch crossed:clock:latch clone",
};

CASE(snes_clamped) { &snes, "power tap clamped", "fault stuck: low:latch power pull-ups" };
CASE(snes_d0_low) { &snes, "fault tap.d0 stuck-low", "fault stuck: low:d0" };
CASE(snes_d1_low) { &snes, "fault tap.d1 stuck-low", "fault stuck: low:d1" };
CASE(snes_d0_open) { &snes, "fault tap.d0 open", "fault idle-line: empty open:d0", "--expect 5" };
CASE(snes_select_open) { &snes, "fault tap.select open", "fault select: dead:select" };
CASE(snes_clock_latch_crossed) {
	&snes, "wire tap clock=17 latch=4", "fault crossed: crossed:clock:latch",
};

CASE(snes_pad_clock_latch_crossed) {
	&snes_pad, "cross 4 17", "fault spoilt-press: dead:clock open:latch crossed:clock:latch",
	PRESS, "tap.1",
};

CASE(snes_d0_d1_crossed) { &snes, "cross 22 23", "fault crossed: crossed:d0:d1" };
CASE(snes_extension_cable) {
	&snes, "wire tap d1=open select=open",
	"fault no-tap: switch-2p plain-pad extension:d1:select open:d1",
};

CASE(snes_switch_2p) {
	&snes, "set tap switch=2p", "fault no-tap: switch-2p plain-pad extension:d1:select open:d1",
};

CASE(snes_slow_holds_b) { &snes_pad, "slow 27 50us", "fault timing: timing" };
CASE(snes_b_really_held) { &snes_pad, "hold tap.1 B", "" };
CASE(four_score_switch_2p) {
	&four_score, "set tap switch=2p", "fault no-tap: switch-2p plain-pad",
};

CASE(four_score_plug_2_open) { &four_score, "fault 23 open", "fault levels: open:d1" };

CASE(team_player_nothing) {
	&team_player, "detach tap", "fault nothing: nothing power dead:th switch-a-d sms",
};

CASE(team_player_switch_b) { &team_player, "set tap switch=b", "note no-tap: direct switch-a-d" };
CASE(team_player_switch_b_expected) {
	&team_player, "set tap switch=b", "fault no-tap: direct switch-a-d", "--expect 3",
};

CASE(team_player_no_acknowledge) {
	&team_player, "set tap acks=0", "fault no-acknowledge: open:tl open:tr one-way:tr hung",
};

CASE(team_player_d2_open) { &team_player, "fault tap.d2 open", "fault levels: open:d2" };
CASE(team_player_d0_d1_crossed) { &team_player, "cross 17 27", "fault crossed: crossed:d0:d1" };
CASE(team_player_noise) { &team_player, "glitch tap.d1 20000", "fault bad-frames: noise" };
CASE(sega_pad_d0_d1_crossed) {
	&sega_port, "cross 17 27", "fault wrong-press: crossed:d0:d1 mistake", PRESS, "tap.1",
};

CASE(sega_pad_in_play) { &sega_port, "hold tap.1 A Start", "note held: held" };
CASE(sega_pad_up_held) { &sega_port, "hold tap.1 Up", "fault stuck: low:d0 held" };
CASE(four_way_play_select_open) {
	&four_way_play, "fault 18 open", "fault echo: dead:tr2", PRESS, "tap.4",
};

CASE(saturn_d1_low) { &saturn, "fault tap.d1 stuck-low", "fault stuck: low:d1" };
CASE(pc_engine_d3_open) { &pc_engine, "fault tap.d3 open", "fault levels: open:d3" };

CASE(multijoy_address_low) {
	&multijoy, "fault tap.a1 stuck-low", "fault echo: dead:a1 smaller", PRESS, "tap.1",
};

CASE(multijoy_address_open) {
	&multijoy, "fault tap.a2 open", "fault echo: dead:a2 smaller", PRESS, "tap.8",
};

CASE(multijoy_no_power) {
	&multijoy, "power tap off",
	"fault no-press: not-a-stick nothing power plugs-swapped address high-low mistake",
	PRESS, "tap.1",
};

CASE(multiplay_d4_open) { &multiplay, "fault tap.d4 open", "fault levels: open:d4 held" };
CASE(gpio_fails) { &multiplay, "fail 17 always", "fault bad-frames: chip" };

FIXTURE_SETUP(doctor) { }
FIXTURE_TEARDOWN(doctor) { }

TEST_F(doctor, names_it)
{
	const struct run *run;

	/* Slow lines and noise show only at the full rate of frames. */
	if (strstr(variant->findings, "timing") || strstr(variant->findings, "noise"))
		bench_start(variant->bench, NULL);
	else
		bench_start_slow_poll(variant->bench, NULL);
	if (strstr(variant->findings, "timing"))
		bench_fix_settle_time();
	/* The fault comes last, as a chip that fails would not let the adapter start. */
	if (variant->fault)
		sim(PI, "%s", variant->fault);

	run = tool_with_user(variant->socket, "doctor --json %s", variant->options ?: "");
	EXPECT_STREQ(variant->findings, findings(run));
	EXPECT_EQ(!!strstr(variant->findings, "fault"), run->status);
}

TEST(a_cause_has_all_three_pin_numbers_and_a_cure)
{
	const struct run *run;

	bench_start_slow_poll(&snes, "fault tap.d1 stuck-low");
	run = tool("doctor --report");
	ASSERT_TRUE(exited(run, 1));
	EXPECT_TRUE(has_text(run->out,
			     "D1 (GPIO23, header pin 16; SNES Multitap pin 5) is shorted"));
	EXPECT_TRUE(has_text(run->out, "Look for a stray strand"));

	EXPECT_TRUE(has_text(run->out, "lines: clock=4 latch=17 pad=27 data=22,23 select=5"));
	EXPECT_TRUE(has_text(run->out, " bad_frame]\nframe "));
	EXPECT_TRUE(has_text(run->out, "00000000000000000\nselect0 "));
	EXPECT_TRUE(has_text(run->out,
			     format("\nkernel: %s", read_file("/proc/sys/kernel/osrelease"))));
	EXPECT_TRUE(has_text(run->out, "\nmodule: "));
}

TEST(what_is_plugged_in_is_named_before_any_cause)
{
	const struct run *run;

	bench_start_slow_poll(&snes, "set tap switch=2p; plug tap.1 snes-mouse");
	run = tool("doctor");
	ASSERT_TRUE(has_text(run->out, "reads: SNES pad as player 1, SNES mouse as player 2."));
	EXPECT_TRUE(has_text(strstr(run->out, "reads: "), "Fault: multitap.0"));
}

TEST(a_wiring_without_a_level_shifter_is_not_told_of_5_volts)
{
	const struct run *run;

	bench_clear();
	ASSERT_TRUE(exited(tool("add snes retropie " SLOW_POLL), 0));
	run = tool("doctor");
	EXPECT_TRUE(has_text(run->out, "+3.3 V on SNES plug pin 1 and ground on SNES plug pin 7"));
	EXPECT_EQ(NULL, strstr(run->out, "5 V"));
}

TEST(the_advised_nes_ports_cure_a_nes_clone)
{
	const struct run *run;

	bench_start_slow_poll(&snes, "plug tap.2 nes-pad padding=high");
	run = tool_with_user("tap.2", DOCTOR_PRESS);
	EXPECT_STREQ("fault wrong-press: nes-clone mistake", findings(run));
	EXPECT_TRUE(has_text(json_at(run, "/findings/0/causes/0/cure"), "'nes-ports=4'"));

	ASSERT_TRUE(exited(tool("remove snes"), 0));
	ASSERT_TRUE(exited(tool("add snes nes-ports=4 " SLOW_POLL), 0));
	EXPECT_STREQ("", findings(tool_with_user("tap.2", DOCTOR_PRESS)));
}

/*
 * Lines 0 and 18 are read on pin 7, and driven through a diode by pin 16 or 14. Line 19 is pin
 * 14 alone.
 */
TEST(two_way_lines_of_a_parallel_port)
{
	static const struct {
		const char *words, *wires, *shown;
	} cases[] = {
		{ "tr=0 th=14", "tr=7 th=14; diode 7 16", "DB-25 pin 7+16;" },
		{ "tr=18 th=16", "tr=7 th=16; diode 7 14", "DB-25 pin 7+14;" },
		{ "tr=19 th=16", "tr=14 th=16", "DB-25 pin 14;" },
	};
	int port;

	bench_clear();
	port = sim_add_port("lpt", "tristate push-pull");
	ASSERT_EQ(0, shell("modprobe multitap-parport map=%d:gpio", port));

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		sim("lpt", "reset; device tap saturn-tap d0=5 d1=4 d2=3 d3=2 tl=6 %s",
		    cases[i].wires);
		sim("lpt", "plug tap.1 saturn-pad");
		EXPECT_TRUE(exited(tool("add saturn chip=parport%d data=5,4,3,2 tl=6 %s %s", port,
					cases[i].words, SLOW_POLL), 0));
		EXPECT_STREQ("", findings(tool("doctor --json")));
		sim("lpt", "wire tap tr=open");
		EXPECT_TRUE(has_text(tool("doctor")->out, cases[i].shown));
		bench_clear();
	}
	shell("rmmod multitap-parport");
	sim_manage("remove lpt");
}

TEST(ctrl_c_restores_the_timing)
{
	static struct run run;

	bench_start_slow_poll(&multijoy, NULL);
	run_start(&run, "multitapctl doctor --press");
	ASSERT_TRUE(run_until(&run, "Hold Up"));
	EXPECT_STREQ("100", adapter_read("multitap.0", "settle_time_us"));

	kill(run.pid, SIGINT);
	run_finish(&run);
	EXPECT_TRUE(exited(&run, -SIGINT));
	EXPECT_STREQ("20", adapter_read("multitap.0", "settle_time_us"));
}

TEST_HARNESS_MAIN
