// SPDX-License-Identifier: GPL-2.0-only
/* Runs every campaign on every set-up, and prints TAP and docs/development/faults.md's figures. */
#include <err.h>
#include <fnmatch.h>
#include <getopt.h>
#include <kselftest.h>
#include <stdlib.h>

#include "campaigns.h"

#define MILLION			1000000ULL
/* A campaign starts scenes until it has made this many line accesses, times its weight. */
#define QUICK_WORK		250000
#define FULL_WORK		1000000
/* Enough to give the first socket each kind of controller, and each tap each variant. */
#define FULL_MIN_SCENES		12
#define FULL_FAULTED_FRAMES	MILLION
#define FULL_LONG_FRAMES	100000
/* With every line glitching, at most this many frames in a million may have a false press. */
#define MOST_GHOSTS		1000

static const struct campaign {
	const char *name;
	void (*try_scene)(const struct setup *setup);
	unsigned int weight;
} campaigns[] = {
	{ "round-trip", campaign_round_trip, 2 },
	{ "motion", campaign_motion, 1 },
	{ "reopen", campaign_reopen, 1 },
	{ "opposites", campaign_opposites, 1 },
	{ "pi-5", campaign_pi_5, 1 },
	{ "sleeping", campaign_sleeping, 1 },
	{ "tap", campaign_tap, 2 },
	{ "controller", campaign_controller, 2 },
	{ "switch", campaign_switch, 2 },
	{ "stall", campaign_stall, 2 },
	{ "gpio-error", campaign_gpio_error, 1 },
	{ "stuck", campaign_stuck, 4 },
	{ "bounce", campaign_bounce, 1 },
	{ "glitch", campaign_glitch, 8 },
	{ "noisy-input", campaign_noisy_input, 2 },
	{ "slow-line", campaign_slow_line, 4 },
	{ "slow-device", campaign_slow_device, 2 },
	{ "pi-5-calls", campaign_pi_5_calls, 1 },
	{ "oddity", campaign_oddity, 1 },
	{ "turbo", campaign_turbo, 1 },
	{ "any-lines", campaign_any_lines, 1 },
	{ "storm", campaign_storm, 2 },
};

static struct {
	const char *program;
	const char *pattern;
	unsigned int seed;
	unsigned int scale;
	int scene;
} options = { .seed = 1, .scale = 1, .scene = -1 };

static void explain_failure(void)
{
	scene_print();
	if (run.trace)
		exit(KSFT_FAIL);
	printf("#   see it with: %s%s --seed %u --scene %u --trace %s\n", options.program,
	       run.full ? " --full" : "", options.seed, run.scene, run.name);
}

/* Each scene has its own seed, so that it can be run alone. */
static void try_scene(const struct setup *setup, const struct campaign *campaign,
		      unsigned int scene)
{
	unsigned int seed = options.seed * MILLION + scene;
	const char *c;

	for (c = run.name; *c; c++)
		seed = seed * 31 + *c;
	srandom(seed);
	run.scene = scene;
	campaign->try_scene(setup);
}

static unsigned int count_setups(const char *protocol)
{
	const struct setup *setup;
	unsigned int count = 0;

	for (setup = setups; setup->name; setup++)
		count += !strcmp(setup->protocol, protocol);

	return count;
}

/* In the full tier, storms make up the rest of a set-up's share of the faulted frames. */
static bool wants_more(const struct setup *setup, const struct campaign *campaign,
		       unsigned int scenes, u64 faulted)
{
	if (run.work < (u64)(run.full ? FULL_WORK : QUICK_WORK) * campaign->weight * options.scale)
		return true;
	if (!run.full)
		return false;
	if (campaign->try_scene == campaign_storm && !run.failures)
		return faulted * count_setups(setup->protocol) <
		       (setup->long_frames ? FULL_LONG_FRAMES : FULL_FAULTED_FRAMES);

	return scenes < FULL_MIN_SCENES;
}

static bool has_option(const struct sim_option *option, const char *name)
{
	for (; option && option->name; option++)
		if (name ? !strcmp(option->name, name) : option->is_switch)
			return true;

	return false;
}

/* Whether a device, or a controller that fits one, has that option; or if it is NULL, a switch. */
static bool scene_has_option(const char *name)
{
	const struct sim_kind *const *kind;
	struct sim_device *dev;
	bool found = false;

	for_each_device(dev) {
		found |= has_option(dev->model->options, name);
		for (kind = dev->model->kinds; *kind; kind++)
			found |= has_option((*kind)->options, name);
	}

	return found;
}

static bool is_chosen(const struct setup *setup)
{
	return !options.pattern || !strcmp(options.pattern, setup->protocol) ||
	       !fnmatch(options.pattern, run.name, 0);
}

static bool applies(const struct setup *setup, const struct campaign *campaign)
{
	scene_build(setup, 0);

	/* The PlayStation finds its own timing, and has its own test of that. */
	if (campaign->try_scene == campaign_slow_line)
		return !setup->long_frames;
	if (campaign->try_scene == campaign_slow_device)
		return slow_applies(bench.sim.device[bench.sim.devices - 1].model);
	if (campaign->try_scene == campaign_oddity)
		return slow_find_oddity(setup);
	if (campaign->try_scene == campaign_turbo)
		return scene_has_option("turbo");

	return campaign->try_scene != campaign_switch || scene_has_option(NULL);
}

static void test_setup(const struct setup *setup)
{
	u64 faulted_before = run.figures.faulted;
	const struct campaign *campaign;
	unsigned int scenes;

	for (campaign = campaigns; campaign < campaigns + ARRAY_SIZE(campaigns); campaign++) {
		snprintf(run.name, sizeof(run.name), "%s/%s", setup->name, campaign->name);
		if (!is_chosen(setup) || !applies(setup, campaign))
			continue;

		run.work = 0;
		run.failures = 0;
		scenes = 0;
		do {
			try_scene(setup, campaign, options.scene < 0 ? scenes : options.scene);
			scenes++;
		} while (options.scene < 0 &&
			 wants_more(setup, campaign, scenes, run.figures.faulted - faulted_before));

		if (run.failures)
			ksft_print_msg("%u trials failed in %u scenes\n", run.failures, scenes);
		ksft_test_result(!run.failures, "%s\n", run.name);
	}
}

static void report_figures(const char *protocol, const struct figures *figures)
{
	ksft_print_msg("%s: %llu faulted frames, %llu noisy; release %.0f ms, recovery %.0f ms\n",
		       protocol, figures->faulted, figures->noise, figures->release_ns / 1e6,
		       figures->recovery_ns / 1e6);
	if (!figures->glitched)
		return;

	ksft_print_msg("%s: ghost presses per million of %llu frames: %llu, filtered %llu\n",
		       protocol, figures->glitched,
		       figures->ghosts[0] * MILLION / figures->glitched,
		       figures->ghosts[1] * MILLION / figures->glitched);
	ksft_test_result(max(figures->ghosts[0], figures->ghosts[1]) * MILLION <=
			 MOST_GHOSTS * figures->glitched, "%s/ghost-presses\n", protocol);
}

static void test_protocol(const char *protocol)
{
	const struct setup *setup;
	int tests_before = ksft_test_num();

	run.figures = (struct figures){ };
	for (setup = setups; setup->name; setup++)
		if (!strcmp(setup->protocol, protocol))
			test_setup(setup);

	if (ksft_test_num() > tests_before)
		report_figures(protocol, &run.figures);
	else if (!options.pattern)
		ksft_test_result_fail("%s has no SETUP() in selftests/adapters\n", protocol);
}

static void usage(int status)
{
	fprintf(status ? stderr : stdout,
		"Usage: %s [OPTION]... [PROTOCOL | SETUP/CAMPAIGN]\n"
		"Runs all fault campaigns, a protocol's, or those that match a shell pattern.\n"
		"  --full     every edge, and a million faulted frames for each protocol\n"
		"  --seed N   other random choices\n"
		"  --scale N  N times as many scenes\n"
		"  --scene N  only that scene\n"
		"  --all      print every failure, not only each test's first\n"
		"  --trace    print every frame, and stop at the first failure\n",
		options.program);
	exit(status);
}

static int parse_number(const char *text)
{
	unsigned int number;

	if (kstrtouint(text, 10, &number) || number > INT_MAX)
		errx(KSFT_FAIL, "'%s' is not a whole number from 0 to %d", text, INT_MAX);

	return number;
}

static void parse_options(int argc, char **argv)
{
	static const struct option known[] = {
		{ "full", .val = 'f' }, { "all", .val = 'a' }, { "trace", .val = 't' },
		{ "help", .val = 'h' }, { "seed", required_argument, .val = 's' },
		{ "scale", required_argument, .val = 'x' },
		{ "scene", required_argument, .val = 'n' }, { }
	};
	int c;

	options.program = argv[0];
	while ((c = getopt_long(argc, argv, "", known, NULL)) != -1) {
		if (c == 'h' || c == '?')
			usage(c == 'h' ? KSFT_PASS : KSFT_FAIL);
		run.full |= c == 'f';
		run.trace |= c == 't';
		run.all |= c == 'a';
		if (c == 's')
			options.seed = parse_number(optarg);
		if (c == 'x')
			options.scale = parse_number(optarg);
		if (c == 'n')
			options.scene = parse_number(optarg);
	}

	if (argc - optind > 1)
		usage(KSFT_FAIL);
	options.pattern = argv[optind];
}

int main(int argc, char **argv)
{
	const struct of_device_id *id;

	run.explain = explain_failure;
	parse_options(argc, argv);
	ksft_print_header();
	for (id = multitap_protocols; id->data; id++)
		test_protocol(((const struct multitap_protocol *)id->data)->name);

	if (!ksft_test_num())
		errx(KSFT_FAIL, "no test matches '%s'; try 'snes-five/*'", options.pattern);
	ksft_set_plan(ksft_test_num());
	ksft_finished();
}
