// SPDX-License-Identifier: GPL-2.0-only
/* Turns the words of a command into numbers, lines, devices and sockets. */
#include "parse.h"

/* Few enough that a number cannot overflow as it is read. */
#define SIM_MAX_DIGITS		19

struct sim_unit {
	const char *suffix;
	u64 ns;
};

static const struct sim_unit sim_units[] = {
	{ "", 1 }, { "ns", 1 }, { "us", SIM_US }, { "ms", SIM_MS }, { "s", 1000 * SIM_MS },
};

char *sim_split(char *word, char separator)
{
	char *rest = strchr(word, separator);

	if (rest)
		*rest++ = '\0';
	return rest;
}

/* Returns what follows the digits, or NULL if there are none. */
static const char *sim_read_digits(const char *word, u64 *value)
{
	unsigned int i;

	*value = 0;
	for (i = 0; i < SIM_MAX_DIGITS && word[i] >= '0' && word[i] <= '9'; i++)
		*value = *value * 10 + (word[i] - '0');
	return i ? word + i : NULL;
}

int sim_parse_number(struct sim_args *args, const char *word, u64 max, u64 *value)
{
	const char *rest = sim_read_digits(word, value);

	if (!rest || *rest || *value > max)
		return sim_refuse(args, "'%s' is not a number from 0 to %llu", word, max);
	return 0;
}

int sim_parse_signed(struct sim_args *args, const char *word, s32 max, s32 *value)
{
	bool negative = *word == '-';
	u64 size;

	if (sim_parse_number(args, word + negative, max, &size))
		return -EINVAL;
	*value = negative ? -(s32)size : (s32)size;
	return 0;
}

int sim_parse_time(struct sim_args *args, const char *word, u64 max, u64 *ns)
{
	const char *suffix = sim_read_digits(word, ns);
	unsigned int i;

	for (i = 0; suffix && i < ARRAY_SIZE(sim_units); i++)
		if (!strcmp(suffix, sim_units[i].suffix) &&
		    !__builtin_mul_overflow(*ns, sim_units[i].ns, ns) && *ns <= max)
			return 0;
	return sim_refuse(args, "'%s' is not a number or time from 0 to %llu", word, max);
}

int sim_parse_choice(struct sim_args *args, const char *word, const char *const *choices)
{
	int i;

	for (i = 0; choices[i]; i++)
		if (!strcasecmp(word, choices[i]))
			return i;

	sim_print(args->reply, "'%s' is not one of:", word);
	for (i = 0; choices[i]; i++)
		sim_print(args->reply, " %s", choices[i]);
	return sim_refuse(args, "");
}

struct sim_device *sim_parse_device(struct sim_args *args, const char *word)
{
	struct sim_device *dev = sim_find_device(args->sim, word);

	if (!dev)
		sim_print(args->reply, "there is no device '%s'\n", word);
	return dev;
}

int sim_find_pin(const struct sim_model *model, const char *name)
{
	int i;

	sim_for_each(i, model->pins, name)
		if (!strcmp(model->pins[i].name, name))
			return i;
	return -ENOENT;
}

int sim_parse_line(struct sim_args *args, char *word)
{
	const char *name = sim_split(word, '.');
	const struct sim_device *dev;
	u64 line;
	int pin;

	if (!name)
		return sim_parse_number(args, word, args->sim->lines - 1, &line) ?: (int)line;

	dev = sim_parse_device(args, word);
	if (!dev)
		return -EINVAL;
	pin = sim_find_pin(dev->model, name);
	if (pin < 0 || dev->plug.line[pin] >= SIM_NO_LINE)
		return sim_refuse(args, "%s has no pin '%s' on a line", dev->name, name);
	return dev->plug.line[pin];
}

struct sim_controller *sim_parse_socket(struct sim_args *args, char *word)
{
	const char *rest = sim_split(word, '.');
	struct sim_device *dev = sim_parse_device(args, word);
	u64 number = 0;

	if (!dev)
		return NULL;
	if (rest)
		rest = sim_read_digits(rest, &number);
	if (rest && !*rest && number >= 1 && number <= dev->model->sockets)
		return &dev->socket[number - 1];

	sim_print(args->reply, "the sockets are %s.1 to %s.%u\n", word, word, dev->model->sockets);
	return NULL;
}

struct sim_controller *sim_parse_controller(struct sim_args *args, char *word)
{
	struct sim_controller *ctl = sim_parse_socket(args, word);

	if (!ctl || ctl->kind)
		return ctl;
	sim_print(args->reply, "that socket of %s is empty\n", word);
	return NULL;
}

int sim_parse_button(struct sim_args *args, const struct sim_kind *kind, const char *label)
{
	int i;

	sim_for_each(i, kind->buttons, label)
		if (!strcasecmp(kind->buttons[i].label, label))
			return i;
	return sim_refuse(args, "%s has no button '%s'", kind->name, label);
}

static int sim_parse_value(struct sim_args *args, const struct sim_option *option,
			   const char *word, u32 *value)
{
	u64 number;
	int choice;

	if (option->words) {
		choice = sim_parse_choice(args, word, option->words);
		if (choice < 0)
			return choice;
		number = choice;
	} else if (sim_parse_time(args, word, option->max, &number)) {
		return -EINVAL;
	}
	*value = number;
	return 0;
}

int sim_parse_option(struct sim_args *args, const struct sim_option *options, u32 *values,
		     const char *name, const char *value)
{
	unsigned int i;

	if (!value)
		return sim_refuse(args, "'%s' is not NAME=VALUE", name);
	sim_for_each(i, options, name)
		if (!strcmp(options[i].name, name))
			return sim_parse_value(args, &options[i], value, &values[i]);
	return sim_refuse(args, "there is no pin or option '%s'", name);
}
