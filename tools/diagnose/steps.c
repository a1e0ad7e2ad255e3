// SPDX-License-Identifier: GPL-2.0-only
/*
 * Goes through a protocol's press steps, for what only a press can show: open or crossed lines
 * that rest high, and dead lines that choose a socket. Where sockets have wires of their own,
 * each has a turn, but only with the steps that earlier sockets have left in doubt. Elsewhere
 * the mice have one turn, and the other controllers another.
 */

#include "diagnose/examine.h"
#include "diagnose/press.h"

/* Two turns that show nothing, before any has answered, mean that nothing works. */
#define MAX_SILENT_TURNS	2

enum outcome {
	OUTCOME_UNTRIED,
	OUTCOME_SKIPPED,
	OUTCOME_LOST,		/* nothing showed */
	OUTCOME_SHOWN,
	OUTCOME_WRONG,		/* something else showed, and there is a finding */
};

struct test {
	struct monitor *monitor;
	const struct checks *checks;
	struct findings *findings;
	int wait_s;
	/*
	 * The adapter before any press. With faulty wires, a press can change which controller the
	 * driver sees.
	 */
	struct adapter at_rest;
	int socket;				/* 0 unless the checks have each_socket */
	bool mice;				/* it is their turn */
	bool answered;				/* some turn has shown a press */
	unsigned int silent;			/* the sockets whose turn has shown nothing */
	unsigned int skipped;			/* and those whose turn was skipped */
	enum outcome line_outcome[MAX_LINES];
};

unsigned int dead_selects(const struct monitor *monitor, unsigned int pressing)
{
	const char *selects = monitor->checks->selects ?: "";
	unsigned int first = __builtin_ffs(pressing) - 1, dead = 0;
	char name[NAME_SIZE];

	for (int bit = 0; pressing && next_word(&selects, " ", name); bit++)
		if (pressing & BIT(first ^ BIT(bit)))
			dead |= BIT(line_find_row(monitor->adapter.setup.protocol, name));

	return dead;
}

/* The line that carries a step's control from @socket, or NO_LINE. */
static int line_of(const struct test *test, const struct press_step *step, int socket)
{
	const char *names = step->line ?: "";
	char name[NAME_SIZE] = "";

	for (int i = 0; i <= socket && *names; i++)
		next_word(&names, "|", name);

	return line_find_row(test->at_rest.setup.protocol, name);
}

/* What the sockets that have answered have shown of a step's line. */
static enum outcome outcome_of(const struct test *test, const struct press_step *step)
{
	int line = line_of(test, step, test->socket);

	return line == NO_LINE ? OUTCOME_UNTRIED : test->line_outcome[line];
}

static void note_outcome(struct test *test, const struct press_step *step, enum outcome outcome)
{
	int line = line_of(test, step, test->socket);

	if (line != NO_LINE)
		test->line_outcome[line] = outcome;
}

static int common_of(const struct test *test, int socket)
{
	const char *list = test->checks->commons;

	return list ? line_find(test->at_rest.setup.protocol, list, socket) : NO_LINE;
}

/* Adds a list of causes in which line 0 is the step's, and line 1 the socket's common. */
static void blame(const struct test *test, struct finding *finding, const struct press_step *step,
		  const char *causes)
{
	const int lines[] = { line_of(test, step, test->socket), common_of(test, test->socket) };

	causes_add(finding, causes, lines);
}

/* Adds the pairs of lines that, "crossed" or "bridged", make @step show as @controls of @socket. */
static void blame_pairs(const struct test *test, struct finding *finding, const char *how,
			const struct press_step *step, int socket, unsigned int controls)
{
	int line = line_of(test, step, test->socket);

	for (const struct press_step *other = test->checks->steps; other->label; other++) {
		int other_line = line_of(test, other, socket);

		if (controls & BIT(other->control) && line != NO_LINE && other_line != NO_LINE &&
		    other_line != line)
			cause_add(finding, how, line, other_line, "");
	}

	if (test->checks->commons && socket != test->socket)
		cause_add(finding, how, common_of(test, test->socket), common_of(test, socket), "");
}

/* "3, 4" */
static struct text player_numbers(const struct adapter *adapter, unsigned int sockets)
{
	struct text numbers = { };

	for (int i = 0; i < adapter->players; i++)
		if (sockets & BIT(i))
			text_join(&numbers, ", ", "%d", adapter->player[i].number);

	return numbers;
}

static bool is_for_mouse(const struct press_step *step)
{
	return step->control >= CONTROL_MOUSE_LEFT;
}

static bool has_mouse_steps(const struct checks *checks)
{
	for (const struct press_step *step = checks->steps; step->label; step++)
		if (is_for_mouse(step))
			return true;

	return false;
}

/* A bit for each socket whose turn it is. */
static unsigned int sockets_in_turn(const struct test *test)
{
	unsigned int sockets = 0;

	if (test->checks->each_socket)
		return BIT(test->socket);

	for (int i = 0; i < test->at_rest.players; i++)
		if (controller_find(test->at_rest.player[i].controller)->mouse == test->mice)
			sockets |= BIT(i);

	return sockets;
}

static int count_controllers(const struct adapter *adapter, const char *kind)
{
	int count = 0;

	for (int i = 0; i < adapter->players; i++)
		count += streq(adapter->player[i].controller, kind);

	return count;
}

static bool is_optional(const struct test *test, const struct press_step *step)
{
	return step->optional ||
	       (step->optional_on && count_controllers(&test->at_rest, step->optional_on) ==
				     adapter_controllers(&test->at_rest));
}

/* What Enter skips in place of a step, or NULL if the user is sure to have what it asks for. */
static const char *skipped_by_enter(const struct test *test, const struct press_step *step)
{
	if (is_optional(test, step))
		return "it";
	if (test->checks->each_socket)
		return "that socket";
	/* An empty socket may pass for a stick or a pad, and so need not have one to press. */
	if (has_mouse_steps(test->checks) || test->checks->needs_press)
		return test->mice ? "mice" : "sticks";

	return count_controllers(&test->at_rest, "unknown") ? "pads" : NULL;
}

/* What to call a step's control, or NULL if no controller in this turn has it. */
static const char *label_of(const struct test *test, const struct press_step *step)
{
	const struct adapter *adapter = &test->at_rest;

	if (is_for_mouse(step) != test->mice)
		return NULL;
	if (test->checks->own_labels)
		return step->label;

	for (int i = 0; i < adapter->players; i++) {
		const struct controller *kind = controller_find(adapter->player[i].controller);

		if (step->control == CONTROL_MOTION ? kind->mouse : !!kind->label[step->control])
			return kind->mouse ? step->label : kind->label[step->control];
	}

	return adapter_controllers(adapter) || test->mice ? NULL : step->label;
}

/* "Up", or "Up on player 3" if the socket matters. */
static struct text title_of(const struct test *test, const struct press_step *step)
{
	struct text title = text_format("%s", label_of(test, step));

	if (test->checks->each_socket)
		text_add(&title, " on player %d", test->at_rest.player[test->socket].number);

	return title;
}

static void explain_several_players(const struct test *test, const struct press_step *step,
				    unsigned int pressing)
{
	const struct monitor *monitor = test->monitor;
	unsigned int dead = dead_selects(monitor, pressing);
	struct finding *finding;

	finding = monitor_finding(monitor, test->findings, "echo", "one press shows on players %s",
				  player_numbers(&monitor->adapter, pressing).s);
	for (int line = 0; line < MAX_WIRED; line++)
		if (dead & BIT(line))
			cause_add(finding, "dead", line, NO_LINE, "");
	for (int i = 0; i < monitor->adapter.players; i++)
		if (test->checks->each_socket && pressing & BIT(i))
			blame_pairs(test, finding, "bridged", step, i,
				    monitor->input[i].state.held);

	/* A press that has gone although it is held may have been read from the wrong place. */
	if (dead && !monitor_pressing(test->monitor))
		causes_add(finding, test->checks->wrong_press_causes, NULL);
	if (!finding->causes)
		blame_any_output(finding);
	if (finding->setup.protocol->sockets.rule == SOCKETS_ADDRESS)
		causes_add(finding, "smaller", NULL);
}

static void explain_wrong_press(const struct test *test, const struct press_step *step,
				int socket, const struct press *press)
{
	bool also_right = socket == test->socket && press->controls & BIT(step->control);
	struct finding *finding;

	finding = monitor_finding(test->monitor, test->findings, "wrong-press", "%s shows as %s",
				  title_of(test, step).s,
				  monitor_describe(test->monitor, press->pressing,
						   press->controls).s);
	if (!(press->pressing & sockets_in_turn(test)) && !test->checks->each_socket)
		causes_add(finding, test->checks->misfit_causes, NULL);
	blame_pairs(test, finding, also_right ? "bridged" : "crossed", step, socket,
		    press->controls);
	if (step->misread && press->controls == step->misread)
		cause_add_detail(finding, step->misread_cause,
				 text_format("%u", press->pressing).s);
	else
		causes_add(finding, test->checks->wrong_press_causes, NULL);
	causes_add(finding, "mistake", NULL);
}

static void explain_bad_frames(const struct test *test, const struct press_step *step)
{
	const struct checks *checks = test->checks;

	blame(test, monitor_finding(test->monitor, test->findings, "spoilt-press",
				    "holding %s spoils every frame", title_of(test, step).s),
	      step, checks->spoilt_press_causes ?: checks->wrong_press_causes ?: "noise");
}

/*
 * Without a keyboard the user cannot skip a missing button or stick, but only let the time run
 * out. A lost press is then only a note.
 */
static enum severity severity_if_unskipped(void)
{
	return press_can_skip() ? SEVERITY_FAULT : SEVERITY_NOTE;
}

static const char *lost_causes(const struct test *test, const struct press_step *step)
{
	return step->lost_causes ?: test->checks->lost_press_causes;
}

static void explain_lost_step(const struct test *test, const struct press_step *step)
{
	struct finding *finding = monitor_finding(test->monitor, test->findings, "lost-press",
						  "%s does not show", title_of(test, step).s);

	blame(test, finding, step, lost_causes(test, step));
	causes_add(finding, is_optional(test, step) ? "lacking" : "mistake", NULL);
	if (is_optional(test, step))
		finding->severity = severity_if_unskipped();
}

/* @lost has a bit for each step. One broken wire is likelier than several. */
static void explain_steps_lost_together(const struct test *test, unsigned int lost)
{
	const struct press_step *steps = test->checks->steps;
	struct finding *finding = monitor_finding(test->monitor, test->findings, "lost-press",
						  "%s", "");

	causes_add(finding, test->checks->shared_causes, NULL);
	for (; lost; lost &= lost - 1) {
		const struct press_step *step = &steps[__builtin_ctz(lost)];

		text_join(&finding->symptom, lost & (lost - 1) ? ", " : " and ", "%s",
			  title_of(test, step).s);
		blame(test, finding, step, lost_causes(test, step));
	}
	text_add(&finding->symptom, " do not show");
	causes_add(finding, "mistake", NULL);
}

/* @lost has a bit for each step that was asked for in this turn. */
static void explain_silent_turn(const struct test *test, unsigned int lost)
{
	const struct press_step *step = &test->checks->steps[__builtin_ctz(lost)];
	struct text players = player_numbers(&test->at_rest, sockets_in_turn(test));
	struct finding *finding = monitor_finding(test->monitor, test->findings, "lost-press",
						  "no press shows on player %s", players.s);

	if (!test->checks->each_socket) {
		causes_add(finding, "no-stick", NULL);
		causes_add(finding, test->checks->misfit_causes, NULL);
	}
	if (__builtin_popcount(lost) == 1 && outcome_of(test, step) != OUTCOME_SHOWN)
		blame(test, finding, step, lost_causes(test, step));
	else
		blame(test, finding, step, test->checks->silent_socket_causes);
	causes_add(finding, "no-stick mistake", NULL);
	finding->severity = severity_if_unskipped();
}

static void explain_skips(const struct test *test)
{
	struct finding *finding;

	finding = monitor_finding(test->monitor, test->findings, "skipped",
				  "the wires of player%s %s were skipped, and so are not tested",
				  __builtin_popcount(test->skipped) == 1 ? "" : "s",
				  player_numbers(&test->at_rest, test->skipped).s);
	finding->severity = SEVERITY_NOTE;
	if (!test->answered)
		causes_add(finding, test->checks->misfit_causes, NULL);
}

/* It would be taken for the answer to every request. */
static void explain_lasting_press(const struct test *test, struct text held)
{
	struct finding *finding = monitor_finding(test->monitor, test->findings, "held",
						  "%s is held all the time", held.s);

	cause_add_detail(finding, "held", held.s);
	causes_add(finding, test->checks->misfit_causes, NULL);
	causes_add(finding, test->checks->wrong_press_causes, NULL);
}

static void explain_silence(const struct test *test)
{
	struct finding *finding = monitor_finding(test->monitor, test->findings, "no-press",
						  "no press shows");

	causes_add(finding, test->checks->misfit_causes, NULL);
	causes_add(finding, test->checks->no_press_causes, NULL);
	for (int i = 0; i < test->at_rest.players; i++)
		if (test->checks->commons && test->silent & BIT(i))
			cause_add(finding, "open", common_of(test, i), NO_LINE, "");
	causes_add(finding, "mistake", NULL);
}

static bool is_only(const struct press *press, enum control control)
{
	return __builtin_popcount(press->pressing) == 1 && press->controls == BIT(control);
}

/*
 * A slow line smears a press over its neighbours, spoils its frames or hides it. The usual time
 * is tried first, since a button that such a line kept down can stay up after one slow frame.
 */
static bool is_cured_by_timing(const struct test *test, enum control control)
{
	struct press usual = press_watch(test->monitor), slow;

	if (is_only(&usual, control) && !usual.wavered)
		return false;

	monitor_set_settle(test->monitor, MAX_SETTLE_US);
	slow = press_watch(test->monitor);
	monitor_restore_settle(test->monitor);

	return is_only(&slow, control) && press_blame_timing(test->monitor, test->findings, &slow);
}

static enum outcome judge_press(const struct test *test, const struct press_step *step,
				const struct press *press)
{
	const struct checks *checks = test->checks;
	int socket = checks->each_socket ? __builtin_ffs(press->pressing) - 1 : 0;

	/*
	 * An adapter that shows nothing until a button is held is tested at the longest settle
	 * time, so a right press must be tried again at the usual one. Any other adapter is tested
	 * at the usual time, so a wrong press is tried again at the longest.
	 */
	if (is_only(press, step->control) && socket == test->socket)
		return checks->needs_press &&
		       press_examine_timing(test->monitor, test->findings, press) ?
		       OUTCOME_WRONG : OUTCOME_SHOWN;
	if (!checks->needs_press && is_cured_by_timing(test, step->control))
		return OUTCOME_WRONG;

	if (press->bad_frames)
		explain_bad_frames(test, step);
	else if (!press->pressing)
		return OUTCOME_LOST;
	else if (__builtin_popcount(press->pressing) > 1)
		explain_several_players(test, step, press->pressing);
	else
		explain_wrong_press(test, step, socket, press);

	return OUTCOME_WRONG;
}

static enum outcome take_step(const struct test *test, const struct press_step *step)
{
	const char *where = test->mice ? " on the mouse" : " on one controller";
	struct text request;
	enum outcome outcome;
	struct press press;

	if (step->control == CONTROL_MOTION)
		return press_request_motion(test->monitor, test->wait_s) ? OUTCOME_SHOWN :
									   OUTCOME_LOST;

	request = text_format("Hold %s%s%s", title_of(test, step).s,
			      test->checks->each_socket ? "" : where,
			      is_optional(test, step) ? ", if it has it" : "");
	press = press_request(test->monitor, request.s, skipped_by_enter(test, step), test->wait_s);
	if (press.skipped)
		return OUTCOME_SKIPPED;

	outcome = judge_press(test, step, &press);
	press_await_release(test->monitor, test->wait_s);

	return outcome;
}

/* Whether a step would tell anything new. @first says that the socket has had none yet. */
static bool is_needed(const struct test *test, const struct press_step *step, bool first)
{
	int line = line_of(test, step, test->socket);

	if (!label_of(test, step) || (line != NO_LINE && !test->at_rest.setup.pin[line].wired))
		return false;

	/* One press on a line that is known to work tests the socket's common. */
	return outcome_of(test, step) == OUTCOME_UNTRIED ||
	       (outcome_of(test, step) == OUTCOME_SHOWN && test->checks->commons && first);
}

/* @lost has a bit for each step. */
static void explain_lost_steps(struct test *test, unsigned int lost)
{
	bool together = test->checks->shared_causes && lost & (lost - 1) && !test->mice;

	if (together)
		explain_steps_lost_together(test, lost);
	for (; lost; lost &= lost - 1) {
		const struct press_step *step = &test->checks->steps[__builtin_ctz(lost)];

		if (!together)
			explain_lost_step(test, step);
		note_outcome(test, step, OUTCOME_LOST);
	}
}

/* Returns false after a wrong press, which further turns would only repeat. */
static bool take_turn(struct test *test)
{
	const struct press_step *steps = test->checks->steps;
	/* Further buttons are asked for until the controller lacks one, or loses any press. */
	bool ask_optional = true, shown = false;
	enum outcome result = OUTCOME_SHOWN;
	unsigned int lost = 0;

	for (int i = 0; steps[i].label && result == OUTCOME_SHOWN; i++) {
		bool optional = is_optional(test, &steps[i]);
		enum outcome outcome;

		if (!is_needed(test, &steps[i], !shown && !lost) || (optional && !ask_optional))
			continue;

		outcome = take_step(test, &steps[i]);
		ask_optional &= outcome == OUTCOME_SHOWN;
		shown |= outcome == OUTCOME_SHOWN || outcome == OUTCOME_WRONG;
		if (outcome == OUTCOME_SHOWN)
			note_outcome(test, &steps[i], outcome);
		else if (outcome == OUTCOME_LOST)
			lost |= BIT(i);
		else if (outcome == OUTCOME_WRONG || !optional)
			result = outcome;

		if (!shown && __builtin_popcount(lost) == MAX_LOST_STEPS)
			result = OUTCOME_LOST;
	}
	test->answered |= shown;

	if (shown || (!test->checks->each_socket && result == OUTCOME_SHOWN)) {
		explain_lost_steps(test, lost);
	} else if (lost && result != OUTCOME_SKIPPED) {
		explain_silent_turn(test, lost);
		test->silent |= sockets_in_turn(test);
	}
	if (result == OUTCOME_SKIPPED)
		test->skipped |= sockets_in_turn(test);

	return result != OUTCOME_WRONG;
}

static void test_each_socket(struct test *test)
{
	if (test->at_rest.players > 1)
		prompt("Each socket has its turn. One stick will do: move it along.");

	for (; test->socket < test->at_rest.players && take_turn(test); test->socket++)
		if (!test->answered && __builtin_popcount(test->silent) == MAX_SILENT_TURNS)
			break;
}

static void test_mice_and_then_others(struct test *test)
{
	if (!has_mouse_steps(test->checks))
		prompt("Use the same controller throughout.");

	test->mice = true;
	if (!take_turn(test))
		return;

	test->mice = false;
	take_turn(test);
}

bool examine_presses(struct monitor *monitor, struct findings *findings, int wait_s)
{
	const struct checks *checks = monitor->checks;
	struct test test = { monitor, checks, findings, wait_s, monitor->adapter };
	int earlier = findings->count;
	struct text held;

	if (checks->examine_presses)
		return checks->examine_presses(monitor, findings, wait_s);
	if (!checks->steps)
		return false;

	press_await_release(monitor, wait_s);
	held = monitor_held(monitor);
	if (*held.s) {
		explain_lasting_press(&test, held);
		return false;
	}

	if (checks->each_socket)
		test_each_socket(&test);
	else
		test_mice_and_then_others(&test);

	/* One finding takes the place of those about each silent turn. */
	if (test.silent && !test.answered) {
		findings->count = earlier;
		explain_silence(&test);
	} else if (test.skipped) {
		explain_skips(&test);
	}
	monitor_restore_settle(monitor);

	return test.answered;
}
