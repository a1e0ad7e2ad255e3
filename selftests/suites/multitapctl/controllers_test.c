// SPDX-License-Identifier: GPL-2.0-only
/*
 * Each controller on each wiring that its plug fits, with sound wires. doctor must ask only for
 * what the user can do or skip, and must name the controller before it blames a wire.
 */

#include "benches.h"
#include "kselftest_harness.h"
#include "tool.h"

#define MODELS		"/sys/kernel/debug/multitap-sim/models"
#define LIMIT_S		1000

#define SNES_PINS	" clock=4 latch=17 "
#define SEGA_PINS	" d0=17 d1=27 d2=22 d3=23 tl=24 tr=5 th=4"
#define MULTIPLAY	"multiplay d0=17 d1=27 d2=22 d3=23 d4=24 d5=25 d6=18 d7=16 read=5 " \
			"a0=12 a1=13 a2=26"
#define AMIGA_ON_SEGA	"amiga-port up=17 down=27 left=22 right=23 pin6=24 pin9=5"
/* Pin 7, which is a Sega controller's TH, has the supply. */
#define SEGA_ON_AMIGA	"sega-port d0=17 d1=27 d2=22 d3=23 tl=4 tr=5"
#define CD32		"cd32 data=17,27,22,23 clock=4 serial=5 load=24"

/* A controller in a device that is not the one that the wiring is for. */
static const struct {
	const char *wiring;
	const char *device;
	const char *controller;
	const char *named;
} strangers[] = {
	{ "snes", "snes-port" SNES_PINS "d0=22", "snes-pad", "switch-2p plain-pad" },
	{ "snes", "snes-port" SNES_PINS "d0=22", "snes-mouse", "switch-2p plain-pad" },
	{ "snes no-tap", "snes-tap" SNES_PINS "d0=27", "snes-pad" },
	{ "snes no-tap", "four-score" SNES_PINS "d0=27", "nes-pad", "nes-clone" },
	{ "four-score", "snes-port" SNES_PINS "d0=22", "nes-pad", "switch-2p plain-pad" },
	{ "four-score", "snes-port" SNES_PINS "d0=22", "nes-pad padding=high",
	  "nothing switch-2p plain-pad" },
	{ "team-player", "4-way-play p2-d0=high p2-d1=high" SEGA_PINS, "md-3-button" },
	{ "team-player", "4-way-play p2-d0=low p2-d1=low" SEGA_PINS, "md-3-button", "ea-adapter" },
	{ "team-player", AMIGA_ON_SEGA, "joystick", "plain" },
	{ "team-player", AMIGA_ON_SEGA, "cd32-pad", "plain" },
	{ "4-way-play", "team-player" SEGA_PINS, "md-3-button", "nothing switch-extra" },
	{ "4-way-play", "sega-port" SEGA_PINS, "md-6-button", "nothing switch-extra no-ea" },
	{ "4-way-play", "sega-port" SEGA_PINS, "sms-pad", "nothing switch-extra no-ea" },
	{ "4-way-play", "sega-port" SEGA_PINS, "sega-mouse", "no-ea" },
	{ "4-way-play", "sega-port" SEGA_PINS, "md-other", "not-for-ea" },
	{ CD32, SEGA_ON_AMIGA, "md-6-button" },
	{ CD32, SEGA_ON_AMIGA, "sms-pad" },
	{ CD32, SEGA_ON_AMIGA, "sega-mouse", "not-amiga" },
	{ CD32, SEGA_ON_AMIGA, "md-other", "not-amiga" },
	{ "playstation", "psx-tap clk=4 cmd=17 att=5 dat=27", "dualshock" },
	{ "multiplay mouse-a", MULTIPLAY, "amiga-mouse" },
	{ "multiplay mouse-a", MULTIPLAY, "joystick", "wrong-kind" },
	{ "multiplay mouse-a mouse-b", MULTIPLAY, "joystick", "wrong-kind" },
	{ "multiplay mouse-a", MULTIPLAY " clock=low", "amiga-mouse", "no-clock" },
	/* Where a mouse's wheels stand, they close the contacts of a stick's directions. */
	{ "multiplay", MULTIPLAY, "amiga-mouse; move tap.1 2 1", "held wrong-kind" },
};

/* The controllers that do not simply work in a set-up of selftests/adapters/. */
static const struct {
	const char *setup;
	const char *controller;
	const char *named;
} misfits[] = {
	{ "team-player-extra", "sega-mouse", "not-for-ea" },
	{ "team-player-extra", "sms-pad", "not-for-ea" },
	{ "team-player-extra", "md-other", "not-for-ea" },
	{ "multiplay", "amiga-mouse", "wrong-kind" },
	{ "pce-tap", "pce-mouse", "mouse" },
	{ "pce-port", "pce-mouse", "mouse" },
	{ "playstation-tap", "guncon", "unsupported" },
	{ "playstation-port", "guncon", "unsupported" },
	{ "saturn-tap", "saturn-other", "unsupported" },
	{ "saturn-port", "saturn-other", "unsupported" },
	{ "snes-five", "snes-accessory", "unsupported" },
	{ "snes-port", "snes-accessory", "unsupported" },
	{ "team-player", "sms-pad", "empty not-for-multi" },
	{ "team-player", "md-other", "not-for-multi" },
	{ "sega-port", "sms-pad", "plain" },
	{ "sega-port", "md-other", "light-gun" },
};

/*
 * The simulator has no mouse for these, so a stick stands in. Where a mouse's wheels stand, they
 * close the contacts of some directions. Without a supply it may close all four, or none.
 */
static const struct {
	const char *setup;
	const char *closed;
	const char *named;
} mice[] = {
	{ "multijoy16", NULL, "not-a-stick" },
	{ "multijoy16", "Left", "held not-a-stick" },
	{ "turbografx", NULL, "not-a-stick" },
	{ "multisystem", NULL, "not-a-stick" },
	{ "amiga-4-player", NULL, "not-a-stick" },
	{ "amiga-4-player", "Up Down Left Right", "not-a-stick" },
	{ "protovision", NULL, "not-a-stick" },
	{ "protovision", "Up Left", "held not-a-stick" },
};

/* With @named, one finding's causes begin with those, and it is the only fault if there is one. */
static bool is_judged_right(const struct bench *bench, const char *socket, const char *named)
{
	char *found, *finding;
	bool is_named = !named;

	bench_start_slow_poll(bench, NULL);
	found = strdupa(findings(tool_with_user(socket, DOCTOR_PRESS)));
	printf("#   %s\n", found);

	while ((finding = strsep(&found, ";"))) {
		if (named && strstr(format("%s ", finding), format(": %s ", named)))
			is_named = true;
		else if (strstr(finding, "fault "))
			return complain("that blames something else");
	}

	return is_named || complain("that does not begin with '%s'", named);
}

static const char *cause_for(const struct setup *setup, const char *controller)
{
	for (size_t i = 0; i < ARRAY_SIZE(misfits); i++)
		if (!strcmp(misfits[i].setup, setup->name) &&
		    !strcmp(misfits[i].controller, controller))
			return misfits[i].named;

	return NULL;
}

/* "tap snes-tap clock=0 ...". A set-up has its tap last. */
static const char *last_device(const struct setup *setup)
{
	int last = 0;

	while (last + 1 < SETUP_MAX_DEVICES && setup->devices[last + 1])
		last++;

	return setup->devices[last];
}

static const char *model_of(const struct setup *setup)
{
	const char *model = strchr(last_device(setup), ' ') + 1;

	return format("%.*s", (int)strcspn(model, " "), model);
}

/* An earlier set-up has the same device, or there are only switches, which have no plug. */
static bool adds_nothing(const struct setup *setup)
{
	for (const struct setup *other = setups; other < setup; other++)
		if (!strcmp(other->protocol, setup->protocol) &&
		    !strcmp(model_of(other), model_of(setup)))
			return true;

	return !strcmp(setup->protocol, "gpio-joysticks");
}

/* Tries each controller that the simulator has for the device, alone in its first socket. */
static bool try_controllers(struct setup setup)
{
	const char *device = last_device(&setup);
	char *socket = strdupa(format("%.*s.1", (int)strcspn(device, " "), device));
	char *model = strdupa(model_of(&setup)), row[TEXT_SIZE], word[WORD_SIZE];
	FILE *models = fopen(MODELS, "r");
	bool in_model = false, right = true;
	int tried = 0;

	setup.controllers = "";
	while (models && fgets(row, sizeof(row), models)) {
		struct bench bench;

		if (sscanf(row, "model %31s", word) == 1)
			in_model = !strcmp(word, model);
		if (!in_model || sscanf(row, " kind %31s", word) != 1)
			continue;

		printf("# %s in %s\n", word, setup.name);
		bench = bench_from_setup(&setup);
		bench.hardware = strdupa(format("%s plug %s %s", bench.hardware, socket, word));
		right &= is_judged_right(&bench, socket, cause_for(&setup, word));
		tried++;
	}
	if (models)
		fclose(models);

	return right && (tried || complain("%s takes no controller", model));
}

FIXTURE(sound_wires) { };

FIXTURE_SETUP(sound_wires) { }
FIXTURE_TEARDOWN(sound_wires) { }

TEST_F_TIMEOUT(sound_wires, with_each_controller, LIMIT_S)
{
	ASSERT_NE(NULL, setups[0].name);
	for (const struct setup *setup = setups; setup->name; setup++)
		EXPECT_TRUE(adds_nothing(setup) || try_controllers(*setup));
}

TEST_F_TIMEOUT(sound_wires, with_another_wirings_device, LIMIT_S)
{
	for (size_t i = 0; i < ARRAY_SIZE(strangers); i++) {
		const struct bench bench = {
			strangers[i].wiring,
			strdupa(format("device tap %s; plug tap.1 %s", strangers[i].device,
				       strangers[i].controller))
		};

		printf("# %s: %s\n", bench.wiring, bench.hardware);
		EXPECT_TRUE(is_judged_right(&bench, "tap.1", strangers[i].named));
	}
}

TEST_F_TIMEOUT(sound_wires, with_a_mouse_in_place_of_a_stick, LIMIT_S)
{
	for (size_t i = 0; i < ARRAY_SIZE(mice); i++) {
		struct setup setup = setup_find(&(struct setup){ .name = mice[i].setup });
		struct bench bench;

		setup.controllers = "";
		bench = bench_from_setup(&setup);
		if (mice[i].closed)
			bench.hardware = strdupa(format("%s plug tap.1 joystick %s", bench.hardware,
							mice[i].closed));
		printf("# %s: %s\n", setup.name, mice[i].closed ?: "nothing closed");
		EXPECT_TRUE(is_judged_right(&bench, "tap.1", mice[i].named));
	}
}

TEST_HARNESS_MAIN
