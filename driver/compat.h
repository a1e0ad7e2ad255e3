/* SPDX-License-Identifier: GPL-2.0-only */
/* Every test of the kernel's version. The code uses the new names, supplied here to old kernels. */
#ifndef MULTITAP_COMPAT_H
#define MULTITAP_COMPAT_H

#include <linux/gpio/driver.h>
#include <linux/version.h>

/* 6.7 and 6.8 added these; before, a consumer could only look at the chip itself. */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 8, 0)
#define multitap_gpio_label(desc)	(gpiod_to_chip(desc)->label)
#define multitap_gpio_base(desc)	(gpiod_to_chip(desc)->base)
#define multitap_gpio_parent(desc)	(gpiod_to_chip(desc)->parent)
#else
#define multitap_gpio_label(desc)	gpio_device_get_label(gpiod_to_gpio_device(desc))
#define multitap_gpio_base(desc)	gpio_device_get_base(gpiod_to_gpio_device(desc))
#define multitap_gpio_parent(desc)	(gpio_device_to_device(gpiod_to_gpio_device(desc))->parent)
#endif

/* gpiolib has no question for this. Both ways of reaching the chip are frowned upon. */
static inline bool multitap_gpio_reads_arrays(struct gpio_desc *desc)
{
	const struct gpio_chip *chip = gpiod_to_chip(desc);

	return chip && chip->get_multiple;
}

/*
 * A chip's .set and .set_multiple return int from 6.17, and nothing before.
 * Stable kernels have parts of that change, so the header is asked.
 */
#define gpio_set_result_t	typeof(((struct gpio_chip *)NULL)->set(NULL, 0, 0))
#define GPIO_SET_DONE		((gpio_set_result_t)0)

#endif
