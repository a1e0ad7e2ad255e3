// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>
#include <fcntl.h>
#include <json.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "system/additions.h"
#include "util/file.h"
#include "util/os.h"

/* XDG_STATE_HOME is not used, because sudo drops it and the record would then move. */
#define RECORD_NAME	".local/state/multitap/mappings.json"

/*
 * An array of objects in the order of their making. Each has a "path". A file also has its
 * "text", and a line its "text" and its "key". The rest are folders.
 */
static struct json_object *record;
static struct text record_path;
static bool record_changed;

static const char *field(int index, const char *name)
{
	struct json_object *entry = json_object_array_get_idx(record, index);

	return json_object_get_string(json_object_object_get(entry, name));
}

static int entry_count(void)
{
	return json_object_array_length(record);
}

/* Returns the index of the line with @key in that file, or for NULL of the file itself; or -1. */
static int find_entry(const char *path, const char *key)
{
	for (int i = entry_count(); i--;)
		if (streq(field(i, "path"), path) && streq(field(i, "key") ?: "", key ?: ""))
			return i;

	return -1;
}

static void forget(int index)
{
	if (index < 0)
		return;

	json_object_array_del_idx(record, index, 1);
	record_changed = true;
}

static void remember(const char *path, const char *text, const char *key)
{
	struct json_object *entry = json_object_new_object();

	forget(find_entry(path, key));
	json_object_object_add(entry, "path", json_object_new_string(path));
	if (text)
		json_object_object_add(entry, "text", json_object_new_string(text));
	if (key)
		json_object_object_add(entry, "key", json_object_new_string(key));
	json_object_array_add(record, entry);
	record_changed = true;
}

static bool failed_to(const char *action, const char *path)
{
	complain("cannot %s %s: %s", action, path, file_error());

	return false;
}

static bool make_folders_above(const char *path)
{
	struct text folder = text_format("%s", path);

	for (char *slash = folder.s; (slash = strchr(slash + 1, '/')); *slash = '/') {
		*slash = '\0';
		if (exists(folder.s))
			continue;
		if (mkdir(folder.s, 0777))
			return failed_to("make", folder.s);
		remember(folder.s, NULL, NULL);
	}

	return true;
}

static bool save_record(void)
{
	record_changed = false;

	return replace_text(record_path.s,
			    json_object_to_json_string_ext(record, JSON_C_TO_STRING_PRETTY |
							   JSON_C_TO_STRING_NOSLASHESCAPE)) ||
	       failed_to("write", record_path.s);
}

static void save_at_exit(void)
{
	if (record_changed && !save_record())
		_exit(EXIT_FAILURE);
}

/* Nothing may be added that could not be recorded. */
static void require_record(void)
{
	static bool writable;

	if (!writable && !(make_folders_above(record_path.s) && save_record()))
		_exit(EXIT_FAILURE);
	writable = true;
}

static bool record_is_valid(void)
{
	if (!json_object_is_type(record, json_type_array))
		return false;

	for (int i = 0; i < entry_count(); i++)
		if (!field(i, "path") || (field(i, "key") && !field(i, "text")))
			return false;

	return true;
}

void additions_open(const char *home)
{
	char *text;

	/* The lock lasts until the program ends. Some network file systems have none. */
	flock(open(home, O_RDONLY | O_CLOEXEC), LOCK_EX);

	record_path = join_path(home, RECORD_NAME);
	text = read_text(record_path.s);
	if (!text && errno != ENOENT)
		die(EXIT_FAILURE, "cannot read %s: %s", record_path.s, file_error());

	record = json_tokener_parse(text ?: "[]");
	free(text);
	if (!record_is_valid())
		die(EXIT_FAILURE,
		    "%s is damaged; delete it, and what it listed will count as your own",
		    record_path.s);

	defer_signals();
	atexit(save_at_exit);
}

bool is_added_file(const char *path)
{
	int index = find_entry(path, NULL);

	return index >= 0 && field(index, "text") && file_has_text(path, field(index, "text"));
}

bool remove_added_file(const char *path)
{
	if (unlink(path))
		return failed_to("remove", path);
	forget(find_entry(path, NULL));

	return true;
}

enum outcome add_file(const char *path, const char *text)
{
	struct stat status;

	if (is_added_file(path)) {
		if (file_has_text(path, text))
			return PRESENT;
	} else if (!lstat(path, &status)) {
		return THEIRS;
	}

	require_record();
	if (!make_folders_above(path))
		return FAILED;
	if (!(exists(path) ? replace_text(path, text) : create_text(path, text))) {
		failed_to("write", path);
		return FAILED;
	}
	remember(path, text, NULL);

	return ADDED;
}

/*
 * Cuts a whole line out of @text, even if an editor has changed its line end or put a byte order
 * mark before it.
 */
static bool cut_line(char *text, const char *line)
{
	char *start = (char *)skip_prefix(text, UTF8_BOM) ?: text, *next;
	size_t length = strlen(line);

	for (; *start; start = next) {
		next = strchrnul(start, '\n');
		next += !!*next;
		if (!strncmp(start, line, length) &&
		    start + length + strspn(start + length, " \t\r\n") >= next) {
			memmove(start, next, strlen(next) + 1);
			return true;
		}
	}

	return false;
}

/*
 * At the top, the line cannot join an unfinished last line or follow a shell's "exec",
 * and whatever the user's lines say overrides it.
 */
static enum outcome add_line_to_text(const char *path, char *text, const char *key,
				     const char *line)
{
	int index = find_entry(path, key);
	bool had_ours = index >= 0 && cut_line(text, field(index, "text"));
	bool theirs = strcasestr(text, key), written;
	char *whole;

	if (theirs && !had_ours)
		return THEIRS;
	if (had_ours && streq(field(index, "text"), line))
		return PRESENT;

	require_record();
	whole = zalloc(strlen(line) + 1 + strlen(text) + 1);
	sprintf(whole, "%s\n%s", line, text);
	written = replace_text(path, whole) || failed_to("write", path);
	free(whole);
	if (written)
		remember(path, line, key);

	return written ? ADDED : FAILED;
}

enum outcome add_line(const char *path, const char *key, const char *line)
{
	enum outcome outcome;
	char *text;

	/* The new file is recorded as empty, so that it is removed once its lines have been. */
	if (!exists(path) && add_file(path, "") == FAILED)
		return FAILED;

	text = read_text(path);
	if (!text) {
		failed_to("read", path);
		return FAILED;
	}
	outcome = add_line_to_text(path, text, key, line);
	free(text);

	return outcome;
}

static bool remove_file_or_line(int index, int *removed)
{
	const char *path = field(index, "path"), *ours = field(index, "text");
	const char *key = field(index, "key");
	char *text = read_text(path);
	bool done = true;

	if (!text)
		return errno == ENOENT || failed_to("read", path);

	if (key ? cut_line(text, ours) : streq(text, ours)) {
		done = (key ? replace_text(path, text) : !unlink(path)) ||
		       failed_to("change", path);
		*removed += done && *ours;
	} else if (key ? !!strcasestr(text, key) : *ours) {
		printf("Kept %s%s, which you have edited.\n", key ? "a line of " : "",
		       printable(path).s);
	}
	free(text);

	return done;
}

bool remove_additions(int *removed)
{
	bool done = true;

	for (int i = entry_count(); i--;) {
		if (!field(i, "text"))
			continue;
		/* A file that was made to hold a line stays recorded until that line is gone. */
		if ((done || *field(i, "text")) && remove_file_or_line(i, removed))
			forget(i);
		else
			done = false;
	}
	if (!done)
		return false;

	if (unlink(record_path.s) && errno != ENOENT)
		return failed_to("remove", record_path.s);
	record_changed = false;
	/* A folder in which the user has put something stays. */
	for (int i = entry_count(); i--;)
		rmdir(field(i, "path"));

	return true;
}
