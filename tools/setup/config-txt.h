/* SPDX-License-Identifier: GPL-2.0-only */
/* What a Raspberry Pi's config.txt, and the files that it includes, say about multitaps. */
#ifndef CONFIG_TXT_H
#define CONFIG_TXT_H

#include "setup/overlay.h"
#include "setup/sections.h"

#define MAX_BOOT_LINES	32
#define MAX_BOOT_BYTES	65536

/**
 * struct boot_line - a line that concerns a multitap
 * @file: the path of the file that it is in
 * @number: from 1
 * @text: as it is written
 * @corrected: as it should be. It may be several lines.
 * @mistakes: how @text differs from @corrected
 * @applies: whether the firmware reads it on this board
 * @section: the name of the [section] that decides @applies
 * @head: for a dtparam= line, the dtoverlay= line that it continues, or NULL
 * @only_overlay_params: that dtparam= line has none of the board's own parameters
 * @follows_other_overlay: an overlay that is not for a multitap comes before it, in any file
 * @loads: it is a dtoverlay= line. The members below are set only then.
 * @overlay: the overlay that is meant, even if its name is misspelt
 * @params: its corrected parameters, with those of the dtparam= lines that continue it
 * @setup: what @params give. It has no protocol if the overlay is unknown.
 * @sound: neither it nor a continuation has a mistake
 */
struct boot_line {
	struct text file;
	int number;
	struct text text;
	struct text corrected;
	struct mistakes mistakes;
	enum applies applies;
	char section[NAME_SIZE];
	const struct boot_line *head;
	bool only_overlay_params;
	bool follows_other_overlay;
	bool loads;
	struct overlay overlay;
	struct text params;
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
	struct text passed_over;
	struct text cut_short;
};

#define for_each_boot_line(l, config) \
	for (__typeof__(&(config)->line[0]) l = (config)->line; \
	     l < (config)->line + (config)->lines; l++)

/* The folder of the main file, with its last '/'. */
struct text boot_dir(const struct boot_config *config);
/* Returns false, with the reason in errno, if the main file cannot be read. */
bool boot_read(struct boot_config *config);
/* Adds to @mistakes why two dtoverlay= lines of known overlays cannot both be loaded. */
void boot_find_clashes(const struct boot_line *line, const struct boot_line *other,
		       struct mistakes *mistakes);

#endif
