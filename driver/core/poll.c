// SPDX-License-Identifier: GPL-2.0-only
/* An adapter's polling thread. The input core's poller counts in jiffies, which is too coarse. */

#include <linux/cpumask.h>
#include <linux/hrtimer.h>
#include <linux/kthread.h>
#include <linux/sched.h>

#include "multitap.h"

/* How fast the estimate of a wake-up's cost can grow, and to what. */
#define POLL_WAKE_STEP_NS	250U
#define POLL_WAKE_MOST_NS	30000U

static void poll_report(struct multitap *adapter, ktime_t time, bool resync)
{
	unsigned int players = adapter->reader.wire.players;
	unsigned int i;

	for (i = 0; i < players; i++) {
		unsigned int socket = (adapter->reader.frame.first + i) % players;

		multitap_report(adapter->players[socket],
				&adapter->reader.tracker.track[socket].state, time, resync);
	}
}

static void poll_stop_listening(struct multitap *adapter)
{
	if (adapter->interrupts)
		multitap_interrupts_enable(adapter->interrupts, false);
	multitap_reader_close(&adapter->reader);
	poll_report(adapter, ktime_get(), false);
}

static void poll_count(struct multitap *adapter, bool was_closed)
{
	enum multitap_fault fault = multitap_frame_fault(&adapter->reader.frame);

	WRITE_ONCE(adapter->frames[fault], adapter->frames[fault] + 1);
	if (!adapter->reader.frame.fault && !was_closed)
		WRITE_ONCE(adapter->saturated,
			   adapter->saturated + adapter->reader.frame.saturated);
	multitap_debugfs_keep_frame(adapter, fault);
}

/*
 * The scheduler brought the thread's total up to date when it last went to sleep. But it charges
 * the interrupt that ends each sleep to whatever was running, such as the game. That takes about
 * as long as the promptest of the recent wake-ups, of which this one was @late_ns late.
 */
static void poll_measure_cost(struct multitap *adapter, s64 late_ns)
{
	u64 cpu_ns = current->se.sum_exec_runtime;
	unsigned long sleeps = current->nvcsw;

	adapter->wake_ns = min_t(s64, late_ns,
				 min(adapter->wake_ns + POLL_WAKE_STEP_NS, POLL_WAKE_MOST_NS));
	multitap_pace_cost(&adapter->reader.pace,
			   cpu_ns - adapter->cpu_ns +
			   (u64)(sleeps - adapter->sleeps) * adapter->wake_ns, num_online_cpus());
	adapter->cpu_ns = cpu_ns;
	adapter->sleeps = sleeps;
}

static void poll_once(struct multitap *adapter, ktime_t due, bool open)
{
	bool was_closed = !adapter->reader.listening;
	ktime_t start = ktime_get();

	poll_measure_cost(adapter, ktime_to_ns(ktime_sub(start, due)));

	if (adapter->interrupts && was_closed)
		multitap_interrupts_enable(adapter->interrupts, true);
	if (adapter->interrupts)
		multitap_interrupts_begin_frame(adapter->interrupts, start);

	multitap_rumble_update(adapter, open);
	multitap_reader_poll(&adapter->reader, due, start, open);

	if (open) {
		bool resync = atomic_xchg(&adapter->resync, 0);

		/* Another program has opened a device, so a game may be about to begin. */
		if (resync)
			adapter->reader.pace.input_at = start;
		poll_report(adapter, start, resync || was_closed);
	}

	if (adapter->interrupts)
		multitap_interrupts_end_frame(adapter->interrupts, start);
	multitap_status_update(adapter);
	poll_count(adapter, was_closed);
}

static ktime_t poll_next_due(struct multitap *adapter, bool open)
{
	const struct multitap_reader *reader = &adapter->reader;
	/* A recording of a panel at rest would have no frames. */
	bool on_edges = adapter->interrupts && reader->listening && !READ_ONCE(adapter->recording);
	u32 period_ns;

	multitap_budget_update(adapter, open);
	period_ns = multitap_reader_period_ns(reader, open);
	if (on_edges)
		period_ns = multitap_interrupts_period_ns(adapter->interrupts, period_ns);

	WRITE_ONCE(adapter->activity, multitap_pace_activity(&reader->pace, open));
	WRITE_ONCE(adapter->period_us, period_ns / NSEC_PER_USEC);
	WRITE_ONCE(adapter->used_per_mille, multitap_pace_used_per_mille(&reader->pace, period_ns));

	if (on_edges && multitap_interrupts_pending(adapter->interrupts))
		return multitap_reader_due(reader, open, 0);

	return period_ns ? multitap_reader_due(reader, open, period_ns) : KTIME_MAX;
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

static void poll_finish(struct multitap *adapter)
{
	multitap_rumble_forget(adapter);
	multitap_reader_finish(&adapter->reader);
}

static int poll_thread(void *data)
{
	struct multitap *adapter = data;
	ktime_t due;

	multitap_budget_join(adapter);
	while (!kthread_should_stop()) {
		bool open = atomic_read(&adapter->users);
		bool park = kthread_should_park();

		if (adapter->reader.listening && (park || !open))
			poll_stop_listening(adapter);

		if (park) {
			poll_finish(adapter);
			kthread_parkme();
		} else if (poll_wait(adapter, open, &due)) {
			poll_once(adapter, due, open);
		}
	}
	multitap_budget_leave(adapter);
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

	multitap_reader_start(&adapter->reader);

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
	multitap_wire_start(&adapter->reader.wire);
	multitap_reader_start(&adapter->reader);
	kthread_unpark(adapter->thread);

	return 0;
}
