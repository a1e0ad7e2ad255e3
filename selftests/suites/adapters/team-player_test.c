// SPDX-License-Identifier: GPL-2.0-only
/* The Team Player's switch and packet, and what plugs into its port in its place. */
#include "board.h"
#include "row-test.h"

#define ROUNDS			6
#define SOCKETS			4
#define DEAD_TAP_PERCENT	5
#define DEAD_TAP_WATCH_MS	300
#define SMS_STAYS_MS		60000

TEST_ON(two_give_eight_players, "team-player")
{
	struct rig second;
	int round;

	row_add_board(&second, "second", setup_find(&(struct setup){
		"team-player", .lines = "data=7,8,9,10 tl=11 tr=12 th=13",
		.devices = { "other team-player d0=7 d1=8 d2=9 d3=10 tl=11 tr=12 th=13" },
		.controllers = "md-6-button",
	}));

	for (round = 0; round < ROUNDS; round++) {
		rig_hold_all_random(&second);
		EXPECT_TRUE(rig_play_random(rig));
		EXPECT_TRUE(rig_expect(&second, RETURN_LIMIT_MS));
	}
	EXPECT_TRUE(rig_clean(rig));
	EXPECT_TRUE(rig_clean(&second));
	board_remove_all();
}

/* Every frame has an odd number of nibbles here, and so ends with TR low. */
TEST_ON(tr_is_released_between_packets, "team-player")
{
	rig_pull(rig, 4);
	rig_wait_frames(rig, 1);
	ASSERT_TRUE(check_line_rests(rig, "tap.tr", "in pull-up high"));
	ASSERT_TRUE(rig_clean(rig));
}

static bool slide_to(int socket)
{
	sim(rig->chip, "set tap switch=%c", 'a' + socket - 1);
	rig_seat(rig, 1, format("tap.%d", socket));
	rig_hide_players(rig, ~PLAYER(1), true);
	return rig_expect(rig, RETURN_LIMIT_MS) &&
	       adapter_sees(rig->device, 1, rig_player(rig, 1)->controller, RETURN_LIMIT_MS) &&
	       adapter_shows(rig->device, "tap", "absent", RELEASE_LIMIT_MS);
}

TEST_ON(follows_the_switch, "team-player")
{
	int n;

	ASSERT_TRUE(row_hold(rig, &row));
	for (n = 1; n <= SOCKETS; n++) {
		ASSERT_TRUE(slide_to(n));
		ASSERT_TRUE(check_random_buttons(rig, 2));
	}

	sim(rig->chip, "set tap switch=multi");
	for (n = 1; n <= SOCKETS; n++) {
		rig_seat(rig, n, format("tap.%d", n));
		rig_hide(rig, n, false);
	}
	ASSERT_TRUE(row_hold(rig, &row));
	ASSERT_TRUE(adapter_shows(rig->device, "tap", "present", RELEASE_LIMIT_MS));
	ASSERT_TRUE(rig_wires_clean(rig));
}

TEST_ON(extra_passes_socket_a, "team-player")
{
	ASSERT_TRUE(row_hold(rig, &row));
	sim(rig->chip, "set tap switch=extra");
	rig_hide_players(rig, ~PLAYER(1), true);
	ASSERT_TRUE(check_random_buttons(rig, ROUNDS));
	ASSERT_TRUE(rig_wires_clean(rig));
}

TEST_ON(dead_tap_is_cheap, "team-player")
{
	int64_t cpu_us, start_us;

	ASSERT_TRUE(row_hold(rig, &row));
	sim(rig->chip, "set tap acks=0");
	rig_wait_frames(rig, 2);
	start_us = now_us();
	cpu_us = adapter_cpu_us(rig->device);
	sleep_ms(DEAD_TAP_WATCH_MS);
	cpu_us = adapter_cpu_us(rig->device) - cpu_us;

	TH_LOG("%.1f%% of a core", 100.0 * cpu_us / (now_us() - start_us));
	ASSERT_GT(adapter_stat(rig->device, "timeout"), ROUNDS);
	ASSERT_GT(cpu_us, 0);
	ASSERT_LT(100 * cpu_us, DEAD_TAP_PERCENT * (now_us() - start_us));
}

/* The last nibble is asked for with TR high, so the pull-up on TL passes for its acknowledge. */
TEST_ON(pulled_before_the_last_nibble, "team-player")
{
	int edges = sim_count(rig->chip, "tap frame-edges");

	ASSERT_TRUE(row_hold(rig, &row));
	run_at_edge(rig, "tap", edges - 1, "detach tap");
	rig_wait_frames(rig, 1);
	ASSERT_EQ(1, adapter_stat(rig->device, "changed"));
}

/* The nibble that a tap shows after giving up would pass for the last one, with X and Mode held. */
TEST_ON(stalled_until_the_tap_gives_up, "team-player")
{
	int edges = sim_count(rig->chip, "tap frame-edges");

	ASSERT_TRUE(row_hold(rig, &row));
	sim(rig->chip, "set tap patience=2ms");
	run_at_edge(rig, "tap", edges - 1, "stall 3ms");
	ASSERT_TRUE(rig_expect(rig, 0));
	ASSERT_EQ(1, adapter_stat(rig->device, "late"));
}

/* A pad that arrives in mid-packet drives TR against the driver. That must end with the packet. */
TEST_ON(switched_to_a_pad_in_mid_packet, "team-player")
{
	ASSERT_TRUE(row_hold(rig, &row));
	run_at_edge(rig, "tap", 4, "set tap switch=a");
	rig_wait_frames(rig, 1);
	ASSERT_GT(sim_count(rig->chip, "fights"), 0);
	sim(rig->chip, "clear");
	rig_wait_frames(rig, ROUNDS);
	ASSERT_TRUE(rig_wires_clean(rig));
}

TEST_ON(empty_port, "sega-port", .controllers = "")
{
	ASSERT_TRUE(rig_steady(rig, RELEASE_LIMIT_MS));
	ASSERT_TRUE(adapter_sees(rig->device, 1, "none", 0));
	ASSERT_TRUE(rig_clean(rig));
}

TEST_ON(one_thing_after_another, "sega-port", .controllers = "")
{
	ASSERT_TRUE(rig_swap_in(rig, 1, "md-6-button X Mode Up"));
	ASSERT_TRUE(rig_swap_in(rig, 1, "md-3-button Left Up Start"));
	ASSERT_TRUE(rig_swap_in(rig, 1, "sega-mouse Left"));
	rig_pull(rig, 1);
	ASSERT_TRUE(adapter_sees(rig->device, 1, "none", RELEASE_LIMIT_MS));
	ASSERT_TRUE(rig_swap_in(rig, 1, "sms-pad 2 Right"));
	ASSERT_TRUE(rig_swap_in(rig, 1, "md-6-button C"));
	ASSERT_TRUE(rig_wires_clean(rig));
}

/* A worn pad then shows the four low lines that mark a 6-button pad, but not the four high ones. */
TEST_ON(three_buttons_with_up_and_down_closed, "sega-port", .controllers = "")
{
	ASSERT_TRUE(rig_swap_in(rig, 1, "md-3-button Up Down Left"));
	ASSERT_TRUE(rig_steady(rig, RELEASE_LIMIT_MS));
	ASSERT_TRUE(adapter_sees(rig->device, 1, "md-3-button", 0));
}

/*
 * A plug that bounces as it goes in can leave a pad in its last two phases,
 * where this one has the two nibbles of a Team Player.
 */
TEST_ON(pad_that_looks_like_a_tap, "sega-port", .controllers = "")
{
	const char *pulse = "fault port.th stuck-low; heal;";

	sim(rig->chip, "clear; plug port.1 md-6-button reset=4ms X Mode; %s %s %s",
	    pulse, pulse, pulse);
	rig_wait_frames(rig, 2);
	ASSERT_EQ(0, sim_count(rig->chip, "turns"));
	ASSERT_EQ(0, sim_count(rig->chip, "fights"));
}

TEST_ON(master_system_pad, "sega-port", .controllers = "")
{
	ASSERT_TRUE(rig_swap_in(rig, 1, "sms-pad 1"));
	ASSERT_TRUE(check_each_button(rig));
	ASSERT_TRUE(check_random_buttons(rig, ROUNDS));
	ASSERT_TRUE(rig_clean(rig));

	/*
	 * With no button held this pad looks like an empty port, so after a minute the driver
	 * forgets it.
	 */
	ASSERT_TRUE(adapter_sees(rig->device, 1, "sms-pad", 0));
	rig_close(rig);
	sleep_ms(SMS_STAYS_MS);
	ASSERT_TRUE(adapter_sees(rig->device, 1, "none", 3 * RETURN_LIMIT_MS));
}

TEST_ON(light_gun_is_left_alone, "sega-port", .controllers = "")
{
	sim(rig->chip, "clear; plug port.1 md-other");
	ASSERT_TRUE(rig_steady(rig, RELEASE_LIMIT_MS));
	ASSERT_EQ(0, sim_count(rig->chip, "turns"));
}

EACH_ON(direct, "sega-port.mouse");
EACH_ON(uneven, "sega-port.uneven-mouse");
EACH_ON(four_on_a_tap, "team-player.four-mice");

/* Sega's Y grows away from the user, so its -256 is 256 towards them. */
TEST_F(each, ninth_bit_and_overflow)
{
	struct rig_player *p = rig_player(rig, 1);

	rig_move(rig, 1, -256, 256);
	ASSERT_TRUE(rig_expect(rig, RELEASE_LIMIT_MS));
	ASSERT_EQ(0, adapter_stat(rig->device, "saturated"));

	rig_move(rig, 1, 300, 300);
	p->owed_x = 255;
	p->owed_y = 256;
	ASSERT_TRUE(rig_expect(rig, RELEASE_LIMIT_MS));

	rig_move(rig, 1, -300, -300);
	p->owed_x = -256;
	p->owed_y = -255;
	ASSERT_TRUE(rig_expect(rig, RELEASE_LIMIT_MS));
	ASSERT_EQ(2, adapter_stat(rig->device, "saturated"));
	ASSERT_TRUE(rig_clean(rig));
}

TEST_HARNESS_MAIN
