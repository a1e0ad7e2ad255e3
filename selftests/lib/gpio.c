// SPDX-License-Identifier: GPL-2.0-only
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <linux/gpio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "gpio.h"

static int gpio_open_chip(const char *label)
{
	struct gpiochip_info info;
	int fd = -ENODEV;
	glob_t found;
	size_t i;

	if (glob("/dev/gpiochip*", 0, NULL, &found))
		return fd;
	for (i = 0; i < found.gl_pathc && fd < 0; i++) {
		fd = open(found.gl_pathv[i], O_RDWR | O_CLOEXEC);
		if (fd < 0) {
			fd = -errno;
		} else if (ioctl(fd, GPIO_GET_CHIPINFO_IOCTL, &info) || strcmp(info.label, label)) {
			close(fd);
			fd = -ENODEV;
		}
	}
	globfree(&found);
	return fd;
}

static struct gpio_v2_line_config gpio_config(bool output)
{
	return (struct gpio_v2_line_config){
		.flags = output ? GPIO_V2_LINE_FLAG_OUTPUT : GPIO_V2_LINE_FLAG_INPUT,
	};
}

int gpio_request(const char *chip, uint64_t lines, bool output)
{
	struct gpio_v2_line_request request = { .consumer = "test", .config = gpio_config(output) };
	int result, fd = gpio_open_chip(chip);

	if (fd < 0)
		return fd;
	for (; lines; lines &= lines - 1)
		request.offsets[request.num_lines++] = __builtin_ctzll(lines);
	result = ioctl(fd, GPIO_V2_GET_LINE_IOCTL, &request) ? -errno : request.fd;
	close(fd);
	return result;
}

uint64_t gpio_get(int fd)
{
	struct gpio_v2_line_values values = { .mask = UINT64_MAX };

	if (ioctl(fd, GPIO_V2_LINE_GET_VALUES_IOCTL, &values))
		die("cannot read lines: %m");
	return values.bits;
}

void gpio_set(int fd, uint64_t bits)
{
	struct gpio_v2_line_values values = { .bits = bits, .mask = UINT64_MAX };

	if (ioctl(fd, GPIO_V2_LINE_SET_VALUES_IOCTL, &values))
		die("cannot set lines: %m");
}

int gpio_turn(int fd, bool output)
{
	struct gpio_v2_line_config config = gpio_config(output);

	return ioctl(fd, GPIO_V2_LINE_SET_CONFIG_IOCTL, &config) ? -errno : 0;
}
