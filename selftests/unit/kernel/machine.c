// SPDX-License-Identifier: GPL-2.0-only
/* Time and gpiolib. Arrays are taken one line at a time, as on a Raspberry Pi. */
#include "machine.h"

#define MACHINE_BOOT_NS		NSEC_PER_SEC
#define MACHINE_ACCESS_NS	50
/* A loop that waits for a level goes round less often than on hardware, to save host time. */
#define MACHINE_SPIN_NS		1000

struct machine machine;

void machine_boot(const struct chip *chip)
{
	machine = (struct machine){ .chip = chip, .now = MACHINE_BOOT_NS };
}

ktime_t ktime_get(void)
{
	machine_run(machine.clock_ns);

	return machine.now - (machine.clock_step_ns ? machine.now % machine.clock_step_ns : 0);
}

void ndelay(unsigned long ns)
{
	machine.spin = 0;
	machine_run(ns);
}

void udelay(unsigned long us)
{
	ndelay(us * NSEC_PER_USEC);
}

void usleep_range(unsigned long min_us, unsigned long max_us)
{
	machine.spin = 0;
	machine.now += max_us * NSEC_PER_USEC;
}

static void machine_begin_call(unsigned int spin)
{
	machine.spinning = spin && spin == machine.spin;
	machine.spin = spin;
	machine.calls++;
	machine.now += machine.transfer_ns;
	if (machine.spinning)
		machine_run(MACHINE_SPIN_NS);
}

int gpiod_get_array_value_cansleep(unsigned int count, struct gpio_desc **gpio,
				   struct gpio_array *info, unsigned long *values)
{
	unsigned int i;

	machine_begin_call(count == 1 ? gpio[0]->offset + 1 : 0);
	for (i = 0; i < count; i++) {
		int level = machine.chip->get(gpio[i]->offset);

		machine_run(MACHINE_ACCESS_NS);
		if (level < 0)
			return level;
		*values = (*values & ~BIT(i)) | (unsigned long)level << i;
	}

	return 0;
}

int gpiod_set_array_value_cansleep(unsigned int count, struct gpio_desc **gpio,
				   struct gpio_array *info, unsigned long *values)
{
	unsigned int i;
	int error = 0;

	machine_begin_call(0);
	for (i = 0; i < count && !error; i++) {
		error = machine.chip->set(gpio[i]->offset, *values & BIT(i));
		machine_run(MACHINE_ACCESS_NS);
	}

	return error;
}

int gpiod_get_value_cansleep(struct gpio_desc *gpio)
{
	unsigned long value = 0;

	return gpiod_get_array_value_cansleep(1, &gpio, NULL, &value) ?: (int)value;
}

int gpiod_get_value(struct gpio_desc *gpio)
{
	assert(!machine.transfer_ns);

	return gpiod_get_value_cansleep(gpio);
}

void gpiod_set_value_cansleep(struct gpio_desc *gpio, int value)
{
	gpiod_set_array_value_cansleep(1, &gpio, NULL, &(unsigned long){ !!value });
}

static int machine_turn(const struct gpio_desc *gpio, bool output, bool level)
{
	int error;

	machine_begin_call(0);
	error = machine.chip->turn(gpio->offset, output, level);
	machine_run(MACHINE_ACCESS_NS);

	return error;
}

int gpiod_direction_input(struct gpio_desc *gpio)
{
	return machine_turn(gpio, false, false);
}

int gpiod_direction_output(struct gpio_desc *gpio, int value)
{
	return machine_turn(gpio, true, value);
}
