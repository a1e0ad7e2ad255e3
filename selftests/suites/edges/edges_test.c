// SPDX-License-Identifier: GPL-2.0-only
/* The MultiJoy, MultiPlay, Four Score and PC Engine, upset at every edge with buttons held. */
#include <kselftest_harness.h>

#include "../four-score/four-score.h"
#include "../multijoy/multijoy.h"
#include "../multiplay/multiplay.h"
#include "../pc-engine/pc-engine.h"
#include "faults.h"

static void start_multijoy(struct rig *rig)
{
	multijoy_start(rig, "multijoy8", 8, "");
	rig_hold(rig, 1, "Up Fire");
	rig_hold(rig, 2, "Left");
	rig_hold(rig, 8, "Fire");
}

static void start_multiplay(struct rig *rig)
{
	multiplay_start(rig, "mouse-b", "b", "hold card.1 Down Fire2; hold card.2 Right");
}

static void start_multiplay_without_d7(struct rig *rig)
{
	multiplay_start(rig, "no-d7", "b", "hold card.1 Down Fire2; hold card.2 Right");
}

static void start_four_score(struct rig *rig)
{
	four_score_start(rig, "nes-pad", "");
	rig_hold(rig, 1, "B Down");
	rig_hold(rig, 2, "A Right");
	rig_hold(rig, 3, "Start Left");
	rig_hold(rig, 4, "Select");
}

static void start_pce_tap(struct rig *rig)
{
	pce_start_tap(rig, "hold tap.1 III Right; hold tap.2 II Up; hold tap.5 VI I");
}

static void start_pce_lone(struct rig *rig)
{
	pce_start_lone(rig, "pce-6-button");
	rig_hold(rig, 1, "IV V Run Left");
}

FIXTURE(edges) {
	struct rig rig;
};

FIXTURE_VARIANT(edges) {
	void (*start)(struct rig *rig);
	const char *device;
	struct outage flip;
};

FIXTURE_VARIANT_ADD(edges, multijoy) { start_multijoy, "joy" };
FIXTURE_VARIANT_ADD(edges, multiplay) { start_multiplay, "card" };
FIXTURE_VARIANT_ADD(edges, multiplay_without_d7) { start_multiplay_without_d7, "card" };
FIXTURE_VARIANT_ADD(edges, pc_engine) { start_pce_tap, "tap" };
FIXTURE_VARIANT_ADD(edges, pc_engine_lone) { start_pce_lone, "port" };
FIXTURE_VARIANT_ADD(edges, four_score) { start_four_score, "tap", FOUR_SCORE_2P };

FIXTURE_SETUP(edges)
{
	variant->start(&self->rig);
}

FIXTURE_TEARDOWN(edges)
{
	rig_stop(&self->rig);
}

TEST_F(edges, adapter_moved)
{
	char detach[RIG_NAME_SIZE], attach[RIG_NAME_SIZE];

	sprintf(detach, "detach %s", variant->device);
	sprintf(attach, "attach %s", variant->device);
	ASSERT_TRUE(check_outage_at_edges(&self->rig, variant->device, 1,
					  &(struct outage){ detach, attach, ALL_PLAYERS }));
	if (variant->flip.cut)
		ASSERT_TRUE(check_outage_at_edges(&self->rig, variant->device, 1, &variant->flip));
}

TEST_F(edges, controller_moved)
{
	ASSERT_TRUE(check_replug_at_edges(&self->rig, variant->device, 1, 1));
}

TEST_F(edges, host_stalled)
{
	ASSERT_TRUE(check_stall_at_edges(&self->rig, variant->device, 1));
	ASSERT_TRUE(rig_clean(&self->rig));
}

TEST_HARNESS_MAIN
