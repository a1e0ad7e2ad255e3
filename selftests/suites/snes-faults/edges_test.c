// SPDX-License-Identifier: GPL-2.0-only
/* Plugs and the switch move, and the host stalls, in the middle of a frame. */
#include <kselftest_harness.h>

#include "faults.h"
#include "../snes/wiring.h"

#define TAP_PLAYERS		(PLAYER(2) | PLAYER(3) | PLAYER(4) | PLAYER(5))
#define LIMIT_S			120

FIXTURE(edges) {
	struct rig rig;
};

FIXTURE_VARIANT(edges) {
	const char *controllers;
	int step;	/* odd, to meet both edges of the clock */
};

FIXTURE_VARIANT_ADD(edges, pads) {
	"plug pad.1 snes-pad Y; plug tap.1 snes-pad B R; plug tap.2 snes-pad Start Left;"
	"plug tap.3 snes-pad X Down; plug tap.4 snes-pad", 5
};

FIXTURE_VARIANT_ADD(edges, mixed) {
	"plug pad.1 nes-pad A; plug tap.1 snes-pad padding=high L; plug tap.2 snes-mouse Left;"
	"plug tap.3 nes-pad B Up; plug tap.4 hyperkin-mouse Right", 13
};

FIXTURE_SETUP(edges)
{
	rig_start(&self->rig, FIVE_PLAYERS("sim0", "five", variant->controllers, NULL));
}

FIXTURE_TEARDOWN(edges)
{
	rig_stop(&self->rig);
}

TEST_F_TIMEOUT(edges, tap_pulled, LIMIT_S)
{
	const struct outage outage = { "detach tap", "attach tap", TAP_PLAYERS };

	ASSERT_TRUE(check_outage_at_edges(&self->rig, "tap", variant->step, &outage));
}

TEST_F_TIMEOUT(edges, switch_moved, LIMIT_S)
{
	const struct outage outage = {
		"set tap switch=2p", "set tap switch=5p", TAP_PLAYERS & ~PLAYER(2)
	};

	ASSERT_TRUE(check_outage_at_edges(&self->rig, "tap", variant->step, &outage));
}

TEST_F_TIMEOUT(edges, controller_pulled, LIMIT_S)
{
	ASSERT_TRUE(check_replug_at_edges(&self->rig, "tap", variant->step, 3));
}

TEST_F_TIMEOUT(edges, host_stalled, LIMIT_S)
{
	ASSERT_TRUE(check_stall_at_edges(&self->rig, "tap", variant->step));
	ASSERT_TRUE(rig_clean(&self->rig));
}

TEST_HARNESS_MAIN
