// SPDX-License-Identifier: GPL-2.0-only
#include "../4-way-play/plugs.h"
#include "../team-player/port.h"

#define TIME_LIMIT_S		300
/* With the slot that is read first. */
#define EA_EDGES_VARY_BY	2

/* No idle nibble looks like these, and each of their directions would show as X, Y or Z. */
#define PAD_1			"; plug tap.1 md-6-button Up Left Y B;"
#define PADS			PAD_1 "plug tap.2 md-3-button Down C;" \
				"plug tap.4 md-6-button Right Z Start;"
#define MOUSE			"plug tap.3 sega-mouse Middle;"
#define SATURN_PADS		"; plug tap.1 saturn-pad Up L Y; plug tap.2 md-6-button Left Z;"

#define LONE			{ "tap.1" }
#define SWITCH(to, back, lost)	{ "set tap switch=" to, "set tap switch=" back, lost }

FIXTURE(edges) {
	struct rig rig;
};

FIXTURE_VARIANT(edges) {
	const char *device;
	const char *hardware;
	const char *sockets[SOCKETS];
	struct outage flip;
};

FIXTURE_VARIANT_ADD(edges, team_player) {
	"port1", TAP "set tap patience=2ms" PADS MOUSE, SEGA_FOUR_SOCKETS,
	SWITCH("a", "multi", ~PLAYER(1))
};

/* The tap's idle nibbles would pass for X and Mode, and a mouse's for all four. */
FIXTURE_VARIANT_ADD(edges, pad_through_the_switch) {
	"port1", TAP "set tap switch=a" PAD_1, LONE, SWITCH("multi", "a", 0)
};

FIXTURE_VARIANT_ADD(edges, mouse) {
	"port1", "device tap sega-port" SEGA_PORT_1 "; plug tap.1 sega-mouse patience=2ms Left",
	LONE
};

FIXTURE_VARIANT_ADD(edges, th_shared) {
	"ea", EXTRA "routing=shared" PADS, SEGA_FOUR_SOCKETS, SWITCH("multi", "extra", ALL_PLAYERS)
};

FIXTURE_VARIANT_ADD(edges, th_held) { "ea", FOUR_WAY "routing=held" PADS, SEGA_FOUR_SOCKETS };

FIXTURE_VARIANT_ADD(edges, saturn_tap) {
	"saturn", "device tap saturn-tap patience=2ms" SEGA_PORT_1 SATURN_PADS, SEGA_FOUR_SOCKETS
};

FIXTURE_VARIANT_ADD(edges, saturn_pad) {
	"saturn", "device tap saturn-port" SEGA_PORT_1 "; plug tap.1 saturn-pad Up L Y", LONE
};

FIXTURE_SETUP(edges)
{
	struct rig_setup setup = { "sim0", variant->device, variant->hardware };

	memcpy(setup.sockets, variant->sockets, sizeof(variant->sockets));
	rig_start(&self->rig, &setup);
}

FIXTURE_TEARDOWN(edges)
{
	rig_stop(&self->rig);
}

/* The host makes no edges for a 4 Way Play that is away, so that one returns at any moment. */
static bool survives(struct rig *rig, const struct outage *outage)
{
	struct outage timed = *outage;
	char cut[RIG_NAME_SIZE];
	int edge, edges;

	if (strcmp(rig->device, "ea"))
		return check_outage_at_edges(rig, "tap", 1, outage);

	timed.cut = cut;
	edges = sim_count("sim0", "tap frame-edges") - EA_EDGES_VARY_BY;
	for (edge = 1; edge <= edges; edge++) {
		snprintf(cut, sizeof(cut), "at-edge tap %d %s", edge, outage->cut);
		if (!check_outage(rig, &timed))
			return false;
		rig_wait_frames(rig, EA_LEARNING_FRAMES);
	}
	return edges > 0 || complain("the frame has no edges");
}

TEST_F_TIMEOUT(edges, pulled_switched_and_stalled, TIME_LIMIT_S)
{
	static const struct outage pulled = { "detach tap", "attach tap", ALL_PLAYERS };

	ASSERT_TRUE(survives(&self->rig, &pulled));
	ASSERT_EQ(0, sim_count("sim0", "fights"));
	if (variant->flip.cut)
		ASSERT_TRUE(survives(&self->rig, &variant->flip));
	ASSERT_TRUE(check_stall_at_edges(&self->rig, "tap", 1));
}

TEST_HARNESS_MAIN
