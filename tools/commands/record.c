// SPDX-License-Identifier: GPL-2.0-only
/* multitapctl record */

#include <errno.h>
#include <limits.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <sys/statvfs.h>
#include <unistd.h>

#include "commands/commands.h"
#include "system/input.h"
#include "ui/vcd.h"
#include "util/advice.h"
#include "util/os.h"
#include "util/progress.h"

#define SUFFIX		".vcd"
/* The pause between two rounds of saving, and the longest round. */
#define PAUSE_NS	100000000
#define ROUND_MS	400
/* A frame is begun only if the disk has this much room, which is more than it can take. */
#define FRAME_ROOM	(256 * 1024)
#define MS_PER_S	1000
#define NS_PER_MS	1000000

struct capture {
	const char *path;
	int seconds;
	struct recording recording;
	struct vcd vcd;
	long long room;		/* how large the file can get */
	bool disk_full;
};

/* The capture is written under this name, so that a failure leaves an older one whole. */
static char *draft;

static void remove_draft(void)
{
	if (draft)
		unlink(draft);
}

static void check_name(const char *path)
{
	struct stat status;

	if (!path)
		die(EXIT_USAGE, "name the file to write, as in '%smultitapctl record tap.vcd'",
		    sudo());
	if (strcasecmp(strrchr(path, '.') ?: "", SUFFIX))
		die(EXIT_USAGE,
		    "the file comes first, and its name must end in " SUFFIX ", unlike '%s'", path);
	if (!lstat(path, &status) && !S_ISREG(status.st_mode))
		die(EXIT_FAILURE, "%s exists and is not an ordinary file; choose another name",
		    path);
}

static __noreturn void die_of_write(const char *path)
{
	die(EXIT_FAILURE, "cannot write %s: %s%s", path, strerror(errno),
	    errno == ENOSPC ? "; make room, or choose another disk" : "");
}

static FILE *open_draft(const char *path)
{
	FILE *file = NULL;
	char *name;

	if (asprintf(&name, "%s.%d.part", path, getpid()) >= 0)
		file = fopen(name, "wxe");
	if (!file)
		die_of_write(path);

	draft = name;
	atexit(remove_draft);

	return file;
}

/* A file system such as ramfs states no size. */
static long long room_for(FILE *file)
{
	struct statvfs disk;

	if (fstatvfs(fileno(file), &disk) || !disk.f_blocks)
		return LLONG_MAX;

	return (long long)disk.f_bavail * disk.f_frsize;
}

/* Renames an earlier "tap.vcd" to "tap.1.vcd", or the next free number. */
static bool set_aside(const char *path)
{
	int stem = strlen(path) - strlen(SUFFIX), number = 0;
	struct stat status;
	char *name = NULL;
	bool renamed;

	do {
		free(name);
		if (asprintf(&name, "%.*s.%d%s", stem, path, ++number, path + stem) < 0)
			return false;
	} while (!lstat(name, &status));

	renamed = !rename(path, name);
	if (renamed)
		print_paragraph(PLAIN, "", "The earlier %s is kept as %s.", path, name);
	free(name);

	return renamed;
}

static void keep_draft(FILE *file, const char *path)
{
	if (fflush(file) || ferror(file) || fclose(file) || (exists(path) && !set_aside(path)) ||
	    rename(draft, path))
		die_of_write(path);

	free(draft);
	draft = NULL;
}

static struct adapter choose_adapter(const char *path, const char *name)
{
	struct adapters adapters = adapters_require(name);
	struct adapter adapter = *adapters.each;

	if (adapters.count > 1)
		die(EXIT_USAGE,
		    "a capture is of one adapter; name it, as in 'multitapctl record %s %s'",
		    shell_quote(path).s, adapter.device);
	free(adapters.each);

	return adapter;
}

/* Returns false if no frame is waiting, or if the capture can get no longer. */
static bool save_frame(struct capture *capture)
{
	const struct entry *entry;

	if (capture->vcd.ns / NS_PER_MS >= capture->seconds * MS_PER_S)
		return false;

	capture->disk_full = ftello(capture->vcd.file) + FRAME_ROOM > capture->room;
	if (capture->disk_full)
		return false;

	do {
		entry = recording_next(&capture->recording);
		if (!entry)
			return false;
		vcd_add(&capture->vcd, entry);
	} while (entry->type != ENTRY_END);
	if (ferror(capture->vcd.file))
		die_of_write(capture->path);
	progress_show();

	return true;
}

/* Keeps the adapter polling, as a game would, and saves its frames. Returns false if it goes. */
static bool record(struct capture *capture, const struct adapter *adapter, const sigset_t *signals)
{
	const struct timespec pause = { .tv_nsec = PAUSE_NS };
	int64_t end = now_ms() + capture->seconds * MS_PER_S;
	struct input input = { };
	bool present;

	input_open(&input, &adapter->player[0]);
	prompt("Recording %s for %d s. Do what goes wrong now; Ctrl-C ends it sooner.",
	       adapter_title(adapter).s, capture->seconds);
	progress("Recording");

	do {
		int64_t round_end = now_ms() + ROUND_MS;

		while (now_ms() < round_end && save_frame(capture))
			continue;
		recording_refresh(&capture->recording);
		present = exists(adapter->dir.s);
	} while (present && !capture->recording.full && !capture->disk_full && now_ms() < end &&
		 sigtimedwait(signals, NULL, &pause) < 0);
	input_close(&input);

	return present;
}

static void save_rest(struct capture *capture)
{
	if (capture->recording.full) {
		prompt("The recording has ended early, because the driver has no room for more.");
		prompt("Saving fell behind; next time, save to a quicker disk or to /dev/shm.");
	}

	progress("The recording is over; saving it");
	while (save_frame(capture))
		continue;
	recording_refresh(&capture->recording);
	recording_close(&capture->recording);
	if (!vcd_end(&capture->vcd, &capture->recording))
		die_of_write(capture->path);
	progress_end();
	if (capture->disk_full)
		prompt("The recording has ended early, because the disk is full.");
}

static void print_saved(const char *path, const struct counters *counters, long long ms)
{
	struct text causes = counters_causes(counters);

	print_paragraph(PLAIN, "", "Saved %s: %lld frames in %.1f s, %s%s.", path,
			counters_total(counters), (double)ms / MS_PER_S,
			*causes.s ? "with these bad ones: " : "none of them bad", causes.s);
}

int command_record(const struct request *request)
{
	const char *path = request->words[0];
	struct capture capture = { path, request->seconds };
	struct adapter adapter;
	struct text error;
	sigset_t signals;
	bool present;

	check_name(path);
	adapter = choose_adapter(path, request->words[1]);
	/*
	 * The recording starts before the player is opened, because opening it brings a frame even
	 * from an adapter at rest.
	 */
	if (!recording_start(&capture.recording, adapter.device, &error))
		die(EXIT_FAILURE, "%s", error.s);
	input_require(&adapter.player[0]);
	/* From now on a signal only ends the wait, so that what was recorded is saved. */
	signals = block_signals();
	vcd_begin(&capture.vcd, open_draft(path), &capture.recording, &adapter);
	capture.room = room_for(capture.vcd.file);
	if (capture.room < 2 * FRAME_ROOM) {
		errno = ENOSPC;
		die_of_write(path);
	}

	present = record(&capture, &adapter, &signals);
	save_rest(&capture);
	if (!counters_total(&capture.vcd.counters))
		die(EXIT_FAILURE, "%s %s no frame, so nothing was saved", adapter.device,
		    present ? "read" : "was removed and had read");

	keep_draft(capture.vcd.file, path);
	print_saved(path, &capture.vcd.counters, capture.vcd.ns / NS_PER_MS);
	if (!present)
		die(EXIT_FAILURE, "%s was removed while it was being recorded", adapter.device);

	return EXIT_SUCCESS;
}
