/* SPDX-License-Identifier: GPL-2.0-only */
/* An engine in the kernel, with its lock and its files: what both faces build on. */
#ifndef SIM_BENCH_H
#define SIM_BENCH_H

#include <linux/mutex.h>
#include <linux/spinlock.h>
#include <linux/timekeeping.h>

#include "../engine.h"

#define SIM_REPLY_SIZE		2048

struct dentry;
struct device;
struct seq_file;

/**
 * struct sim_bench - one chip or port
 * @lock: covers @sim; raw, as hosts touch lines with interrupts off
 * @sleeps: waits are slept through, as on an I2C expander
 * @reply_lock: covers @reply
 * @reply: the answer to the latest write to the control file
 * @sim: the engine
 */
struct sim_bench {
	raw_spinlock_t lock;
	bool sleeps;
	struct mutex reply_lock;	/* taken before @lock */
	char reply[SIM_REPLY_SIZE];
	struct sim sim;
};

extern struct dentry *sim_debugfs_root;

/* Makes a bench that lasts as long as @dev is bound, and runs its "multitap,setup". */
struct sim_bench *sim_bench_create(struct device *dev, unsigned int lines);
/* Shows its files, once the face is ready. */
int sim_bench_publish(struct device *dev, struct sim_bench *bench, const char *name);
void sim_bench_wait(const struct sim_bench *bench, u64 ns);

/* Lets the engine print straight into a seq_file. */
struct sim_text sim_seq_begin(struct seq_file *file);
void sim_seq_end(struct seq_file *file, const struct sim_text *text);

/* A register has no lock, and lockdep's look at this one would take microseconds. */
static inline void sim_bench_lock(struct sim_bench *bench, unsigned long *flags)
	__acquires(&bench->lock)
{
	raw_local_irq_save(*flags);
	lockdep_off();
	raw_spin_lock(&bench->lock);
}

/* Brackets one access by the host. Returns the time. */
static inline u64 sim_bench_enter(struct sim_bench *bench, unsigned long *flags)
	__acquires(&bench->lock)
{
	sim_bench_lock(bench, flags);
	return ktime_get_ns();
}

/* The same for a read. The clock costs more than the rest, and is often not needed. */
static inline u64 sim_bench_enter_read(struct sim_bench *bench, unsigned long *flags)
	__acquires(&bench->lock)
{
	sim_bench_lock(bench, flags);
	return sim_is_still(&bench->sim) ? bench->sim.now : ktime_get_ns();
}

static inline void sim_bench_leave(struct sim_bench *bench, unsigned long flags)
	__releases(&bench->lock)
{
	u64 ns = sim_take_delay(&bench->sim);

	raw_spin_unlock(&bench->lock);
	lockdep_on();
	raw_local_irq_restore(flags);
	if (ns || bench->sleeps)
		sim_bench_wait(bench, ns);
}

int sim_gpio_probe(struct device *dev, const char *name);
int sim_parport_probe(struct device *dev, const char *name);

#endif
