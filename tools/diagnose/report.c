// SPDX-License-Identifier: GPL-2.0-only

#include <stdio.h>
#include <sys/utsname.h>

#include "diagnose/examine.h"
#include "diagnose/report.h"
#include "setup/format.h"
#include "system/devtree.h"
#include "system/gpio.h"
#include "system/klog.h"
#include "system/recording.h"
#include "util/advice.h"
#include "util/os.h"

#define LOG_LINES	40
#define COSTS_MS	250

static void add_field(void *section, const char *name, const char *value)
{
	if (*value)
		json_add_text(section, text_format("%s: %s", name, value).s);
}

void report_machine(struct json_object *report)
{
	const struct boot_config *config = machine_boot_config();
	struct json_object *section = json_put_array(report, "machine");
	struct chip chips[MAX_CHIPS];
	int count = gpio_chips(chips);
	struct utsname system;

	uname(&system);
	add_field(section, "multitapctl", VERSION);
	add_field(section, "module", read_attribute(MODULE_DIR, "version").s);
	add_field(section, "kernel", text_format("%s %s", system.release, system.machine).s);
	add_field(section, "model", read_attribute(DEVTREE_DIR, "model").s);
	for (int i = 0; i < count; i++)
		add_field(section, chips[i].name,
			  text_format("%s, %d lines", chips[i].label, chips[i].lines).s);
	for (int i = 0; i < config->lines; i++)
		add_field(section, "config.txt", config->line[i].text.s);
}

static void report_frame(struct json_object *report, const struct monitor *monitor,
			 const char *name)
{
	char text[FRAME_TEXT_SIZE], *rest = text, *row;
	struct json_object *section;

	monitor_raw_frame(monitor, name, text);
	if (!*text)
		return;

	section = json_put_array(report, text_format("%s %s", monitor->adapter.device, name).s);
	while ((row = strsep(&rest, "\n")) && *row) {
		const char *first = strsep(&row, " ");

		json_add_text(section, text_format("%-9s%s", first, row ?: "").s);
	}
}

/* The driver measures them while it records. */
static void report_costs(struct json_object *section, const struct adapter *adapter)
{
	struct recording recording;
	struct input input = { };
	struct text error;

	if (!recording_start(&recording, adapter->device, &error)) {
		add_field(section, "costs not measured", error.s);
		return;
	}

	/* Opening a player brings a frame even from an adapter at rest. */
	input_open(&input, &adapter->player[0]);
	sleep_ms(COSTS_MS);
	recording_refresh(&recording);
	input_close(&input);
	recording_costs(&recording, add_field, section);
	recording_close(&recording);
}

void report_adapter(struct json_object *report, const struct monitor *monitor)
{
	static const char *const attributes[] = {
		"protocol", "label", "tap", "poll_interval_ms", "poll_period_us", "settle_time_us",
	};
	const struct adapter *adapter = &monitor->adapter;
	struct json_object *section = json_put_array(report, adapter->device);
	struct text controllers = { };

	for (size_t i = 0; i < ARRAY_SIZE(attributes); i++)
		add_field(section, attributes[i], read_attribute(adapter->dir.s, attributes[i]).s);
	add_field(section, "lines", text_format("%s on %s", format_lines(&adapter->setup).s,
						adapter->setup.chip).s);
	for (int i = 0; i < adapter->players; i++)
		text_join(&controllers, " ", "%s", adapter->player[i].controller);
	add_field(section, "controllers", controllers.s);
	add_field(section, "good frames",
		  text_format("%lld", adapter->counters.frames[RESULT_GOOD]).s);
	add_field(section, "bad frames", counters_causes(&adapter->counters).s);

	report_frame(report, monitor, "frame");
	report_frame(report, monitor, "bad_frame");
	report_costs(section, adapter);
}

void report_log(struct json_object *report)
{
	struct json_object *section = json_put_array(report, "kernel log");
	int log = klog_open(false);
	struct text line;

	while (klog_next(log, LOG_DEBUG, &line)) {
		json_add_text(section, line.s);
		if (json_object_array_length(section) > LOG_LINES)
			json_object_array_del_idx(section, 0, 1);
	}
	klog_close(log);
}

void report_print(struct json_object *report)
{
	json_object_object_foreach(report, title, section) {
		putchar('\n');
		print_text(BOLD, "[%s]", title);
		putchar('\n');
		for (size_t i = 0; i < json_object_array_length(section); i++) {
			struct json_object *line = json_object_array_get_idx(section, i);

			puts(printable(json_object_get_string(line)).s);
		}
	}
	printf("\nPlease add what is plugged in, with model numbers, and how it is powered.\n"
	       "If a controller is misread, attach the file of '%smultitapctl record tap.vcd'.\n",
	       sudo());
}
