// SPDX-License-Identifier: GPL-2.0-only
/* first-player and dpad-buttons, which every adapter has. */
#include <kselftest_harness.h>

#include "board.h"
#include "rows.h"

#define LIMIT_S			120
#define OTHER_SEGA_LINES	"data=20,21,22,23 tl=24 tr=25 th=26"

static struct rig rig[1];

static bool holds_opposites(const struct setup *row)
{
	int n;

	row_start_dpad_buttons(rig, *row);
	for (n = rig_next_active(rig, 0); n && rig_player(rig, n)->max_motion;)
		n = rig_next_active(rig, n);

	return rig->first_player == HIGHEST_FIRST_PLAYER && check_identity(rig, row->more_codes) &&
	       rig_play(rig, n, "Left") && rig_play(rig, n, "Left Right") &&
	       rig_play(rig, n, "Up") && rig_play(rig, n, "Up Down") && rig_play(rig, n, "");
}

FIXTURE(every_adapter) { };

FIXTURE_SETUP(every_adapter) { }
FIXTURE_TEARDOWN(every_adapter) { }

TEST_F_TIMEOUT(every_adapter, holds_opposites_under_other_numbers, LIMIT_S)
{
	ASSERT_NE(NULL, setups[0].name);
	for (const struct setup *row = setups; row->name; row++) {
		EXPECT_TRUE(holds_opposites(row)) TH_LOG("on %s", row->name);
		rig_close(rig);
	}
}

TEST(two_team_players_are_players_1_to_8)
{
	static struct rig second[1];

	row_start_board(rig, setup_find(&(struct setup){ "team-player" }));
	row_add_board(second, "second", setup_find(&(struct setup){
		"team-player", .chip = rig->chip, .lines = OTHER_SEGA_LINES,
		.options = "first-player=5", .controllers = "md-6-button",
		.devices = { "second team-player d0=20 d1=21 d2=22 d3=23 tl=24 tr=25 th=26" },
	}));

	ASSERT_EQ(1, rig->first_player);
	ASSERT_EQ(5, second->first_player);
	ASSERT_TRUE(check_identity(rig, NULL));
	ASSERT_TRUE(check_identity(second, NULL));
	ASSERT_STREQ("Multitap player 8", libevdev_get_name(rig_player(second, 4)->pad));
	ASSERT_TRUE(adapter_sees(second->device, 8, "md-6-button", 0));
	ASSERT_TRUE(check_random_buttons(second, 2));
	ASSERT_TRUE(rig_steady(rig, 0));

	ASSERT_EQ(0, shell("multitapctl list second | grep -q 'player 8  *6-button pad */dev/'"));
	ASSERT_EQ(0, board_remove("second"));
}

TEST(bad_settings_are_refused)
{
	static const char *const options[] = {
		"first-player=0", "first-player=50", "dpad-axes dpad-buttons",
	};

	row_start_board(rig, setup_find(&(struct setup){ "snes-port" }));
	for (size_t i = 0; i < ARRAY_SIZE(options); i++)
		EXPECT_EQ(-EINVAL, board_try("bad", &(struct board){
			"team-player", rig->chip, OTHER_SEGA_LINES, options[i] }));
	EXPECT_EQ(1, klog_count("dpad-axes and dpad-buttons exclude each other"));
}

TEST_HARNESS_MAIN
