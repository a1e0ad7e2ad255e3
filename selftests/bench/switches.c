// SPDX-License-Identifier: GPL-2.0-only
/* The part "switches": contacts that chatter, read by mainline gpio-keys and by this driver. */

#include <stdio.h>

#include "bench.h"
#include "board.h"
#include "chip.h"
#include "input.h"

#define PRESSES		300
#define WARM_UP_MS	400
/* The chip of keys.dtso, which has interrupts. */
#define KEYS_CHIP	"keys-wires"
#define POLLED_CHIP	BENCH_CHIP "0"
/* Only the directions are pressed, but this driver reads all of a two-player panel. */
#define LINES		"up=0,12 down=1,13 left=2,14 right=3,15 south=4,16 east=5,17 north=6,18 " \
			"west=7,19 tl=8,20 tr=9,21 select=10,22 start=11,23"
#define HARDWARE	"device p panel up=0 down=1 left=2 right=3 chatter=1ms; " \
			"plug p.1 switches"

static void measure(const char *name, const char *title, const char *chip, struct libevdev *pad,
		    double target)
{
	const struct setup setup = { .name = name };
	struct subject subject = { &setup, .players = 1, .socket = { "p.1" }, .pad = { pad } };
	struct latency latency;

	snprintf(subject.chip, sizeof(subject.chip), "%s", chip);
	if (!pad)
		die("%s has no input device", name);

	printf("%s\ttitle\t%s\n%s\tpeer\t%s\n", name, title, name, target ? "gpio-keys" : "");
	sleep_ms(WARM_UP_MS);
	latency = measure_chattering_latency(&subject, PRESSES);
	sleep_ms(WARM_UP_MS);
	report_latency(name, "switch_", latency);
	report(name, "", "latency_target", target);
	report(name, "", "rest_share", measure_share_percent(1));
	subject_close(&subject);
}

static void measure_ours(const char *name, const char *title, const char *chip, double target)
{
	const char *device = board_add(name, &(struct board){ "gpio-joysticks", chip, LINES });

	measure(name, title, chip, input_open(format("%s/player1", device), ""), target);
	if (board_remove(name))
		die("cannot stop %s", name);
}

void bench_switches(void)
{
	sim(KEYS_CHIP, HARDWARE);
	if (shell("modprobe gpio_keys"))
		die("cannot load gpio-keys");
	/* The name tells it from QEMU's power button. */
	measure("gpio-keys", "gpio-keys, four switches", KEYS_CHIP,
		input_open("gpio-keys/input0", "keys"), 0);
	if (shell("rmmod gpio_keys"))
		die("cannot stop gpio-keys");

	measure_ours("switches", "24 switches, with interrupts", KEYS_CHIP, 0.03);

	sim_manage("add chip " POLLED_CHIP " lines=64");
	sim(POLLED_CHIP, HARDWARE);
	measure_ours("switches-polled", "24 switches, polled", POLLED_CHIP, 0.20);
	sim_manage("remove " POLLED_CHIP);
}
