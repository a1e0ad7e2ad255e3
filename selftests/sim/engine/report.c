// SPDX-License-Identifier: GPL-2.0-only
/* The simulator's state, and what its models offer, as text. */
#include "internal.h"

struct sim_figure {
	const char *name;
	u64 value;
};

const char *const sim_fault_words[] = { "none", "stuck-low", "stuck-high", "open", NULL };
const char *const sim_power_words[] = { "on", "off", "clamped", NULL };
const char *const sim_pull_words[] = { "none", "up", "down", NULL };

void sim_print(struct sim_text *text, const char *fmt, ...)
{
	va_list ap;

	if (!text->size)
		return;
	va_start(ap, fmt);
	text->length += vsnprintf(text->buffer + text->length, text->size - text->length, fmt, ap);
	va_end(ap);
	if (text->length >= text->size)
		text->length = text->size - 1;
}

/* Prints the value and returns true if @figure is @wanted. With no @wanted, prints "name=value". */
static bool sim_show_figure(struct sim_figure figure, const char *wanted, struct sim_text *text)
{
	if (!wanted)
		sim_print(text, " %s=%llu", figure.name, figure.value);
	if (!wanted || strcmp(wanted, figure.name))
		return false;
	sim_print(text, "%llu\n", figure.value);
	return true;
}

static int sim_show_figures(const struct sim_figure *figures, const char *wanted,
			    struct sim_text *text)
{
	for (; figures->name; figures++)
		if (sim_show_figure(*figures, wanted, text))
			return 0;
	return -ENOENT;
}

int sim_show_counter(struct sim *sim, const char *name, struct sim_text *text)
{
	const struct sim_figure figures[] = {
		{ "fights", sim->count.fights },
		{ "violations", sim->count.violations },
		{ "reads", sim->count.reads },
		{ "writes", sim->count.writes },
		{ "turns", sim->count.turns },
		{ "pending", sim_count_delayed(sim) },
		{ "missed", sim->count.missed },
		{ "errors", sim->count.errors },
		{ sim->port_number < 0 ? NULL : "port", sim->port_number },
		{ }
	};

	return sim_show_figures(figures, name, text);
}

int sim_show_device_counter(const struct sim_device *dev, const char *name, struct sim_text *text)
{
	const char *const *own = dev->model->counters;
	const struct sim_plug *plug = &dev->plug;
	bool resting = dev->sim->now >= plug->frame_ends;
	const struct sim_figure figures[] = {
		{ "frames", plug->frames },
		{ "edges", plug->edges },
		{ "frame-edges", resting ? plug->frame_edges : plug->last_frame_edges },
		{ "violations", plug->violations },
		{ }
	};
	unsigned int i;

	if (name && !strcmp(name, "violation")) {
		sim_print(text, "%s\n", plug->violation ?: "none");
		return 0;
	}
	for (i = 0; own && own[i]; i++)
		if (sim_show_figure((struct sim_figure){ own[i], dev->counter[i] }, name, text))
			return 0;
	return sim_show_figures(figures, name, text);
}

void sim_show_line(const struct sim *sim, unsigned int index, struct sim_text *text)
{
	const struct sim_line *line = &sim->line[index];
	const char *level = sim_line_level(sim, line) ? "high" : "low";

	sim_print(text, "%s pull-%s %s", line->output ? "out" : "in", sim_pull_words[line->bias],
		  sim_line_floats(line) ? "floating" : level);
}

void sim_show_controller(const struct sim_controller *ctl, struct sim_text *text)
{
	const struct sim_kind *kind = ctl->kind;
	unsigned int i;

	sim_print(text, "kind %s %u\n", kind ? kind->name : "none", kind ? kind->max_motion : 0);
	if (!kind)
		return;
	sim_for_each(i, kind->buttons, label)
		sim_print(text, "button %s %u %d\n", kind->buttons[i].label, kind->buttons[i].code,
			  !!(ctl->buttons & BIT(i)));
	sim_for_each(i, kind->axes, label)
		sim_print(text, "axis %s %u %u %u%s\n", kind->axes[i].label, kind->axes[i].code,
			  ctl->axis[i], kind->axes[i].rest, kind->axes[i].halved ? " halved" : "");
}

static void sim_show_socket(const struct sim_device *dev, unsigned int n, struct sim_text *text)
{
	const struct sim_controller *ctl = &dev->socket[n];
	unsigned int i;

	if (!ctl->kind)
		return;
	sim_print(text, "  %s.%u %s", dev->name, n + 1, ctl->kind->name);
	sim_for_each(i, ctl->kind->buttons, label)
		if (ctl->buttons & BIT(i))
			sim_print(text, " %s", ctl->kind->buttons[i].label);
	sim_print(text, "\n");
}

static void sim_show_device(const struct sim_device *dev, struct sim_text *text)
{
	const struct sim_plug *plug = &dev->plug;
	unsigned int i;

	sim_print(text, "device %s %s %s power=%s", dev->name, dev->model->name,
		  plug->attached ? "attached" : "detached", sim_power_words[plug->power]);
	sim_show_device_counter(dev, NULL, text);
	sim_print(text, "\n");
	if (plug->violation)
		sim_print(text, "  last violation: %s\n", plug->violation);
	for (i = 0; i < dev->model->sockets; i++)
		sim_show_socket(dev, i, text);
}

static void sim_show_used_line(const struct sim *sim, unsigned int index, struct sim_text *text)
{
	const struct sim_line *line = &sim->line[index];
	const struct sim_contact *contact;

	if (!line->contacts && !line->output)
		return;
	sim_print(text, "line %u ", index);
	sim_show_line(sim, index, text);
	if (line->fault)
		sim_print(text, " %s", sim_fault_words[line->fault]);
	for (contact = line->contacts; contact; contact = contact->next)
		sim_print(text, " %s.%s", contact->dev->name,
			  contact->dev->model->pins[contact->pin].name);
	sim_print(text, "\n");
}

void sim_show_state(struct sim *sim, u64 now, struct sim_text *text)
{
	unsigned int i;

	sim_advance(sim, now);
	sim_print(text, "counters");
	sim_show_counter(sim, NULL, text);
	sim_print(text, "\n");
	for (i = 0; i < sim->devices; i++)
		sim_show_device(&sim->device[i], text);
	for (i = 0; i < sim->lines; i++)
		sim_show_used_line(sim, i, text);
}

static void sim_show_options(const char *indent, const struct sim_option *options,
			     const char *const *variants, struct sim_text *text)
{
	const char *const *word;
	unsigned int i;

	sim_for_each(i, options, name) {
		const struct sim_option *option = &options[i];

		sim_print(text, "%s%s %s=", indent, option->is_switch ? "switch" : "option",
			  option->name);
		if (option->words) {
			sim_print(text, "%s of", option->words[option->initial]);
			for (word = option->words; *word; word++)
				sim_print(text, " %s", *word);
		} else {
			sim_print(text, "%u up to %u", option->initial, option->max);
		}
		sim_print(text, "\n");
	}
	for (word = variants; word && *word; word++)
		sim_print(text, "%svariant %s\n", indent, *word);
}

static void sim_show_kind(const struct sim_kind *kind, struct sim_text *text)
{
	unsigned int i;

	sim_print(text, "  kind %s", kind->name);
	sim_for_each(i, kind->buttons, label)
		sim_print(text, " %s", kind->buttons[i].label);
	sim_print(text, "\n");
	sim_for_each(i, kind->axes, label)
		sim_print(text, "    axis %s\n", kind->axes[i].label);
	sim_show_options("    ", kind->options, kind->variants, text);
}

void sim_show_models(struct sim_text *text)
{
	static const char *const directions[] = {
		[SIM_FROM_HOST] = "from-host",
		[SIM_TO_HOST] = "to-host",
		[SIM_BOTH_WAYS] = "both-ways",
	};
	const struct sim_model *const *entry;
	const struct sim_kind *const *kind;
	unsigned int i;

	for (entry = sim_models; *entry; entry++) {
		const struct sim_model *model = *entry;

		sim_print(text, "model %s sockets=%u\n", model->name, model->sockets);
		sim_for_each(i, model->pins, name)
			sim_print(text, "  pin %s %s\n", model->pins[i].name,
				  directions[model->pins[i].direction]);
		sim_show_options("  ", model->options, model->variants, text);
		for (kind = model->kinds; *kind; kind++)
			sim_show_kind(*kind, text);
	}
}
