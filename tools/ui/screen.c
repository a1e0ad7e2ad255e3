// SPDX-License-Identifier: GPL-2.0-only

#include <curses.h>
#include <locale.h>
#include <stdlib.h>
#include <sys/param.h>
#include <unistd.h>

#include "ui/output.h"
#include "ui/screen.h"
#include "util/os.h"

/* Sixteen players' boxes, a heading and the footer fit in 80x24. */
#define BOX_COLUMNS	(PICTURE_COLUMNS + 2)
#define BOX_ROWS	(PICTURE_ROWS + 2)
#define ROW_TITLE_AT	4
#define ROW_LABELS_AT	18
#define DIRECTIONS	"^v<>"
#define ESCAPE_MS	50

enum pair {
	PAIR_HELD = 1,
	PAIR_ERROR,
	PAIR_TITLE,
};

/* How many rows have been scrolled off the top, when not all fit. */
static int scrolled_rows;

static void screen_stop(void)
{
	endwin();
}

bool screen_start(void)
{
	setlocale(LC_CTYPE, "");
	if (!is_capable_terminal(STDOUT_FILENO) || !newterm(NULL, stdout, stdin))
		return false;

	atexit(screen_stop);
	cbreak();
	noecho();
	curs_set(0);
	keypad(stdscr, true);
	nodelay(stdscr, true);
	set_escdelay(ESCAPE_MS);

	if (colour_wanted() && has_colors()) {
		start_color();
		use_default_colors();
		init_pair(PAIR_HELD, COLOR_GREEN, -1);
		init_pair(PAIR_ERROR, COLOR_RED, -1);
		init_pair(PAIR_TITLE, COLOR_CYAN, -1);
	}

	return true;
}

/* Writes what fits of @text, and returns the column after it. */
static int put(int row, int column, attr_t attributes, const char *text)
{
	struct text shown = printable(text);

	row -= scrolled_rows;
	if (row < 0 || row >= LINES - 1 || column >= COLS)
		return COLS;

	attrset(attributes);
	mvaddnstr(row, column, shown.s, COLS - column);

	return getcury(stdscr) == row ? getcurx(stdscr) : COLS;
}

static void put_symbol(int row, int column, attr_t attributes, chtype symbol)
{
	attrset(attributes);
	if (row >= scrolled_rows && row - scrolled_rows < LINES - 1)
		mvaddch(row - scrolled_rows, column, symbol);
}

static attr_t control_style(const struct input_state *state, int control)
{
	return state->held & BIT(control) ? A_REVERSE | A_BOLD | COLOR_PAIR(PAIR_HELD) : A_NORMAL;
}

static int put_control(int row, int column, const struct controller *controller,
		       const struct input_state *state, int control)
{
	static const char *const arrows[] = { "\u2191", "\u2193", "\u2190", "\u2192" };
	char plain[2] = "";

	if (control > CONTROL_RIGHT)
		return put(row, column, control_style(state, control), controller->label[control]);

	/* Arrows need UTF-8, and take more bytes than columns. */
	*plain = DIRECTIONS[control];

	return put(row, column, control_style(state, control),
		   MB_CUR_MAX > 1 && column + (int)strlen(arrows[control]) <= COLS ?
		   arrows[control] : plain);
}

static void draw_picture_row(int row, int column, const char *picture,
			     const struct controller *controller, const struct input_state *state)
{
	for (const char *word = picture; *word;) {
		const char *arrow = strchr(DIRECTIONS, *word);
		size_t length = arrow ? 1 : strcspn(word, " ");
		int at = column + (word - picture);

		if (arrow)
			put_control(row, at, controller, state, arrow - DIRECTIONS);
		for (int i = CONTROL_RIGHT + 1; i < CONTROL_COUNT; i++) {
			const char *drawn = controller->symbol[i] ?: controller->label[i];

			if (drawn && strlen(drawn) == length && !strncmp(drawn, word, length))
				put(row, at, control_style(state, i), drawn);
		}
		word += length ?: 1;
	}
}

static void draw_border(int row, int column, attr_t style)
{
	int right = column + BOX_COLUMNS - 1, bottom = row + BOX_ROWS - 1;

	for (int x = column + 1; x < right; x++) {
		put_symbol(row, x, style, ACS_HLINE);
		put_symbol(bottom, x, style, ACS_HLINE);
	}
	for (int y = row + 1; y < bottom; y++) {
		put_symbol(y, column, style, ACS_VLINE);
		put_symbol(y, right, style, ACS_VLINE);
	}
	put_symbol(row, column, style, ACS_ULCORNER);
	put_symbol(row, right, style, ACS_URCORNER);
	put_symbol(bottom, column, style, ACS_LLCORNER);
	put_symbol(bottom, right, style, ACS_LRCORNER);
}

struct text screen_motion(const struct controller *controller, const struct input_state *state)
{
	const int *axis = state->axis;

	if (controller->mouse)
		return text_format("x %+-6d y %+d", state->x, state->y);
	/* A box has no room for commas between the values of two sticks. */
	if (controller->axes & BIT(AXIS_RX))
		return text_format("%+d%+d %+d%+d", axis[AXIS_X], axis[AXIS_Y], axis[AXIS_RX],
				   axis[AXIS_RY]);
	if (controller->axes)
		return text_format("%+d,%+d %d,%d", axis[AXIS_X], axis[AXIS_Y], axis[AXIS_L],
				   axis[AXIS_R]);

	return (struct text){ };
}

static attr_t title_style(const struct controller *controller)
{
	return *controller->picture ? COLOR_PAIR(PAIR_TITLE) : A_DIM;
}

static void draw_box(int row, int column, const struct view *view, int player)
{
	const struct controller *controller = view_controller(view, player);
	const struct input_state *state = &view->input[player].state;

	draw_border(row, column, *controller->picture ? A_NORMAL : A_DIM);
	put(row, column + 1, title_style(controller),
	    text_format(" %d %s ", view->adapter.player[player].number, controller->title).s);

	for (int i = 0; i < PICTURE_ROWS && controller->picture[i]; i++)
		draw_picture_row(row + 1 + i, column + 1, controller->picture[i], controller,
				 state);
	put(row + PICTURE_ROWS, column + 2, A_NORMAL,
	    text_format("%.*s", PICTURE_COLUMNS - 1, screen_motion(controller, state).s).s);
}

static void draw_row(int row, const struct view *view, int player)
{
	const struct controller *controller = view_controller(view, player);
	const struct input_state *state = &view->input[player].state;
	int column = ROW_LABELS_AT;

	put(row, 0, title_style(controller),
	    text_format("%3d", view->adapter.player[player].number).s);
	put(row, ROW_TITLE_AT, title_style(controller), controller->title);
	for (int i = 0; i < CONTROL_COUNT; i++)
		if (controller->label[i])
			column = put_control(row, column, controller, state, i) + 1;
	put(row, column + 1, A_NORMAL, screen_motion(controller, state).s);
}

/* The poll rate and errors are aligned right, and overwrite the end of a long label. */
static void draw_heading(int row, const struct view *view)
{
	const struct adapter *adapter = &view->adapter;
	struct counters recent = counters_since(&adapter->counters, &view->before);
	struct text errors = text_format("no errors"), rate = text_format(" ");
	int column = put(row, 0, A_BOLD, adapter_title(adapter).s);

	put(row, column, A_NORMAL, text_format(": %s", adapter->setup.protocol->title).s);

	if (has_word(adapter->taps, "absent"))
		text_add(&rate, has_word(adapter->taps, "present") ? "one tap, " : "no tap, ");
	if (view->polls_per_s)
		text_add(&rate, "%d polls/s, ", view->polls_per_s);
	if (counters_bad(&recent))
		errors = text_format("errors: %s", counters_causes(&recent).s);

	column = COLS - strlen(rate.s) - strlen(errors.s);
	column = put(row, MAX(column, 0), A_NORMAL, rate.s);
	put(row, column, counters_bad(&recent) ? A_BOLD | COLOR_PAIR(PAIR_ERROR) : A_NORMAL,
	    errors.s);
}

/* @across is the number of boxes in a row, or 0 for a line per player. */
static int height_of(const struct view *views, int count, int across)
{
	int rows = count;

	for (int i = 0; i < count; i++) {
		int players = views[i].adapter.players;

		rows += across ? (players + across - 1) / across * BOX_ROWS : players;
	}

	return rows;
}

static void draw_view(int row, const struct view *view, int across)
{
	draw_heading(row++, view);
	for (int i = 0; i < view->adapter.players; i++) {
		if (across)
			draw_box(row + i / across * BOX_ROWS, i % across * BOX_COLUMNS, view, i);
		else
			draw_row(row + i, view, i);
	}
}

void screen_draw(const struct view *views, int count)
{
	int across = COLS / BOX_COLUMNS, room = LINES - 1, hidden;

	if (height_of(views, count, across) > room)
		across = 0;
	hidden = height_of(views, count, across) - room;
	scrolled_rows = MAX(MIN(scrolled_rows, hidden), 0);

	erase();
	for (int i = 0; i < count; i++)
		draw_view(height_of(views, i, across), &views[i], across);
	if (!count)
		put(0, 0, A_NORMAL, "Waiting for an adapter.");

	attrset(A_DIM);
	if (isatty(STDIN_FILENO))
		mvaddnstr(room, 0, hidden > 0 ? "q quits; the arrow keys show more" : "q quits",
			  COLS - 1);
	refresh();
}

bool screen_keys(bool *redraw)
{
	int key;

	/* Input that is not a terminal is left unread. refresh() still notices a resize. */
	while (isatty(STDIN_FILENO) && (key = getch()) != ERR) {
		*redraw = true;
		if (key == 'q' || key == 'Q')
			return false;
		if (key == KEY_UP || key == KEY_PPAGE)
			scrolled_rows -= key == KEY_UP ? 1 : LINES - 1;
		if (key == KEY_DOWN || key == KEY_NPAGE)
			scrolled_rows += key == KEY_DOWN ? 1 : LINES - 1;
	}

	return true;
}
