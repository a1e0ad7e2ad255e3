// SPDX-License-Identifier: GPL-2.0-only
/* Plugs and switches that move in the middle of a frame. */
#include "campaigns.h"

/* A plug that goes back at once is out for at least one whole frame, and at most this many. */
#define PLUGS_BRIEF_FRAMES	4

/* Reverses the change that is being tried. */
static struct event undo;

static struct sim_text plugs_command_text(struct event *event)
{
	return (struct sim_text){ event->command, sizeof(event->command) };
}

/* Undoes the change so soon that the driver may still be holding the old buttons. */
static void plugs_undo_at_once(void)
{
	trial_frames(1 + run_random(PLUGS_BRIEF_FRAMES));
	trial_frame_with(&undo, trial_any_access());
	trial_expect_working();
}

/* Tries @change at every edge, first by itself and then soon undone. Then tries &undo. */
static void plugs_try(const struct event *change)
{
	char name[sizeof(change->command) + sizeof(" and back")];

	bench_save();
	trial_at_edges(change, change->command, trial_expect_working);
	snprintf(name, sizeof(name), "%s and back", change->command);
	trial_at_edges(change, name, plugs_undo_at_once);

	bench_command("%s", change->command);
	trial_wait(REFEREE_RELEASE_MS);
	bench_save();
	trial_at_edges(&undo, undo.command, trial_expect_working);

	bench_command("%s", undo.command);
	trial_await_players(machine.now);
	trial_wait(REFEREE_RELEASE_MS);
}

static void plugs_start(const struct setup *setup)
{
	undo = (struct event){ };
	scene_build(setup, 0);
	trial_start_playing();
}

void campaign_tap(const struct setup *setup)
{
	struct event change = { };
	struct sim_device *dev;

	plugs_start(setup);
	for_each_device(dev) {
		trial_protect_players(true);
		snprintf(change.command, sizeof(change.command), "detach %s", dev->name);
		snprintf(undo.command, sizeof(undo.command), "attach %s", dev->name);
		plugs_try(&change);
	}
}

void campaign_controller(const struct setup *setup)
{
	struct sim_controller *ctl;
	struct event change = { };
	struct sim_text text;

	plugs_start(setup);
	for_each_controller(ctl) {
		trial_protect_players(true);
		bench.needs_filter = device_has_setting(ctl->dev, setup->blind.unseen_plug);
		text = plugs_command_text(&change);
		sim_print(&text, "pull ");
		scene_name_socket(ctl, &text);
		text = plugs_command_text(&undo);
		scene_plug_command(ctl, &text);
		plugs_try(&change);
	}
}

static void plugs_set(struct event *event, const char *owner, const struct sim_option *option,
		      u32 position)
{
	snprintf(event->command, sizeof(event->command), "set %s %s=%s", owner, option->name,
		 option->words[position]);
	event->moves_switch = true;
}

/* Moves a switch from where it is to each other position, and on from there to a third. */
static void plugs_flip(const char *owner, const struct sim_option *option, u32 home)
{
	struct event change = { };
	u32 count = 0, position;

	while (option->words[count])
		count++;

	for (position = 0; position < count; position++) {
		if (position == home)
			continue;
		trial_protect_players(!bench.setup->blind.switches_protocol);
		plugs_set(&change, owner, option, position);
		plugs_set(&undo, owner, option, home);
		plugs_try(&change);
	}

	if (count <= 2)
		return;
	position = run_random(count - 1);
	plugs_set(&undo, owner, option, position);
	plugs_set(&change, owner, option, position + 1);
	bench_command("%s", undo.command);
	trial_wait(BENCH_RECOVERY_MS);
	plugs_try(&change);
}

static void plugs_flip_all(const char *owner, const struct sim_option *options, const u32 *values)
{
	unsigned int i;

	for (i = 0; options && options[i].name; i++)
		if (options[i].is_switch)
			plugs_flip(owner, &options[i], values[i]);
}

void campaign_switch(const struct setup *setup)
{
	char socket[2 * SIM_NAME_SIZE];
	struct sim_controller *ctl;
	struct sim_device *dev;

	plugs_start(setup);
	for_each_controller(ctl) {
		scene_name_socket(ctl, &(struct sim_text){ socket, sizeof(socket) });
		plugs_flip_all(socket, ctl->kind->options, ctl->option);
	}
	for_each_device(dev)
		plugs_flip_all(dev->name, dev->model->options, dev->option);
}
