// SPDX-License-Identifier: GPL-2.0-only
/*
 * An adapter is made, a mouse is plugged into it, and the adapter is taken away:
 * at first before the mouse is seen, and then later and later until well after.
 * Meanwhile other processes open and close its devices and write its settings.
 */
#include <fcntl.h>
#include <kselftest_harness.h>

#include "board.h"
#include "expect.h"
#include "module.h"
#include "pester.h"

#define START_TRIES		10
#define SWEEP_CYCLES		20
#define THOROUGH_SWEEPS		10
#define MAX_SWEEPS		20
#define TEST_LIMIT_S		600
#define SEEN_LIMIT_MS		5000
#define BOARD_DEVICE		"multitap.0"
#define LEFT_BEHIND		"STILL REQUESTED|forgot to release|memory leak"
#define PARPORT			"multitap_parport"
#define HOLD_OVERLAY		"/dev/hold-overlay"

static const struct board on_chip = { "snes", "sim0", "clock=2 latch=3 pad=10", "poll-interval=2" };
static int overlay_fd;

static void must(int error, const char *what)
{
	if (error)
		die("cannot %s: %s", what, strerror(-error));
}

static void add_chip(void)
{
	sim_manage("add chip sim0 lines=18");
}

static void remove_sim(void)
{
	sim_manage("remove sim0");
}

static void start_board(void)
{
	int lock = pester_lock_probes();
	int error, tries = 0;

	/* The competing process can unbind the adapter before configfs has seen it bound. */
	do
		error = board_try("race", &on_chip);
	while (error == -EAGAIN && ++tries < START_TRIES);
	close(lock);

	/* It can also have started the board already, which makes that busy. */
	must(error == -EBUSY ? 0 : error, "start the board");
}

static void remove_board(void)
{
	must(board_remove("race"), "remove the board");
}

static void add_chip_and_board(void)
{
	add_chip();
	start_board();
}

static void bind_fixed(void)
{
	must(adapter_bind("fixed"), "bind");
}

static void unbind_fixed(void)
{
	adapter_unbind("fixed");
}

static void add_port(void)
{
	sim_manage("add port sim0");
}

static void load_parport(void)
{
	must(module_load(PARPORT, "map=0:gamecon:num-players=1:poll-interval=2"), "load");
}

/* An open debugfs file holds its module. */
static void unload(const char *name)
{
	int error;

	while ((error = module_unload(name)) == -EWOULDBLOCK)
		sleep_ms(1);
	must(error, "unload");
}

static void unload_parport(void)
{
	unload(PARPORT);
}

static void load_driver(void)
{
	int error = module_load("multitap", "");

	must(error == -EEXIST ? adapter_bind("fixed") : error, "load the driver");
}

static void unload_driver(void)
{
	unload("multitap");
}

static void apply_overlay(void)
{
	char blob[TEXT_SIZE];
	int fd = open("/passing.dtbo", O_RDONLY);
	ssize_t size = read(fd, blob, sizeof(blob));

	close(fd);
	overlay_fd = open(HOLD_OVERLAY, O_WRONLY);
	if (size < 0 || write(overlay_fd, blob, size) != size)
		die("cannot apply the overlay: %m");
}

static void remove_overlay(void)
{
	close(overlay_fd);
}

/* With pm_test, the devices are suspended and resumed and nothing needs to wake the machine. */
static void suspend_then_unbind(void)
{
	must(write_file("/sys/power/pm_test", "devices"), "set pm_test");
	must(write_file("/sys/power/state", "freeze"), "suspend");
	unbind_fixed();
}

FIXTURE(race) { };

/**
 * struct race - one way of losing an adapter
 * @chip: the simulator's chip or port
 * @device: the adapter
 * @make: brings the adapter about
 * @lose: takes it away
 * @prepare: optional; runs once before the cycles
 * @competitor: optional; a third process that also makes and removes the adapter
 */
FIXTURE_VARIANT(race) {
	const char *chip;
	const char *device;
	void (*make)(void);
	void (*lose)(void);
	void (*prepare)(void);
	pester_fn *competitor;
};

FIXTURE_VARIANT_ADD(race, unbind) { "fixed-chip", "fixed", bind_fixed, unbind_fixed };
FIXTURE_VARIANT_ADD(race, suspend) { "fixed-chip", "fixed", bind_fixed, suspend_then_unbind };
FIXTURE_VARIANT_ADD(race, unload) { "fixed-chip", "fixed", load_driver, unload_driver };
FIXTURE_VARIANT_ADD(race, overlay) { "passing-chip", "passing", apply_overlay, remove_overlay };
FIXTURE_VARIANT_ADD(race, rmdir) { "sim0", BOARD_DEVICE, start_board, remove_board, add_chip };
FIXTURE_VARIANT_ADD(race, chip) { "sim0", BOARD_DEVICE, add_chip_and_board, remove_sim };
FIXTURE_VARIANT_ADD(race, port) { "sim0", BOARD_DEVICE, add_port, remove_sim, load_parport };

FIXTURE_VARIANT_ADD(race, unload_parport) {
	"sim0", BOARD_DEVICE, load_parport, unload_parport, add_port
};

FIXTURE_VARIANT_ADD(race, rmdir_against_live) {
	"sim0", BOARD_DEVICE, start_board, remove_board, add_chip, pester_live
};

FIXTURE_VARIANT_ADD(race, chip_against_probe) {
	"sim0", BOARD_DEVICE, add_chip_and_board, remove_sim, NULL, pester_binding
};

FIXTURE_SETUP(race)
{
	if (variant->make == apply_overlay && shell("modprobe -q hold-overlay"))
		SKIP(return, "this kernel cannot apply overlays at run time");
	if (variant->lose == suspend_then_unbind && access("/sys/power/pm_test", W_OK))
		SKIP(return, "this kernel has no pm_test");

	adapter_unbind_all();
	if (variant->prepare)
		variant->prepare();
}

FIXTURE_TEARDOWN(race)
{
	board_remove_all();
	module_unload(PARPORT);
	sim_remove_if_present("sim0");
	module_load("multitap", "");
}

/* Unlike adapter_shows(), this allows for the adapter not being there yet. */
static void wait_until(const char *device, const char *attribute, const char *text)
{
	int64_t end = now_us() + SEEN_LIMIT_MS * US_PER_MS;

	while (strcmp(try_read_file(adapter_path(device, attribute)) ?: "", text)) {
		if (now_us() > end)
			die("%s/%s never became %s", device, attribute, text);
		sleep_ms(1);
	}
}

/* Returns the open pad. With a competitor, which could remove it at any time, returns NULL. */
static struct libevdev *begin_cycle(const struct _fixture_variant_race *race)
{
	struct libevdev *pad = NULL;

	race->make();
	sim(race->chip, "reset; device port snes-port clock=2 latch=3 d0=10");
	if (!race->competitor) {
		wait_until(race->device, "protocol", "snes");
		pad = input_open(format("%s/player1", race->device), "Multitap player");
	}
	sim(race->chip, "plug port.1 snes-mouse");
	return pad;
}

static void end_cycle(const struct _fixture_variant_race *race, struct libevdev *pad)
{
	race->lose();
	input_close(pad);
	if (adapter_is_bound(race->device))
		die("%s is still bound", race->device);
}

/* An undisturbed cycle, in which the mouse works. Returns how long it took to appear. */
static int64_t calm_cycle(const struct _fixture_variant_race *given)
{
	FIXTURE_VARIANT(race) race = *given;
	struct libevdev *pad;
	int64_t start, time;
	struct rig rig;

	race.competitor = NULL;
	pad = begin_cycle(&race);
	start = now_us();
	wait_until(race.device, "player01/controller", "snes-mouse");
	time = now_us() - start;

	rig_open(&rig, &(struct setup){
		.chip = race.chip, .node = race.device, .devices = { "port" }, .players = 1,
	});
	rig_hold(&rig, 1, "Left");
	if (!rig_expect(&rig, SEEN_LIMIT_MS))
		die("the mouse does not work");
	end_cycle(&race, pad);
	rig_close(&rig);
	return time;
}

static void sweep(const struct _fixture_variant_race *race, int64_t sweep_us)
{
	int i;

	for (i = 0; i < SWEEP_CYCLES; i++) {
		struct libevdev *pad = begin_cycle(race);

		sleep_us(sweep_us * i / SWEEP_CYCLES);
		end_cycle(race, pad);
	}
}

/* There has been a race only if a mouse came in time and every process reached the adapter. */
static bool all_took_part(const struct pester *pesters, int processes)
{
	int i;

	for (i = 0; i < processes; i++)
		if (!pester_hits(&pesters[i]))
			return false;
	return klog_count("Multitap mouse");
}

TEST_F_TIMEOUT(race, cycles, TEST_LIMIT_S)
{
	pester_fn *actions[] = { pester_inputs, pester_files, variant->competitor };
	int least = sweeps_are_thin() ? 1 : THOROUGH_SWEEPS;
	int i, sweeps = 0, processes = variant->competitor ? 3 : 2;
	struct pester pesters[ARRAY_SIZE(actions)];
	int64_t sweep_us = 2 * calm_cycle(variant);

	klog_mark();
	for (i = 0; i < processes; i++)
		pester_start(&pesters[i], actions[i], variant->device);
	do {
		sweep(variant, sweep_us);
		/* The log is too short to keep many sweeps. */
		EXPECT_EQ(0, klog_count(LEFT_BEHIND));
	} while (++sweeps < (all_took_part(pesters, processes) ? least : MAX_SWEEPS));
	for (i = 0; i < processes; i++)
		pester_stop(&pesters[i]);

	TH_LOG("%d mice got their device in %d cycles", klog_count("Multitap mouse"),
	       sweeps * SWEEP_CYCLES);
	EXPECT_TRUE(all_took_part(pesters, processes));
	EXPECT_EQ(0, klog_count(LEFT_BEHIND));

	calm_cycle(variant);
	board_remove_all();
	EXPECT_TRUE(board_none_left());
}

TEST_HARNESS_MAIN
