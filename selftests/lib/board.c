// SPDX-License-Identifier: GPL-2.0-only
#include <errno.h>
#include <glob.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "adapter.h"
#include "board.h"

#define NODE_LIMIT_MS	1000
#define NODE_RETRY_MS	10

const char *board_read(const char *name, const char *attribute)
{
	return read_file(format(CONFIGFS_ROOT "/%s/%s", name, attribute));
}

int board_write(const char *name, const char *attribute, const char *text)
{
	return write_file(format(CONFIGFS_ROOT "/%s/%s", name, attribute), text);
}

static int board_set(const char *name, const char *attribute, const char *text)
{
	return text ? board_write(name, attribute, format("%s\n", text)) : 0;
}

int board_describe(const char *name, const struct board *board)
{
	if (mkdir(format(CONFIGFS_ROOT "/%s", name), 0755) && errno != EEXIST)
		return -errno;

	return board_set(name, "protocol", board->protocol) ?:
	       board_set(name, "chip", board->chip) ?:
	       board_set(name, "lines", board->lines) ?:
	       board_set(name, "options", board->options);
}

int board_try(const char *name, const struct board *board)
{
	return board_describe(name, board) ?: board_write(name, "live", "1");
}

const char *board_add(const char *name, const struct board *board)
{
	int error = board_try(name, board);

	if (error)
		die("cannot make the adapter %s: %s", name, strerror(-error));
	return board_read(name, "device");
}

int board_remove(const char *name)
{
	return rmdir(format(CONFIGFS_ROOT "/%s", name)) ? -errno : 0;
}

void board_remove_all(void)
{
	glob_t found;
	size_t i;

	if (glob(CONFIGFS_ROOT "/*", 0, NULL, &found))
		return;
	for (i = 0; i < found.gl_pathc; i++)
		if (rmdir(found.gl_pathv[i]))
			die("cannot remove %s: %m", found.gl_pathv[i]);
	globfree(&found);
}

/* The name of a pad depends on its adapter, but its phys is always DEVICE/playerN. */
static bool any_player_input(void)
{
	bool any = false;
	glob_t found;
	size_t i;

	if (glob("/sys/class/input/input*/phys", 0, NULL, &found))
		return false;
	for (i = 0; i < found.gl_pathc; i++)
		any |= !!strstr(try_read_file(found.gl_pathv[i]) ?: "", "/player");
	globfree(&found);
	return any;
}

/*
 * Every node that is in use has a link to its device. In recent kernels a removed device
 * keeps its node until its last reference is dropped, which a work queue may do later.
 */
static bool spare_nodes_go(void)
{
	for (int ms = 0; ms < NODE_LIMIT_MS; ms += NODE_RETRY_MS) {
		if (count_files("/sys/kernel/software_nodes/node*") <=
		    count_files("/sys/kernel/software_nodes/node*/*"))
			return true;
		sleep_ms(NODE_RETRY_MS);
	}
	return false;
}

bool board_none_left(void)
{
	static const char *const traces[] = {
		DRIVER_ROOT "/*/protocol",
		"/sys/bus/platform/devices/multitap.*",
		"/sys/class/devlink/*multitap.[0-9]*",
		"/sys/kernel/debug/multitap/*",
		NULL
	};
	const char *const *trace;

	for (trace = traces; *trace; trace++)
		if (count_files(*trace))
			return complain("%s is left behind", *trace);
	if (!spare_nodes_go())
		return complain("a software node is left behind");
	if (any_player_input())
		return complain("an input device is left behind");
	return true;
}
