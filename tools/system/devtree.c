// SPDX-License-Identifier: GPL-2.0-only

#include <dirent.h>
#include <endian.h>

#include "system/devtree.h"
#include "system/gpio.h"
#include "util/os.h"

#define MAX_CELLS	128
#define MAX_CLAIMS	256
/* A GPIO specifier is a phandle, an offset and flags. Chips with more cells are not handled. */
#define GPIO_CELLS	3
#define GPIO_ACTIVE_LOW	1

/* An enabled node, and a pin group that its pinctrl-0 refers to. */
struct claim {
	unsigned int group;	/* a phandle */
	char node[NAME_SIZE];
};

struct search {
	int offset;
	struct claim claim[MAX_CLAIMS];
	int claims;
	const char *claimant;
};

static int read_cells(const char *node, const char *property, uint32_t cells[MAX_CELLS])
{
	int size = read_file(text_format("%s/%s", node, property).s, cells,
			     MAX_CELLS * sizeof(*cells));
	int count = size < 0 ? 0 : size / sizeof(*cells);

	for (int i = 0; i < count; i++)
		cells[i] = be32toh(cells[i]);

	return count;
}

static unsigned int phandle_of(const char *node)
{
	uint32_t cells[MAX_CELLS];

	return read_cells(node, "phandle", cells) ? cells[0] : 0;
}

static bool has_string(const char *node, const char *property, const char *wanted)
{
	struct text list;
	int size = read_file(text_format("%s/%s", node, property).s, list.s, sizeof(list.s));

	for (int at = 0; at < size; at += strlen(list.s + at) + 1)
		if (streq(list.s + at, wanted))
			return true;

	return false;
}

static const struct protocol *protocol_of(const char *node)
{
	for_each_protocol(protocol)
		if (has_string(node, "compatible", protocol->compatible))
			return protocol;

	return NULL;
}

/* A protocol's own properties begin with the vendor of its "compatible". */
static void read_settings(const char *node, struct setup *setup)
{
	const struct setting *settings = setup->protocol->settings;
	const char *compatible = setup->protocol->compatible;
	uint32_t cells[MAX_CELLS];

	for (int i = 0; settings[i].param; i++) {
		struct text name = text_format("%s", settings[i].param);

		if (!exists(text_format("%s/%s", node, name.s).s))
			name = text_format("%.*s,%s", (int)strcspn(compatible, ","), compatible,
					   settings[i].param);

		if (settings[i].type == SETTING_FLAG &&
		    exists(text_format("%s/%s", node, name.s).s))
			copy_name(setup->value[i], "on");
		if (settings[i].type == SETTING_NUMBER && read_cells(node, name.s, cells))
			copy_name(setup->value[i], text_format("%u", cells[0]).s);
	}
}

bool devtree_setup(const char *node, struct setup *setup)
{
	struct chip chips[MAX_CHIPS];
	uint32_t cells[MAX_CELLS];
	int count;

	*setup = (struct setup){ .protocol = protocol_of(node) };
	if (!setup->protocol)
		return false;

	read_settings(node, setup);
	count = gpio_chips(chips);
	for (int i = 0; setup->protocol->lines[i].list; i++) {
		const struct line *line = &setup->protocol->lines[i];
		int size = read_cells(node, text_format("%s-gpios", line->list).s, cells), at = 0;

		/* A hole in a list is a single cell of 0. */
		for (int index = 0; index < line->index && at < size; index++)
			at += cells[at] ? GPIO_CELLS : 1;
		if (size < at + GPIO_CELLS || !cells[at])
			continue;

		for (const struct chip *chip = chips; chip < chips + count; chip++) {
			if (phandle_of(gpio_chip_node(chip).s) != cells[at])
				continue;
			setup->pin[i] = (struct pin){ .wired = true, .offset = cells[at + 1] };
			setup->pin[i].inverted = cells[at + 2] & GPIO_ACTIVE_LOW;
			copy_name(setup->pin[i].chip, chip->label);
		}
	}

	return true;
}

/* Visits @node and all below it until @visit returns true. */
static bool walk(const char *node, bool (*visit)(const char *node, struct search *search),
		 struct search *search)
{
	bool done = visit(node, search);
	DIR *dir = opendir(node);
	struct dirent *entry;

	if (!dir)
		return done;

	while (!done && (entry = readdir(dir)))
		if (entry->d_type == DT_DIR && *entry->d_name != '.')
			done = walk(text_format("%s/%s", node, entry->d_name).s, visit, search);
	closedir(dir);

	return done;
}

static bool note_claims(const char *node, struct search *search)
{
	uint32_t groups[MAX_CELLS];
	int count = read_cells(node, "pinctrl-0", groups);

	/* A GPIO controller's own pinctrl-0 only sets initial states; the pins stay free. */
	if (!count || exists(text_format("%s/gpio-controller", node).s) || protocol_of(node))
		return false;
	if (exists(text_format("%s/status", node).s) && !has_string(node, "status", "okay") &&
	    !has_string(node, "status", "ok"))
		return false;

	for (int i = 0; i < count && search->claims < MAX_CLAIMS; i++) {
		search->claim[search->claims].group = groups[i];
		copy_name(search->claim[search->claims++].node, basename(node));
	}

	return false;
}

/*
 * Up to the Pi 4, a pin group lists its pins by number. On the Pi 5, the group or its children
 * list them by name.
 */
static bool lists_pin(const char *node, struct search *search)
{
	uint32_t pins[MAX_CELLS];
	int count = read_cells(node, "brcm,pins", pins);

	while (count--)
		if (pins[count] == (uint32_t)search->offset)
			return true;

	return has_string(node, "pins", text_format("gpio%d", search->offset).s);
}

static bool is_claimed_group(const char *node, struct search *search)
{
	unsigned int phandle = phandle_of(node);

	for (int i = 0; i < search->claims; i++) {
		if (search->claim[i].group == phandle && walk(node, lists_pin, search)) {
			search->claimant = search->claim[i].node;
			return true;
		}
	}

	return false;
}

struct text devtree_pin_user(const struct pin *pin)
{
	static struct search search;
	static bool claims_read;
	struct chip chip;

	if (!claims_read)
		walk(DEVTREE_DIR, note_claims, &search);
	claims_read = true;

	search.offset = pin->offset;
	if (!search.claims || !gpio_chip_find(pin->chip, &chip) || !*gpio_chip_node(&chip).s ||
	    !walk(gpio_chip_node(&chip).s, is_claimed_group, &search))
		return (struct text){ };

	return text_format("%s", search.claimant);
}
