// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "util/file.h"
#include "util/replace-file.h"

/* Writes @text to the first of PATH.1.SUFFIX, PATH.2.SUFFIX, ... that is not there yet. */
static bool write_beside(const char *path, const char *suffix, const char *text, struct text *name)
{
	struct stat original;
	int number = 0, error;
	FILE *file;

	if (stat(path, &original))
		return false;

	do {
		*name = text_format("%s.%d.%s", path, ++number, suffix);
		file = fopen(name->s, "wxe");
	} while (!file && errno == EEXIST);
	if (!file)
		return false;

	/* FAT refuses both calls, because all its files have the same owner and mode. */
	if (fchown(fileno(file), original.st_uid, original.st_gid))
		original.st_mode &= ACCESSPERMS;
	fchmod(fileno(file), original.st_mode & ALLPERMS);

	error = fputs(text, file) < 0 || fflush(file) || fsync(fileno(file)) ? errno : 0;
	if (fclose(file) && !error)
		error = errno;
	if (error)
		unlink(name->s);
	errno = error;

	return !error;
}

/* Leaves nothing behind if it fails. */
static bool back_up_and_rename(const char *path, const char *before, const char *after,
			       struct text *backup, int folder)
{
	struct text draft;
	bool backed_up;
	int error;

	if (!write_beside(path, "new", after, &draft))
		return false;

	backed_up = write_beside(path, "bak", before, backup);
	if (backed_up && !fsync(folder) && !rename(draft.s, path))
		return true;

	error = errno;
	unlink(draft.s);
	if (backed_up)
		unlink(backup->s);
	errno = error;

	return false;
}

/* On FAT, the entry that a rename has changed is written with the file, not with the folder. */
static bool sync_renamed(const char *path, int folder)
{
	int fd = open(path, O_RDONLY | O_CLOEXEC);
	bool done = fd >= 0 && !fsync(fd) && !fsync(folder);

	if (fd >= 0)
		close(fd);

	return done;
}

static bool replace_in(int folder, const char *path, const char *before, const char *after,
		       struct text *backup, struct text *error)
{
	/* A second multitapctl waits for this lock, and then finds that the file has changed. */
	flock(folder, LOCK_EX);
	if (!file_has_text(path, before))
		return refuse(error, "something else has just changed %s; run this command again",
			      path);
	if (!back_up_and_rename(path, before, after, backup, folder))
		return refuse(error, "cannot write %s, which is unchanged: %s%s", path,
			      strerror(errno), errno == ENOSPC ? "; make room and try again" : "");

	return sync_renamed(path, folder) ||
	       refuse(error,
		      "%s may not have reached the disk: %s; compare it with %s before you reboot",
		      path, strerror(errno), backup->s);
}

bool replace_with_backup(const char *path, const char *before, const char *after,
			 struct text *backup, struct text *error)
{
	struct text name = text_format("%.*s", (int)(strrchr(path, '/') + 1 - path), path);
	int folder = open(name.s, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
	sigset_t all, usual;
	bool done;

	if (folder < 0)
		return refuse(error, "cannot open %s: %s", name.s, strerror(errno));

	/* Ctrl-C must not leave half a backup. */
	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, &usual);
	done = replace_in(folder, path, before, after, backup, error);
	close(folder);
	sigprocmask(SIG_SETMASK, &usual, NULL);

	return done;
}
