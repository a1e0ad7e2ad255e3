/* SPDX-License-Identifier: GPL-2.0-only */
/* What differs between kernels. The code uses the new names, supplied here to old kernels. */
#ifndef MULTITAP_COMPAT_H
#define MULTITAP_COMPAT_H

#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/gpio/driver.h>
#include <linux/hrtimer.h>
#include <linux/of.h>
#include <linux/version.h>

/*
 * Calls a function for each chip, and holds off the chip's removal meanwhile.
 * 6.7 replaced the call, and 6.9 made the function's argument const.
 */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 7, 0)
#define gpio_visit_chips(data, visit)	gpiochip_find(data, visit)
#define gpio_is_on_chip(desc, chip)	(gpiod_to_chip(desc) == (chip))
#else
#define gpio_visit_chips(data, visit)	gpio_device_find(data, visit)
#define gpio_is_on_chip(desc, chip)	(gpiod_to_gpio_device(desc) == (chip)->gpiodev)
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 9, 0)
#define gpio_visit_data_t		void
#else
#define gpio_visit_data_t		const void
#endif

/*
 * A chip's .set and .set_multiple return int from 6.17, and nothing before.
 * Stable kernels have parts of that change, so the type is taken from the header.
 */
#define gpio_set_result_t	typeof(((struct gpio_chip *)NULL)->set(NULL, 0, 0))
#define GPIO_SET_DONE		((gpio_set_result_t)0)

/* 6.19 added this option and the call. */
#ifndef CONFIG_GPIO_SHARED
static inline bool compat_gpiod_is_shared(const struct gpio_desc *desc)
{
	return false;
}

#define gpiod_is_shared			compat_gpiod_is_shared
#endif

/* 6.13 added this call, and 6.15 removed hrtimer_init(). */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 13, 0)
static inline void compat_hrtimer_setup(struct hrtimer *timer,
					enum hrtimer_restart (*function)(struct hrtimer *),
					clockid_t clock, enum hrtimer_mode mode)
{
	hrtimer_init(timer, clock, mode);
	timer->function = function;
}

#define hrtimer_setup			compat_hrtimer_setup
#endif

/* 32-bit ARM has no ndelay() of its own, and the generic one waits whole microseconds. */
#ifdef CONFIG_ARM
#undef ndelay
#define ndelay(ns)	__const_udelay((ns) * DIV_ROUND_UP(UDELAY_MULT, NSEC_PER_USEC))
#endif

#endif
