// SPDX-License-Identifier: GPL-2.0-only
/* Puts a set-up's hardware in the simulator, and its driver on top. */

#include <sched.h>
#include <stdio.h>
#include <string.h>

#include "bench.h"
#include "board.h"
#include "rows.h"

/* Long enough to find the controllers and for the pace to settle. */
#define WARM_UP_MS		400
#define WARM_UP_PRESS_MS	100

/* QEMU runs its cores in turn on one clock, so work on a second would stretch the driver's. */
void use_first_core(pid_t thread)
{
	cpu_set_t cores;

	CPU_ZERO(&cores);
	CPU_SET(0, &cores);
	if (sched_setaffinity(thread, sizeof(cores), &cores))
		die("cannot move thread %d: %m", thread);
}

long long subject_polls(const struct subject *subject)
{
	/* The simulator counts frames by the driver's edges, so it sees none without outputs. */
	if (subject->setup->no_outputs)
		return adapter_stat(subject->device, "good");

	return sim_count(subject->chip, subject->frames);
}

static void start_ours(struct subject *subject)
{
	const struct setup *setup = subject->setup;
	const struct board board = { setup->protocol, subject->chip, setup->lines, setup->options };

	snprintf(subject->device, sizeof(subject->device), "%s", board_add(subject->chip, &board));
	use_first_core(adapter_thread(subject->device));
}

static void start_peer(struct subject *subject)
{
	int port = sim_count(subject->chip, "port");

	snprintf(subject->device, sizeof(subject->device), "parport%d", port);
	if (shell("modprobe %s", format(subject->setup->module, port)))
		die("cannot load %s", subject->setup->name);
}

/* @bus is the simulator's command that says what a line access costs, or NULL. */
void subject_start(struct subject *subject, const struct setup *setup, int number, const char *bus)
{
	*subject = (struct subject) { .setup = setup };
	while (subject->players < setup->players &&
	       (subject->socket[subject->players] = setup_socket(setup, subject->players + 1)))
		subject->players++;
	snprintf(subject->frames, sizeof(subject->frames), "%s frames", row_device(setup));
	snprintf(subject->chip, sizeof(subject->chip), BENCH_CHIP "%d", number);

	sim_manage(setup->module ? "add port %s tristate" : "add chip %s lines=64", subject->chip);
	sim(subject->chip, "%s", setup_hardware(setup));
	if (bus)
		sim(subject->chip, "%s", bus);

	if (setup->module)
		start_peer(subject);
	else
		start_ours(subject);
}

/* Some pads cannot be seen, nor their speed measured, until a button has been held. */
static void warm_up(const struct subject *subject)
{
	int i;

	for (i = 0; i < subject->players; i++)
		sim(subject->chip, "hold %s Up; after %dms hold %s", subject->socket[i],
		    WARM_UP_PRESS_MS, subject->socket[i]);
	sleep_ms(WARM_UP_MS);
	for (i = 0; i < subject->players; i++)
		input_drain(subject->pad[i]);
}

void subject_open(struct subject *subject)
{
	const struct setup *setup = subject->setup;
	int i;

	for (i = 0; i < subject->players; i++) {
		const char *phys = setup->module ? format("%s/input%d", subject->device, i) :
						   format("%s/player%d", subject->device, i + 1);

		subject->pad[i] = input_open(phys, "");
		if (!subject->pad[i])
			die("%s has no player %d", setup->name, i + 1);
	}
	warm_up(subject);
}

void subject_close_player(struct subject *subject, int player)
{
	input_close(subject->pad[player]);
	subject->pad[player] = NULL;
}

void subject_close(struct subject *subject)
{
	int i;

	for (i = 0; i < subject->players; i++)
		subject_close_player(subject, i);
}

void subject_stop(struct subject *subject)
{
	const char *module = subject->setup->module;

	subject_close(subject);

	if (module ? shell("rmmod %.*s", (int)strcspn(module, " "), module) :
		     board_remove(subject->chip))
		die("cannot stop %s", subject->setup->name);
	sim_manage("remove %s", subject->chip);
}
