// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

#include "system/klog.h"

/* /dev/kmsg refuses a buffer that is shorter than the record. */
#define RECORD_SIZE	8192

int klog_open(bool from_now)
{
	int log = open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);

	if (log >= 0 && from_now)
		lseek(log, 0, SEEK_END);

	return log;
}

void klog_close(int log)
{
	if (log >= 0)
		close(log);
}

bool klog_next(int log, int level, struct text *line)
{
	char record[RECORD_SIZE];

	for (;;) {
		ssize_t length = read(log, record, sizeof(record) - 1);
		const char *message;

		/* EPIPE says that old records were overwritten. */
		if (length < 0 && errno == EPIPE)
			continue;
		if (length <= 0)
			return false;

		record[length] = '\0';
		message = strchr(record, ';');
		if (!message++ || LOG_PRI(atoi(record)) > level ||
		    !skip_prefix(message, "multitap"))
			continue;

		*line = text_format("%.*s", (int)strcspn(message, "\n"), message);
		return true;
	}
}

const char *klog_message(const char *line)
{
	const char *colon = strstr(line, ": ");
	const char *message = colon ? colon + 2 : line;

	/* dev_err_probe() puts "error -EINVAL: " first. */
	colon = strstr(message, ": ");

	return colon && skip_prefix(message, "error -") ? colon + 2 : message;
}
