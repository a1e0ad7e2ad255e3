// SPDX-License-Identifier: GPL-2.0-only
/* An adapter's polling thread. The input core's poller counts in jiffies, which is too coarse. */

#include <linux/cpumask.h>
#include <linux/delay.h>
#include <linux/hrtimer.h>
#include <linux/kthread.h>
#include <linux/sched.h>
#include <linux/string.h>

#include "multitap.h"

/* Enough to stop the motors and to finish setting up a pad, if the lines work. */
#define POLL_LAST_FRAMES	16

static bool poll_has_input(const struct multitap_player *player, const struct multitap_state *state)
{
	return state->buttons || state->dx || state->dy ||
	       memcmp(state->axes, player->reported.axes, sizeof(state->axes));
}

static void poll_report(struct multitap *adapter, ktime_t time, bool resync)
{
	unsigned int players = adapter->wire.players;
	unsigned int i;

	for (i = 0; i < players; i++) {
		unsigned int socket = (adapter->frame.first + i) % players;
		const struct multitap_state *state = &adapter->tracker.track[socket].state;

		if (resync || poll_has_input(adapter->players[socket], state))
			adapter->pace.input_at = time;
		multitap_report(adapter->players[socket], state, time, resync);
	}
}

/* The next program to open a device gets a frame at once, and no buttons from long ago. */
static void poll_stop_listening(struct multitap *adapter)
{
	if (adapter->interrupts)
		multitap_interrupts_enable(adapter->interrupts, false);
	adapter->listening = false;
	adapter->pace.again = true;
	multitap_tracker_release(&adapter->tracker);
	poll_report(adapter, ktime_get(), false);
}

static void poll_count(struct multitap *adapter)
{
	enum multitap_fault fault = multitap_frame_fault(&adapter->frame);

	WRITE_ONCE(adapter->frames[fault], adapter->frames[fault] + 1);
	/* A late frame is the host's doing, and says nothing about the wires. */
	if (fault != MULTITAP_BAD_LATE) {
		WRITE_ONCE(adapter->lapses, adapter->lapses + (fault && !adapter->lapsed));
		adapter->lapsed = fault;
	}
	if (!adapter->frame.fault && adapter->listening)
		WRITE_ONCE(adapter->saturated, adapter->saturated + adapter->frame.saturated);
	multitap_debugfs_keep_frame(adapter, fault);
}

/* The scheduler brought this total up to date when the thread last went to sleep. */
static void poll_measure_cost(struct multitap *adapter)
{
	u64 cpu_ns = current->se.sum_exec_runtime;

	multitap_pace_cost(&adapter->pace, cpu_ns - adapter->cpu_ns, num_online_cpus());
	adapter->cpu_ns = cpu_ns;
}

static void poll_once(struct multitap *adapter, ktime_t due, bool open)
{
	struct multitap_frame *frame = &adapter->frame;
	struct multitap_wire *wire = &adapter->wire;
	bool was_closed = !adapter->listening;
	ktime_t start = ktime_get();

	poll_measure_cost(adapter);

	if (adapter->interrupts && was_closed)
		multitap_interrupts_enable(adapter->interrupts, true);
	if (adapter->interrupts)
		multitap_interrupts_begin_frame(adapter->interrupts, start);

	wire->settle_ns = READ_ONCE(adapter->settle_us) * NSEC_PER_USEC;
	multitap_rumble_update(adapter, open);
	if (READ_ONCE(adapter->recording))
		multitap_recording_read_frame(adapter, due, start);
	else
		multitap_wire_read(wire, frame);
	frame->again |= multitap_tracker_update(&adapter->tracker, frame, start, was_closed);
	multitap_pace_frame(&adapter->pace, frame, due, start, ktime_get());

	if (open)
		poll_report(adapter, start, atomic_xchg(&adapter->resync, 0) || was_closed);

	if (adapter->interrupts)
		multitap_interrupts_end_frame(adapter->interrupts, start);
	multitap_status_update(adapter);
	poll_count(adapter);
	adapter->listening = open;
}

static ktime_t poll_next_due(struct multitap *adapter, bool open)
{
	const struct multitap_pace *pace = &adapter->pace;
	enum multitap_activity activity = multitap_pace_activity(pace, open);
	u32 period_ns = multitap_pace_period_ns(pace, activity, READ_ONCE(adapter->interval_ms));
	/* A recording of a panel at rest would have no frames. */
	bool on_edges = adapter->interrupts && adapter->listening && !READ_ONCE(adapter->recording);

	if (!open && adapter->tracker.layout.blind)
		period_ns = 0;
	if (on_edges)
		period_ns = multitap_interrupts_period_ns(adapter->interrupts, period_ns);

	WRITE_ONCE(adapter->activity, activity);
	WRITE_ONCE(adapter->period_us, period_ns / NSEC_PER_USEC);

	if (on_edges && multitap_interrupts_pending(adapter->interrupts))
		return multitap_pace_due(pace, activity, 0);

	return period_ns ? multitap_pace_due(pace, activity, period_ns) : KTIME_MAX;
}

/* Sleeps, and returns true if a frame is due or false if something else woke it. */
static bool poll_wait(struct multitap *adapter, bool open, ktime_t *due)
{
	bool expired = false;
	DEFINE_WAIT(wait);

	prepare_to_wait(&adapter->wait, &wait, TASK_IDLE);

	if (open == !!atomic_read(&adapter->users) &&
	    !kthread_should_stop() && !kthread_should_park()) {
		*due = poll_next_due(adapter, open);
		expired = !schedule_hrtimeout(*due == KTIME_MAX ? NULL : due, HRTIMER_MODE_ABS);
	}

	finish_wait(&adapter->wait, &wait);

	return expired;
}

/* Nothing will be polled for a while or for good, so no motor may be left running. */
static void poll_finish(struct multitap *adapter)
{
	unsigned int i;

	multitap_rumble_forget(adapter);
	for (i = 0; i < POLL_LAST_FRAMES && adapter->frame.max_interval_ms; i++) {
		ktime_t due = poll_next_due(adapter, false);

		fsleep(max_t(s64, ktime_us_delta(due, ktime_get()), 0) + 1);
		poll_once(adapter, due, false);
	}
}

static int poll_thread(void *data)
{
	struct multitap *adapter = data;
	ktime_t due;

	while (!kthread_should_stop()) {
		bool open = atomic_read(&adapter->users);
		bool park = kthread_should_park();

		if (adapter->listening && (park || !open))
			poll_stop_listening(adapter);

		if (park) {
			poll_finish(adapter);
			kthread_parkme();
		} else if (poll_wait(adapter, open, &due)) {
			poll_once(adapter, due, open);
		}
	}
	poll_finish(adapter);

	return 0;
}

static void poll_stop(void *thread)
{
	kthread_stop(thread);
}

int multitap_poll_start(struct multitap *adapter)
{
	struct device *dev = adapter->dev;

	/* Setting up the lines made edges, so the first frame must wait for .rest_us. */
	adapter->pace.ended_at = ktime_get();
	adapter->pace.input_at = adapter->pace.ended_at;

	adapter->thread = kthread_create(poll_thread, adapter, "multitap/%s", dev_name(dev));
	if (IS_ERR(adapter->thread))
		return dev_err_probe(dev, PTR_ERR(adapter->thread), "cannot start polling\n");

	/*
	 * An emulator uses every cycle that it can get, and must still get its input. But a
	 * frame can take milliseconds, so a sound server's real-time threads must come first.
	 */
	sched_set_fifo_low(adapter->thread);
	wake_up_process(adapter->thread);

	return devm_add_action_or_reset(dev, poll_stop, adapter->thread);
}

/* The thread parks between frames, so the lines stay at their idle levels. */
int multitap_poll_suspend(struct device *dev)
{
	struct multitap *adapter = dev_get_drvdata(dev);

	return kthread_park(adapter->thread);
}

int multitap_poll_resume(struct device *dev)
{
	struct multitap *adapter = dev_get_drvdata(dev);

	/* The chip may have lost its state. If this fails, each poll tries again. */
	multitap_wire_start(&adapter->wire);
	adapter->pace.ended_at = ktime_get();
	kthread_unpark(adapter->thread);

	return 0;
}
