// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "system/mounts.h"
#include "system/recording.h"
#include "util/os.h"

#define NS_PER_US	1000.0
#define FDINFO_SIZE	2048

static bool explain_failed_open(const char *device, struct text *error)
{
	if (errno == EACCES || errno == EPERM)
		return refuse(error, "no permission to record %s; run this command with sudo",
			      device);
	if (errno == EBUSY)
		return refuse(error, "%s is being recorded already; wait for that to end", device);
	if (errno != ENOENT)
		return refuse(error, "cannot record %s: %s", device, strerror(errno));
	if (!exists(text_format(DEBUGFS_DIR "/%s", device).s))
		return refuse(error, "%s has been removed", device);

	return refuse(error,
		      "the driver was built without recording; turn that on in the kernel's configuration");
}

static void take_row(struct recording *recording, const char *key, const char *value)
{
	long long number = atoll(value);

	if (streq(key, "options"))
		recording->options = text_format("%s", value);
	else if (streq(key, "learnt"))
		recording->learnt = text_format("%s", value);
	else if (streq(key, "line") && number >= 0 && number < RECORDING_BITS)
		sscanf(value, "%*d %63s", recording->line[number]);
	else if (streq(key, "sleeps"))
		recording->sleeps = number;
	else if (streq(key, "full"))
		recording->full = number;
	else if (streq(key, "read-ns"))
		recording->read_ns = number;
	else if (streq(key, "write-ns"))
		recording->write_ns = number;
	else if (streq(key, "wake-mean-ns"))
		recording->wake_mean_ns = number;
	else if (streq(key, "wake-max-ns"))
		recording->wake_max_ns = number;
}

void recording_refresh(struct recording *recording)
{
	struct text path = text_format("/proc/self/fdinfo/%d", recording->fd);
	char rows[FDINFO_SIZE], *rest = rows, *value;

	if (read_file(path.s, rows, sizeof(rows)) < 0)
		die_access("read", path.s);

	while ((value = strsep(&rest, "\n"))) {
		const char *key = strsep(&value, " ");

		take_row(recording, key, value ?: "");
	}
}

bool recording_start(struct recording *recording, const char *device, struct text *error)
{
	struct text path = text_format(DEBUGFS_DIR "/%s/recording", device);

	mount_debugfs();
	*recording = (struct recording){ .fd = open(path.s, O_RDONLY | O_CLOEXEC) };
	if (recording->fd < 0)
		return explain_failed_open(device, error);

	recording_refresh(recording);
	if (*recording->options.s)
		return true;

	recording_close(recording);

	return refuse(error,
		      "the running module is older than this multitapctl; reboot to load the new one");
}

const struct entry *recording_next(struct recording *recording)
{
	const struct entry *entry;

	if (recording->next == recording->count) {
		ssize_t size = read(recording->fd, recording->batch, sizeof(recording->batch));

		if (size < 0)
			die_access("read the recording in", DEBUGFS_DIR);
		if (!size)
			return NULL;
		recording->next = 0;
		recording->count = size / sizeof(*entry);
	}

	entry = &recording->batch[recording->next++];
	if (entry->type >= ENTRY_TYPE_COUNT || entry->result >= RESULT_COUNT)
		die(EXIT_FAILURE,
		    "the module is newer than this multitapctl; install the version that came with the module");

	return entry;
}

void recording_close(struct recording *recording)
{
	close(recording->fd);
}

void recording_costs(const struct recording *recording,
		     void (*add)(void *to, const char *name, const char *value), void *to)
{
	if (recording->read_ns)
		add(to, "read cost", text_format("%lld ns", recording->read_ns).s);
	if (recording->write_ns)
		add(to, "write cost", text_format("%lld ns", recording->write_ns).s);
	if (recording->wake_max_ns)
		add(to, "wake-up delay",
		    text_format("%.1f us on average, %.1f us at most",
				recording->wake_mean_ns / NS_PER_US,
				recording->wake_max_ns / NS_PER_US).s);
}
