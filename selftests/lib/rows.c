// SPDX-License-Identifier: GPL-2.0-only
#include <fnmatch.h>
#include <kselftest.h>
#include <string.h>
#include <sys/wait.h>

#include "board.h"
#include "rows.h"

#define BOARD_CHIP	"spare"

bool row_is_setup(const struct setup *row)
{
	return row->role == ROLE_SETUP;
}

const char *row_device(const struct setup *row)
{
	int last = SETUP_MAX_DEVICES - 1;

	while (!row->devices[last])
		last--;
	return strndup(row->devices[last], strcspn(row->devices[last], " "));
}

bool row_hold(struct rig *rig, const struct setup *row)
{
	int n;

	if (!row->held)
		return rig_play_random(rig);
	rig_for_each_active(rig, n)
		rig_hold(rig, n, setup_entry(row->held, n - 1));
	return rig_expect(rig, RETURN_LIMIT_MS);
}

void row_add_board(struct rig *rig, const char *name, struct setup row)
{
	const struct board board = { row.protocol, row.chip, row.lines, row.options };

	sim(row.chip, "%s", setup_hardware(&row));
	row.node = board_add(name, &board);
	rig_open(rig, &row);
}

void row_start_board(struct rig *rig, struct setup row)
{
	board_remove_all();
	sim_remove_if_present(BOARD_CHIP);
	sim_manage("add chip " BOARD_CHIP);
	row.chip = BOARD_CHIP;
	row_add_board(rig, "test", row);
}

/* With dpad-buttons each kind of pad has another name, as in driver/frame/pad.c. */
static const char *dpad_buttons_name(const struct setup *row)
{
	if (!row->pad_name)
		return row->more_codes ? "Saturn buttons" : "Multitap buttons";
	return strcmp(row->pad_name, "Arcade player") ? "PSX buttons" : "Arcade buttons";
}

void row_start_dpad_buttons(struct rig *rig, struct setup row)
{
	row.options = strdup(format("%s dpad-buttons first-player=%d", row.options ?: "",
				    HIGHEST_FIRST_PLAYER));
	row.pad_name = dpad_buttons_name(&row);
	row_start_board(rig, row);
}

static bool is_chosen(const struct setup *row, const struct row_check *check, const char *name)
{
	const char *filter = getenv("CASE") ?: "";

	if (!*filter)
		return fnmatch(getenv("ROWS_LEFT_OUT") ?: "", row->name, FNM_EXTMATCH);
	return !strcmp(filter, row->protocol) || !strcmp(filter, row->name) ||
	       !strcmp(filter, check->name) || !fnmatch(filter, name, 0);
}

/* Runs the check in a process of its own, because the library exits when a test cannot go on. */
static bool passes(const struct setup *row, const struct row_check *check)
{
	static struct rig rig;
	int status;
	pid_t child;

	fflush(stdout);
	child = fork();
	if (!child) {
		rig_start(&rig, row);
		status = check->run(&rig, row) ? EXIT_SUCCESS : EXIT_FAILURE;
		rig_stop(&rig);
		_exit(status);
	}
	return child > 0 && waitpid(child, &status, 0) == child && !status;
}

void run_row_checks(const struct row_check *checks)
{
	const struct row_check *check;
	const struct setup *row;

	ksft_print_header();
	for (row = setup_rows; row->name; row++) {
		for (check = checks; check->name; check++) {
			const char *name = format("%s/%s", row->name, check->name);

			if (check->applies(row) && is_chosen(row, check, name))
				ksft_test_result(passes(row, check), "%s\n", name);
		}
	}
	ksft_set_plan(ksft_test_num());
	ksft_finished();
}
