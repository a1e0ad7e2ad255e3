// SPDX-License-Identifier: GPL-2.0-only

#include <fcntl.h>
#include <glob.h>
#include <limits.h>
#include <linux/gpio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "system/adapter.h"
#include "system/gpio.h"
#include "util/os.h"

static bool ask_chip(const char *name, unsigned long request, void *answer)
{
	int fd = open(text_format("/dev/%s", name).s, O_RDONLY | O_CLOEXEC);
	bool answered;

	if (fd < 0)
		return false;

	answered = !ioctl(fd, request, answer);
	close(fd);

	return answered;
}

int gpio_chips(struct chip chips[MAX_CHIPS])
{
	glob_t devices;
	int count = 0;

	/* Not /dev, where Raspberry Pi OS gives the header's chip a second name. */
	if (glob("/sys/bus/gpio/devices/gpiochip*", 0, NULL, &devices))
		return 0;

	for (size_t i = 0; i < devices.gl_pathc && count < MAX_CHIPS; i++) {
		struct gpiochip_info info;

		if (!ask_chip(basename(devices.gl_pathv[i]), GPIO_GET_CHIPINFO_IOCTL, &info))
			continue;

		copy_name(chips[count].name, info.name);
		copy_name(chips[count].label, info.label);
		chips[count++].lines = info.lines;
	}
	globfree(&devices);

	return count;
}

bool gpio_chip_find(const char *label, struct chip *chip)
{
	struct chip chips[MAX_CHIPS];
	int count = gpio_chips(chips);

	for (int i = 0; i < count; i++) {
		/* The character device cuts long labels short. */
		if (!strncmp(chips[i].label, label, GPIO_MAX_NAME_SIZE - 1)) {
			*chip = chips[i];
			return true;
		}
	}

	return false;
}

struct text gpio_chip_node(const struct chip *chip)
{
	char path[PATH_MAX];

	if (!realpath(text_format("/sys/bus/gpio/devices/%s/of_node", chip->name).s, path))
		return (struct text){ };

	return text_format("%s", path);
}

static struct text chip_labels(void)
{
	struct chip chips[MAX_CHIPS];
	int count = gpio_chips(chips);
	struct text labels = { };

	for (int i = 0; i < count; i++)
		text_join(&labels, ", ", "%s", chips[i].label);

	return count ? labels : text_format("none");
}

const char *gpio_default_chip(void)
{
	static struct chip chips[MAX_CHIPS];
	int count = gpio_chips(chips);

	for (int i = 0; i < count; i++)
		if (count == 1 || chip_is_pi(chips[i].label))
			return chips[i].label;

	/* Without permission no chip is visible. configfs_require() reports that later. */
	return count ? NULL : PI_CHIP;
}

const char *gpio_require_chip(int count, char *const words[])
{
	const char *chip = setup_chip(count, words) ?: gpio_default_chip();

	if (!chip)
		die(EXIT_USAGE,
		    "say which GPIO chip the pins are on, with 'chip=LABEL'; this machine has %s",
		    chip_labels().s);

	return chip;
}

bool gpio_line_state(const struct pin *pin, struct line_state *state)
{
	struct gpio_v2_line_info info = { .offset = pin->offset };
	struct chip chip;

	if (!gpio_chip_find(pin->chip, &chip) ||
	    !ask_chip(chip.name, GPIO_V2_GET_LINEINFO_IOCTL, &info))
		return false;

	state->used = info.flags & GPIO_V2_LINE_FLAG_USED;
	state->output = info.flags & GPIO_V2_LINE_FLAG_OUTPUT;
	state->user = state->used ? adapter_holding(pin) : (struct text){ };
	if (state->used && !*state->user.s)
		state->user = text_format("%s", *info.consumer ? info.consumer : "the kernel");

	return true;
}

int gpio_check_free(const struct setup *setup, struct text *error)
{
	struct line_state state;
	struct chip chip;

	if (!gpio_chip_find(setup->chip, &chip)) {
		refuse(error,
		       "no GPIO chip is labelled '%s'; name one with 'chip=LABEL' (this machine has %s)",
		       setup->chip, chip_labels().s);
		return EXIT_FAILURE;
	}

	for_each_wired(i, setup) {
		const struct pin *pin = &setup->pin[i];

		if (pin->offset >= chip.lines) {
			refuse(error, "%s has no line %d; its last is %d", chip.label, pin->offset,
			       chip.lines - 1);
			return EXIT_USAGE;
		}
		if (gpio_line_state(pin, &state) && state.used) {
			refuse(error, "%s is in use by %s; free it, or choose another pin",
			       pin_describe(pin).s, state.user.s);
			return EXIT_FAILURE;
		}
	}

	return 0;
}
