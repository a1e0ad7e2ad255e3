// SPDX-License-Identifier: GPL-2.0-only
/* Splits and dispatches commands. Those about time, and the queries, are here too. */
#include "parse.h"

#define SIM_MAX_TIME_NS		(SIM_NEVER / 4)
#define SIM_BLANKS		" \t\r"

static const struct sim_verb *sim_parse_verb(struct sim_args *args, char **words,
					     unsigned int count);
static int sim_run_command(struct sim *sim, char *command, struct sim_text *reply);

static void sim_run_delayed(struct sim *sim, unsigned int index)
{
	struct sim_text discard = { };
	char text[SIM_DELAYED_SIZE];

	/* The command may itself delay another, which can take this entry. */
	memcpy(text, sim->delayed[index].text, sizeof(text));
	sim->delayed[index].run = NULL;
	if (sim_run_command(sim, text, &discard))
		sim->count.errors++;
}

/* Keeps the command that starts at word @first for later. Returns its index in &sim.delayed. */
static int sim_delay_command(struct sim_args *args, unsigned int first)
{
	struct sim_delayed *delayed = args->sim->delayed;
	const struct sim_verb *verb;
	struct sim_text text;
	unsigned int i;

	verb = sim_parse_verb(args, args->word + first, args->count - first);
	if (!verb)
		return -EINVAL;
	while (delayed->run)
		if (++delayed == args->sim->delayed + SIM_MAX_DELAYED)
			return sim_refuse(args, "%u commands are waiting already", SIM_MAX_DELAYED);

	text = (struct sim_text){ delayed->text, sizeof(delayed->text) };
	for (i = first; i < args->count; i++)
		sim_print(&text, "%s ", args->word[i]);
	if (text.length == text.size - 1)
		return sim_refuse(args, "the command is too long to keep");

	delayed->run = sim_run_delayed;
	delayed->dev = NULL;
	return delayed - args->sim->delayed;
}

static int sim_delay_until(struct sim_args *args, u64 base)
{
	int index;
	u64 time;

	if (sim_parse_time(args, args->word[0], SIM_MAX_TIME_NS, &time))
		return -EINVAL;
	index = sim_delay_command(args, 1);
	if (index < 0)
		return index;
	sim_schedule(args->sim, sim_run_delayed, index, base + time);
	return 0;
}

static int sim_do_at(struct sim_args *args)
{
	return sim_delay_until(args, 0);
}

static int sim_do_after(struct sim_args *args)
{
	return sim_delay_until(args, args->sim->now);
}

static int sim_do_at_edge(struct sim_args *args)
{
	struct sim_device *dev = sim_parse_device(args, args->word[0]);
	struct sim_delayed *delayed;
	int index;
	u64 edge;

	if (!dev || sim_parse_number(args, args->word[1], ~0U, &edge))
		return -EINVAL;
	if (!edge)
		return sim_refuse(args, "edges count from 1");
	index = sim_delay_command(args, 2);
	if (index < 0)
		return index;

	delayed = &args->sim->delayed[index];
	delayed->dev = dev;
	delayed->frame = dev->plug.frames + 1;
	delayed->edge = edge;
	args->sim->edge_waits++;
	return 0;
}

static int sim_do_stall(struct sim_args *args)
{
	struct sim *sim = args->sim;
	unsigned int i;
	u64 ns;

	if (sim_parse_time(args, args->word[0], SIM_MAX_DELAY_NS, &ns))
		return -EINVAL;
	sim->delay_ns += ns;

	/* A stall must not count as the pause between two frames. */
	for (i = 0; i < sim->devices; i++)
		if (sim->device[i].plug.frame_ends > sim->now)
			sim->device[i].plug.frame_ends += ns;
	return 0;
}

static int sim_do_get(struct sim_args *args)
{
	const char *name = args->word[args->count - 1];
	const struct sim_device *dev;
	int error;

	if (args->count == 1) {
		error = sim_show_counter(args->sim, name, args->reply);
	} else {
		dev = sim_parse_device(args, args->word[0]);
		if (!dev)
			return -EINVAL;
		error = sim_show_device_counter(dev, name, args->reply);
	}
	return error ? sim_refuse(args, "there is no counter '%s'", name) : 0;
}

static int sim_do_line(struct sim_args *args)
{
	int index = sim_parse_line(args, args->word[0]);

	if (index < 0)
		return index;
	sim_show_line(args->sim, index, args->reply);
	sim_print(args->reply, "\n");
	return 0;
}

static int sim_do_describe(struct sim_args *args)
{
	const struct sim_controller *ctl = sim_parse_socket(args, args->word[0]);

	if (!ctl)
		return -EINVAL;
	sim_show_controller(ctl, args->reply);
	return 0;
}

static int sim_do_clear(struct sim_args *args)
{
	struct sim *sim = args->sim;
	unsigned int i;

	sim->count = (struct sim_counters){ };
	for (i = 0; i < SIM_MAX_DELAYED; i++)
		if (sim->delayed[i].run && sim->delayed[i].dev)
			sim->delayed[i].frame -= sim->delayed[i].dev->plug.frames;

	for (i = 0; i < sim->devices; i++) {
		struct sim_device *dev = &sim->device[i];

		memset(dev->counter, 0, sizeof(dev->counter));
		dev->plug.frames = 0;
		dev->plug.edges = 0;
		dev->plug.violations = 0;
		dev->plug.violation = NULL;
	}
	return 0;
}

static int sim_do_reset(struct sim_args *args)
{
	sim_reset(args->sim);
	return 0;
}

static const struct sim_verb sim_general_verbs[] = {
	{ "at", "TIME COMMAND", 2, SIM_MAX_WORDS, sim_do_at },
	{ "after", "TIME COMMAND", 2, SIM_MAX_WORDS, sim_do_after },
	{ "at-edge", "DEVICE N COMMAND", 3, SIM_MAX_WORDS, sim_do_at_edge },
	{ "stall", "TIME", 1, 1, sim_do_stall },
	{ "get", "[DEVICE] COUNTER", 1, 2, sim_do_get },
	{ "line", "LINE", 1, 1, sim_do_line },
	{ "describe", "SOCKET", 1, 1, sim_do_describe },
	{ "clear", "", 0, 0, sim_do_clear },
	{ "reset", "", 0, 0, sim_do_reset },
	{ }
};

static const struct sim_verb *sim_find_verb(const char *name)
{
	static const struct sim_verb *const tables[] = {
		sim_hardware_verbs, sim_general_verbs, sim_wire_verbs,
	};
	const struct sim_verb *verb;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(tables); i++)
		for (verb = tables[i]; verb->name; verb++)
			if (!strcmp(verb->name, name))
				return verb;
	return NULL;
}

static const struct sim_verb *sim_parse_verb(struct sim_args *args, char **words,
					     unsigned int count)
{
	const struct sim_verb *verb = sim_find_verb(words[0]);

	if (!verb)
		sim_print(args->reply, "there is no command '%s'\n", words[0]);
	else if (count - 1 < verb->min || count - 1 > verb->max)
		sim_print(args->reply, "usage: %s %s\n", verb->name, verb->usage);
	else
		return verb;
	return NULL;
}

/* Runs one command, cutting up its text. */
static int sim_run_command(struct sim *sim, char *command, struct sim_text *reply)
{
	char *words[SIM_MAX_WORDS];
	struct sim_args args = { sim, reply, .word = words + 1 };
	const struct sim_verb *verb;
	unsigned int count = 0;

	for (;;) {
		command += strspn(command, SIM_BLANKS);
		if (!*command)
			break;
		if (count == SIM_MAX_WORDS)
			return sim_refuse(&args, "the command has too many words");
		words[count++] = command;
		command += strcspn(command, SIM_BLANKS);
		if (*command)
			*command++ = '\0';
	}
	if (!count)
		return 0;

	args.count = count - 1;
	verb = sim_parse_verb(&args, words, count);
	return verb ? verb->run(&args) : -EINVAL;
}

int sim_command(struct sim *sim, const char *commands, u64 now, struct sim_text *reply)
{
	char command[SIM_COMMAND_SIZE];
	int error = 0;

	sim_advance(sim, now);
	while (*commands && !error) {
		size_t length = strcspn(commands, ";\n");

		if (length >= sizeof(command)) {
			sim_print(reply, "the command is too long\n");
			return -EINVAL;
		}
		memcpy(command, commands, length);
		command[length] = '\0';
		commands += length + !!commands[length];
		error = sim_run_command(sim, command, reply);
	}
	return error;
}
