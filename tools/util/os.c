// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>
#include <unistd.h>

#include "util/os.h"
#include "util/progress.h"

static const int ending_signals[] = { SIGHUP, SIGINT, SIGQUIT, SIGPIPE, SIGTERM };
static atomic_int caught;

static void print_error(const char *message)
{
	progress_end();
	fflush(stdout);
	fprintf(stderr, "multitapctl: %s\n", printable(message).s);
}

void complain(const char *fmt, ...)
{
	print_error(TEXT_FROM_ARGS().s);
}

void die(int status, const char *fmt, ...)
{
	print_error(TEXT_FROM_ARGS().s);
	exit(status);
}

void die_access(const char *action, const char *path)
{
	if ((errno == EACCES || errno == EPERM) && geteuid())
		die(EXIT_FAILURE, "no permission to %s %s; run this command with sudo", action,
		    path);

	die(EXIT_FAILURE, "cannot %s %s: %s", action, path, strerror(errno));
}

void *zalloc(size_t size)
{
	void *memory = calloc(1, size);

	if (!memory)
		die(EXIT_FAILURE, "out of memory");

	return memory;
}

bool exists(const char *path)
{
	return !access(path, F_OK);
}

int read_file(const char *path, void *buffer, size_t size)
{
	FILE *file = fopen(path, "re");
	char *bytes = buffer;
	size_t length;
	int error;

	*bytes = '\0';
	if (!file)
		return -1;

	length = fread(bytes, 1, size - 1, file);
	bytes[length] = '\0';
	error = ferror(file) ? errno : 0;
	fclose(file);
	errno = error;

	return error ? -1 : (int)length;
}

struct text read_attribute(const char *dir, const char *name)
{
	struct text text;
	int length = read_file(text_format("%s/%s", dir, name).s, text.s, sizeof(text.s));

	if (length > 0 && text.s[length - 1] == '\n')
		text.s[length - 1] = '\0';

	return text;
}

bool write_attribute(const char *dir, const char *name, const char *value)
{
	int fd = open(text_format("%s/%s", dir, name).s, O_WRONLY | O_CLOEXEC);
	struct text line = text_format("%s\n", value);
	int error;

	if (fd < 0)
		return false;

	error = write(fd, line.s, strlen(line.s)) < 0 ? errno : 0;
	close(fd);
	errno = error;

	return !error;
}

bool is_capable_terminal(int fd)
{
	return isatty(fd) && !streq(getenv("TERM") ?: "dumb", "dumb");
}

bool enter_was_typed(void)
{
	struct pollfd keyboard = { .fd = STDIN_FILENO, .events = POLLIN };
	char key;

	while (poll(&keyboard, 1, 0) > 0 && read(STDIN_FILENO, &key, 1) == 1)
		if (key == '\n')
			return true;

	return false;
}

int64_t now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);

	return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

static void note_signal(int number)
{
	caught = number;
}

/* A shell stops a loop on Ctrl-C only if the command died of it. */
static void die_of_signal(void)
{
	if (!caught)
		return;

	fflush(stdout);
	signal(caught, SIG_DFL);
	raise(caught);
}

void defer_signals(void)
{
	const struct sigaction action = { .sa_handler = note_signal, .sa_flags = SA_RESTART };

	atexit(die_of_signal);
	for (size_t i = 0; i < ARRAY_SIZE(ending_signals); i++)
		sigaction(ending_signals[i], &action, NULL);
}

sigset_t block_signals(void)
{
	sigset_t signals;

	sigemptyset(&signals);
	for (size_t i = 0; i < ARRAY_SIZE(ending_signals); i++)
		sigaddset(&signals, ending_signals[i]);
	sigprocmask(SIG_BLOCK, &signals, NULL);

	return signals;
}

void exit_if_signalled(void)
{
	if (caught)
		exit(EXIT_FAILURE);
}

void sleep_ms(int ms)
{
	progress_show();
	poll(NULL, 0, ms);
	exit_if_signalled();
}
