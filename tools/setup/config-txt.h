/* SPDX-License-Identifier: GPL-2.0-only */
/* What a Raspberry Pi's config.txt, and the files that it includes, say about multitaps. */
#ifndef CONFIG_TXT_H
#define CONFIG_TXT_H

#include "setup/claims.h"
#include "setup/overlay.h"

#define MAX_BOOT_LINES	32
#define MAX_BOOT_BYTES	65536

/**
 * struct boot_line - a line that concerns a multitap
 * @place: where it is, and whether the firmware reads it on this board
 * @text: as it is written
 * @corrected: as it should be. It may be several lines.
 * @mistakes: how @text differs from @corrected
 * @head: for a dtparam= line, the dtoverlay= line that it continues, or NULL
 * @params: its corrected parameters, with those of any dtparam= lines that continue it
 * @loads: it is a dtoverlay= line. The members below are set only then.
 * @marked: it is in the main file, right below the mark of --apply
 * @overlay_above: whether a board that reads it has read some other overlay's line before
 * @board_params_below: parameters of the board's follow, with no overlay certain to be between
 * @empty_overlay_below: so does an empty "dtoverlay="
 * @overlay: the overlay that is meant, even if its name is misspelt
 * @setup: what @params give. It has no protocol if the overlay is unknown.
 * @sound: it loads an overlay of ours, and neither it nor a continuation has a mistake
 */
struct boot_line {
	struct place place;
	struct text text;
	struct text corrected;
	struct mistakes mistakes;
	const struct boot_line *head;
	struct text params;
	bool loads;
	bool marked;
	enum applies overlay_above;
	bool board_params_below;
	bool empty_overlay_below;
	struct overlay overlay;
	struct setup setup;
	bool sound;
};

/**
 * struct boot_config - the lines for multitaps. The caller sets the first five members.
 * @path: of the main file
 * @text: what stands for that file's contents, or NULL to read it
 * @model: the board's, from the device tree; empty if it is not known
 * @has_overlays: the overlays are beside the file, so one that is missing is a mistake
 * @read: reads a file, as read_file() does
 * @line: in the order that the firmware reads them
 * @lines: how many
 * @claims: the pins that the other lines take
 * @passed_over: where the first commented-out line or missing include is, for people
 * @cut_short: why not everything could be read, or empty
 */
struct boot_config {
	struct text path;
	const char *text;
	struct text model;
	bool has_overlays;
	int (*read)(const char *path, void *buffer, size_t size);
	struct boot_line line[MAX_BOOT_LINES];
	int lines;
	struct claims claims;
	struct text passed_over;
	struct text cut_short;
};

#define for_each_boot_line(l, config) \
	for (__typeof__(&(config)->line[0]) l = (config)->line; \
	     l < (config)->line + (config)->lines; l++)

/* Whether it sets up an adapter, on this board or on one that it cannot be told from. */
static inline bool boot_line_counts(const struct boot_line *line)
{
	return line->setup.protocol && line->place.applies != APPLIES_NO;
}

/* The folder of the main file, with its last '/'. */
struct text boot_dir(const struct boot_config *config);
/* Returns false, with the reason in errno, if the main file cannot be read. */
bool boot_read(struct boot_config *config);

#endif
