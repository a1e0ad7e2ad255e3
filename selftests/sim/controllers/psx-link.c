// SPDX-License-Identifier: GPL-2.0-only
/*
 * The PlayStation's serial link: SPI mode 3 with the lowest bit first. Both sides change
 * their line when CLK falls and read when it rises. ACK is left out, as no wiring has it.
 */
#include "psx.h"

/* A DualShock 2 lets go of DAT this long after ATT rises. */
#define RELEASE_NS		9000
/* An SCPH-1080 lets go of DAT just after the eighth rise of CLK in each byte. */
#define EARLY_RELEASE_NS	50
#define TAP_DELAY_NS		300

const struct sim_pin psx_pins[] = {
	[PSX_CLK] = { "clk", SIM_FROM_HOST },
	[PSX_CMD] = { "cmd", SIM_FROM_HOST },
	[PSX_ATT] = { "att", SIM_FROM_HOST },
	[PSX_DAT] = { "dat", SIM_TO_HOST },
	{ }
};

static void link_drop(struct sim_device *dev, struct psx_link *link, u64 when)
{
	link->active = false;
	link->talker = NULL;
	sim_release(dev, BIT(PSX_DAT), when);
}

static const char *link_breach(const struct psx_link *link, const u32 *option)
{
	if (link->setup_ns < option[PSX_OPT_SETUP])
		return "the clock started too soon after ATT fell";
	if (link->half_ns < option[PSX_OPT_HALF_CLOCK])
		return "the clock was too fast";
	if (link->gap_ns < option[PSX_OPT_GAP])
		return "a byte started before the last was acknowledged";
	return NULL;
}

/* A controller that is hurried, or kept waiting beyond its patience, gives the transfer up. */
static bool link_keeps_up(struct sim_device *dev, const struct psx_link *link)
{
	const u32 *option = link->talker->option;
	const char *breach = link_breach(link, option);

	if (breach)
		sim_violation(dev, breach);
	return !breach && (!option[PSX_OPT_PATIENCE] || link->pause_ns <= option[PSX_OPT_PATIENCE]);
}

static void link_time_edge(struct psx_link *link, u64 now, bool starts_byte)
{
	u64 *shortest = &link->half_ns, since = now - link->edge_at;

	if (starts_byte)
		shortest = link->index ? &link->gap_ns : &link->setup_ns;
	if (since < *shortest)
		*shortest = since;
	if (since > link->pause_ns)
		link->pause_ns = since;
	link->edge_at = now;
}

static void link_send_bit(struct sim_device *dev, const struct psx_link *link, u64 now)
{
	const struct sim_controller *ctl = link->talker;
	u64 valid = now + (ctl ? ctl->option[PSX_OPT_DELAY] : TAP_DELAY_NS);

	if (!(link->out & BIT(link->bits)))
		sim_drive(dev, BIT(PSX_DAT), 0, valid);
	else if (ctl && ctl->option[PSX_OPT_DAT])
		sim_drive(dev, BIT(PSX_DAT), BIT(PSX_DAT), valid);
	else
		sim_release(dev, BIT(PSX_DAT), valid);
}

static void link_take_bit(struct sim_device *dev, struct psx_link *link, u64 now,
			  psx_responder *respond)
{
	int next;

	link->in = link->in >> 1 | (dev->in & BIT(PSX_CMD) ? 0x80 : 0);
	if (++link->bits < 8)
		return;

	if (link->talker && link->talker->option[PSX_OPT_LAST_BIT])
		sim_release(dev, BIT(PSX_DAT), now + EARLY_RELEASE_NS);

	next = respond(dev, link, now);
	link->index++;
	link->bits = 0;
	link->out = next;
	if (next == PSX_SILENT)
		link_drop(dev, link, now + RELEASE_NS);
}

static void link_clock(struct sim_device *dev, struct psx_link *link, u64 now,
		       psx_responder *respond)
{
	bool rose = dev->in & BIT(PSX_CLK);

	link_time_edge(link, now, !rose && !link->bits);
	if (link->talker && !link_keeps_up(dev, link))
		link_drop(dev, link, now);
	else if (rose)
		link_take_bit(dev, link, now, respond);
	else
		link_send_bit(dev, link, now);
}

void psx_link_step(struct sim_device *dev, struct psx_link *link, u64 now, u32 changed,
		   psx_responder *respond)
{
	bool selected = !(dev->in & BIT(PSX_ATT));
	unsigned int i;

	if (link->talker && !psx_is_selected(link->talker))
		link_drop(dev, link, now);

	if (changed & BIT(PSX_ATT)) {
		link_drop(dev, link, now + RELEASE_NS);
		*link = (struct psx_link){
			.edge_at = now, .setup_ns = SIM_NEVER, .half_ns = SIM_NEVER,
			.gap_ns = SIM_NEVER, .out = PSX_UNDRIVEN, .active = selected,
		};
	} else if (changed & BIT(PSX_CLK) && link->active) {
		link_clock(dev, link, now, respond);
	}

	if (changed && !(changed & BIT(PSX_ATT)))
		return;
	for (i = 0; i < dev->model->sockets; i++) {
		if (!selected)
			psx_deselect(&dev->socket[i], now);
		psx_rest(&dev->socket[i]);
	}
}
