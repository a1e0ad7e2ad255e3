// SPDX-License-Identifier: GPL-2.0-only
/* The EA 4 Way Play, and a Team Player in EXTRA. */
#include "row-test.h"

#define ROUNDS			4
#define SLOTS			4
/* The driver finds out how TH is routed within this many frames. */
#define EA_LEARNING_FRAMES	8
/* At full rate a frame reads every slot and comes every 3 ms. One may fall outside the watch. */
#define RATE_WATCH_MS		60
#define RATE_FRAMES		19

static bool reads_at_full_rate(void)
{
	long long frames;

	rig_wait_frames(rig, EA_LEARNING_FRAMES);
	frames = adapter_stat(rig->device, "good");
	sleep_ms(RATE_WATCH_MS);
	frames = adapter_stat(rig->device, "good") - frames;
	return frames >= RATE_FRAMES || complain("%lld frames in %d ms", frames, RATE_WATCH_MS);
}

EACH_ON(shared, "4-way-play.mode-lines", "set tap routing=shared");
EACH_ON(others_high, "4-way-play.mode-lines", "set tap routing=high enable=1100 id=low");
EACH_ON(others_held, "4-way-play.mode-lines", "set tap routing=held enable=xxxx id=noise");

TEST_F(each, four_6_button_pads)
{
	ASSERT_TRUE(check_identity(rig, NULL));
	ASSERT_STREQ("present", adapter_read(rig->device, "tap"));
	ASSERT_TRUE(check_random_buttons(rig, 2 * ROUNDS));
	ASSERT_TRUE(check_one_timestamp(rig));
	ASSERT_TRUE(reads_at_full_rate());
	ASSERT_TRUE(rig_clean(rig));
}

TEST_F(each, every_make_of_pad)
{
	static const char *const makes[SLOTS] = {
		"reset=2300us timer=first extra-cb=high", "reset=100us last=12",
		"reset=100us timer=first", "receiver=yes restart=yes delay=500ns last=10",
	};
	int n, turn;

	for (turn = 0; turn < SLOTS; turn++) {
		for (n = 1; n <= SLOTS; n++) {
			const char *make = makes[(n + turn) % SLOTS];

			ASSERT_TRUE(rig_swap_in(rig, n, format("md-6-button %s", make)));
		}
		ASSERT_TRUE(check_random_buttons(rig, ROUNDS));
	}
	ASSERT_TRUE(rig_wires_clean(rig));
}

TEST_F(each, hot_plug)
{
	ASSERT_TRUE(check_controller_hotplug(rig));
	ASSERT_TRUE(check_device_hotplug(rig, "tap"));
	ASSERT_TRUE(reads_at_full_rate());
	ASSERT_TRUE(rig_wires_clean(rig));
}

/* With no other 6-button pad about, nothing has shown how TH is routed. */
TEST_F(each, lone_6_button_pad_in_each_slot)
{
	int n;

	for (n = 1; n <= SLOTS; n++) {
		rig_pull(rig, n);
		ASSERT_TRUE(adapter_sees(rig->device, n, "none", RELEASE_LIMIT_MS));
	}
	ASSERT_STREQ("present", adapter_read(rig->device, "tap"));

	for (n = 1; n <= SLOTS; n++) {
		ASSERT_TRUE(rig_swap_in(rig, n, "md-3-button Left"));
		ASSERT_TRUE(rig_swap_in(rig, n, "md-6-button Left Y"));
		ASSERT_TRUE(reads_at_full_rate());
		ASSERT_TRUE(check_random_buttons(rig, 1));
		ASSERT_TRUE(rig_swap_in(rig, n, "md-3-button"));
	}
	ASSERT_TRUE(rig_wires_clean(rig));
}

TEST_F(each, pi_5)
{
	sim(rig->chip, PI_5_BUS);
	ASSERT_TRUE(check_random_buttons(rig, ROUNDS));
	ASSERT_TRUE(rig_swap_in(rig, 3, "md-6-button reset=100us timer=first"));
	ASSERT_TRUE(check_random_buttons(rig, 2 * ROUNDS));
	ASSERT_TRUE(rig_wires_clean(rig));
}

/* Until plug 2's D1 and D0 are low, the second pad is driving the rest of that plug. */
TEST_ON(plug_2_comes_up_and_down_in_order, "team-player-extra", "set tap enable=1100")
{
	ASSERT_STREQ("out", strndupa(sim(rig->chip, "line tap.p2-d3"), strlen("out")));
	ASSERT_TRUE(row_hold(rig, &row));
	rig_stop(rig);
	sleep_ms(1);
	ASSERT_EQ(0, sim_count(rig->chip, "fights"));
}

/* Shows that the test above can fail. */
TEST_ON(plug_2_fights_without_its_mode_lines, "team-player-extra", .node = "4-way-play")
{
	ASSERT_GT(sim_count(rig->chip, "fights"), 0);
	ASSERT_STREQ("absent", adapter_read(rig->device, "tap"));
}

TEST_ON(team_player_in_and_out_of_extra, "team-player-extra")
{
	static const char *const away[] = { "set tap switch=multi", "set tap switch=d" };
	struct outage outage = { .restore = "set tap switch=extra", .players = ALL_PLAYERS };
	unsigned int i;

	ASSERT_TRUE(row_hold(rig, &row));
	for (i = 0; i < ARRAY_SIZE(away); i++) {
		outage.cut = away[i];
		ASSERT_TRUE(check_outage(rig, &outage));
	}
	ASSERT_TRUE(check_random_buttons(rig, ROUNDS));
	ASSERT_TRUE(rig_wires_clean(rig));
}

TEST_ON(mouse_in_a_slot_disturbs_nobody, "team-player-extra")
{
	rig_plug(rig, 2, "sega-mouse Left");
	rig_hide(rig, 2, true);
	ASSERT_TRUE(check_random_buttons(rig, ROUNDS));
	ASSERT_TRUE(rig_wires_clean(rig));
}

/* At rest a mouse grounds D1 and D0, just as a 4 Way Play does to identify itself. */
TEST_ON(mouse_is_not_taken_for_one, "sega-port.mouse", .node = "team-player-extra")
{
	rig_hide(rig, 1, true);
	ASSERT_TRUE(rig_steady(rig, RELEASE_LIMIT_MS));
	ASSERT_STREQ("absent", adapter_read(rig->device, "tap"));
}

/*
 * Up and Down ground D1 and D0, like the tap's ID. The usual test for a 4 Way Play, which wants
 * those lines high while the first pad is selected, fails on this.
 */
TEST_ON(up_and_down_on_the_first_pad, "4-way-play.mode-lines", .controllers = "md-3-button")
{
	rig_hold(rig, 1, "Up Down B");
	ASSERT_TRUE(rig_expect(rig, RELEASE_LIMIT_MS));
	ASSERT_TRUE(rig_steady(rig, RELEASE_LIMIT_MS));
	ASSERT_TRUE(rig_clean(rig));
}

TEST_HARNESS_MAIN
