// SPDX-License-Identifier: GPL-2.0-only
/* Two- and six-button pads behind the tap. */
#include <kselftest_harness.h>

#include "checks.h"
#include "faults.h"
#include "pc-engine.h"

#define ADAPTER			"pc-engine"
#define SOCKETS			5
#define RANDOM_ROUNDS		8

FIXTURE(quirk) {
	struct rig rig;
};

FIXTURE_VARIANT(quirk) {
	const char *commands;
};

FIXTURE_VARIANT_ADD(quirk, high_during_clear) { "set tap during-clear=high" };
FIXTURE_VARIANT_ADD(quirk, first_pad_during_clear) { "set tap during-clear=first" };
FIXTURE_VARIANT_ADD(quirk, pi_5) { "bus read=2us posted=5us" };

FIXTURE_SETUP(quirk)
{
	pce_start_tap(&self->rig, variant->commands);
}

FIXTURE_TEARDOWN(quirk)
{
	rig_stop(&self->rig);
}

TEST_F(quirk, plays)
{
	ASSERT_TRUE(check_random_buttons(&self->rig, RANDOM_ROUNDS));
	ASSERT_STREQ("present", adapter_read(ADAPTER, "tap"));
	ASSERT_TRUE(rig_clean(&self->rig));
}

FIXTURE(tap) {
	struct rig rig;
};

FIXTURE_SETUP(tap)
{
	pce_start_tap(&self->rig, "");
}

FIXTURE_TEARDOWN(tap)
{
	rig_stop(&self->rig);
}

TEST_F(tap, each_button)
{
	ASSERT_TRUE(check_identity(&self->rig, false));
	ASSERT_TRUE(check_each_button(&self->rig));
	ASSERT_TRUE(check_one_timestamp(&self->rig));
	ASSERT_TRUE(rig_clean(&self->rig));
	ASSERT_TRUE(check_closed_scans(&self->rig, "tap", true));
}

/* In Gray code, so that one pad is swapped at a time while the others play on. */
TEST_F(tap, every_mix)
{
	struct rig *rig = &self->rig;
	int mix, n;

	for (mix = 1; mix < 1 << SOCKETS; mix += sweep_step(1)) {
		const char *kind;

		n = ffs(mix);
		kind = strcmp(rig_player(rig, n)->controller, "pce-6-button") ? "pce-6-button" :
										"pce-2-button";
		rig_pull(rig, n);
		ASSERT_TRUE(rig_expect(rig, RELEASE_LIMIT_MS));
		rig_plug(rig, n, kind);
		ASSERT_TRUE(adapter_sees(ADAPTER, n, kind, RETURN_LIMIT_MS));
		for (n = 1; n <= SOCKETS; n++)
			rig_hold_random(rig, n);
		ASSERT_TRUE(rig_expect(rig, RELEASE_LIMIT_MS)) TH_LOG("in mix %d", mix);
	}
	ASSERT_TRUE(rig_clean(rig));
}

TEST_F(tap, hot_plug)
{
	ASSERT_TRUE(check_controller_hotplug(&self->rig));
	ASSERT_TRUE(check_device_hotplug(&self->rig, "tap"));
}

TEST_F(tap, a_switch_between_nibbles_is_no_press)
{
	rig_hold(&self->rig, 1, "I Run Left");
	ASSERT_TRUE(check_outage_at_edges(&self->rig, "tap", 2, &(struct outage){
		"set tap.1 mode=2", "set tap.1 mode=6" }));
}

TEST_F(tap, three_sockets)
{
	sim("nec", "set tap sockets=3");
	rig_hide(&self->rig, 4, true);
	rig_hide(&self->rig, 5, true);
	ASSERT_TRUE(check_random_buttons(&self->rig, RANDOM_ROUNDS));
	ASSERT_TRUE(adapter_sees(ADAPTER, 4, "none", 0));
}

/* Without the low sixth position there is no telling whose buttons come after the first. */
TEST_F(tap, another_ending_is_a_lone_pad)
{
	static const char *const endings[] = {
		"set tap past-end=high", "set tap past-end=wrap", "set tap past-end=repeat",
	};
	unsigned int i;
	int n;

	for (n = 1; n <= SOCKETS; n++)
		rig_hold(&self->rig, n, n % 2 ? "Up IV" : "II");
	for (i = 0; i < ARRAY_SIZE(endings); i++) {
		/* Wrapping round gives the first pad a second pulse on CLR, and so one page. */
		if (i == 1)
			rig_plug(&self->rig, 1, "pce-2-button Up");
		ASSERT_TRUE(check_outage(&self->rig, &(struct outage){
			endings[i], "set tap past-end=low", ALL_PLAYERS & ~PLAYER(1) }));
	}
}

TEST_F(tap, dead_lines)
{
	struct rig *rig = &self->rig;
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

	ASSERT_LT(0, adapter_stat(ADAPTER, "signature"));
	ASSERT_LT(0, adapter_stat(ADAPTER, "stuck"));
}

/* On the wire this is D1 shorted to ground, but for how it came about. */
TEST_F(tap, everybody_may_run_right_and_fire)
{
	int n;

	for (n = 1; n <= SOCKETS; n++) {
		rig_hold(&self->rig, n, n % 2 ? "Right II IV" : "Right II");
		ASSERT_TRUE(rig_expect(&self->rig, RELEASE_LIMIT_MS));
	}
	ASSERT_TRUE(rig_steady(&self->rig, RELEASE_LIMIT_MS));
	ASSERT_TRUE(rig_clean(&self->rig));
}

TEST_F(tap, turbo_gets_through)
{
	struct rig *rig = &self->rig;
	struct input_event event;
	int scans;

	for (scans = 1; scans <= 4; scans *= 2) {
		int presses = 0;

		sim("nec", "set tap.2 turbo=%d; hold tap.2 I; after 40ms hold tap.2", scans);
		sleep_ms(60);
		while (input_next(rig_player(rig, 2)->pad, &event))
			presses += event.type == EV_KEY && event.code == BTN_EAST && event.value;
		ASSERT_LT(0, presses) TH_LOG("with turbo=%d", scans);
	}
}

TEST_F(tap, a_mouse_is_ignored)
{
	struct rig *rig = &self->rig;
	int step;

	rig_plug(rig, 2, "pce-mouse I");
	rig_hide(rig, 2, true);
	rig_hold(rig, 3, "VI");
	ASSERT_TRUE(adapter_sees(ADAPTER, 2, "unknown", RETURN_LIMIT_MS));
	ASSERT_TRUE(rig_steady(rig, RELEASE_LIMIT_MS));
	for (step = 0; step < 30; step++) {
		sim("nec", "move tap.2 %d 5", (int)random_below(81) - 40);
		ASSERT_TRUE(rig_steady(rig, 2));
	}

	rig_plug(rig, 2, "pce-2-button");
	ASSERT_TRUE(adapter_sees(ADAPTER, 2, "pce-2-button", RETURN_LIMIT_MS));
}

TEST_HARNESS_MAIN
