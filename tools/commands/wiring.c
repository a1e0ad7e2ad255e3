// SPDX-License-Identifier: GPL-2.0-only
/* multitapctl wiring */

#include <stdio.h>
#include <stdlib.h>

#include "commands/commands.h"
#include "setup/format.h"
#include "setup/hint.h"
#include "setup/supply.h"
#include "ui/pinout.h"
#include "util/os.h"

#define ROW		"  %-9s %-10s %-5s %-9s %-7s %s"

static void print_line(const struct setup *setup, int i)
{
	const struct line *line = &setup->protocol->lines[i];
	const struct pin *pin = &setup->pin[i];
	struct text position = text_format("-");
	struct text name = pin_name(pin);

	if (pin_position(pin))
		position = text_format("pin %d", pin_position(pin));
	else if (streq(pin->chip, setup->chip))
		name = text_format("%d", pin->offset);
	if (chip_is_db25(pin->chip))
		position = pin_on_db25(pin);

	print_text(PLAIN, ROW "%s", line->param, line->signal, direction_names[line->direction],
		   name.s, position.s,
		   format_plug_pins(setup, setup_line_pins(setup, i).s, false).s,
		   pin->inverted ? " (inverted)" : "");
	putchar('\n');
}

/* The pins of a tie that no wired line has taken. */
static struct text tied_pins(const struct setup *setup, const struct tie *tie)
{
	const char *list = tie->pins;
	struct text pins = { };
	char number[NAME_SIZE];

	while (next_word(&list, " ", number)) {
		bool taken = false;

		for_each_wired(i, setup)
			taken |= has_word(setup->protocol->lines[i].pins,
					  text_format("%s:%s", tie->plug, number).s);
		if (!taken)
			text_join(&pins, ", ", "%s", number);
	}

	if (!*pins.s)
		return pins;

	return text_format("%s%s %s", plug_find(setup->protocol, tie->plug).title,
			   strchr(pins.s, ',') ? " pins" : " pin", pins.s);
}

static void print_level(const struct setup *setup, const struct tie *tie, const char *level,
			const char *pins, const char *condition)
{
	print_paragraph(PLAIN, text_format("  %-8s", level_title(level)).s, "%s %s%s",
			plug_find(setup->protocol, tie->plug).connector, pins, condition);
}

static void print_tie(const struct setup *setup, const struct tie *tie)
{
	struct text pins = tied_pins(setup, tie);
	bool is_5v = streq(tie->level, "5v");

	if (!*pins.s)
		return;

	if (has_word("high low", tie->level))
		text_add(&pins, ", to %s", streq(tie->level, "low") ? "ground" : "the supply");
	if (tie->ohms)
		text_add(&pins, " through %d ohms each", tie->ohms);
	if (is_5v && supply_may_be_plain(setup))
		print_level(setup, tie, "3v3", pins.s, ", with no level shifter");
	print_level(setup, tie, supply_tie_level(setup, tie), pins.s,
		    is_5v && supply_needs_shifter(setup) ? ", only behind a level shifter" : "");
}

static void print_table(const char *title, const struct setup *setup, bool running)
{
	const struct protocol *protocol = setup->protocol;
	struct text overlay = format_overlay(setup);

	print_text(BOLD, "%s", title);
	print_text(PLAIN, ": %s", protocol->title);
	if (!chip_is_pi(setup->chip))
		print_text(PLAIN, " on %s", setup->chip);
	printf("\n\n" ROW " plug\n", "Line", "Signal", "Way", "GPIO",
	       chip_is_db25(setup->chip) ? "DB-25" : "Header",
	       protocol->players ? "DA-15 or DE-9" : protocol->plugs->connector);
	for_each_wired(i, setup)
		print_line(setup, i);
	putchar('\n');

	for (const struct tie *tie = protocol->ties; tie->plug; tie++)
		print_tie(setup, tie);
	for (const struct clock *clock = protocol->clocks; clock->param; clock++)
		printf("  %-8s%s\n", clock->signal, format_plug_pins(setup, clock->pins, true).s);

	putchar('\n');
	pinout_print(setup);
	print_paragraph(YELLOW, "Warning: ", "%s", supply_warning(setup));
	if (chip_is_db25(setup->chip))
		puts("The circuit and its resistors are in docs/parallel-port.md.");
	else
		printf("The circuit and its resistors are in docs/adapters/%s.md.\n",
		       protocol->name);
	if (supply_may_be_plain(setup))
		puts("A plain pad on 3.3 V is in docs/adapters/plain-pads.md.");
	if (!running)
		printf("\n%s\n", *overlay.s ? overlay.s : format_command(setup).s);
}

static void put_table(struct json_object *object, const struct setup *setup)
{
	struct json_object *ties;

	json_put_setup(object, setup);
	ties = json_put_array(object, "ties");
	for (const struct tie *tie = setup->protocol->ties; tie->plug; tie++) {
		struct json_object *entry;

		if (!*tied_pins(setup, tie).s)
			continue;
		entry = json_add_object(ties);
		json_put_text(entry, "level", supply_tie_level(setup, tie));
		if (streq(tie->level, "5v") && supply_may_be_plain(setup))
			json_put_text(entry, "level_without_shifter", "3v3");
		json_put_text(entry, "plug_pin", tied_pins(setup, tie).s);
		json_put_text(entry, "connector", plug_find(setup->protocol, tie->plug).connector);
		json_put_int(entry, "ohms", tie->ohms);
	}
	json_put_text(object, "warning", supply_warning(setup));
}

/* @device is empty for a wiring that is not running. */
static void show(struct json_object *array, const char *title, const char *device,
		 const struct setup *setup)
{
	static bool shown;
	struct json_object *object;

	if (!array) {
		if (shown)
			putchar('\n');
		shown = true;
		print_table(title, setup, *device);
		return;
	}

	object = json_add_object(array);
	json_put_text(object, "device", device);
	put_table(object, setup);
	json_put_commands(object, *device ? NULL : setup);
}

static void add_preset(struct json_object *array, const struct protocol *protocol,
		       const char *param, const char *title)
{
	struct json_object *object;

	if (!array) {
		printf("%-30s %s\n", text_format("%s %s", protocol->name, param).s, title);
		return;
	}

	object = json_add_object(array);
	json_put_text(object, "protocol", protocol->name);
	json_put_text(object, "preset", param);
	json_put_text(object, "title", title);
}

static void list_presets(struct json_object *array)
{
	for_each_protocol(protocol) {
		add_preset(array, protocol, "", protocol->title);
		for (const struct preset *preset = protocol->presets; preset->param; preset++)
			add_preset(array, protocol, preset->param, preset->title);
	}
}

static int show_running(struct json_object *array, const char *name)
{
	struct adapters adapters = adapters_find(name);

	for_each_adapter(adapter, &adapters)
		show(array, adapter_title(adapter).s, adapter->device, &adapter->setup);
	free(adapters.each);

	return adapters.count;
}

/* Returns how many kinds of adapter the words fit, which is at least one. */
static int parse_wiring(const struct request *request, struct setup setups[protocol_count])
{
	struct text error;
	int count = setup_parse_any(request->count, request->words, PI_CHIP, setups, &error);

	if (!count && request->count == 1 && !strpbrk(request->words[0], "=,") &&
	    !*hint_kind(request->words[0]).s)
		die(EXIT_USAGE,
		    "'%s' is neither a preset nor a running adapter; 'multitapctl wiring' and 'multitapctl list' show them",
		    request->words[0]);
	if (!count)
		die(EXIT_USAGE, "%s", error.s);

	return count;
}

static void show_wirings(struct json_object *array, const struct request *request)
{
	struct setup setups[protocol_count];
	int count = parse_wiring(request, setups);

	for (int i = 0; i < count; i++)
		show(array, setups[i].protocol->name, "", &setups[i]);
}

/* Not all of a running adapter's settings can be read back, so its line would lose some. */
static void refuse_running(const char *name)
{
	struct adapters adapters = adapters_find(name);

	if (adapters.count)
		die(EXIT_USAGE,
		    "'%s' is a running adapter; give --apply its wiring and any settings, as in '%s %s'",
		    name, adapters.each->setup.protocol->name,
		    format_lines(&adapters.each->setup).s);
	free(adapters.each);
}

static int apply_wiring(const struct request *request)
{
	struct setup setups[protocol_count];

	if (!request->count)
		die(EXIT_USAGE, "--apply needs a wiring, as in 'multitapctl wiring snes --apply'");
	if (request->count == 1)
		refuse_running(request->words[0]);
	if (parse_wiring(request, setups) > 1)
		die(EXIT_USAGE,
		    "that fits more than one kind of adapter; put the kind first, such as '%s' or '%s'",
		    setups[0].protocol->name, setups[1].protocol->name);

	print_table(setups->protocol->name, setups, false);

	return apply_setup(request, setups) ? EXIT_SUCCESS : EXIT_FAILURE;
}

int command_wiring(const struct request *request)
{
	struct json_object *root, *array = NULL;

	apply_check(request);
	if (request->apply)
		return apply_wiring(request);

	root = json_object_new_object();
	if (request->json)
		array = json_put_array(root, request->count ? "wirings" : "presets");

	if (!request->count)
		list_presets(array);
	else if (request->count > 1 || !show_running(array, request->words[0]))
		show_wirings(array, request);

	if (request->json)
		json_print(root);
	else
		json_object_put(root);

	return EXIT_SUCCESS;
}
