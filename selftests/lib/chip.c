// SPDX-License-Identifier: GPL-2.0-only
#include <stdlib.h>
#include <string.h>

#include "chip.h"
#include "kept-file.h"

#define SIM_ROOT		"/sys/kernel/debug/multitap-sim"

void sim_manage(const char *fmt, ...)
{
	const char *request;
	va_list ap;
	int error;

	va_start(ap, fmt);
	request = vformat(fmt, ap);
	va_end(ap);

	error = write_file(SIM_ROOT "/control", request);
	if (error)
		die("simulator: %s: %s", request, strerror(-error));
}

int sim_add_port(const char *name, const char *flags)
{
	sim_manage("add port %s %s", name, flags);
	return sim_count(name, "port");
}

void sim_remove_if_present(const char *name)
{
	write_file(SIM_ROOT "/control", format("remove %s", name));
}

static int sim_send(const char *chip, const char *commands, const char **reply)
{
	int error;

	*reply = kept_file_ask(format(SIM_ROOT "/%s/control", chip), commands, &error);
	if (!*reply)
		die("the simulator has no chip or port %s: %m", chip);
	return error;
}

const char *sim(const char *chip, const char *fmt, ...)
{
	const char *commands, *reply;
	va_list ap;

	va_start(ap, fmt);
	commands = vformat(fmt, ap);
	va_end(ap);

	if (sim_send(chip, commands, &reply))
		die("%s: %s: %s", chip, commands, reply);
	return reply;
}

int sim_try(const char *chip, const char *fmt, ...)
{
	const char *reply;
	va_list ap;
	int error;

	va_start(ap, fmt);
	error = sim_send(chip, vformat(fmt, ap), &reply);
	va_end(ap);
	return error;
}

long long sim_count(const char *chip, const char *counter)
{
	return atoll(sim(chip, "get %s", counter));
}

const char *sim_state(const char *chip)
{
	return read_file(format(SIM_ROOT "/%s/state", chip));
}
