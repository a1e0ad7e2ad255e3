// SPDX-License-Identifier: GPL-2.0-only
/* Puts a set-up's hardware in the simulator, and its driver on top. */

#include <stdio.h>
#include <string.h>

#include "bench.h"
#include "board.h"
#include "rows.h"

long long station_polls(const struct station *station)
{
	/* The simulator tells a frame by its edges. */
	if (station->setup->no_outputs)
		return adapter_stat(station->device, "good");

	return sim_count(station->chip, station->frames);
}

static void start_ours(struct station *station)
{
	const struct setup *setup = station->setup;
	const struct board board = { setup->protocol, station->chip, setup->lines, setup->options };

	snprintf(station->device, sizeof(station->device), "%s", board_add(station->chip, &board));
	use_first_core(adapter_thread(station->device));
}

static void start_peer(struct station *station)
{
	int port = sim_count(station->chip, "port");

	snprintf(station->device, sizeof(station->device), "parport%d", port);
	if (shell("modprobe %s", format(station->setup->module, port)))
		die("cannot load %s", station->setup->name);
}

/* @bus is the simulator's command that says what a line access costs, or NULL. */
void station_start(struct station *station, const struct setup *setup, int number, const char *bus)
{
	*station = (struct station) { .setup = setup };
	while (station->players < setup->players &&
	       (station->socket[station->players] = setup_socket(setup, station->players + 1)))
		station->players++;
	snprintf(station->frames, sizeof(station->frames), "%s frames", row_device(setup));
	snprintf(station->chip, sizeof(station->chip), BENCH_CHIP "%d", number);

	sim_manage(setup->module ? "add port %s tristate" : "add chip %s lines=64", station->chip);
	sim(station->chip, "%s", setup_hardware(setup));
	if (bus)
		sim(station->chip, "%s", bus);

	if (setup->module)
		start_peer(station);
	else
		start_ours(station);
}

void station_open(struct station *station)
{
	const struct setup *setup = station->setup;
	int i;

	for (i = 0; i < station->players; i++) {
		const char *phys = setup->module ? format("%s/input%d", station->device, i) :
						   format("%s/player%d", station->device, i + 1);

		station->pad[i] = input_open(phys, "");
		if (!station->pad[i])
			die("%s has no player %d", setup->name, i + 1);
	}
	measure_warm_up(station);
}

void station_close(struct station *station)
{
	int i;

	for (i = 0; i < station->players; i++) {
		input_close(station->pad[i]);
		station->pad[i] = NULL;
	}
}

void station_stop(struct station *station)
{
	const char *module = station->setup->module;

	station_close(station);

	if (module ? shell("rmmod %.*s", (int)strcspn(module, " "), module) :
		     board_remove(station->chip))
		die("cannot stop %s", station->setup->name);
	sim_manage("remove %s", station->chip);
}
