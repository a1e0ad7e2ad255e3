// SPDX-License-Identifier: GPL-2.0-only
/* multitapctl detect: lets the driver try each protocol that fits the pins. */

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "commands/commands.h"
#include "diagnose/candidates.h"
#include "diagnose/examine.h"
#include "diagnose/free-pins.h"
#include "diagnose/press.h"
#include "system/configfs.h"
#include "system/gpio.h"
#include "system/leftovers.h"
#include "util/os.h"
#include "util/progress.h"

/* The list of the lines on which taps answer. */
#define TAP_LIST	"data"

/* The result of running one candidate set-up on the pins. */
struct trial {
	struct setup setup;
	struct adapter adapter;
	struct findings findings;
	int pressed;		/* the player who answered a request to press, or 0 */
	bool needs_press;
};

struct search {
	struct candidates candidates;
	struct trial best;
	const struct drop *spare_port;	/* the "no-..." for an empty port ahead of the tap */
	bool narrowed;			/* sockets that only a tap would have are left out */
	struct findings failures;	/* of all named candidates: any may be the real one */
};

static char trial_name[NAME_SIZE];

/* Removing the adapter makes the driver turn its lines back into inputs. */
static void remove_trial(void)
{
	configfs_remove(trial_name);
}

static __noreturn void die_with_position_hint(int status, const struct setup *setup,
					      const char *problem)
{
	struct text advice = positions_advice(setup, false);

	if (*advice.s)
		die(status, "%s (If the numbers are positions on the header, write %s.)", problem,
		    advice.s);

	die(status, "%s", problem);
}

/* Exits if a pin is in use, or is an output: a trial would leave it as an input. */
static void require_free_pins(const struct setup *setup)
{
	static struct findings conflicts;
	struct line_state state;
	struct text error;
	int status = gpio_check_free(setup, &error);

	if (status)
		die_with_position_hint(status, setup, error.s);

	examine_conflicts(&conflicts, "", setup, false);
	examine_claims(&conflicts, "", setup);
	if (conflicts.count)
		die_with_position_hint(EXIT_FAILURE, setup, finding_advice(conflicts.each).s);

	for_each_wired(i, setup)
		if (chip_is_pi(setup->chip) && gpio_line_state(&setup->pin[i], &state) &&
		    state.output)
			die(EXIT_FAILURE,
			    "%s is an output already; if nothing needs that, run 'pinctrl set %d ip' and remove any gpio= line for it from config.txt",
			    pin_describe(&setup->pin[i]).s, setup->pin[i].offset);
}

/* If the top address line makes no difference, the adapter has half as many sockets. */
static void drop_spare_selects(struct trial *trial, const struct monitor *monitor,
			       unsigned int pressing)
{
	unsigned int dead = dead_selects(monitor, pressing);
	struct text error;

	for (int line = MAX_WIRED - 1; line >= 0; line--) {
		if (!(dead & BIT(line)))
			continue;

		trial->setup.pin[line].wired = false;
		if (setup_check(&trial->setup, &error)) {
			trial->adapter.players /= 2;
		} else {
			trial->setup.pin[line].wired = true;
			cause_add(monitor_finding(monitor, &trial->findings, "echo",
						  "one press shows on several players"),
				  "dead", line, NO_LINE, "");
		}
	}
}

static void examine(struct trial *trial, struct monitor *monitor, int wait_s)
{
	unsigned int pressing = 0;

	if (trial->needs_press)
		prompt("The %s has no signature, so only a press can show it.",
		       trial->setup.protocol->title);
	if (wait_s) {
		pressing = press_request_any(monitor, wait_s);
		progress("Checking the wires");
	}

	examine_wires(monitor, &trial->findings, 0, 0);
	trial->adapter = monitor->adapter;
	trial->pressed = __builtin_ffs(pressing);
	if (!trial->needs_press || trial->findings.count)
		return;

	if (pressing)
		drop_spare_selects(trial, monitor, pressing);
	else
		causes_add(monitor_finding(monitor, &trial->findings, "no-press", "no press shows"),
			   monitor->checks->no_press_causes, NULL);
}

/* Asks for a press and waits @wait_s for it, unless that is 0. */
static void run_trial(struct trial *trial, const struct setup *setup, int wait_s)
{
	struct setup temporary = *setup;
	struct monitor monitor;
	struct text error;
	int status;

	progress("Trying the %s protocol", setup->protocol->name);
	copy_name(temporary.name, trial_name);
	/* Only an overlay can give a clock, and no adapter needs one to be found. */
	temporary.form = OVERLAY_PLAIN;
	status = configfs_add(&temporary, &error);
	if (status)
		die(status, "%s", error.s);
	if (!adapter_read(&trial->adapter, configfs_device_of(trial_name).s))
		die(EXIT_FAILURE, "the adapter went away at once; 'dmesg' says why");

	trial->setup = *setup;
	trial->needs_press = checks_find(setup->protocol)->needs_press;
	monitor_open(&monitor, &trial->adapter);
	examine(trial, &monitor, wait_s);
	monitor_close(&monitor);
	remove_trial();
	progress_end();

	for_each_finding(finding, &trial->findings)
		copy_name(finding->device, "");
}

static bool has_tap(const struct trial *trial)
{
	return has_word(trial->adapter.taps, "present") || (trial->needs_press && trial->pressed);
}

static int known_controllers(const struct trial *trial)
{
	int count = 0;

	for (int i = 0; i < trial->adapter.players; i++)
		count += !has_word("none unknown", trial->adapter.player[i].controller);

	return count;
}

static bool is_found(const struct trial *trial)
{
	return !findings_blame_wires(&trial->findings) && (has_tap(trial) ||
							   known_controllers(trial));
}

/* Ranks trials: first by having a tap, then by most controllers, then by fewest faults. */
static int score(const struct trial *trial)
{
	if (!is_found(trial))
		return 0;

	return (has_tap(trial) * (MAX_PLAYERS + 1) + known_controllers(trial) + 1) * MAX_FINDINGS -
	       findings_faults(&trial->findings);
}

static void try_candidate(struct search *search, int i, int wait_s)
{
	const struct setup *setup = &search->candidates.each[i];
	static struct trial trial;

	run_trial(&trial, setup, wait_s);
	if (score(&trial) > score(&search->best) || (!i && !is_found(&search->best)))
		search->best = trial;
	if (i >= search->candidates.named)
		return;

	if (!is_found(&trial))
		examine_positions(&trial.findings, setup, false);
	for_each_finding(finding, &trial.findings)
		if (search->candidates.named > 1)
			finding->symptom = text_format("if it is a %s plug (%s): %s",
						       setup->protocol->plugs->connector,
						       setup->protocol->name, finding->symptom.s);
	findings_append(&search->failures, &trial.findings);
}

/* Tries the candidates with the fewest outputs first, and stops once a tap answers. */
static void try_candidates(struct search *search, int wait_s)
{
	for (int outputs = 0; outputs < MAX_LINES; outputs++) {
		for (int i = 0; i < search->candidates.count; i++) {
			const struct setup *setup = &search->candidates.each[i];
			bool needs_press = checks_find(setup->protocol)->needs_press;

			if (setup_outputs(setup) == outputs)
				try_candidate(search, i, needs_press ? wait_s : 0);
			if (is_found(&search->best) && has_tap(&search->best))
				return;
		}
	}
}

/* Whether the set-up can do without the lines of @drop, which all lead to the first sockets. */
static bool can_drop(const struct setup *setup, const struct drop *drop, struct setup *fewer)
{
	const char *lists = setup->protocol->sockets.lists ?: "";
	char first[NAME_SIZE];
	struct text error;

	*fewer = *setup;
	setup_drop(fewer, drop);
	next_word(&lists, "=", first);
	for_each_wired(i, setup)
		if (!fewer->pin[i].wired && !streq(setup->protocol->lines[i].list, first))
			return false;

	return setup_check_usable(fewer, &error) && setup_sockets(fewer) < setup_sockets(setup);
}

/* Whether the user has named the lines that @fewer lacks, or numbered the sockets in a mask. */
static bool is_deliberate(const struct setup *setup, const struct setup *fewer)
{
	for_each_wired(i, setup)
		if (!fewer->pin[i].wired && setup->pin[i].form != PIN_IMPLIED)
			return true;
	for (int i = 0; setup->protocol->settings[i].param; i++)
		if (setup->protocol->settings[i].mask && *setup->value[i])
			return true;

	return false;
}

/* Leaves out an empty port beside the tap, which would otherwise be player 1. */
static void drop_spare_port(struct search *search)
{
	const struct trial *best = &search->best;
	static struct trial trial;
	struct setup fewer;

	if (!is_found(best) || !has_tap(best) || !streq(best->adapter.player[0].controller, "none"))
		return;

	for (const struct drop *drop = best->setup.protocol->drops; drop->param; drop++) {
		if (!can_drop(&best->setup, drop, &fewer))
			continue;

		run_trial(&trial, &fewer, 0);
		if (score(&trial) < score(best))
			continue;

		search->spare_port = drop;
		if (!is_deliberate(&best->setup, &fewer))
			search->best = trial;
		return;
	}
}

static bool is_on_usual_pins(const struct setup *setup)
{
	for_each_wired(i, setup)
		if (setup->pin[i].form != PIN_IMPLIED || !chip_is_pi(setup->chip) ||
		    setup->pin[i].offset != setup->protocol->lines[i].gpio)
			return false;

	return true;
}

static int taps_present(const struct trial *trial)
{
	const char *taps = trial->adapter.taps;
	char word[NAME_SIZE];
	int count = 0;

	while (next_word(&taps, " ", word))
		count += streq(word, "present");

	return count;
}

/* Also reads the inputs on which the manual puts a second tap, if they are free. */
static void find_second_tap(struct search *search)
{
	const struct trial *best = &search->best;
	const struct line *lines = best->setup.protocol->lines;
	struct setup more = best->setup;
	static struct trial trial;
	struct text error;

	if (!is_found(best) || !taps_present(best) || !is_on_usual_pins(&more) ||
	    setup_number(&more, "num-players", 0))
		return;

	for (int i = 0; lines[i].list; i++) {
		if (!streq(lines[i].list, TAP_LIST) || !lines[i].extra)
			continue;
		setup_wire(&more, text_format("%s=%d", lines[i].param, lines[i].gpio).s);
		if (*pin_obstacle(&more.pin[i]).s)
			return;
	}
	if (setup_sockets(&more) == setup_sockets(&best->setup) ||
	    !setup_check_usable(&more, &error))
		return;

	run_trial(&trial, &more, 0);
	if (is_found(&trial) && taps_present(&trial) > taps_present(best))
		search->best = trial;
}

static int last_socket_in_use(const struct trial *trial)
{
	int socket = trial->adapter.players;

	while (socket && streq(trial->adapter.player[socket - 1].controller, "none"))
		socket--;

	return socket;
}

/* Without a tap, its sockets would be players that can never play. */
static void leave_out_absent_tap(struct search *search)
{
	struct trial *best = &search->best;
	int used = last_socket_in_use(best);
	struct setup fewer = best->setup;
	struct text error;

	if (!is_found(best) || has_tap(best) || !has_word(best->adapter.taps, "absent") ||
	    setup_number(&fewer, "num-players", 0))
		return;

	if (drop_find(fewer.protocol, NO_TAP))
		setup_drop(&fewer, drop_find(fewer.protocol, NO_TAP));
	if (!setup_check_usable(&fewer, &error) || setup_sockets(&fewer) < used ||
	    is_deliberate(&best->setup, &fewer)) {
		fewer = best->setup;
		setup_set_number(&fewer, "num-players", used);
	}
	if (!setup_check_usable(&fewer, &error) || setup_players(&fewer) == best->adapter.players)
		return;

	best->setup = fewer;
	best->adapter.players = setup_players(&fewer);
	search->narrowed = true;
}

static void print_spare_port(const struct trial *trial, const struct drop *spare_port)
{
	struct setup fewer;

	putchar('\n');
	if (can_drop(&trial->setup, spare_port, &fewer))
		print_paragraph(PLAIN, "",
				"The first player is a port beside the tap, where nothing answers. Add '%s' to begin with the tap's sockets.",
				spare_port->param);
	else
		print_paragraph(PLAIN, "",
				"Nothing answers beside the tap, so '%s' makes its first socket the first player. Leave that out if you have wired a port there.",
				spare_port->param);
}

static void print_found(const struct search *search)
{
	const struct trial *trial = &search->best;
	const struct adapter *adapter = &trial->adapter;

	if (trial->needs_press)
		print_paragraph(GREEN, "Found: ",
				"%s with %d sockets; the press came from player %d",
				trial->setup.protocol->title, adapter->players, trial->pressed);
	else if (has_tap(trial))
		print_paragraph(GREEN, "Found: ", "%s%s", trial->setup.protocol->title,
				taps_present(trial) > 1 ? ", and a second one" : "");
	else
		print_paragraph(GREEN, "Found: ", "%s%s",
				known_controllers(trial) == 1 ? "a controller" : "controllers",
				has_word(adapter->taps, "absent") ?
				", but no tap (if there is one, check any switch on it)" : "");

	for (int i = 0; i < adapter->players && !trial->needs_press; i++)
		printf("  player %-2d  %s\n", adapter->player[i].number,
		       controller_find(adapter->player[i].controller)->title);
	if (search->spare_port)
		print_spare_port(trial, search->spare_port);
	if (search->narrowed)
		print_paragraph(PLAIN, "",
				"The line below leaves the tap's players out. If you add a tap, remove the line and run this again.");
}

static void print_json(const struct trial *trial, const struct findings *failures)
{
	struct json_object *root = json_object_new_object(), *controllers;
	bool found = is_found(trial);

	json_put_bool(root, "found", found);
	json_put_bool(root, "tap", found && has_tap(trial));
	json_put_setup(root, &trial->setup);
	controllers = json_put_array(root, "controllers");
	for (int i = 0; found && i < trial->adapter.players; i++)
		json_add_text(controllers, trial->adapter.player[i].controller);
	json_put_commands(root, found ? &trial->setup : NULL);
	findings_put(json_put_array(root, "findings"), found ? &trial->findings : failures);
	json_print(root);
}

int command_detect(const struct request *request)
{
	static struct search search;
	const struct candidates *candidates = &search.candidates;
	const struct trial *best = &search.best;

	candidates_find(request->count, request->words, &search.candidates);
	apply_check(request);
	configfs_require();
	warn_of_unchecked();
	for (int i = 0; i < candidates->count; i++)
		require_free_pins(&candidates->each[i]);

	defer_signals();
	snprintf(trial_name, sizeof(trial_name), TRIAL_PREFIX "%d", getpid());
	atexit(remove_trial);

	try_candidates(&search, request->wait_s);
	/* Some clones and Master System pads look like an empty socket until pressed. */
	if (!is_found(best) && !best->needs_press && request->press) {
		search.failures.count = 0;
		for (int i = 0; i < candidates->named && !is_found(best); i++)
			try_candidate(&search, i, request->wait_s);
	}

	find_second_tap(&search);
	drop_spare_port(&search);
	leave_out_absent_tap(&search);
	if (is_found(best))
		fit_to_config(request, &search.best.setup, 1);

	if (request->json) {
		print_json(best, &search.failures);
	} else if (is_found(best)) {
		print_found(&search);
	} else {
		findings_print(&search.failures);
		printf("Nothing was found.%s\n", request->press || best->needs_press ? "" :
		       " For a pad that is invisible at rest, add --press.");
	}
	if (!is_found(best) && *candidates->skipped.s)
		complain("%s would drive a pin that another kind does not; name it to try it",
			 candidates->skipped.s);

	if (!is_found(best))
		return EXIT_FAILURE;

	return request->json ? EXIT_SUCCESS : apply_or_advise(request, &best->setup, 1);
}
