// SPDX-License-Identifier: GPL-2.0-only
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "kept-file.h"
#include "util.h"

#define KEPT_FILES		24

struct kept_file {
	char *path;
	int fd;
};

static __thread struct kept_file kept[KEPT_FILES];

static void forget(struct kept_file *file)
{
	if (file->path)
		close(file->fd);
	free(file->path);
	file->path = NULL;
}

static void keep(const char *path, int fd)
{
	static __thread unsigned int next;
	struct kept_file *file = &kept[next++ % KEPT_FILES];

	forget(file);
	*file = (struct kept_file){ strdup(path), fd };
}

static const char *ask(int fd, const char *request, int *error)
{
	*error = request && write(fd, request, strlen(request)) < 0 ? -errno : 0;
	return read_fd(fd);
}

const char *kept_file_ask(const char *path, const char *request, int *error)
{
	struct kept_file *file;
	const char *text;
	int fd;

	for (file = kept; file < kept + KEPT_FILES; file++) {
		if (!file->path || strcmp(file->path, path))
			continue;
		text = ask(file->fd, request, error);
		if (text)
			return text;
		forget(file);
	}

	fd = open(path, (request ? O_RDWR : O_RDONLY) | O_CLOEXEC);
	if (fd < 0)
		return NULL;
	text = ask(fd, request, error);
	if (on_debug_kernel())
		keep(path, fd);
	else
		close(fd);
	return text;
}

const char *kept_file_read(const char *path)
{
	int error;
	const char *text = kept_file_ask(path, NULL, &error);

	if (!text)
		die("cannot read %s: %m", path);
	return text;
}
