// SPDX-License-Identifier: GPL-2.0-only
/* multitapctl doctor */

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "commands/commands.h"
#include "diagnose/examine.h"
#include "diagnose/report.h"
#include "setup/board.h"
#include "setup/format.h"
#include "util/os.h"
#include "util/progress.h"

/* How long the counters are watched for faults that come and go. */
#define WATCH_MS	250

struct doctor {
	const struct request *request;
	struct findings all;
	struct findings wires;		/* of the adapter being examined */
	struct findings presses;
	struct json_object *adapters;
	struct json_object *report;	/* NULL unless it was asked for */
	bool skipped_presses;		/* an adapter has had no press test */
	bool skipped_needed_presses;	/* and only a press could show that it works */
};

static bool wants_presses(const struct doctor *doctor, const struct monitor *monitor)
{
	const struct request *request = doctor->request;

	/* With a line already known to be bad, every press would give a wrong result. */
	if (findings_blame_wires(&doctor->wires))
		return false;

	return request->press ||
	       (monitor->checks->needs_press && !request->json && isatty(STDIN_FILENO));
}

static void test_presses(struct doctor *doctor, struct monitor *monitor)
{
	const struct request *request = doctor->request;
	bool shown;

	prompt("Testing %s.", adapter_title(&monitor->adapter).s);
	doctor->presses.count = 0;
	shown = examine_presses(monitor, &doctor->presses, request->wait_s);

	progress("Checking the wires of %s", monitor->adapter.device);

	/* A press can explain why nothing answered, or reveal a pad that looked absent. */
	if (shown && findings_faults(&doctor->presses))
		doctor->wires.count = 0;
	else if (shown && doctor->wires.count)
		examine_wires(monitor, &doctor->wires, request->expect, WATCH_MS);

	if (shown || !findings_faults(&doctor->wires) || adapter_controllers(&monitor->adapter))
		findings_append(&doctor->wires, &doctor->presses);
}

/* A controller that the user did not mean to test explains more faults than a wire does. */
static void print_controllers(const struct adapter *adapter)
{
	struct text seen = { };

	for (int i = 0; i < adapter->players; i++)
		if (!streq(adapter->player[i].controller, "none"))
			text_join(&seen, ", ", "%s as player %d",
				  controller_find(adapter->player[i].controller)->title,
				  adapter->player[i].number);
	if (*seen.s)
		print_paragraph(PLAIN, "", "%s reads: %s.", adapter_title(adapter).s, seen.s);
}

static void examine(struct doctor *doctor, const struct adapter *adapter)
{
	struct json_object *object = json_add_object(doctor->adapters);
	struct monitor monitor;
	bool pressed;

	progress("Checking the wires of %s", adapter->device);
	monitor_open(&monitor, adapter);
	examine_conflicts(&doctor->all, adapter->device, &adapter->setup, true);
	/* An adapter from config.txt is judged with its line, if the whole machine is. */
	if (*adapter->setup.name || doctor->request->count)
		examine_claims(&doctor->all, adapter->device, &adapter->setup);
	examine_wires(&monitor, &doctor->wires, doctor->request->expect, WATCH_MS);
	examine_quirks(&monitor, &doctor->wires);
	if (!findings_blame_wires(&doctor->wires) && adapter_controllers(&monitor.adapter))
		examine_noise(&monitor, &doctor->wires);
	progress_end();

	pressed = wants_presses(doctor, &monitor);
	if (!doctor->request->json && !monitor.checks->needs_press &&
	    (pressed || doctor->wires.count))
		print_controllers(&monitor.adapter);
	if (pressed)
		test_presses(doctor, &monitor);
	doctor->skipped_presses |= !pressed;
	doctor->skipped_needed_presses |= !pressed && monitor.checks->needs_press;
	if (!adapter_controllers(&monitor.adapter) || findings_have(&doctor->wires, "no-press"))
		examine_positions(&doctor->wires, &adapter->setup, true);
	rule_out_shared_lines(&monitor, &doctor->wires);
	findings_append(&doctor->all, &doctor->wires);

	json_put_text(object, "device", adapter->device);
	json_put_bool(object, "pressed", pressed);
	if (doctor->report)
		report_adapter(doctor->report, &monitor);
	monitor_close(&monitor);
	progress_end();
}

/* Returns whether there are any. */
static bool print_faults(const struct findings *findings)
{
	int faults = findings_faults(findings);

	findings_print(findings);
	if (faults)
		printf("%d fault%s found.\n", faults, faults == 1 ? "" : "s");

	return faults;
}

static void print_unchecked(const struct boot_config *config)
{
	struct text names = boot_unchecked(config);

	if (*names.s)
		print_paragraph(YELLOW, NOT_CHECKED, "%s. " NOT_CHECKED_WHY, names.s);
}

static void print_json(struct json_object *root, const struct findings *findings,
		       const struct boot_config *config)
{
	struct json_object *unchecked = json_put_array(root, "unchecked");

	for_each_claim(claim, &config->claims)
		if (claim->kind == CLAIM_UNKNOWN)
			json_add_text(unchecked, claim->name);
	json_put_bool(root, "healthy", !findings_faults(findings));
	findings_put(json_put_array(root, "findings"), findings);
	json_print(root);
}

static void print_verdict(const struct doctor *doctor, const struct adapters *adapters)
{
	struct text names = { };

	if (print_faults(&doctor->all))
		return;

	for_each_adapter(adapter, adapters)
		text_join(&names, ", ", "%s", adapter_title(adapter).s);
	print_paragraph(GREEN, "No fault found: ", "%s.", names.s);

	if (doctor->skipped_needed_presses)
		print_paragraph(PLAIN, "",
				"An adapter without a signature looks the same when it is unplugged. 'multitapctl doctor --press' tests it.");
	else if (doctor->skipped_presses)
		print_paragraph(PLAIN, "",
				"If a button or socket misbehaves, 'multitapctl doctor --press' tests each line.");
}

static void print_config(const struct boot_config *config)
{
	print_paragraph(GREEN, "No fault found: ", "%s.", config->path.s);
	for_each_boot_line(line, config)
		if (boot_line_counts(line))
			print_paragraph(PLAIN, "  ", "Line %d of %s: %s, %s, %s",
					line->place.number, line->place.file.s,
					line->setup.protocol->title,
					format_players(setup_player_set(&line->setup)).s,
					format_pins(&line->setup).s);
}

static void put_config(struct json_object *array, const struct boot_config *config)
{
	for_each_boot_line(line, config) {
		struct json_object *object;

		if (!boot_line_counts(line) || !line->sound)
			continue;

		object = json_add_object(array);
		json_put_text(object, "file", line->place.file.s);
		json_put_int(object, "line", line->place.number);
		json_put_setup(object, &line->setup);
	}
}

/* This needs no driver, no root and no Raspberry Pi. */
static int check_config(const struct request *request)
{
	static struct boot_config config;
	static struct findings findings;

	if (request->count || request->press || request->expect || request->report)
		die(EXIT_USAGE, "--config checks only that file; leave out all but --json");
	if (!boot_config_read(&config, request->config))
		die_access("read", request->config);

	examine_boot_file(&findings, &config);
	if (request->json) {
		struct json_object *root = json_object_new_object();

		json_put_array(root, "adapters");
		put_config(json_put_array(root, "config"), &config);
		print_json(root, &findings, &config);
	} else {
		if (!print_faults(&findings))
			print_config(&config);
		print_unchecked(&config);
	}

	return findings_faults(&findings) ? EXIT_FAILURE : EXIT_SUCCESS;
}

static int check_machine(const struct request *request)
{
	const char *name = request->words[0];
	struct adapters adapters = name ? adapters_require(name) : adapters_find(NULL);
	struct json_object *root = json_object_new_object();
	static struct doctor doctor;

	if (geteuid() && exists(MODULE_DIR))
		die(EXIT_FAILURE,
		    "no permission to read the pins and raw frames; run this command with sudo");
	if (request->expect && adapters.count > 1)
		die(EXIT_USAGE,
		    "--expect counts one adapter's controllers; name it, as in 'multitapctl doctor %s'",
		    adapters.each->device);

	defer_signals();
	doctor.request = request;
	doctor.adapters = json_put_array(root, "adapters");
	if (request->report) {
		doctor.report = json_put_object(root, "report");
		report_machine(doctor.report);
	}

	if (!name)
		examine_machine(&doctor.all, &adapters);
	for_each_adapter(adapter, &adapters)
		examine(&doctor, adapter);
	examine_players(&doctor.all, &adapters);
	if (doctor.report)
		report_log(doctor.report);

	if (request->json) {
		print_json(root, &doctor.all, machine_boot_config());
	} else {
		print_verdict(&doctor, &adapters);
		print_unchecked(machine_boot_config());
		if (doctor.report)
			report_print(doctor.report);
		json_object_put(root);
	}
	free(adapters.each);

	return findings_faults(&doctor.all) ? EXIT_FAILURE : EXIT_SUCCESS;
}

int command_doctor(const struct request *request)
{
	return request->config ? check_config(request) : check_machine(request);
}
