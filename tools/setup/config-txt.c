// SPDX-License-Identifier: GPL-2.0-only

#include <stdio.h>

#include "setup/config-check.h"
#include "setup/config-row.h"
#include "setup/config-txt.h"
#include "setup/format.h"
#include "setup/hint.h"

#define MAX_FILES	16
/* The word with which the names of our overlays begin. */
#define FIRST_WORD	"multitap"

/* The state while reading. An included file is read in the place of its "include" line. */
struct reader {
	struct boot_config *config;
	struct sections sections;
	struct text os_prefix;
	struct text overlay_prefix;
	struct text overlay_stem;	/* an overlay's path, up to its name */
	bool has_overlays;
	int files;
	/* The dtoverlay= line that a dtparam= line would continue; NULL if it is not ours. */
	struct boot_line *head_on_this_board;
	struct boot_line *head_on_other_boards;
	struct overlay last_overlay;
	/* Of the overlays that are not ours, the last one for the most boards. */
	struct place other_overlay;
	/* The first of the lines that may be the last overlay so far, on some board. */
	int first_open;
};

static bool read_boot_file(struct reader *reader, const char *path);

struct text boot_dir(const struct boot_config *config)
{
	const char *path = config->path.s, *slash = strrchr(path, '/');

	return text_format("%.*s", slash ? (int)(slash + 1 - path) : 0, path);
}

static struct boot_line *keep_line(struct reader *reader, const struct boot_line *line)
{
	struct boot_config *config = reader->config;

	if (config->lines == MAX_BOOT_LINES) {
		refuse(&config->cut_short, "there are more than %d lines for multitaps",
		       MAX_BOOT_LINES);
		return NULL;
	}

	config->line[config->lines] = *line;

	return &config->line[config->lines++];
}

static void pass_over(struct reader *reader, const struct boot_line *line, const char *why)
{
	if (!*reader->config->passed_over.s)
		refuse(&reader->config->passed_over, "Line %d of %s %s", line->place.number,
		       line->place.file.s, why);
}

static bool can_read(const struct boot_config *config, const char *path)
{
	char byte;

	return config->read(path, &byte, sizeof(byte)) >= 0;
}

/* The firmware takes the overlays from under os_prefix exactly if they have a README there. */
static struct text overlay_stem(const struct reader *reader)
{
	struct text dir = boot_dir(reader->config);
	struct text stem = text_format("%s%s%s", dir.s, reader->os_prefix.s,
				       reader->overlay_prefix.s);

	return can_read(reader->config, text_format("%sREADME", stem.s).s) ? stem :
	       text_format("%s%s", dir.s, reader->overlay_prefix.s);
}

/* Whether @name is meant for one of our overlays, even if it is misspelt or there is none such. */
static bool is_multitap_overlay(const char *name)
{
	struct text start = text_format("%.*s", (int)strlen(FIRST_WORD), name);

	return overlay_guess(name).protocol || is_slip_for(start.s, FIRST_WORD);
}

/*
 * Sets the line's overlay, and corrects @name. An unknown name is no mistake if its file is
 * installed, since users write overlays of their own.
 */
static void find_overlay(const struct reader *reader, struct boot_line *line, char name[NAME_SIZE])
{
	struct text path = text_format("%s%s.dtbo", reader->overlay_stem.s, name);
	bool installed = reader->has_overlays && can_read(reader->config, path.s);

	line->overlay = overlay_find(name);
	if (installed || (line->overlay.protocol && !reader->has_overlays))
		return;

	mistake_add(&line->mistakes, "no-overlay", path.s);
	if (line->overlay.protocol)
		return;

	line->overlay = overlay_guess(name);
	if (line->overlay.protocol)
		copy_name(name, overlay_name(line->overlay).s);
	else if (*hint_kind(name).s)
		mistake_add(&line->mistakes, "kind", hint_kind(name).s);
	line->mistakes.unclear |= !line->overlay.protocol;
}

/*
 * A Pi 5's clocks are in its RP1 chip, so it needs a clock overlay of its own. The firmware
 * refuses the overlay for the wrong model.
 */
static void check_board(const struct reader *reader, struct boot_line *line, char name[NAME_SIZE])
{
	enum applies pi5 = sections_pi5(&reader->sections, reader->config->model.s);
	enum overlay_form right = pi5 == APPLIES_YES ? OVERLAY_CLOCK_PI5 : OVERLAY_CLOCK;

	if (!overlay_has_clock(line->overlay) || pi5 == APPLIES_MAYBE ||
	    line->overlay.form == right)
		return;

	mistake_add(&line->mistakes, "other-board",
		    text_format("'%s' is %s a Pi 5", name,
				pi5 == APPLIES_YES ? "not for" : "only for").s);
	line->overlay.form = right;
	copy_name(name, overlay_name(line->overlay).s);
}

/* Adds @params to the corrected line, and to the overlay that @head loads. */
static void take_params(const struct reader *reader, struct boot_line *line, struct boot_line *head,
			const char *params)
{
	const struct overlay_rules rules = {
		.overlay = head->overlay,
		.board_params = line != head,
		.any_gpio = strstr(reader->config->model.s, "Compute Module"),
	};
	struct text corrected = head->overlay.protocol ?
		overlay_correct(&rules, params, &line->mistakes) : text_format("%s", params);
	char *rest = corrected.s, *param;

	text_join(&head->params, ",", "%s", corrected.s);
	line->params = corrected;
	while ((param = strsep(&rest, ",")))
		if (*param)
			format_add_param(&line->corrected, param);

	if (strlen(line->text.s) > CONFIG_TXT_COLUMNS)
		mistake_add(&line->mistakes, "long-line", "");
	head->sound &= !line->mistakes.count;
}

/* The firmware skips the sections for other boards, so their lines continue only each other. */
static struct boot_line **current_head(struct reader *reader, const struct boot_line *line)
{
	return line->place.applies == APPLIES_NO ? &reader->head_on_other_boards :
					     &reader->head_on_this_board;
}

/* Notes what depends on our lines above this row, which --apply may want to remove. */
static void note_dependants(struct reader *reader, const struct boot_line *row, bool is_empty)
{
	struct boot_config *config = reader->config;

	for (int i = reader->first_open; i < config->lines; i++) {
		struct boot_line *line = &config->line[i];

		if (row->place.applies != APPLIES_NO)
			*(is_empty ? &line->empty_overlay_below : &line->board_params_below) = true;
	}
}

static enum applies overlay_above(const struct reader *reader, const struct place *place)
{
	const struct place *above = &reader->other_overlay;

	return above->applies == APPLIES_MAYBE && place->applies == APPLIES_MAYBE &&
	       streq(above->section, place->section) ? APPLIES_YES : above->applies;
}

static void take_overlay(struct reader *reader, struct boot_line *line, const char *value)
{
	struct text tidy = overlay_tidy(value, &line->mistakes);
	const char *params = tidy.s;
	struct claims *claims = &reader->config->claims;
	struct boot_line *kept = NULL;
	char name[NAME_SIZE];

	next_word(&params, ",", name);
	if (!*name)
		note_dependants(reader, line, true);
	if (line->place.applies == APPLIES_YES)
		reader->first_open = reader->config->lines;

	if (is_multitap_overlay(name)) {
		line->overlay_above = overlay_above(reader, &line->place);
		find_overlay(reader, line, name);
		check_board(reader, line, name);
		line->corrected = text_format("dtoverlay=%s", name);
		line->loads = true;
		line->sound = line->overlay.protocol;
		take_params(reader, line, line, params);
		reader->last_overlay = line->overlay;
		kept = keep_line(reader, line);
	} else if (line->place.applies <= reader->other_overlay.applies) {
		reader->other_overlay = line->place;
	}
	*current_head(reader, line) = kept;

	if (line->place.applies == APPLIES_NO)
		return;
	claims_overlay(claims, &line->place, line->overlay.protocol ? "" : name,
		       sections_pi5(&reader->sections, reader->config->model.s));
	claims_params(claims, &line->place, params);
}

static void take_dtparam(struct reader *reader, struct boot_line *line, const char *value)
{
	struct boot_line *head = *current_head(reader, line);
	struct overlay overlay = head ? head->overlay : reader->last_overlay;
	struct text tidy = overlay_tidy(value, &line->mistakes);

	if (line->place.applies != APPLIES_NO)
		claims_params(&reader->config->claims, &line->place, tidy.s);
	if (!head || !overlay.protocol || !overlay_has_all_params(overlay, tidy.s))
		note_dependants(reader, line, false);
	if (!overlay.protocol || !overlay_has_param(overlay, tidy.s))
		return;

	if (head) {
		/* If only some boards read this line, the whole set-up is uncertain. */
		if (line->place.applies > head->place.applies)
			head->place.applies = line->place.applies;
		line->head = head;
		take_params(reader, line, head, tidy.s);
	} else if (line->place.applies != APPLIES_NO) {
		line->place.applies = APPLIES_NO;
		line->mistakes = (struct mistakes){ .unclear = true };
		mistake_add(&line->mistakes, "stray", "");
	} else {
		return;
	}
	keep_line(reader, line);
}

static void take_include(struct reader *reader, struct boot_line *line, const char *name)
{
	struct text path = text_format("%s%s", boot_dir(reader->config).s, name + (*name == '/'));

	if (line->place.applies == APPLIES_NO)
		return;

	line->corrected = text_format("include %s", name);
	if (line->mistakes.count)
		keep_line(reader, line);
	if (!read_boot_file(reader, path.s))
		pass_over(reader, line, "includes a file that cannot be read");
}

static void take_setting(struct reader *reader, const struct place *place, const struct row *row)
{
	if (place->applies == APPLIES_NO)
		return;

	if (streq(row->key, "os_prefix"))
		reader->os_prefix = row->value;
	else if (streq(row->key, "overlay_prefix"))
		reader->overlay_prefix = row->value;
	else
		claims_setting(&reader->config->claims, place, row->key, row->value.s);
}

static void take_row(struct reader *reader, struct boot_line *line, const struct row *row)
{
	line->text = row->text;
	line->place.applies = sections_apply(&reader->sections);
	copy_name(line->place.section, reader->sections.name);
	for (int i = 0; i < row->mistakes.count; i++)
		mistake_add(&line->mistakes, row->mistakes.each[i].id,
			    row->mistakes.each[i].detail);

	switch (row->kind) {
	case ROW_SECTION:
		sections_enter(&reader->sections, row->value.s, reader->config->model.s);
		break;
	case ROW_INCLUDE:
		take_include(reader, line, row->value.s);
		break;
	case ROW_OVERLAY:
		take_overlay(reader, line, row->value.s);
		break;
	case ROW_PARAMS:
		take_dtparam(reader, line, row->value.s);
		break;
	case ROW_SETTING:
		take_setting(reader, &line->place, row);
		break;
	default:
		if (strstr(row->value.s, "dtoverlay=" OVERLAY_PREFIX))
			pass_over(reader, line, "is commented out with '#'");
	}
}

/*
 * Turns @text, which has @size bytes, into plain lines if it is in UTF-16 or its lines end in
 * carriage returns. Returns the id of that mistake, or NULL. UTF-16 is decoded by dropping its
 * zeros and its byte order mark, which is enough for ASCII.
 */
static const char *repair_encoding(char *text, int size)
{
	bool utf16 = memchr(text, '\0', size);
	int length = 0;

	for (int i = 0; i < size; i++)
		if (text[i] && !(utf16 && (unsigned char)text[i] >= 0xfe))
			text[length++] = text[i];
	text[length] = '\0';

	if (strchr(text, '\n') || !strchr(text, '\r'))
		return utf16 ? "utf-16" : NULL;

	for (char *end = text; (end = strchr(end, '\r'));)
		*end = '\n';

	return utf16 ? "utf-16" : "line-ends";
}

static void take_lines(struct reader *reader, const char *path, char *text, int size)
{
	const char *encoding = repair_encoding(text, size);
	bool is_main = reader->files == 1, marked = false;

	for_each_row(row, text) {
		struct boot_line line = { { text_format("%s", path), row.number } };

		line.marked = marked;
		if (encoding)
			mistake_add(&line.mistakes, encoding, "");
		take_row(reader, &line, &row);
		marked = is_main && row.kind == ROW_COMMENT && streq(row.value.s, APPLY_MARK);
	}
}

static bool read_boot_file(struct reader *reader, const char *path)
{
	struct boot_config *config = reader->config;
	char text[MAX_BOOT_BYTES + 2];
	int size = config->text && !reader->files ?
		snprintf(text, sizeof(text), "%s", config->text) :
		config->read(path, text, sizeof(text));

	if (size < 0)
		return false;

	if (size > MAX_BOOT_BYTES)
		refuse(&config->cut_short, "%s is over %d bytes long", path, MAX_BOOT_BYTES);
	else if (++reader->files > MAX_FILES)
		refuse(&config->cut_short, "there are more than %d includes, or %s includes itself",
		       MAX_FILES - 1, path);
	else
		take_lines(reader, path, text, size);

	return true;
}

static bool read_from_start(struct reader *reader)
{
	struct boot_config *config = reader->config;

	reader->other_overlay.applies = APPLIES_NO;
	config->lines = 0;
	claims_start(&config->claims);
	*config->passed_over.s = '\0';
	*config->cut_short.s = '\0';

	return read_boot_file(reader, config->path.s);
}

bool boot_read(struct boot_config *config)
{
	struct reader prefixes = { .config = config, .overlay_prefix = { "overlays/" } };
	struct reader reader = { .config = config, .has_overlays = config->has_overlays };

	/* A prefix also counts for the lines above it, so those are found first. */
	if (!read_from_start(&prefixes))
		return false;
	if (config->read) {
		reader.overlay_stem = overlay_stem(&prefixes);
		reader.has_overlays |= can_read(config, text_format("%sREADME",
								    reader.overlay_stem.s).s);
	}
	read_from_start(&reader);

	claims_finish(&config->claims);
	if (config->claims.overflowed)
		refuse(&config->cut_short, "there are more than %d lines that take pins",
		       MAX_CLAIMS);
	for_each_boot_line(line, config)
		if (line->overlay.protocol)
			boot_check_adapter(config, line);

	return true;
}
