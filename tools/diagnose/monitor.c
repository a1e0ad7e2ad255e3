// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>
#include <stdlib.h>
#include <sys/param.h>
#include <unistd.h>

#include "diagnose/monitor.h"
#include "system/leftovers.h"
#include "system/mounts.h"
#include "system/recording.h"
#include "util/os.h"
#include "util/progress.h"

#define RETRY_MS	10
/* Random noise can pause by chance, so a cure has to stand for this many frames. */
#define PROOF_FRAMES	300
#define PROOF_LIMIT_MS	8000
#define PROOF_RETRY_MS	100

#define SETTLE_ATTRIBUTE	"settle_time_us"

/* At most one adapter has its timing changed at a time. */
static struct monitor *to_restore;

static int read_number(const struct adapter *adapter, const char *attribute)
{
	return MAX(parse_number(read_attribute(adapter->dir.s, attribute).s), 0);
}

/* What to write to undo a trial. The driver goes on choosing a time that it chose before. */
static struct text usual_timing(const struct adapter *adapter)
{
	if (strstr(read_attribute(adapter->dir.s, "automatic").s, SETTLE_ATTRIBUTE))
		return text_format("auto");

	return read_attribute(adapter->dir.s, SETTLE_ATTRIBUTE);
}

void monitor_end_trial(struct monitor *monitor)
{
	if (monitor->settle_trial.us)
		write_attribute(monitor->adapter.dir.s, SETTLE_ATTRIBUTE,
				monitor->settle_trial.usual);
	monitor->settle_trial.us = 0;
}

static void restore_timing(void)
{
	if (!to_restore)
		return;

	monitor_end_trial(to_restore);
	leftovers_forget();
	to_restore = NULL;
}

void monitor_begin_trial(struct monitor *monitor, int us)
{
	struct timing_trial *trial = &monitor->settle_trial;
	const char *dir = monitor->adapter.dir.s;
	static bool registered;

	if (!registered)
		registered = !atexit(restore_timing);
	if (!trial->us)
		copy_name(trial->usual, usual_timing(&monitor->adapter).s);

	to_restore = monitor;
	trial->us = us;
	leftovers_note(dir, SETTLE_ATTRIBUTE, trial->usual, us);
	if (!write_attribute(dir, SETTLE_ATTRIBUTE, text_format("%d", us).s))
		die_access("change the timing of", monitor->adapter.device);
}

static void require_raw_frames(const char *device)
{
	mount_debugfs();
	if (access(text_format(DEBUGFS_DIR "/%s/frame", device).s, R_OK))
		die_access("read the raw frames in", DEBUGFS_DIR);
}

static unsigned long frame_number(const struct monitor *monitor)
{
	char text[FRAME_TEXT_SIZE];
	struct frame frame;

	monitor_raw_frame(monitor, "frame", text);
	frame_parse(text, monitor->adapter.setup.protocol, &frame);

	return frame.number;
}

static bool awaits_interrupt(const struct adapter *adapter)
{
	return streq(read_attribute(adapter->dir.s, "poll_period_us").s, "0") &&
	       !streq(read_attribute(adapter->dir.s, "activity").s, "closed");
}

void monitor_sleep(const struct monitor *monitor, int ms)
{
	sleep_ms(MAX(ms, monitor->period_ms));
}

void monitor_refresh(struct monitor *monitor)
{
	if (!adapter_refresh(&monitor->adapter))
		die(EXIT_FAILURE, "%s was removed while it was being examined",
		    monitor->adapter.device);
	monitor->period_ms = read_number(&monitor->adapter, "poll_period_us") / 1000;
}

struct counters monitor_counters_since(struct monitor *monitor, const struct counters *before)
{
	monitor_refresh(monitor);

	return counters_since(&monitor->adapter.counters, before);
}

bool monitor_stays_good(struct monitor *monitor)
{
	const struct counters before = monitor->adapter.counters;
	int64_t deadline = now_ms() + PROOF_LIMIT_MS;
	struct counters recent = { };

	while (counters_total(&recent) < PROOF_FRAMES && now_ms() < deadline) {
		sleep_ms(PROOF_RETRY_MS);
		recent = monitor_counters_since(monitor, &before);
		if (spoilt_frames(&recent) > TOLERATED_BAD_FRAMES)
			return false;
	}

	return true;
}

/* Waits until the driver's state reflects a change, and reads that state. */
static void await_new_state(struct monitor *monitor)
{
	int64_t deadline = now_ms() + CHANGE_LIMIT_MS;
	unsigned long first = frame_number(monitor);

	do
		monitor_sleep(monitor, RETRY_MS);
	while (frame_number(monitor) - first < CHANGE_FRAMES && now_ms() < deadline &&
	       !awaits_interrupt(&monitor->adapter));

	monitor_refresh(monitor);
}

void monitor_open(struct monitor *monitor, const struct adapter *adapter)
{
	require_raw_frames(adapter->device);
	input_require(&adapter->player[0]);
	*monitor = (struct monitor){
		.adapter = *adapter,
		.checks = checks_find(adapter->setup.protocol),
		.settle_us = read_number(adapter, SETTLE_ATTRIBUTE),
	};

	for (int i = 0; i < adapter->players; i++)
		input_open(&monitor->input[i], &adapter->player[i]);
	await_new_state(monitor);
}

void monitor_close(struct monitor *monitor)
{
	restore_timing();
	for (int i = 0; i < monitor->adapter.players; i++)
		input_close(&monitor->input[i]);
}

void monitor_raw_frame(const struct monitor *monitor, const char *name, char text[FRAME_TEXT_SIZE])
{
	read_file(text_format(DEBUGFS_DIR "/%s/%s", monitor->adapter.device, name).s, text,
		  FRAME_TEXT_SIZE);
}

void monitor_set_settle(struct monitor *monitor, int us)
{
	if (us == monitor->settle_trial.us)
		return;

	monitor_begin_trial(monitor, us);
	await_new_state(monitor);
}

void monitor_restore_settle(struct monitor *monitor)
{
	if (!monitor->settle_trial.us)
		return;

	monitor_end_trial(monitor);
	await_new_state(monitor);
}

static bool works_at(struct monitor *monitor, int us, settle_test works, const void *goal)
{
	monitor_set_settle(monitor, us);

	return works(monitor, goal);
}

static int times_one_and_a_half(int us)
{
	return us + (us + 1) / 2;
}

/* The time with the margin is tried before it is advised, since some pads have a deadline. */
int monitor_add_margin(struct monitor *monitor, int us, settle_test works, const void *goal)
{
	int longer_us = MIN(2 * us, MAX_SETTLE_US);

	if (longer_us < times_one_and_a_half(us) || !works_at(monitor, longer_us, works, goal))
		return 0;

	return longer_us;
}

struct retiming monitor_find_settle(struct monitor *monitor, settle_test works, const void *goal)
{
	int us = monitor->settle_us;

	progress("Trying longer settle times");
	do {
		if (us >= MAX_SETTLE_US)
			return (struct retiming){ };
		us = MIN(times_one_and_a_half(us), MAX_SETTLE_US);
	} while (!works_at(monitor, us, works, goal));

	return (struct retiming){ us, monitor_add_margin(monitor, us, works, goal) };
}

unsigned int monitor_pressing(struct monitor *monitor)
{
	unsigned int pressing = 0;

	for (int i = 0; i < monitor->adapter.players; i++) {
		while (input_next(&monitor->input[i]))
			continue;
		if (monitor->input[i].state.held)
			pressing |= BIT(i);
	}

	return pressing;
}

struct text monitor_describe(struct monitor *monitor, unsigned int pressing, unsigned int controls)
{
	int first = __builtin_ffs(pressing) - 1;
	const struct player *player = &monitor->adapter.player[first];

	input_identify(&monitor->input[first], &monitor->adapter, first);

	return text_format("%s on player %d%s",
			   controller_labels(controller_find(player->controller), controls).s,
			   player->number, pressing == BIT(first) ? "" : " and others");
}

unsigned int monitor_first_held(const struct monitor *monitor, unsigned int pressing)
{
	return pressing ? monitor->input[__builtin_ffs(pressing) - 1].state.held : 0;
}

struct text monitor_held(struct monitor *monitor)
{
	unsigned int pressing = monitor_pressing(monitor);

	if (!pressing)
		return (struct text){ };

	return monitor_describe(monitor, pressing, monitor_first_held(monitor, pressing));
}

struct finding *monitor_finding(const struct monitor *monitor, struct findings *findings,
				const char *id, const char *fmt, ...)
{
	return finding_add(findings, monitor->adapter.device, &monitor->adapter.setup, id, "%s",
			   TEXT_FROM_ARGS().s);
}

void monitor_blame_timing(const struct monitor *monitor, struct findings *findings,
			  struct retiming retiming)
{
	struct finding *finding;

	finding = monitor_finding(monitor, findings, "timing",
				  "it is misread with a settle time of %d us, but not with %d us",
				  monitor->settle_us, retiming.works_us);
	if (retiming.advice_us)
		text_add(&finding->symptom, " or %d us", retiming.advice_us);
	cause_add_detail(finding, retiming.advice_us ? "timing" : "too-slow",
			 text_format("settle-time-us=%d", retiming.advice_us).s);
}
