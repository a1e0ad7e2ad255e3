// SPDX-License-Identifier: GPL-2.0-only
/* The clock is shortened only for devices that have shown that they can follow it. */
#include <kselftest_harness.h>

#include "checks.h"
#include "../snes/wiring.h"

#define ROUNDS			3
/* The console's period is 12 us. */
#define CONSOLE_PERIOD_NS	12000
#define WATCHED_FRAMES		8
/* The driver measures again this soon, whatever it has seen. */
#define RECHECK_MS		110

FIXTURE(clock) {
	struct rig rig;
};

FIXTURE_SETUP(clock)
{
}

FIXTURE_TEARDOWN(clock)
{
	rig_stop(&self->rig);
}

/* Whether any of the next frames has a clock that is quicker than the console's. */
static bool runs_fast(struct rig *rig)
{
	sim(rig->chip, "clear");
	rig_wait_frames(rig, WATCHED_FRAMES);
	return sim_count(rig->chip, "pad shortest-clock") < CONSOLE_PERIOD_NS;
}

static bool start_fast(struct rig *rig)
{
	rig_start(rig, FIVE_PLAYERS("sim0", "five", "", "snes-pad"));
	return runs_fast(rig) || complain("original pads did not get the fast clock");
}

static bool hold_random(struct rig *rig)
{
	int n;

	rig_for_each_active(rig, n)
		rig_hold_random(rig, n);
	return rig_expect(rig, RETURN_LIMIT_MS);
}

TEST_F(clock, fast_for_original_pads)
{
	ASSERT_TRUE(start_fast(&self->rig));
	TH_LOG("the fast clock's period is %lld ns", sim_count("sim0", "pad shortest-clock"));
	ASSERT_TRUE(hold_random(&self->rig));
	ASSERT_TRUE(runs_fast(&self->rig));
	rig_plug(&self->rig, 2, "nes-pad");
	rig_pull(&self->rig, 3);
	ASSERT_TRUE(hold_random(&self->rig));
	ASSERT_TRUE(runs_fast(&self->rig));
}

TEST_F(clock, pinned_by_the_property)
{
	rig_start(&self->rig, FIVE_PLAYERS("sim0", "five-pinned", "", "snes-pad"));
	ASSERT_FALSE(runs_fast(&self->rig));
	ASSERT_TRUE(check_random_buttons(&self->rig, ROUNDS));
}

TEST_F(clock, a_longer_settle_time_reads_a_worse_cable)
{
	ASSERT_TRUE(start_fast(&self->rig));
	ASSERT_EQ(0, adapter_write("five", "settle_time_us", "20"));
	rig_wait_frames(&self->rig, 2);
	sim("sim0", "slow 3 18us; slow 4 18us; slow 7 18us");
	ASSERT_TRUE(check_random_buttons(&self->rig, ROUNDS));
	ASSERT_TRUE(rig_clean(&self->rig));
}

/* With the host's overhead, a default clock period can be as long as the pause by itself. */
TEST_F(clock, hyperkin_gets_its_pause)
{
	rig_start(&self->rig, FIVE_PLAYERS("sim0", "five", "plug pad.1 hyperkin-mouse", NULL));
	ASSERT_EQ(0, adapter_write("five", "settle_time_us", "4"));
	ASSERT_TRUE(check_mouse_motion(&self->rig, 0));
	ASSERT_TRUE(rig_clean(&self->rig));
}

TEST_F(clock, latch_stays_long)
{
	rig_start(&self->rig, FIVE_PLAYERS("sim0", "five", "", "snes-pad min-latch=10us"));
	ASSERT_TRUE(runs_fast(&self->rig));
	ASSERT_TRUE(hold_random(&self->rig));
	ASSERT_TRUE(rig_clean(&self->rig));
}

FIXTURE(newcomer) {
	struct rig rig;
};

FIXTURE_VARIANT(newcomer) {
	const char *controller;
};

FIXTURE_VARIANT_ADD(newcomer, late_clone) { "snes-pad late=1200ns" };
FIXTURE_VARIANT_ADD(newcomer, later_clone) { "snes-pad late=4us" };
FIXTURE_VARIANT_ADD(newcomer, slow_pad) { "snes-pad delay=5us" };
FIXTURE_VARIANT_ADD(newcomer, clone_without_an_edge) { "snes-pad padding=high delay=5us" };
FIXTURE_VARIANT_ADD(newcomer, mouse) { "snes-mouse" };
FIXTURE_VARIANT_ADD(newcomer, hyperkin) { "hyperkin-mouse" };

FIXTURE_SETUP(newcomer)
{
	ASSERT_TRUE(start_fast(&self->rig));
}

FIXTURE_TEARDOWN(newcomer)
{
	rig_stop(&self->rig);
}

TEST_F(newcomer, brings_back_console_timing)
{
	struct rig *rig = &self->rig;

	rig_pull(rig, 3);
	ASSERT_TRUE(hold_random(rig));
	ASSERT_TRUE(runs_fast(rig));

	rig_plug(rig, 3, variant->controller);
	ASSERT_TRUE(rig_expect(rig, RETURN_LIMIT_MS));
	ASSERT_TRUE(check_random_buttons(rig, ROUNDS));
	ASSERT_FALSE(runs_fast(rig));
	ASSERT_TRUE(rig_wires_clean(rig));

	rig_pull(rig, 3);
	ASSERT_TRUE(rig_expect(rig, RELEASE_LIMIT_MS));
	rig_plug(rig, 3, "snes-pad");
	ASSERT_TRUE(hold_random(rig));
	ASSERT_TRUE(runs_fast(rig));
}

FIXTURE(cable) {
	struct rig rig;
};

FIXTURE_VARIANT(cable) {
	const char *fault;
};

FIXTURE_VARIANT_ADD(cable, slow_data) { "slow 3 5us; slow 4 5us; slow 7 5us" };
FIXTURE_VARIANT_ADD(cable, slow_clock) { "slow 0 5us" };
FIXTURE_VARIANT_ADD(cable, marginal_data) { "slow 3 3us" };

FIXTURE_SETUP(cable)
{
	ASSERT_TRUE(start_fast(&self->rig));
}

FIXTURE_TEARDOWN(cable)
{
	rig_stop(&self->rig);
}

TEST_F(cable, goes_bad_during_play)
{
	ASSERT_TRUE(hold_random(&self->rig));
	sim("sim0", "%s", variant->fault);
	ASSERT_TRUE(rig_steady(&self->rig, RECHECK_MS));
	ASSERT_FALSE(runs_fast(&self->rig));
	ASSERT_TRUE(check_random_buttons(&self->rig, ROUNDS));
}

TEST_HARNESS_MAIN
