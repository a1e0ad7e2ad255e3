// SPDX-License-Identifier: GPL-2.0-only
/* Commits one kernel fault when loaded, to show that the runner notices it. */
#include <linux/compiler.h>
#include <linux/kernel.h>
#include <linux/module.h>
#include <linux/preempt.h>
#include <linux/slab.h>
#include <linux/string.h>

/* A stale pointer on a stack or in a register can hide a single leak. */
#define FAULTY_LEAKS		16
#define FAULTY_BLOCK_BYTES	64

static char *fault = "";
module_param(fault, charp, 0);
MODULE_PARM_DESC(fault, "warning, leak, use-after-free or atomic-sleep");

static char *faulty_block;

static void faulty_leak(void)
{
	int i;

	for (i = 0; i < FAULTY_LEAKS; i++)
		WRITE_ONCE(faulty_block, kzalloc(FAULTY_BLOCK_BYTES, GFP_KERNEL));
}

static void faulty_use_after_free(void)
{
	faulty_block = kzalloc(FAULTY_BLOCK_BYTES, GFP_KERNEL);
	kfree(faulty_block);
	pr_info("read %d\n", READ_ONCE(*faulty_block));
}

static void faulty_atomic_sleep(void)
{
	preempt_disable();
	might_sleep();
	preempt_enable();
}

static int __init faulty_init(void)
{
	if (!strcmp(fault, "warning"))
		WARN_ON(1);
	else if (!strcmp(fault, "leak"))
		faulty_leak();
	else if (!strcmp(fault, "use-after-free"))
		faulty_use_after_free();
	else if (!strcmp(fault, "atomic-sleep"))
		faulty_atomic_sleep();
	else
		return -EINVAL;

	return 0;
}
module_init(faulty_init);

MODULE_DESCRIPTION("Deliberate faults for the test runner's own test");
MODULE_LICENSE("GPL");
