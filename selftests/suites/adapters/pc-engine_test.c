// SPDX-License-Identifier: GPL-2.0-only
/*
 * Two- and six-button pads behind the PC Engine tap, and a lone pad, which answers for every
 * socket.
 */
#include "row-test.h"

#define SOCKETS			5
#define RANDOM_ROUNDS		8

/* In Gray code, so that one pad is swapped at a time while the others play on. */
TEST_ON(every_mix, "pce-tap")
{
	int mix, n;

	for (mix = 1; mix < 1 << SOCKETS; mix += sweep_step(1)) {
		const char *kind;

		n = ffs(mix);
		kind = strcmp(rig_player(rig, n)->controller, "pce-6-button") ? "pce-6-button" :
										"pce-2-button";
		rig_pull(rig, n);
		ASSERT_TRUE(rig_expect(rig, RELEASE_LIMIT_MS));
		rig_plug(rig, n, kind);
		ASSERT_TRUE(adapter_sees(rig->device, n, kind, RETURN_LIMIT_MS));
		rig_hold_all_random(rig);
		ASSERT_TRUE(rig_expect(rig, RELEASE_LIMIT_MS)) TH_LOG("in mix %d", mix);
	}
	ASSERT_TRUE(rig_clean(rig));
}

TEST_ON(a_switch_between_nibbles_is_no_press, "pce-tap")
{
	rig_hold(rig, 1, "I Run Left");
	ASSERT_TRUE(check_outage_at_edges(rig, "tap", 2, &(struct outage){
		"set tap.1 mode=2", "set tap.1 mode=6" }));
}

TEST_ON(three_sockets, "pce-tap")
{
	sim(rig->chip, "set tap sockets=3");
	rig_hide_players(rig, PLAYER(4) | PLAYER(5), true);
	ASSERT_TRUE(check_random_buttons(rig, RANDOM_ROUNDS));
	ASSERT_TRUE(adapter_sees(rig->device, 4, "none", 0));
}

/*
 * A tap shows itself by holding all data lines low after its fifth socket. Without that, the
 * driver cannot tell whose buttons come after the first pad's.
 */
TEST_ON(another_ending_is_a_lone_pad, "pce-tap")
{
	static const char *const endings[] = {
		"set tap past-end=high", "set tap past-end=wrap", "set tap past-end=repeat",
	};
	unsigned int i;
	int n;

	for (n = 1; n <= SOCKETS; n++)
		rig_hold(rig, n, n % 2 ? "Up IV" : "II");
	for (i = 0; i < ARRAY_SIZE(endings); i++) {
		/*
		 * Wrapping round pulses the first pad's CLR twice, so a 6-button pad would
		 * always show the same page.
		 */
		if (i == 1)
			rig_plug(rig, 1, "pce-2-button Up");
		ASSERT_TRUE(check_outage(rig, &(struct outage){
			endings[i], "set tap past-end=low", ALL_PLAYERS & ~PLAYER(1) }));
	}
}

TEST_ON(dead_lines, "pce-tap")
{
	int line;

	rig_hold(rig, 1, "III Down");
	rig_hold(rig, 2, "Select Right");
	for (line = 0; line < 4; line++) {
		ASSERT_TRUE(check_dead_line(rig, line, "stuck-low", ALL_PLAYERS));
		ASSERT_TRUE(check_dead_line(rig, line, "open", ALL_PLAYERS));
	}
	ASSERT_TRUE(check_dead_line(rig, 4, "stuck-low", ALL_PLAYERS));
	ASSERT_TRUE(check_dead_line(rig, 5, "stuck-low", ALL_PLAYERS));
	ASSERT_TRUE(check_dead_line(rig, 5, "open", ALL_PLAYERS));

	ASSERT_LT(0, adapter_stat(rig->device, "signature"));
	ASSERT_LT(0, adapter_stat(rig->device, "stuck"));
}

/*
 * Right and II are both on D1, so this looks like a short of D1 but for coming one player at a
 * time.
 */
TEST_ON(everybody_may_run_right_and_fire, "pce-tap")
{
	int n;

	for (n = 1; n <= SOCKETS; n++) {
		rig_hold(rig, n, n % 2 ? "Right II IV" : "Right II");
		ASSERT_TRUE(rig_expect(rig, RELEASE_LIMIT_MS));
	}
	ASSERT_TRUE(rig_steady(rig, RELEASE_LIMIT_MS));
	ASSERT_TRUE(rig_clean(rig));
}

TEST_ON(turbo_gets_through, "pce-tap")
{
	struct input_event event;
	int scans;

	for (scans = 1; scans <= 4; scans *= 2) {
		int presses = 0;

		sim(rig->chip, "set tap.2 turbo=%d; hold tap.2 I; after 40ms hold tap.2", scans);
		sleep_ms(60);
		while (input_next(rig_player(rig, 2)->pad, &event))
			presses += event.type == EV_KEY && event.code == BTN_EAST && event.value;
		ASSERT_LT(0, presses) TH_LOG("with turbo=%d", scans);
	}
}

TEST_ON(a_mouse_is_ignored, "pce-tap")
{
	int step;

	rig_plug(rig, 2, "pce-mouse I");
	rig_hide(rig, 2, true);
	rig_hold(rig, 3, "VI");
	ASSERT_TRUE(adapter_sees(rig->device, 2, "unknown", RETURN_LIMIT_MS));
	ASSERT_TRUE(rig_steady(rig, RELEASE_LIMIT_MS));
	for (step = 0; step < 30; step++) {
		sim(rig->chip, "move tap.2 %d 5", (int)random_below(81) - 40);
		ASSERT_TRUE(rig_steady(rig, 2));
	}

	rig_plug(rig, 2, "pce-2-button");
	ASSERT_TRUE(adapter_sees(rig->device, 2, "pce-2-button", RETURN_LIMIT_MS));
}

TEST_ON(a_lone_pad_is_swapped, "pce-port")
{
	rig_pull(rig, 1);
	ASSERT_TRUE(adapter_sees(rig->device, 1, "none", RELEASE_LIMIT_MS));
	ASSERT_TRUE(rig_swap_in(rig, 1, "pce-2-button"));
	ASSERT_TRUE(check_each_button(rig));
	ASSERT_TRUE(check_controller_hotplug(rig));
}

TEST_ON(iii_to_vi_are_no_tap, "pce-port")
{
	rig_hold(rig, 1, "III IV V VI Down");
	ASSERT_TRUE(rig_steady(rig, RELEASE_LIMIT_MS));
	ASSERT_STREQ("absent", adapter_read(rig->device, "tap"));
}

TEST_ON(gives_way_to_a_tap, "pce-port")
{
	sim(rig->chip, "detach port; device %s; plug tap.5 pce-2-button Run",
	    setup_find(&(struct setup){ "pce-tap" }).devices[0]);
	rig_seat(rig, 1, "tap.1");
	rig_seat(rig, 5, "tap.5");
	ASSERT_TRUE(rig_expect(rig, RETURN_LIMIT_MS));
	ASSERT_STREQ("present", adapter_read(rig->device, "tap"));
}

TEST_ON(a_short_on_an_empty_port_is_no_pad, "pce-port")
{
	rig_pull(rig, 1);
	ASSERT_TRUE(check_dead_line(rig, 2, "stuck-low", ALL_PLAYERS));
	ASSERT_LT(0, adapter_stat(rig->device, "stuck"));
}

TEST_HARNESS_MAIN
