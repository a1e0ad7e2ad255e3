// SPDX-License-Identifier: GPL-2.0-only
/* Packets that must be discarded. */
#include "cpu-time.h"
#include "port.h"

#define DEAD_TAP_PERCENT	5
#define DEAD_TAP_WATCH_MS	300

FIXTURE(broken) {
	struct rig rig;
};

FIXTURE_VARIANT(broken) {
	const char *fault;
	const char *cure;
	const char *cause;
};

FIXTURE_VARIANT_ADD(broken, first_zero) { "set tap header=16", "set tap header=0", "signature" };
FIXTURE_VARIANT_ADD(broken, second_zero) { "set tap header=8", "set tap header=0", "signature" };
FIXTURE_VARIANT_ADD(broken, rest_nibble) { "fault tap.d3 open", "heal", "signature" };
FIXTURE_VARIANT_ADD(broken, select_nibble) { "fault tap.d3 stuck-low", "heal", "signature" };
FIXTURE_VARIANT_ADD(broken, no_ack) { "set tap acks=0", "set tap acks=1000", "timeout" };
FIXTURE_VARIANT_ADD(broken, no_last_ack) { "set tap acks=19", "set tap acks=1000", "timeout" };
FIXTURE_VARIANT_ADD(broken, nibble_limit) { "set tap busy=3ms", "set tap busy=0", "timeout" };
FIXTURE_VARIANT_ADD(broken, packet_limit) { "set tap ack=900us", "set tap ack=13us", "timeout" };
FIXTURE_VARIANT_ADD(broken, tl_open) { "fault tap.tl open", "heal", "timeout" };
FIXTURE_VARIANT_ADD(broken, tl_shorted) { "fault tap.tl stuck-low", "heal", "stuck" };
FIXTURE_VARIANT_ADD(broken, tr_shorted) { "fault tap.tr stuck-low", "heal", "stuck" };
FIXTURE_VARIANT_ADD(broken, th_open) { "fault tap.th open", "heal", "stuck" };
FIXTURE_VARIANT_ADD(broken, no_power) { "power tap clamped", "heal", "stuck" };

FIXTURE_VARIANT_ADD(broken, unknown_type) {
	"plug tap.2 md-other type=3", "plug tap.2 md-3-button Left C", "type"
};

FIXTURE_SETUP(broken)
{
	start_tap(&self->rig, MIXED, NULL);
	ASSERT_TRUE(hold_mixed(&self->rig));
}

FIXTURE_TEARDOWN(broken)
{
	rig_stop(&self->rig);
}

TEST_F(broken, releases_and_recovers)
{
	ASSERT_TRUE(check_outage(&self->rig,
				 &(struct outage){ variant->fault, variant->cure, ALL_PLAYERS }));
	ASSERT_GT(adapter_stat("port1", variant->cause), 0);
	ASSERT_EQ(0, sim_count("sim0", "fights"));
}

FIXTURE(upset) {
	struct rig rig;
};

FIXTURE_SETUP(upset)
{
	start_tap(&self->rig, MIXED, NULL);
	ASSERT_TRUE(hold_mixed(&self->rig));
}

FIXTURE_TEARDOWN(upset)
{
	rig_stop(&self->rig);
}

TEST_F(upset, dead_tap_is_cheap)
{
	int64_t cpu_us, start_us;

	sim("sim0", "set tap acks=0");
	rig_wait_frames(&self->rig, 2);
	start_us = now_us();
	cpu_us = adapter_cpu_us("port1");
	sleep_ms(DEAD_TAP_WATCH_MS);
	cpu_us = adapter_cpu_us("port1") - cpu_us;

	TH_LOG("%.1f%% of a core", 100.0 * cpu_us / (now_us() - start_us));
	ASSERT_GT(adapter_stat("port1", "timeout"), ROUNDS);
	ASSERT_GT(cpu_us, 0);
	ASSERT_LT(100 * cpu_us, DEAD_TAP_PERCENT * (now_us() - start_us));
}

/* All ones then pass for the acknowledge, as the last nibble is asked for with TR high. */
TEST_F(upset, pulled_before_the_last_nibble)
{
	int edges = sim_count("sim0", "tap frame-edges");

	run_at_edge(&self->rig, "tap", edges - 1, "detach tap");
	rig_wait_frames(&self->rig, 1);
	ASSERT_EQ(1, adapter_stat("port1", "changed"));
}

/* What it shows after giving up would pass for the last nibble, with X and Mode held. */
TEST_F(upset, stalled_until_the_tap_gives_up)
{
	int edges = sim_count("sim0", "tap frame-edges");

	sim("sim0", "set tap patience=2ms");
	run_at_edge(&self->rig, "tap", edges - 1, "stall 3ms");
	ASSERT_TRUE(rig_expect(&self->rig, 0));
	ASSERT_EQ(1, adapter_stat("port1", "late"));
}

/* A pad that arrives in mid-packet meets our TR. That must end with the packet. */
TEST_F(upset, switched_to_a_pad_in_mid_packet)
{
	run_at_edge(&self->rig, "tap", 4, "set tap switch=a");
	rig_wait_frames(&self->rig, 1);
	ASSERT_GT(sim_count("sim0", "fights"), 0);
	sim("sim0", "clear");
	rig_wait_frames(&self->rig, ROUNDS);
	ASSERT_TRUE(rig_wires_clean(&self->rig));
}

TEST_HARNESS_MAIN
