// SPDX-License-Identifier: GPL-2.0-only
#include <kselftest_harness.h>

#include "checks.h"
#include "faults.h"
#include "plugs.h"

#define ROUNDS			4
#define SLOTS			4
/* Every slot in each frame of 3 ms, give or take a frame. */
#define RATE_WATCH_MS		60
#define RATE_FRAMES		19

static void start(struct rig *rig, const char *hardware, const char *controller)
{
	rig_start(rig, &(struct rig_setup){
		"sim0", "ea", hardware, SEGA_FOUR_SOCKETS, controller
	});
}

static bool reads_at_full_rate(struct rig *rig)
{
	long long frames;

	rig_wait_frames(rig, EA_LEARNING_FRAMES);
	frames = adapter_stat(rig->device, "good");
	sleep_ms(RATE_WATCH_MS);
	frames = adapter_stat(rig->device, "good") - frames;
	return frames >= RATE_FRAMES || complain("%lld frames in %d ms", frames, RATE_WATCH_MS);
}

static bool swap_in(struct rig *rig, int player, const char *kind, const char *options)
{
	rig_plug(rig, player, format("%s %s", kind, options));
	return adapter_sees(rig->device, player, kind, RETURN_LIMIT_MS) &&
	       rig_expect(rig, RETURN_LIMIT_MS);
}

FIXTURE(th) {
	struct rig rig;
};

FIXTURE_VARIANT(th) {
	const char *hardware;
};

FIXTURE_VARIANT_ADD(th, shared) { FOUR_WAY "routing=shared" };
FIXTURE_VARIANT_ADD(th, others_high) { FOUR_WAY "routing=high enable=1100 id=low" };
FIXTURE_VARIANT_ADD(th, others_held) { FOUR_WAY "routing=held enable=xxxx id=noise" };

FIXTURE_SETUP(th)
{
	start(&self->rig, variant->hardware, "md-6-button");
}

FIXTURE_TEARDOWN(th)
{
	rig_stop(&self->rig);
}

TEST_F(th, four_6_button_pads)
{
	ASSERT_TRUE(check_identity(&self->rig, false));
	ASSERT_STREQ("present", adapter_read("ea", "tap"));
	ASSERT_TRUE(check_random_buttons(&self->rig, 2 * ROUNDS));
	ASSERT_TRUE(check_one_timestamp(&self->rig));
	ASSERT_TRUE(reads_at_full_rate(&self->rig));
	ASSERT_TRUE(rig_clean(&self->rig));
}

TEST_F(th, every_make_of_pad)
{
	static const char *const makes[SLOTS] = {
		"reset=2300us timer=first extra-cb=high", "reset=100us last=12",
		"reset=100us timer=first", "receiver=yes restart=yes delay=500ns last=10",
	};
	int n, turn;

	for (turn = 0; turn < SLOTS; turn++) {
		for (n = 1; n <= SLOTS; n++) {
			const char *make = makes[(n + turn) % SLOTS];

			ASSERT_TRUE(swap_in(&self->rig, n, "md-6-button", make));
		}
		ASSERT_TRUE(check_random_buttons(&self->rig, ROUNDS));
	}
	ASSERT_TRUE(rig_wires_clean(&self->rig));
}

TEST_F(th, hot_plug)
{
	ASSERT_TRUE(check_controller_hotplug(&self->rig));
	ASSERT_TRUE(check_device_hotplug(&self->rig, "tap"));
	ASSERT_TRUE(reads_at_full_rate(&self->rig));
	ASSERT_TRUE(rig_wires_clean(&self->rig));
}

/* With no other 6-button pad about, nothing has shown how TH is routed. */
TEST_F(th, lone_6_button_pad_in_each_slot)
{
	struct rig *rig = &self->rig;
	int n;

	for (n = 1; n <= SLOTS; n++) {
		rig_pull(rig, n);
		ASSERT_TRUE(adapter_sees("ea", n, "none", RELEASE_LIMIT_MS));
	}
	ASSERT_STREQ("present", adapter_read("ea", "tap"));

	for (n = 1; n <= SLOTS; n++) {
		ASSERT_TRUE(swap_in(rig, n, "md-3-button", "Left"));
		ASSERT_TRUE(swap_in(rig, n, "md-6-button", "Left Y"));
		ASSERT_TRUE(reads_at_full_rate(rig));
		ASSERT_TRUE(check_random_buttons(rig, 1));
		ASSERT_TRUE(swap_in(rig, n, "md-3-button", ""));
	}
	ASSERT_TRUE(rig_wires_clean(rig));
}

TEST_F(th, pi_5)
{
	sim("sim0", PI_5_BUS);
	ASSERT_TRUE(check_random_buttons(&self->rig, ROUNDS));
	ASSERT_TRUE(swap_in(&self->rig, 3, "md-6-button", "reset=100us timer=first"));
	ASSERT_TRUE(check_random_buttons(&self->rig, 2 * ROUNDS));
	ASSERT_TRUE(rig_wires_clean(&self->rig));
}

FIXTURE(unit) {
	struct rig rig;
};

FIXTURE_SETUP(unit)
{
}

FIXTURE_TEARDOWN(unit)
{
	rig_stop(&self->rig);
}

/* Until plug 2's D1 and D0 are low, the second pad is driving the rest of that plug. */
TEST_F(unit, plug_2_comes_up_and_down_in_order)
{
	start(&self->rig, EXTRA "enable=1100", "md-6-button");
	ASSERT_STREQ("out", strndupa(sim("sim0", "line tap.p2-d3"), strlen("out")));
	ASSERT_TRUE(hold_different(&self->rig));
	rig_stop(&self->rig);
	sleep_ms(1);
	ASSERT_EQ(0, sim_count("sim0", "fights"));
}

/* Shows that the test above can fail. */
TEST_F(unit, plug_2_fights_without_its_mode_lines)
{
	rig_start(&self->rig, &(struct rig_setup){
		"sim0", "strapped", EXTRA, SEGA_FOUR_SOCKETS, "md-6-button"
	});
	ASSERT_GT(sim_count("sim0", "fights"), 0);
	ASSERT_STREQ("absent", adapter_read("strapped", "tap"));
}

TEST_F(unit, each_button)
{
	start(&self->rig, FOUR_WAY, "md-6-button");
	ASSERT_TRUE(check_each_button(&self->rig));
}

TEST_F(unit, strapped_mode_lines)
{
	rig_start(&self->rig, &(struct rig_setup){
		"sim0", "strapped", "device tap 4-way-play enable=1100" SEGA_PORT_1 PLUG_2_SELECT
		"p2-d0=low p2-d1=low p2-d2=high p2-d3=high", SEGA_FOUR_SOCKETS, "md-6-button"
	});
	ASSERT_TRUE(check_random_buttons(&self->rig, ROUNDS));
	ASSERT_TRUE(rig_clean(&self->rig));
}

TEST_F(unit, team_player_in_and_out_of_extra)
{
	static const char *const away[] = { "set tap switch=multi", "set tap switch=d" };
	struct outage outage = { .restore = "set tap switch=extra", .players = ALL_PLAYERS };
	unsigned int i;

	start(&self->rig, EXTRA, "md-6-button");
	ASSERT_TRUE(hold_different(&self->rig));
	for (i = 0; i < ARRAY_SIZE(away); i++) {
		outage.cut = away[i];
		ASSERT_TRUE(check_outage(&self->rig, &outage));
	}
	ASSERT_TRUE(check_random_buttons(&self->rig, ROUNDS));
	ASSERT_TRUE(rig_wires_clean(&self->rig));
}

TEST_F(unit, mouse_in_a_slot_disturbs_nobody)
{
	start(&self->rig, EXTRA, "md-6-button");
	rig_plug(&self->rig, 2, "sega-mouse Left");
	rig_hide(&self->rig, 2, true);
	ASSERT_TRUE(check_random_buttons(&self->rig, ROUNDS));
	ASSERT_TRUE(rig_wires_clean(&self->rig));
}

/* At rest a mouse grounds D1 and D0, which is all that the ID value is. */
TEST_F(unit, mouse_is_not_taken_for_one)
{
	rig_start(&self->rig, &(struct rig_setup){
		"sim0", "ea", "device bare sega-port" SEGA_PORT_1 "; plug bare.1 sega-mouse"
	});
	ASSERT_TRUE(rig_steady(&self->rig, RELEASE_LIMIT_MS));
	ASSERT_STREQ("absent", adapter_read("ea", "tap"));
}

/* The usual second half of the ID test fails on this. */
TEST_F(unit, up_and_down_on_the_first_pad)
{
	start(&self->rig, FOUR_WAY, "md-3-button");
	rig_hold(&self->rig, 1, "Up Down B");
	ASSERT_TRUE(rig_expect(&self->rig, RELEASE_LIMIT_MS));
	ASSERT_TRUE(rig_steady(&self->rig, RELEASE_LIMIT_MS));
	ASSERT_TRUE(rig_clean(&self->rig));
}

TEST_HARNESS_MAIN
