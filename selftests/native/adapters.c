// SPDX-License-Identifier: GPL-2.0-only
/*
 * The checks that can run on anybody's machine, in real time. They use one simulated chip and
 * one configfs folder, both called NAME, and nothing else. multitap.sh starts this and cleans up.
 */
#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "board.h"
#include "rows.h"

#define NAME			"multitap-selftest"
#define ROUNDS			3
#define MAX_TRIES		10
#define INTERVAL_MS		5
#define RECORDING_MS		2000

static void start(struct rig *rig, struct setup row)
{
	board_remove(NAME);
	sim_remove_if_present(NAME);
	sim_manage("add chip " NAME " lines=32 interrupts");
	row.chip = NAME;
	row_add_board(rig, NAME, row);
}

/* The adapter goes before the grabs end, so that no other program sees a held button. */
static bool stop(struct rig *rig)
{
	int error = board_remove(NAME);

	rig_close(rig);
	return !error || complain("cannot remove the adapter: %s", strerror(-error));
}

static bool controls(struct rig *rig, const struct setup *row)
{
	start(rig, *row);
	return row_is_identified(rig, row) && row_names_controllers(rig, row) &&
	       check_each_button(rig) && check_random_buttons(rig, ROUNDS);
}

static bool motion(struct rig *rig, const struct setup *row)
{
	start(rig, *row);
	return check_mouse_motion(rig, 0);
}

static bool hot_plug(struct rig *rig, const struct setup *row)
{
	start(rig, *row);
	return check_controller_hotplug(rig) && check_device_hotplug(rig, row_device(row));
}

static bool settings(struct rig *rig, const struct setup *row)
{
	struct setup changed = row_with_dpad_buttons(*row);

	changed.options = format("%s glitch-filter poll-interval=%d", changed.options, INTERVAL_MS);
	changed.options = strdupa(changed.options);
	start(rig, changed);
	if (!adapter_shows(rig->device, "first_player", format("%d", HIGHEST_FIRST_PLAYER), 0) ||
	    !adapter_shows(rig->device, "poll_interval_ms", format("%d", INTERVAL_MS), 0) ||
	    !check_identity(rig, row->more_codes) || !check_random_buttons(rig, ROUNDS))
		return false;
	adapter_set_interval(rig->device, format("%d", 2 * INTERVAL_MS));
	return adapter_shows(rig->device, "poll_period_us", format("%d000", 2 * INTERVAL_MS), 0) &&
	       check_random_buttons(rig, 1);
}

static bool answers(const char *attribute, const char *text, int error)
{
	int found = board_write(NAME, attribute, text);

	return found == error ||
	       complain("writing '%s' to %s gave %d, not %d", text, attribute, found, error);
}

/* The adapter is stopped, refuses a wrong option, and starts again with a right one. */
static bool configfs(struct rig *rig, const struct setup *row)
{
	struct setup changed = *row;

	start(rig, changed);
	changed.chip = NAME;
	changed.options = strdupa(format("%s dpad-axes", row->options ?: ""));
	if (!adapter_shows(rig->device, "label", NAME, 0) || !answers("options", "turbo", -EBUSY) ||
	    !answers("live", "0", 0))
		return false;
	rig_close(rig);
	if (!answers("options", "turbo", 0) || !answers("live", "1", -EINVAL) ||
	    !answers("options", changed.options, 0) || !answers("live", "1", 0))
		return false;
	changed.node = board_read(NAME, "device");
	rig_open(rig, &changed);
	return check_random_buttons(rig, 1);
}

/* The driver times its own wake-ups while its recording is open. */
static bool wake_ups(struct rig *rig, const struct setup *row)
{
	long long mean_ns, max_ns;
	const char *figures;
	FILE *recording, *file;

	start(rig, *row);
	recording = fopen(format("/sys/kernel/debug/multitap/%s/recording", rig->device), "r");
	if (!recording)
		return complain("cannot record: %m");
	sleep_ms(RECORDING_MS);
	file = fopen(format("/proc/self/fdinfo/%d", fileno(recording)), "r");
	if (!file)
		return complain("cannot read the recording's figures: %m");
	figures = fgets(scratch(), TEXT_SIZE, file);
	while (figures && sscanf(figures, "wake-mean-ns %lld", &mean_ns) != 1)
		figures = fgets(scratch(), TEXT_SIZE, file);
	if (!figures || fscanf(file, "wake-max-ns %lld", &max_ns) != 1 || !max_ns)
		return complain("no wake-up was timed");
	complain("wake-up delay: mean %lld us, longest %lld us", mean_ns / NS_PER_US,
		 max_ns / NS_PER_US);
	return true;
}

static bool is_first_of_protocol(const struct setup *row)
{
	return row == setup_rows || strcmp(row[-1].protocol, row->protocol);
}

static bool has_mouse(const struct setup *row)
{
	return (is_first_of_protocol(row) && strstr(row->controllers, "mouse")) ||
	       !strcmp(row->name, "snes-five.mice");
}

static bool is_snes_tap(const struct setup *row)
{
	return !strcmp(row->name, "snes-five");
}

/*
 * The driver drops a frame in which it was held up. A mouse's motion is lost with it, and several
 * in a row release the buttons. So that is worth another try, but input that nobody made is not.
 */
static bool was_held_up(const struct rig *rig)
{
	return !rig->false_input && adapter_is_bound(rig->device) &&
	       adapter_stat(rig->device, "late");
}

static bool passes(const struct setup *row, const struct row_check *check)
{
	static struct rig rig;

	for (int tries = 1; !check->run(&rig, row); tries++) {
		bool again = tries < MAX_TRIES && was_held_up(&rig);

		if (!stop(&rig) || !again)
			return false;
		complain("the machine made frames late, so this check starts again");
	}
	if (check->run == controls)
		complain("%s: a poll every %s us; frames: %s", row->name,
			 adapter_read(rig.device, "poll_period_us"), adapter_stats(rig.device));
	return stop(&rig) && row_did_no_harm(&rig, row);
}

int main(void)
{
	on_users_machine = true;
	run_rows((struct row_check[]){
		{ "controls", is_first_of_protocol, controls },
		{ "motion", has_mouse, motion },
		{ "hot-plug", is_first_of_protocol, hot_plug },
		{ "settings", is_first_of_protocol, settings },
		{ "configfs", is_first_of_protocol, configfs },
		{ "wake-ups", is_snes_tap, wake_ups },
		{ }
	}, passes);
}
