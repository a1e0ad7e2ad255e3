// SPDX-License-Identifier: GPL-2.0-only
/* Runs the models: their power, their steps, their outputs and clashes with the host. */
#include "internal.h"

#define SIM_FRAME_GAP_NS	(200 * SIM_US)

#define sim_for_each_bit(bit, rest, mask) \
	for ((rest) = (mask); (rest) && ((bit) = __builtin_ctz(rest), true); (rest) &= (rest) - 1)

static u32 sim_copy_bits(u32 to, u32 from, u32 mask)
{
	return (to & ~mask) | (from & mask);
}

static u32 sim_cable_delay(const struct sim_device *dev, unsigned int pin, bool low)
{
	const struct sim_line *line;

	if (dev->plug.actual[pin] == SIM_NO_LINE)
		return 0;
	line = &dev->sim->line[dev->plug.actual[pin]];
	return low && line->slow_rise_only ? 0 : line->slow_ns;
}

/* A released pin is recorded with a high level. */
static void sim_output(struct sim_device *dev, u32 pins, u32 driven, u32 levels, u64 when)
{
	struct sim_plug *plug = &dev->plug;
	u32 rest, changes = pins & ((plug->driven ^ driven) | (plug->levels ^ levels));
	unsigned int pin;

	sim_for_each_bit(pin, rest, changes) {
		if (dev->sim->now >= plug->due[pin]) {
			plug->was_driven = sim_copy_bits(plug->was_driven, plug->driven, BIT(pin));
			plug->was_levels = sim_copy_bits(plug->was_levels, plug->levels, BIT(pin));
		}
		plug->due[pin] = when + sim_cable_delay(dev, pin, !(levels & BIT(pin)));
		if (plug->due[pin] > dev->sim->settled_at)
			dev->sim->settled_at = plug->due[pin];
	}
	plug->driven = sim_copy_bits(plug->driven, driven, changes);
	plug->levels = sim_copy_bits(plug->levels, levels, changes);
}

void sim_drive(struct sim_device *dev, u32 pins, u32 levels, u64 when)
{
	sim_output(dev, pins, pins, levels, when);
}

void sim_release(struct sim_device *dev, u32 pins, u64 when)
{
	sim_output(dev, pins, 0, pins, when);
}

static void sim_wake_device(struct sim *sim, unsigned int index)
{
	sim_refresh(&sim->device[index]);
}

void sim_wake(struct sim_device *dev, u64 when)
{
	struct sim *sim = dev->sim;

	sim_schedule(sim, sim_wake_device, sim_device_index(dev),
		     when > sim->now ? when : sim->now + 1);
}

void sim_violation(struct sim_device *dev, const char *what)
{
	dev->plug.violation = what;
	dev->plug.violations++;
	dev->sim->count.violations++;
}

/* A fight is a pin that both the host and a device drive. Each is counted once, at its start. */
static void sim_check_fights(struct sim *sim, unsigned int index)
{
	struct sim_device *dev = &sim->device[index];
	struct sim_plug *plug = &dev->plug;
	u64 next = SIM_NEVER;
	u32 rest, fighting = 0;
	unsigned int pin;
	bool level;

	sim_for_each_bit(pin, rest, dev->host_driven & (plug->driven | plug->was_driven)) {
		if (plug->live && sim_pin_output(dev, pin, &level)) {
			fighting |= BIT(pin);
			sim->count.fights += !(plug->fighting & BIT(pin));
		}
		if (plug->due[pin] > sim->now && plug->due[pin] < next)
			next = plug->due[pin];
	}
	plug->fighting = fighting;
	if (next != SIM_NEVER)
		sim_schedule(sim, sim_check_fights, index, next);
}

static void sim_step(struct sim_device *dev, u32 changed)
{
	const struct sim_plug *plug = &dev->plug;

	if (!plug->live)
		return;
	dev->model->step(dev, dev->sim->now, changed);
	if (plug->fighting | (dev->host_driven & (plug->driven | plug->was_driven)))
		sim_check_fights(dev->sim, sim_device_index(dev));
}

void sim_refresh(struct sim_device *dev)
{
	sim_step(dev, 0);
}

static void sim_count_edge(struct sim *sim, struct sim_device *dev)
{
	struct sim_plug *plug = &dev->plug;

	if (sim->now >= plug->frame_ends) {
		plug->frames++;
		plug->last_frame_edges = plug->frame_edges;
		plug->frame_edges = 0;
	}
	plug->frame_ends = sim->now + (dev->model->frame_gap_ns ?: SIM_FRAME_GAP_NS);
	plug->frame_edges++;
	plug->edges++;
	if (sim->edge_waits)
		sim_trigger_delayed(dev);
}

void sim_step_devices(struct sim *sim, bool by_host)
{
	unsigned int index;
	u32 rest;

	sim_for_each_bit(index, rest, sim->stale_devices) {
		struct sim_device *dev = &sim->device[index];
		u32 changed = dev->in ^ dev->plug.next_in;

		if (!changed && dev->host_driven == dev->plug.next_host_driven)
			continue;
		dev->in = dev->plug.next_in;
		dev->host_driven = dev->plug.next_host_driven;
		if (changed && by_host)
			sim_count_edge(sim, dev);
		sim_step(dev, changed);
	}
	sim->stale_devices = 0;
}

void sim_power_controller(struct sim_controller *ctl, u64 now)
{
	memset(ctl->state, 0, sizeof(ctl->state));
	ctl->dx = 0;
	ctl->dy = 0;
	if (ctl->kind && ctl->kind->power_on)
		ctl->kind->power_on(ctl, now);
}

static void sim_power_on(struct sim_device *dev)
{
	u64 now = dev->sim->now;
	unsigned int i;

	memset(dev->state, 0, sizeof(dev->state));
	for (i = 0; i < dev->model->sockets; i++)
		sim_power_controller(&dev->socket[i], now);
	if (dev->model->power_on)
		dev->model->power_on(dev, now);
	sim_refresh(dev);
}

/* Without a supply, protection diodes can hold a chip's outputs near ground. */
static u32 sim_clamped_pins(const struct sim_device *dev)
{
	unsigned int pin;
	u32 pins = 0;

	if (!dev->plug.attached || dev->plug.power != SIM_POWER_CLAMPED)
		return 0;
	sim_for_each(pin, dev->model->pins, name)
		if (dev->model->pins[pin].direction & SIM_TO_HOST)
			pins |= BIT(pin);
	return pins;
}

/* Call this after changing &sim_plug.attached or &sim_plug.power. */
void sim_update_power(struct sim_device *dev)
{
	struct sim_plug *plug = &dev->plug;
	bool live = plug->attached && plug->power == SIM_POWER_ON;

	if (live && plug->live)
		return;

	plug->live = live;
	plug->driven = sim_clamped_pins(dev);
	plug->levels = ~plug->driven;
	plug->was_driven = 0;
	plug->fighting = 0;
	memset(plug->due, 0, sizeof(plug->due));
	sim_wake(dev, SIM_NEVER);
	if (live)
		sim_power_on(dev);
}

struct sim_device *sim_find_device(struct sim *sim, const char *name)
{
	unsigned int i;

	for (i = 0; i < sim->devices; i++)
		if (!strcmp(sim->device[i].name, name))
			return &sim->device[i];
	return NULL;
}
