// SPDX-License-Identifier: GPL-2.0-only
/*
 * Things that happen later. There is no timer: whatever has fallen due is
 * caught up with, in order and at its own time, before the next access.
 */
#include "internal.h"

static void sim_note_next_event(struct sim *sim)
{
	sim->next_event = sim->events ? sim->event[sim->events - 1].time : SIM_NEVER;
}

static void sim_cancel(struct sim *sim, enum sim_event_type type, unsigned int index)
{
	unsigned int i, kept = 0;

	for (i = 0; i < sim->events; i++)
		if (sim->event[i].type != type || sim->event[i].index != index)
			sim->event[kept++] = sim->event[i];
	sim->events = kept;
}

/* Replaces the event of this type and index, if there is one. */
void sim_schedule(struct sim *sim, enum sim_event_type type, unsigned int index, u64 time)
{
	unsigned int i;

	sim_cancel(sim, type, index);
	if (time != SIM_NEVER) {
		for (i = sim->events++; i && sim->event[i - 1].time <= time; i--)
			sim->event[i] = sim->event[i - 1];
		sim->event[i] = (struct sim_event){ time, type, index };
	}
	sim_note_next_event(sim);
}

static void sim_run_order(struct sim *sim, struct sim_order *order)
{
	struct sim_text discard = { };
	char text[SIM_ORDER_SIZE];

	/* The command may itself place an order, in this very slot. */
	memcpy(text, order->text, sizeof(text));
	order->used = false;
	if (sim_run_command(sim, text, &discard))
		sim->count.errors++;
}

static void sim_run_event(struct sim *sim, const struct sim_event *event)
{
	switch (event->type) {
	case SIM_EVENT_WAKE:
		sim_refresh(&sim->device[event->index]);
		break;
	case SIM_EVENT_FIGHT:
		sim_check_fights(&sim->device[event->index]);
		break;
	case SIM_EVENT_ARRIVAL:
		sim_line_arrives(sim, event->index);
		break;
	case SIM_EVENT_SPIKE:
		sim_line_spikes(sim, event->index);
		break;
	case SIM_EVENT_POSTED:
		sim_deliver_posted(sim);
		break;
	case SIM_EVENT_ORDER:
		sim_run_order(sim, &sim->order[event->index]);
		break;
	}
}

void sim_run_events(struct sim *sim, u64 now)
{
	while (sim->events && sim->next_event <= now) {
		struct sim_event event = sim->event[--sim->events];

		sim_note_next_event(sim);
		if (event.time > sim->now)
			sim->now = event.time;
		sim_run_event(sim, &event);
	}
}

/* Called at each of a device's edges while any order waits for one. */
void sim_trigger_orders(struct sim_device *dev)
{
	struct sim *sim = dev->sim;
	unsigned int i, left = sim->edge_orders;

	for (i = 0; left; i++) {
		struct sim_order *order = &sim->order[i];

		if (!order->used || !order->dev)
			continue;
		left--;
		if (order->dev != dev || dev->plug.frames < order->frame)
			continue;

		if (dev->plug.frames > order->frame) {
			order->used = false;
			sim->count.missed++;
		} else if (dev->plug.frame_edges == order->edge) {
			sim_schedule(sim, SIM_EVENT_ORDER, i, sim->now);
		} else {
			continue;
		}
		order->dev = NULL;
		sim->edge_orders--;
	}
}

unsigned int sim_pending_orders(const struct sim *sim)
{
	unsigned int i, pending = 0;

	for (i = 0; i < SIM_MAX_ORDERS; i++)
		pending += sim->order[i].used;
	return pending;
}
