// SPDX-License-Identifier: GPL-2.0-only
/* Prints all that "doctor" and "detect" could ever say about the wiring in the arguments. */

#include <stdio.h>

#include "diagnose/finding.h"
#include "util/os.h"

static void print_causes(const struct setup *setup, const struct cause_kind *kind)
{
	for (; kind && kind->id; kind++) {
		for_each_wired(line, setup) {
			struct finding finding = { .setup = *setup };

			cause_add(&finding, kind->id, line, line, "");
			puts(finding_advice(&finding).s);
		}
	}
}

/* causes_add() ends the program if a list names a cause or a line that does not exist. */
static void try_list(const struct setup *setup, const char *list)
{
	static const int any_lines[MAX_LINES];
	struct finding finding = { .setup = *setup };

	causes_add(&finding, list, any_lines);
}

static void try_press_lists(const struct setup *setup, const struct checks *checks)
{
	try_list(setup, checks->no_press_causes);
	try_list(setup, checks->lost_press_causes);
	try_list(setup, checks->wrong_press_causes);
	try_list(setup, checks->spoilt_press_causes);
	try_list(setup, checks->silent_socket_causes);
	try_list(setup, checks->garbled_causes);
	for (const struct press_step *step = checks->steps; step && step->label; step++) {
		try_list(setup, step->lost_causes);
		try_list(setup, step->misread_cause);
	}
}

int main(int argc, char *argv[])
{
	const struct checks *checks;
	struct setup setup;
	struct text error;

	if (!setup_parse(argc - 1, argv + 1, PI_CHIP, &setup, &error))
		die(EXIT_USAGE, "%s", error.s);

	checks = checks_find(setup.protocol);
	print_causes(&setup, common_causes);
	print_causes(&setup, checks->causes);
	try_press_lists(&setup, checks);
	for (const struct port *port = checks->ports; port && port->lines; port++) {
		for (const struct level_rule *rule = port->rules; rule->levels; rule++) {
			puts(rule->symptom ?: "");
			try_list(&setup, rule->causes);
		}
	}

	return 0;
}
