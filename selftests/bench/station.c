// SPDX-License-Identifier: GPL-2.0-only
/* Puts a set-up's hardware in the simulator, and its driver on top. */

#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "bench.h"
#include "chip.h"
#include "input.h"

#define CONFIGFS	"/sys/kernel/config/multitap"
/* Long enough to find the controllers and for the pace to settle. */
#define WARM_UP_MS	400

const char *station_socket(const struct station *station, int player)
{
	return station->setup->sockets[player] ?: format("dev.%d", player + 1);
}

long long station_polls(const struct station *station)
{
	return sim_count(station->chip, "dev frames");
}

static void configure(const struct station *station, const char *attribute, const char *value)
{
	if (write_file(format(CONFIGFS "/%s/%s", station->chip, attribute), value))
		die("%s: %s was refused: %s", station->setup->name, attribute, value);
}

static void start_ours(struct station *station)
{
	const struct setup *setup = station->setup;

	if (mkdir(format(CONFIGFS "/%s", station->chip), 0755))
		die("cannot make an adapter: %m");

	configure(station, "protocol", setup->protocol);
	configure(station, "chip", station->chip);
	configure(station, "lines", setup->lines);
	if (setup->options)
		configure(station, "options", setup->options);
	configure(station, "live", "1");
	snprintf(station->device, sizeof(station->device), "%s",
		 read_file(format(CONFIGFS "/%s/device", station->chip)));
}

static void start_peer(struct station *station)
{
	int port = sim_count(station->chip, "port");

	snprintf(station->device, sizeof(station->device), "parport%d", port);
	if (shell("modprobe %s", format(station->setup->module, port)))
		die("cannot load %s", station->setup->name);
}

/* @bus is what a line access costs, as the simulator's bus command takes it, or NULL. */
void station_start(struct station *station, const struct setup *setup, int number, const char *bus)
{
	int i;

	*station = (struct station) { .setup = setup };
	snprintf(station->chip, sizeof(station->chip), BENCH_CHIP "%d", number);

	sim_manage(setup->module ? "add port %s tristate" : "add chip %s lines=32", station->chip);
	sim(station->chip, "%s", setup->hardware);
	for (i = 0; i < setup->players; i++)
		sim(station->chip, "plug %s %s", station_socket(station, i), setup->controller);
	if (bus)
		sim(station->chip, "bus %s", bus);

	if (setup->module)
		start_peer(station);
	else
		start_ours(station);
}

void station_open(struct station *station)
{
	const struct setup *setup = station->setup;
	int i;

	for (i = 0; i < setup->players; i++) {
		const char *phys = setup->module ? format("%s/input%d", station->device, i) :
						   format("%s/player%d", station->device, i + 1);

		station->pad[i] = input_open(phys, "");
		if (!station->pad[i])
			die("%s has no player %d", setup->name, i + 1);
	}
	sleep_ms(WARM_UP_MS);
}

void station_close(struct station *station)
{
	int i;

	for (i = 0; i < station->setup->players; i++) {
		input_close(station->pad[i]);
		station->pad[i] = NULL;
	}
}

void station_stop(struct station *station)
{
	station_close(station);

	if (station->setup->module ? shell("rmmod %s", station->setup->name) :
				     rmdir(format(CONFIGFS "/%s", station->chip)))
		die("cannot stop %s", station->setup->name);
	sim_manage("remove %s", station->chip);
}
