// SPDX-License-Identifier: GPL-2.0-only
#include <errno.h>
#include <fcntl.h>
#include <regex.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "klog.h"

#define RECORD_SIZE		8192

static unsigned long long first_record;

/* Counts the matches from the mark on, and gives the number of the record that will come next. */
static int klog_scan(const regex_t *pattern, unsigned long long *next)
{
	int matches = 0, fd = open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	char record[RECORD_SIZE];
	ssize_t length;

	if (fd < 0)
		die("cannot open /dev/kmsg: %m");

	/* A record is "priority,number,...;text\n". EPIPE says that old ones were overwritten. */
	while ((length = read(fd, record, sizeof(record) - 1)) > 0 || errno == EPIPE) {
		if (length < 0)
			continue;
		record[length] = '\0';
		*strchrnul(record, '\n') = '\0';
		*next = strtoull(strchr(record, ',') + 1, NULL, 10) + 1;
		if (pattern && *next > first_record)
			matches += !regexec(pattern, strchr(record, ';') + 1, 0, NULL, 0);
	}
	close(fd);
	return matches;
}

void klog_mark(void)
{
	klog_scan(NULL, &first_record);
}

int klog_count(const char *pattern)
{
	unsigned long long next;
	regex_t compiled;
	int matches;

	if (regcomp(&compiled, pattern, REG_EXTENDED | REG_NOSUB))
		die("bad pattern: %s", pattern);
	matches = klog_scan(&compiled, &next);
	regfree(&compiled);
	return matches;
}

bool klog_has(const char *pattern)
{
	if (klog_count(pattern))
		return true;
	shell("dmesg | tail -n 5 | sed 's/^/# /'");
	return complain("the kernel has logged nothing like '%s'", pattern);
}
