// SPDX-License-Identifier: GPL-2.0-only
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <string.h>
#include <sys/syscall.h>
#include <unistd.h>

#include "module.h"

static int module_open(const char *name)
{
	char *pattern = strdupa(format("/lib/modules/*/*/%s.ko", name)), *underscore;
	glob_t found;
	int fd;

	while ((underscore = strchr(pattern, '_')))
		*underscore = '-';
	if (glob(pattern, 0, NULL, &found))
		die("there is no %s", pattern);
	fd = open(found.gl_pathv[0], O_RDONLY | O_CLOEXEC);
	globfree(&found);
	return fd;
}

int module_load(const char *name, const char *parameters)
{
	int fd = module_open(name);
	int error = syscall(SYS_finit_module, fd, parameters, 0) ? -errno : 0;

	close(fd);
	return error;
}

int module_unload(const char *name)
{
	return syscall(SYS_delete_module, name, O_NONBLOCK) ? -errno : 0;
}
