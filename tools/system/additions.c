// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>
#include <json.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "system/additions-record.h"
#include "system/additions.h"
#include "util/file.h"
#include "util/os.h"
#include "util/progress.h"

/* The planned text of each path, or null for a file that is to go. */
static struct json_object *plan;

void additions_open(const char *home)
{
	record_open(home);
	additions_cancel();
}

char *planned_text(const char *path)
{
	struct json_object *text;

	if (!json_object_object_get_ex(plan, path, &text))
		return read_text(path);

	errno = ENOENT;

	return text ? long_format("%s", json_object_get_string(text)) : NULL;
}

bool planned_to_exist(const char *path)
{
	struct json_object *text;
	struct stat status;

	return json_object_object_get_ex(plan, path, &text) ? !!text : !lstat(path, &status);
}

static void plan_text(const char *path, const char *text)
{
	json_object_object_add(plan, path, text ? json_object_new_string(text) : NULL);
}

/* Plans @text with @new and @line_end in the place of @old. */
static void plan_edit(const char *path, const char *text, struct span old, const char *new,
		      const char *line_end)
{
	char *edited = long_format("%.*s%s%s%s", (int)(old.start - text), text, new, line_end,
				   old.end);

	plan_text(path, edited);
	free(edited);
}

enum outcome add_file(const char *path, const char *text)
{
	if (planned_to_exist(path))
		return THEIRS;

	plan_text(path, text);

	return record_add(path, text, NULL, NULL, NULL) ? ADDED : PRESENT;
}

bool withdraw_file(const char *path)
{
	char *text = planned_text(path);
	bool ours = false;

	for_each_entry(i) {
		/* A power cut can leave a new file empty. */
		if (text && entry_is_for(i, path, NULL) && (entry_has(i, "text", text) || !*text)) {
			entry_set_state(i, entry_has(i, "text", text) ? WITHDRAWN : MISSING);
			plan_text(path, NULL);
			ours = true;
		}
	}
	free(text);

	return ours;
}

bool has_item(const char *path, const struct syntax *syntax, const char *key)
{
	char *text = planned_text(path);
	bool has = text && syntax->find(text, key, &(struct span){ });

	free(text);

	return has;
}

enum outcome add_item(const char *path, const struct syntax *syntax, const char *key,
		      const char *item, bool replace)
{
	char *text, *before = NULL;
	bool is_new;
	struct span old;

	add_file(path, "");
	text = planned_text(path);
	if (!text) {
		failed_to("read", path);
		return FAILED;
	}

	if (replace && syntax->find(text, key, &old))
		before = long_format("%.*s", (int)(old.end - old.start), old.start);
	else
		old = (struct span){ syntax->place(text), syntax->place(text) };
	if (!old.start) {
		complain("%s is incomplete, and has no place for a %s; repair or delete it", path,
			 syntax->name);
		free(text);
		return FAILED;
	}
	plan_edit(path, text, old, item, before ? "" : "\n");

	is_new = record_add(path, item, key, syntax, before);
	free(before);
	free(text);

	return is_new ? ADDED : PRESENT;
}

static void withdraw_item(int index)
{
	const char *path = entry_field(index, "path"), *before = entry_field(index, "before");
	char *text = planned_text(path);
	struct span item = { .end = text };

	/* It stays in the record until its file can be read. */
	if (!text && errno != ENOENT)
		return;

	entry_set_state(index, MISSING);
	while (text && entry_syntax(index)->find(item.end, entry_field(index, "key"), &item)) {
		if (!span_is(&item, entry_field(index, "text")))
			continue;
		if (!before)
			item.end = skip_prefix(item.end, "\r\n") ?: skip_prefix(item.end, "\n") ?:
				   item.end;
		plan_edit(path, text, item, before ?: "", "");
		entry_set_state(index, WITHDRAWN);
		break;
	}
	free(text);
}

enum outcome offer_item(const char *path, const struct syntax *syntax, const char *key,
			const char *text)
{
	for_each_entry(i)
		if (entry_state(i) == KEPT && entry_is_for(i, path, key))
			withdraw_item(i);

	return has_item(path, syntax, key) ? THEIRS : add_item(path, syntax, key, text, false);
}

static bool is_within(const char *path, const char *place)
{
	return !strncmp(path, place, strlen(place)) && strchr("/", path[strlen(place)]);
}

void withdraw_items(const char *path, const struct syntax *syntax)
{
	for_each_entry(i) {
		if (entry_state(i) == KEPT && entry_field(i, "key") &&
		    entry_syntax(i) == syntax && is_within(entry_field(i, "path"), path)) {
			withdraw_item(i);
			withdraw_file(entry_field(i, "path"));
		}
	}
}

void additions_show(const char *path)
{
	bool first = true;

	for (int i = 0; i < entry_count(); i++) {
		const char *key = entry_field(i, "key"), *before = entry_field(i, "before");
		const char *old = entry_field(i, "text"), *new = old;

		if (!key || !entry_has(i, "path", path))
			continue;
		if (entry_state(i) == NEW)
			old = find_entry(path, key, WITHDRAWN) < 0 ? before : NULL;
		else if (entry_state(i) == WITHDRAWN)
			new = find_entry(path, key, NEW) < 0 ? before : NULL;
		else
			continue;

		if (first)
			printf("Changing %s:\n", printable(path).s);
		first = false;
		if (old)
			printf("  - %s\n", printable(old).s);
		if (new)
			printf("  + %s\n", printable(new).s);
	}
	fflush(stdout);
}

static bool will_change(const char *path)
{
	for_each_entry(i)
		if ((entry_state(i) == NEW || entry_state(i) == WITHDRAWN) &&
		    entry_has(i, "path", path))
			return true;

	return false;
}

/* Notes that the plan for @path has been carried out. Returns how many additions have gone. */
static int settle(const char *path)
{
	int removed = 0;

	for_each_entry(i) {
		if (entry_state(i) == KEPT || !entry_has(i, "path", path))
			continue;

		removed += entry_state(i) == WITHDRAWN && *entry_field(i, "text");
		if (entry_state(i) == NEW)
			entry_set_state(i, KEPT);
		else
			forget_entry(i);
	}

	return removed;
}

/* A file that the user has made read-only is not removed either. */
static bool carry_out(const char *path, const char *text)
{
	progress_show();
	if (!text)
		return (!access(path, W_OK) && !unlink(path)) || errno == ENOENT ||
		       failed_to("change", path);

	return !will_change(path) || write_with_folders(path, text, exists(path));
}

void additions_cancel(void)
{
	for_each_entry(i) {
		if (entry_state(i) == NEW)
			forget_entry(i);
		else
			entry_set_state(i, KEPT);
	}

	json_object_put(plan);
	plan = json_object_new_object();
}

bool additions_write(void)
{
	struct json_object_iter file;
	bool done = true, any_new = false;
	int count;

	for_each_entry(i)
		any_new |= entry_state(i) == NEW;
	if (any_new) {
		json_object_object_foreachC(plan, file)
			if (file.val)
				record_folders_above(file.key);
		if (!record_save())
			exit(EXIT_FAILURE);
	}

	count = entry_count();
	progress("Writing the files");
	json_object_object_foreachC(plan, file) {
		done = done && carry_out(file.key, json_object_get_string(file.val));
		if (done)
			settle(file.key);
	}
	progress_end();
	/* What was not written is in the saved record already, and stays there. */
	for_each_entry(i)
		entry_set_state(i, KEPT);
	additions_cancel();

	return done && (entry_count() == count || record_save());
}

static void mention_if_edited(int index)
{
	const char *path = entry_field(index, "path"), *key = entry_field(index, "key");

	if (find_entry(path, key, WITHDRAWN) >= 0 || find_entry(path, key, MISSING) != index)
		return;

	if (!key && *entry_field(index, "text") && planned_to_exist(path))
		printf("Kept %s, which has been edited.\n", printable(path).s);
	if (key && has_item(path, entry_syntax(index), key))
		printf("Kept the %s with '%s' in %s, which has been edited.\n",
		       entry_syntax(index)->name, printable(key).s, printable(path).s);
}

static bool withdraw_everything(void)
{
	bool done = true;

	for_each_entry(i)
		if (entry_field(i, "key"))
			withdraw_item(i);

	for_each_entry(i) {
		const char *path = entry_field(i, "path");

		if (entry_state(i) == KEPT && entry_is_for(i, path, NULL) && !withdraw_file(path) &&
		    (!access(path, R_OK) || errno == ENOENT))
			entry_set_state(i, MISSING);
	}

	for_each_entry(i) {
		if (entry_state(i) == MISSING)
			mention_if_edited(i);
		if (entry_state(i) == KEPT && entry_field(i, "text") &&
		    !planned_text(entry_field(i, "path")))
			done = failed_to("read", entry_field(i, "path"));
	}

	return done;
}

bool remove_additions(int *removed)
{
	bool done = withdraw_everything();
	struct json_object_iter file;

	progress("Removing the files");
	/* Files are deleted first, which makes room on a full disk for those that are rewritten. */
	for (int rewrite = 0; rewrite <= 1; rewrite++) {
		json_object_object_foreachC(plan, file) {
			if (!!file.val != rewrite)
				continue;
			if (carry_out(file.key, json_object_get_string(file.val)))
				*removed += settle(file.key);
			else
				done = false;
		}
	}
	progress_end();
	if (!done)
		record_save();

	return done && record_delete();
}
