// SPDX-License-Identifier: GPL-2.0-only
/*
 * The debugfs file "recording". While it is open, each frame's log is queued for read(), and
 * its fdinfo describes the adapter. The queue belongs to the open file, and outlives the adapter.
 */

#include <linux/bitops.h>
#include <linux/debugfs.h>
#include <linux/gpio/consumer.h>
#include <linux/kfifo.h>
#include <linux/math64.h>
#include <linux/module.h>
#include <linux/seq_file.h>
#include <linux/sizes.h>
#include <linux/vmalloc.h>

#include "multitap.h"

/* The reader may be held up by its disk. This lasts some seconds on the busiest adapter. */
#define RECORDING_QUEUE_SIZE	SZ_16M
/* Ten times as many as in a frame of eight DualShocks. */
#define RECORDING_FRAME_ENTRIES	16384
#define RECORDING_SETUP_SIZE	1024
/* A batch of accesses is timed after each of the first frames, and the quickest counts. */
#define RECORDING_BATCHES	4
#define RECORDING_BATCH_SIZE	16
/* Every protocol recognises what is attached within this time of starting afresh. */
#define RECORDING_RESTART_MS	500

/**
 * struct multitap_recording - one open file
 * @adapter: what it records, or NULL once it has stopped
 * @setup: the rows that describe the adapter
 * @log: the frame that is being read
 * @queue: whole frames, which the polling thread adds without waiting for a reader
 * @queue_memory: where they are kept
 * @read_lock: held while taking from @queue
 * @full: a frame did not fit, so no more are added
 * @frames: how many have been logged
 * @found: the sockets whose controllers the protocol has recognised again
 * @read_ns: what it takes to read one line; 0 if that has not been measured
 * @write_ns: likewise to write one
 * @wakes: how many wake-ups were timed
 * @wake_total_ns: the sum of their delays
 * @wake_max_ns: the longest
 * @entry: the room for @log
 */
struct multitap_recording {
	struct multitap *adapter;
	char setup[RECORDING_SETUP_SIZE];
	struct multitap_log log;
	DECLARE_KFIFO_PTR(queue, struct multitap_entry);
	void *queue_memory;
	struct mutex read_lock; /* see above */
	bool full;
	unsigned int frames;
	u32 found;
	u32 read_ns;
	u32 write_ns;
	unsigned int wakes;
	u64 wake_total_ns;
	u64 wake_max_ns;
	struct multitap_entry entry[RECORDING_FRAME_ENTRIES];
};

/* Covers each recording's @adapter. It is taken before an adapter's recording_lock. */
static DEFINE_MUTEX(recording_link_lock);

static void recording_note_batch(u32 *best_ns, ktime_t start)
{
	u32 ns = div_u64(ktime_to_ns(ktime_sub(ktime_get(), start)), RECORDING_BATCH_SIZE);

	*best_ns = min_not_zero(*best_ns, ns);
}

/* The writes give an output the level that it has, so the hardware sees no edge. */
static void recording_time_accesses(struct multitap_recording *recording,
				    const struct multitap_wire *wire)
{
	unsigned int line = __ffs(wire->inputs);
	ktime_t start = ktime_get();
	unsigned int i;

	for (i = 0; i < RECORDING_BATCH_SIZE; i++)
		if (gpiod_get_value_cansleep(wire->gpio[line]) < 0)
			return;
	recording_note_batch(&recording->read_ns, start);

	if (!wire->outputs)
		return;

	line = __ffs(wire->outputs);
	start = ktime_get();
	for (i = 0; i < RECORDING_BATCH_SIZE; i++)
		gpiod_set_value_cansleep(wire->gpio[line], !!(wire->levels & BIT(line)));
	recording_note_batch(&recording->write_ns, start);
}

static void recording_note_wake(struct multitap_recording *recording, ktime_t delay)
{
	u64 ns = max_t(s64, ktime_to_ns(delay), 0);

	recording->wakes++;
	recording->wake_total_ns += ns;
	recording->wake_max_ns = max(recording->wake_max_ns, ns);
}

/*
 * Whether the thread slept until @due, so that a later start is the timer's delay. A repeated
 * frame, or one that an open or an edge asks for, can be overdue before the thread sleeps.
 */
static bool recording_slept_until(const struct multitap *adapter, ktime_t due)
{
	return adapter->reader.listening && adapter->period_us &&
	       ktime_us_delta(due, adapter->reader.pace.started_at) >= adapter->period_us;
}

/* A player keeps what is held until the restarted protocol has found the controller again. */
static void recording_bridge_restart(struct multitap_recording *recording, struct multitap *adapter)
{
	unsigned int i;

	for (i = 0; i < adapter->reader.wire.players; i++) {
		const struct multitap_state *believed = &adapter->reader.tracker.track[i].state;
		struct multitap_socket *socket = &adapter->reader.frame.socket[i];

		if (recording->found & BIT(i) || adapter->reader.frame.fault || socket->fault)
			continue;

		if (believed->kind == MULTITAP_NONE ||
		    (socket->state.kind == believed->kind && !socket->unsure)) {
			recording->found |= BIT(i);
		} else {
			*socket = (struct multitap_socket) { .state = *believed };
			socket->state.dx = 0;
			socket->state.dy = 0;
		}
	}
}

static __printf(2, 3) void recording_describe(struct multitap_recording *recording,
					      const char *fmt, ...)
{
	size_t length = strlen(recording->setup);
	va_list args;

	va_start(args, fmt);
	vscnprintf(recording->setup + length, sizeof(recording->setup) - length, fmt, args);
	va_end(args);
}

/* A replay starts with a protocol that remembers only what the capture states, so this does too. */
static void recording_restart_protocol(struct multitap_recording *recording,
				       struct multitap_wire *wire)
{
	size_t learnt = wire->protocol->learnt_size;

	multitap_sampler_restart(wire);
	memset(wire->priv + learnt, 0, wire->protocol->priv_size - learnt);
	if (learnt)
		recording_describe(recording, "learnt %*phN\n", (int)learnt, wire->priv);
}

static void recording_queue_frame(struct multitap_recording *recording)
{
	const struct multitap_log *log = &recording->log;

	if (!log->full && log->count <= kfifo_avail(&recording->queue))
		kfifo_in(&recording->queue, log->entry, log->count);
	else
		recording->full = true;
}

static void recording_add_frame(struct multitap_recording *recording, struct multitap *adapter,
				ktime_t due, ktime_t start)
{
	struct multitap_wire *wire = &adapter->reader.wire;

	if (!recording->frames) {
		recording->log.origin = start;
		recording_restart_protocol(recording, wire);
	}

	multitap_log_begin(wire, &recording->log, start);
	multitap_wire_read(wire, &adapter->reader.frame);
	multitap_log_end(wire, multitap_frame_fault(&adapter->reader.frame));
	recording_queue_frame(recording);

	if (ktime_ms_delta(start, recording->log.origin) < RECORDING_RESTART_MS)
		recording_bridge_restart(recording, adapter);
	if (recording->frames && recording_slept_until(adapter, due))
		recording_note_wake(recording, ktime_sub(start, due));
	if (recording->frames++ < RECORDING_BATCHES && !wire->error)
		recording_time_accesses(recording, wire);
}

static void recording_read_frame(struct multitap_reader *reader, ktime_t due, ktime_t start)
{
	struct multitap *adapter = container_of(reader, struct multitap, reader);
	bool recorded = false;

	if (READ_ONCE(adapter->recording)) {
		mutex_lock(&adapter->recording_lock);
		recorded = adapter->recording && !adapter->recording->full;
		if (recorded)
			recording_add_frame(adapter->recording, adapter, due, start);
		mutex_unlock(&adapter->recording_lock);
	}
	if (!recorded)
		multitap_wire_read(&reader->wire, &reader->frame);
}

/* Waits for the end of a frame that is being logged. @recording may be NULL. */
static void recording_link(struct multitap *adapter, struct multitap_recording *recording)
{
	lockdep_assert_held(&recording_link_lock);

	if (adapter->recording)
		adapter->recording->adapter = NULL;
	if (recording)
		recording->adapter = adapter;

	mutex_lock(&adapter->recording_lock);
	WRITE_ONCE(adapter->recording, recording);
	mutex_unlock(&adapter->recording_lock);

	/* The thread may be asleep with no frame due. */
	wake_up(&adapter->wait);
}

static int recording_start(struct multitap_recording *recording, struct multitap *adapter)
{
	int error = 0;

	mutex_lock(&recording_link_lock);
	if (adapter->recording)
		error = -EBUSY;
	else
		recording_link(adapter, recording);
	mutex_unlock(&recording_link_lock);

	return error;
}

static void recording_stop(struct multitap_recording *recording)
{
	mutex_lock(&recording_link_lock);
	if (recording->adapter)
		recording_link(recording->adapter, NULL);
	mutex_unlock(&recording_link_lock);
}

/* Stops the adapter's recording, if it has one. Its file must have been removed first. */
void multitap_recording_stop(struct multitap *adapter)
{
	mutex_lock(&recording_link_lock);
	recording_link(adapter, NULL);
	mutex_unlock(&recording_link_lock);
}

static void recording_describe_option(struct multitap_recording *recording,
				      const struct multitap_option *option, u32 value)
{
	if (option->max && value >= option->min)
		recording_describe(recording, " %s=%u", option->name, value);
	else if (value)
		recording_describe(recording, " %s", option->name);
}

/* Describes all that affects the protocol and the tracker. Options are as in configfs. */
static void recording_describe_setup(struct multitap_recording *recording,
				     const struct multitap *adapter)
{
	const struct multitap_option *own = adapter->protocol->options;
	const struct multitap_wire *wire = &adapter->reader.wire;
	const u32 common[MULTITAP_COMMON_OPTION_COUNT] = {
		[MULTITAP_NUM_PLAYERS] = wire->players,
		[MULTITAP_SETTLE_TIME] = READ_ONCE(adapter->reader.settle_us) ?:
					 READ_ONCE(wire->sampler.settle_us),
		[MULTITAP_DEBOUNCE_INTERVAL] = adapter->reader.tracker.debounce_ms,
		[MULTITAP_GLITCH_FILTER] = multitap_tracker_filters(&adapter->reader.tracker),
		[MULTITAP_FIRST_PLAYER] = adapter->reader.first_player,
	};
	const struct multitap_line *line;
	unsigned int i;

	recording_describe(recording, "protocol %s\noptions", adapter->protocol->name);
	for (i = 0; i < MULTITAP_COMMON_OPTION_COUNT; i++)
		recording_describe_option(recording, &multitap_common_options[i], common[i]);
	for (i = 0; own && own[i].name; i++)
		recording_describe_option(recording, &own[i], wire->option[i]);
	recording_describe(recording, "\nsleeps %d\n", wire->can_sleep);

	multitap_for_each_line(line, wire)
		recording_describe(recording, "line %u %s%u\n", line->bit, line->list->name,
				   line->index);
}

static void recording_show_fdinfo(struct seq_file *info, struct file *file)
{
	struct multitap_recording *recording = file->private_data;
	struct multitap *adapter;

	mutex_lock(&recording_link_lock);
	adapter = recording->adapter;
	if (adapter)
		mutex_lock(&adapter->recording_lock);

	seq_puts(info, recording->setup);
	seq_printf(info, "read-ns %u\nwrite-ns %u\n", recording->read_ns, recording->write_ns);
	seq_printf(info, "wake-mean-ns %llu\nwake-max-ns %llu\n",
		   div_u64(recording->wake_total_ns, recording->wakes ?: 1),
		   recording->wake_max_ns);
	seq_printf(info, "full %d\n", recording->full);

	if (adapter)
		mutex_unlock(&adapter->recording_lock);
	mutex_unlock(&recording_link_lock);
}

static int recording_release(struct inode *inode, struct file *file)
{
	struct multitap_recording *recording = file->private_data;

	recording_stop(recording);
	vfree(recording->queue_memory);
	vfree(recording);

	return 0;
}

/* debugfs holds off the adapter's removal during this call, and during no other. */
static int recording_open(struct inode *inode, struct file *file)
{
	struct multitap_recording *recording = vzalloc(sizeof(*recording));
	struct multitap *adapter = inode->i_private;
	int error = -ENOMEM;

	if (!recording)
		return -ENOMEM;

	file->private_data = recording;
	mutex_init(&recording->read_lock);
	recording_describe_setup(recording, adapter);
	recording->log.entry = recording->entry;
	recording->log.size = ARRAY_SIZE(recording->entry);

	/* kfifo_alloc() cannot get this much. */
	recording->queue_memory = vmalloc(RECORDING_QUEUE_SIZE);
	if (recording->queue_memory)
		error = kfifo_init(&recording->queue, recording->queue_memory,
				   RECORDING_QUEUE_SIZE);
	if (!error)
		error = recording_start(recording, adapter);
	if (error) {
		recording_release(inode, file);
		return error;
	}

	return stream_open(inode, file);
}

/* Never waits for a frame. As with a file that grows, 0 means that there is no more so far. */
static ssize_t recording_read(struct file *file, char __user *buffer, size_t size, loff_t *position)
{
	struct multitap_recording *recording = file->private_data;
	unsigned int copied;
	int error;

	if (size < sizeof(struct multitap_entry))
		return -EINVAL;

	mutex_lock(&recording->read_lock);
	error = kfifo_to_user(&recording->queue, buffer, size, &copied);
	mutex_unlock(&recording->read_lock);

	return copied ? (ssize_t)copied : error;
}

static const struct file_operations recording_fops = {
	.owner = THIS_MODULE,
	.open = recording_open,
	.read = recording_read,
	.release = recording_release,
	.show_fdinfo = recording_show_fdinfo,
};

void multitap_recording_add(struct multitap *adapter, struct dentry *dir)
{
	mutex_init(&adapter->recording_lock);
	adapter->reader.read = recording_read_frame;

	/* debugfs_create_file() would refuse reads once the adapter has gone. */
	debugfs_create_file_unsafe("recording", 0400, dir, adapter, &recording_fops);
}
