// SPDX-License-Identifier: GPL-2.0-only
/*
 * Shares one budget of processor time among all adapters.
 *
 * An adapter that needs less than an even part gets all that it needs, and the others divide
 * the rest. One that is being played on counts several times. Each works out its own part
 * before it sleeps, from what the others are using.
 */

#include <linux/cpumask.h>
#include <linux/list.h>
#include <linux/spinlock.h>

#include "multitap.h"

/* In thousandths of a core: just under a third of the only one, or half of one of several. */
#define BUDGET_ONE_CORE		320
#define BUDGET_MORE_CORES	480
/* With more, a press could begin and end between two polls of an adapter that is idle. */
#define BUDGET_PLAYING_WEIGHT	4

static LIST_HEAD(budget_adapters);
static DEFINE_SPINLOCK(budget_lock);

static unsigned int budget_weight(enum multitap_activity activity)
{
	return activity == MULTITAP_PLAYING ? BUDGET_PLAYING_WEIGHT : 1;
}

/* Returns the share for a weight of 1, if the others that use at most @least for each keep it. */
static unsigned int budget_divide(const struct multitap *adapter, unsigned int weights,
				  unsigned int least)
{
	unsigned int left = num_online_cpus() > 1 ? BUDGET_MORE_CORES : BUDGET_ONE_CORE;
	const struct multitap *other;

	list_for_each_entry(other, &budget_adapters, budget_node) {
		unsigned int weight = budget_weight(READ_ONCE(other->activity));
		unsigned int used = READ_ONCE(other->used_per_mille);

		if (other == adapter)
			continue;
		if (used <= least * weight)
			left -= min(used, left);
		else
			weights += weight;
	}

	return left / weights;
}

static bool budget_others_are_open(const struct multitap *adapter)
{
	const struct multitap *other;

	list_for_each_entry(other, &budget_adapters, budget_node)
		if (other != adapter && atomic_read(&other->users))
			return true;

	return false;
}

/* Tells an adapter's pace how much it may take, and whether it has company. */
void multitap_budget_update(struct multitap *adapter, bool open)
{
	struct multitap_pace *pace = &adapter->reader.pace;
	unsigned int weight, share = 0, last;

	spin_lock(&budget_lock);
	pace->others_are_open = budget_others_are_open(adapter);
	weight = budget_weight(multitap_pace_activity(pace, open));
	do {
		last = share;
		share = budget_divide(adapter, weight, last);
	} while (share > last);
	spin_unlock(&budget_lock);

	pace->allowed_per_mille = max(share, 1U) * weight;
}

void multitap_budget_join(struct multitap *adapter)
{
	spin_lock(&budget_lock);
	list_add(&adapter->budget_node, &budget_adapters);
	spin_unlock(&budget_lock);
}

void multitap_budget_leave(struct multitap *adapter)
{
	spin_lock(&budget_lock);
	list_del(&adapter->budget_node);
	spin_unlock(&budget_lock);
}
