/* SPDX-License-Identifier: GPL-2.0-only */
/* The core's own structures. Protocols do not include this file. */
#ifndef MULTITAP_H
#define MULTITAP_H

#include <linux/atomic.h>
#include <linux/device.h>
#include <linux/list.h>
#include <linux/mutex.h>
#include <linux/ratelimit.h>
#include <linux/spinlock.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "../frame/reader.h"

#define MULTITAP_MAX_LABEL		63

struct ff_effect;
struct input_dev;
struct multitap;
struct multitap_interrupts;
struct multitap_pull_ups;
struct multitap_recording;

/**
 * struct multitap_player - one socket, as user space sees it
 * @dev: playerNN. libudev sorts by path, where input10 comes before input9;
 *	a parent with a zero-padded name keeps the players in order.
 * @adapter: its adapter; not valid once @dev is unregistered
 * @number: from &multitap_reader.first_player
 * @pad: its gamepad
 * @mouse: NULL until a mouse is seen; set once, with release semantics
 * @kind: what the socket holds; written by the polling thread alone
 * @rumble: the motors' speeds, as force feedback last set them
 * @reported: what the input devices were last told
 * @dropped: an input device was inhibited at the last report, so the input core
 *	dropped its events and the whole state must be sent again
 * @pad_name: kept here because the input core does not copy names
 * @mouse_name: likewise
 * @phys: likewise
 */
struct multitap_player {
	struct device dev;
	struct multitap *adapter;
	unsigned int number;
	struct input_dev *pad;
	struct input_dev *mouse;
	enum multitap_kind kind;
	struct multitap_rumble rumble;
	struct multitap_state reported;
	bool dropped;
	const char *pad_name;
	const char *mouse_name;
	const char *phys;
};

/* A line's chip label and offset, for sysfs. They are copied at probe; chips can go. */
struct multitap_origin {
	const char *chip;
	struct device *parent;	/* the chip's, if any; valid while the adapter is linked to it */
	unsigned int offset;
	bool active_low;
};

/* A raw frame, kept for debugfs. @number is 0 until there is one. */
struct multitap_raw_frame {
	unsigned long number;
	enum multitap_fault fault;
	struct multitap_trace trace;
};

/* What is attached to an adapter. */
struct multitap_status {
	enum multitap_kind kind[MULTITAP_MAX_SOCKETS];
	enum multitap_presence tap[MULTITAP_MAX_TAPS];
};

/**
 * struct multitap - one adapter
 * @dev: its platform device
 * @protocol: its protocol
 * @label: the label property, or ""
 * @interrupts: NULL unless its lines wake @thread
 * @origin: each line's chip and offset
 * @pull_ups: NULL unless some are on a chip that can lose them
 * @create_ff: input_ff_create_memless(), or NULL if its pads have no rumble
 * @players: its players, as many as @reader.wire.players
 *
 * @users: how many of its input devices are open
 * @resync: a device was opened or resumed, and must be told everything
 * @wait: wakes @thread when either of those, or the poll interval, changes
 *
 * @thread: the polling thread, which alone writes the members down to @tap
 * @reader: the lines, the settings and what is believed about each socket
 * @cpu_ns: the thread's CPU time at the start of the last poll
 * @sleeps: how often it had slept by then
 * @wake_ns: the time from a timer's expiry until the thread runs, when nothing is in its way
 * @budget_node: its place among all adapters
 * @used_per_mille: the share of a core that it is taking, for the other adapters to see
 * @activity: whether it is closed, playing or idle; this and the next three are for sysfs
 * @period_us: the present time between polls
 * @frames: how many frames were good, and how many had each fault
 * @saturated: how often a mouse's counter was at its limit
 * @tap: whether each tap is present
 *
 * @raw_frame_lock: covers @last and @last_bad
 * @last: the last frame
 * @last_bad: the last bad frame
 *
 * @debugfs: its folder there
 * @recording_lock: held during a frame that is recorded, and to change @recording
 * @recording: NULL unless one is being made
 *
 * @mouse_work: registers mice, which takes too long for @thread
 * @announce_work: sends the uevent and the log line
 * @announced: what @announce_work last sent
 * @announced_at: when, in jiffies
 * @log_limit: the rate limit of the log lines, which is lower than that of the uevents
 */
struct multitap {
	struct device *dev;
	const struct multitap_protocol *protocol;
	const char *label;
	struct multitap_interrupts *interrupts;
	struct multitap_origin origin[MULTITAP_MAX_LINES];
	struct multitap_pull_ups *pull_ups;
	int (*create_ff)(struct input_dev *pad, void *data,
			 int (*play)(struct input_dev *pad, void *data, struct ff_effect *effect));
	struct multitap_player *players[MULTITAP_MAX_SOCKETS];

	atomic_t users;
	atomic_t resync;
	wait_queue_head_t wait;

	struct task_struct *thread;
	struct multitap_reader reader;
	u64 cpu_ns;
	unsigned long sleeps;
	u32 wake_ns;
	struct list_head budget_node;
	unsigned int used_per_mille;
	enum multitap_activity activity;
	unsigned int period_us;
	unsigned long frames[MULTITAP_FAULT_COUNT];
	unsigned long saturated;
	enum multitap_presence tap[MULTITAP_MAX_TAPS];

	spinlock_t raw_frame_lock; /* see above */
	struct multitap_raw_frame last;
	struct multitap_raw_frame last_bad;

	struct dentry *debugfs;
	struct mutex recording_lock; /* see above */
	struct multitap_recording *recording;

	struct work_struct mouse_work;
	struct delayed_work announce_work;
	struct multitap_status announced;
	unsigned long announced_at;
	struct ratelimit_state log_limit;
};

/* properties.c */
int multitap_read_properties(struct multitap *adapter);

/* chip-link.c */
int multitap_link_chip(struct multitap *adapter, struct gpio_desc *gpio, unsigned int line);

/* lines.c */
int multitap_request_lines(struct multitap *adapter);
int multitap_start_lines(struct multitap *adapter);

/* pull-ups.c */
int multitap_pull_up_inputs(struct multitap *adapter);

/* interrupts.c */
int multitap_interrupts_request(struct multitap *adapter);
void multitap_interrupts_enable(struct multitap_interrupts *ints, bool on);
void multitap_interrupts_begin_frame(struct multitap_interrupts *ints, ktime_t start);
void multitap_interrupts_end_frame(struct multitap_interrupts *ints, ktime_t start);
bool multitap_interrupts_pending(const struct multitap_interrupts *ints);
u32 multitap_interrupts_period_ns(const struct multitap_interrupts *ints, u32 polled_ns);

/* input.c */
int multitap_add_pad(struct multitap_player *player);
int multitap_add_mouse(struct multitap_player *player, enum multitap_kind kind);
void multitap_report(struct multitap_player *player, const struct multitap_state *state,
		     ktime_t time, bool resync);

/* rumble.c */
int multitap_rumble_init(struct multitap *adapter);
int multitap_rumble_add(const struct multitap *adapter, struct input_dev *pad);
void multitap_rumble_update(struct multitap *adapter, bool open);
void multitap_rumble_stop(struct input_dev *pad);
void multitap_rumble_forget(struct multitap *adapter);

/* player.c */
int multitap_add_players(struct multitap *adapter);

/* status.c */
int multitap_status_init(struct multitap *adapter);
void multitap_status_update(struct multitap *adapter);

/* budget.c */
void multitap_budget_join(struct multitap *adapter);
void multitap_budget_leave(struct multitap *adapter);
void multitap_budget_update(struct multitap *adapter, bool open);

/* poll.c */
int multitap_poll_start(struct multitap *adapter);
int multitap_poll_suspend(struct device *dev);
int multitap_poll_resume(struct device *dev);

/* sysfs.c */
extern const struct attribute_group *multitap_groups[];
extern const struct attribute_group *multitap_player_groups[];
int multitap_add_own_attributes(struct multitap *adapter);

/* debugfs.c */
void multitap_debugfs_init(void);
void multitap_debugfs_exit(void);
int multitap_debugfs_add(struct multitap *adapter);
void multitap_debugfs_keep_frame(struct multitap *adapter, enum multitap_fault fault);

/* recording.c */
#if IS_ENABLED(CONFIG_JOYSTICK_MULTITAP_RECORDING)
void multitap_recording_add(struct multitap *adapter, struct dentry *dir);
void multitap_recording_stop(struct multitap *adapter);
#else
static inline void multitap_recording_add(struct multitap *adapter, struct dentry *dir)
{
}

static inline void multitap_recording_stop(struct multitap *adapter)
{
}
#endif

#endif
