// SPDX-License-Identifier: GPL-2.0-only
#include <fcntl.h>
#include <linux/input.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/file.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "adapter.h"
#include "board.h"
#include "pester.h"

#define MAX_PAUSE_US		8000
#define NODES			2
#define DRIVERS_PROBE		"/sys/bus/platform/drivers_probe"

static void pause_a_while(void)
{
	sleep_us(random_below(MAX_PAUSE_US));
}

/* Holds the pad or the mouse open, so that some removals happen while it is open. */
bool pester_inputs(const char *device)
{
	int fd = open(format("/dev/input/event%u", random_below(NODES)), O_RDONLY | O_NONBLOCK);
	char text[TEXT_SIZE];
	bool reached;

	if (fd < 0)
		return false;
	pause_a_while();
	reached = ioctl(fd, EVIOCGPHYS(sizeof(text)), text) > 0;
	while (read(fd, text, sizeof(text)) > 0)
		;
	close(fd);
	return reached;
}

bool pester_files(const char *device)
{
	try_read_file(adapter_path(device, "lines"));
	try_read_file(adapter_path(device, "player01/controller"));
	try_read_file(format("/sys/kernel/debug/multitap/%s/frame", device));
	adapter_write(device, "settle_time_us", random_below(2) ? "6" : "7");
	return !adapter_write(device, "poll_interval_ms", random_below(2) ? "2" : "3");
}

int pester_lock_probes(void)
{
	int fd = open(DRIVERS_PROBE, O_WRONLY);

	if (fd < 0 || flock(fd, LOCK_EX))
		die("cannot lock %s: %m", DRIVERS_PROBE);
	return fd;
}

/*
 * The driver core leaks its note of why a probe was deferred if that came through
 * bind, or while the device was still being added. A successful unbind does not rule
 * out the latter, because a new device of the same name can follow at any time.
 */
bool pester_binding(const char *device)
{
	int lock, error;

	if (write_file(DRIVER_ROOT "/unbind", device))
		return false;

	lock = pester_lock_probes();
	error = write_file(DRIVERS_PROBE, device);
	close(lock);
	return !error && adapter_is_bound(device);
}

bool pester_live(const char *device)
{
	board_write("race", "live", "0");
	board_write("race", "label", device);
	return !board_write("race", "live", "1");
}

void pester_start(struct pester *pester, pester_fn *action, const char *device)
{
	pester->state = mmap(NULL, sizeof(*pester->state), PROT_READ | PROT_WRITE,
			     MAP_SHARED | MAP_ANONYMOUS, -1, 0);
	pester->pid = pester->state == MAP_FAILED ? -1 : fork();
	if (pester->pid < 0)
		die("cannot start a process: %m");
	if (pester->pid)
		return;

	prctl(PR_SET_PDEATHSIG, SIGKILL);
	while (!__atomic_load_n(&pester->state->stop, __ATOMIC_RELAXED)) {
		pester->state->hits += action(device);
		pause_a_while();
	}
	_exit(EXIT_SUCCESS);
}

int pester_hits(const struct pester *pester)
{
	return __atomic_load_n(&pester->state->hits, __ATOMIC_RELAXED);
}

void pester_stop(struct pester *pester)
{
	int status;

	__atomic_store_n(&pester->state->stop, true, __ATOMIC_RELAXED);
	if (waitpid(pester->pid, &status, 0) < 0 || status)
		die("a process that was using the adapter died");
}
