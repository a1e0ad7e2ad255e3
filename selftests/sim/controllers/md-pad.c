// SPDX-License-Identifier: GPL-2.0-only
/*
 * Mega Drive and Master System pads.
 *
 * A 3-button pad is a multiplexer on TH. A 6-button pad also counts TH's rising
 * edges, shows other things after the second and third, and forgets the count
 * when a timer runs out.
 */
#include "sega.h"

#define UP_DOWN			GENMASK(1, 0)
#define TL_TR			(SEGA_TL | SEGA_TR)
/* After so many rises of TH, a 6-button pad shows its signature, its extra buttons, or neither. */
#define RISES_SIGNATURE		2
#define RISES_EXTRA		3
#define RISES_DONE		4
/* A wireless receiver's firmware cannot follow edges that are closer. */
#define RECEIVER_EDGE_GAP_NS	1400
/* One measured pad needs TH's second rise this soon after the first. */
#define LONGEST_PAUSE_NS	(1100 * SIM_US)

enum option {
	OPTION_DELAY,		/* from TH to the outputs */
	OPTION_RECEIVER,	/* firmware that runs only when TH moves */
	OPTION_RESET,		/* how long the timer runs */
	OPTION_TIMER,		/* it runs from the latest edge, or from the first rise */
	OPTION_RESTART,		/* a fifth pulse begins the cycle again */
	OPTION_EXTRA_CB,	/* TR and TL beside X, Y and Z: C and B, or high */
	OPTION_LAST,		/* the nibble of the last phase */
};

struct pad {
	u64 timer_start;
	u64 last_edge;
	u8 rises;
	u8 levels;
	bool timing;
	bool th_low;
	bool rested_low;
	bool started;
};

static u8 pad_levels(const struct sim_controller *ctl, const struct pad *pad)
{
	u8 directions = sega_contacts(ctl, SEGA_GROUP_DIRECTIONS);
	u8 buttons = sega_contacts(ctl, SEGA_GROUP_START_ACB);
	u8 start_a = (buttons << 2) & TL_TR;
	u8 c_b = (buttons << 4) & TL_TR;

	if (pad->th_low && pad->rises == RISES_SIGNATURE)
		return start_a;
	if (pad->th_low && pad->rises == RISES_EXTRA)
		return start_a | ctl->option[OPTION_LAST];
	if (pad->th_low)
		return start_a | (directions & UP_DOWN);
	if (pad->rises == RISES_EXTRA)
		return (ctl->option[OPTION_EXTRA_CB] ? TL_TR : c_b) |
		       sega_contacts(ctl, SEGA_GROUP_XYZ);
	return c_b | directions;
}

static u64 pad_reset_time(const struct sim_controller *ctl, const struct pad *pad)
{
	return pad->timing ? pad->timer_start + ctl->option[OPTION_RESET] : SIM_NEVER;
}

static void pad_run_timer(const struct sim_controller *ctl, struct pad *pad, u64 now)
{
	if (now < pad_reset_time(ctl, pad))
		return;

	pad->timing = false;
	pad->rises = 0;
	pad->rested_low = pad->th_low;
}

static void pad_edge(const struct sim_controller *ctl, struct pad *pad, u64 now)
{
	pad->th_low = !pad->th_low;
	pad->last_edge = now;
	if (ctl->kind != &sim_md_6_button)
		return;

	if (!ctl->option[OPTION_TIMER] || (!pad->th_low && !pad->timing)) {
		pad->timing = true;
		pad->timer_start = now;
	}
	if (pad->th_low)
		return;

	/* A wireless receiver misses the first rise if TH was low while it rested. */
	if (pad->rested_low && ctl->option[OPTION_RECEIVER])
		pad->rested_low = false;
	else if (pad->rises < RISES_DONE)
		pad->rises++;
	if (pad->rises == RISES_DONE && ctl->option[OPTION_RESTART])
		pad->rises = 0;
}

static struct sega_output pad_step(struct sim_controller *ctl, u64 now, u32 in)
{
	struct pad *pad = sim_state(ctl, struct pad);
	bool is_receiver = ctl->option[OPTION_RECEIVER];
	bool edge = pad->th_low != !(in & SEGA_TH);
	struct sega_output out;
	u64 settled;

	pad_run_timer(ctl, pad, now);
	if (edge && is_receiver && pad->started && now - pad->last_edge < RECEIVER_EDGE_GAP_NS)
		sim_violation(ctl->dev, "TH edges too close for a wireless receiver");
	if (edge)
		pad_edge(ctl, pad, now);
	if (edge || !is_receiver || !pad->started)
		pad->levels = pad_levels(ctl, pad);
	pad->started = true;

	settled = pad->last_edge + ctl->option[OPTION_DELAY];
	out = sega_steady(SEGA_PAD_LINES, pad->levels, settled > now ? settled : now);
	out.wake = pad_reset_time(ctl, pad);
	return out;
}

/*
 * A tap reads a pad with the same four pulses as a console, here in no time. So
 * a 6-button pad whose counter has not reset yet is taken for a 3-button pad.
 */
static u8 pad_scan(struct sim_controller *ctl, u64 now, struct sega_packet *data)
{
	struct pad *pad = sim_state(ctl, struct pad);
	u8 low[RISES_DONE], high[RISES_DONE];
	unsigned int pulse;

	pad_run_timer(ctl, pad, now);
	if (pad->th_low)
		pad_edge(ctl, pad, now);

	for (pulse = 0; pulse < RISES_DONE; pulse++) {
		pad_edge(ctl, pad, now);
		low[pulse] = pad_levels(ctl, pad);
		pad_edge(ctl, pad, now);
		high[pulse] = pad_levels(ctl, pad);
	}

	sega_put(data, sega_contacts(ctl, SEGA_GROUP_DIRECTIONS));
	sega_put(data, sega_contacts(ctl, SEGA_GROUP_START_ACB));
	if ((low[RISES_SIGNATURE] & SEGA_DATA) || !(low[RISES_EXTRA] & SEGA_DATA & ~UP_DOWN))
		return SEGA_TYPE_3_BUTTON;

	sega_put(data, high[RISES_SIGNATURE]);
	return SEGA_TYPE_6_BUTTON;
}

u64 sega_pad_timeout_ns(const struct sim_controller *ctl)
{
	if (ctl->kind != &sim_md_6_button)
		return SIM_NEVER;

	return sim_clamp(ctl->option[OPTION_RESET], 0, LONGEST_PAUSE_NS);
}

static const struct sega_peripheral md_pad = { pad_step, pad_scan };

#define PAD_OPTIONS \
	[OPTION_DELAY] = { "delay", 100, SIM_MS }, \
	[OPTION_RECEIVER] = { "receiver", .words = SIM_WORDS("no", "yes") }

const struct sim_kind sim_md_3_button = {
	.name = "md-3-button",
	.buttons = (const struct sim_button []){ SEGA_DIRECTIONS, SEGA_START_ACB, { } },
	.options = (const struct sim_option []){ PAD_OPTIONS, { } },
	.variants = SIM_WORDS("delay=500ns receiver=yes"),
	.data = &md_pad,
};

const struct sim_kind sim_md_6_button = {
	.name = "md-6-button",
	.buttons = (const struct sim_button []){
		SEGA_DIRECTIONS, SEGA_START_ACB, SEGA_XYZ, { "Mode", BTN_SELECT }, { }
	},
	.options = (const struct sim_option []){
		PAD_OPTIONS,
		[OPTION_RESET] = { "reset", 1500 * SIM_US, 100 * SIM_MS },
		[OPTION_TIMER] = { "timer", .words = SIM_WORDS("latest", "first") },
		[OPTION_RESTART] = { "restart", .words = SIM_WORDS("no", "yes") },
		[OPTION_EXTRA_CB] = { "extra-cb", .words = SIM_WORDS("buttons", "high") },
		[OPTION_LAST] = { "last", SEGA_DATA, SEGA_DATA },
		{ }
	},
	.variants = SIM_WORDS(/* Sega's own */
			      "reset=1600us timer=first extra-cb=high",
			      "reset=1400us delay=65ns last=12",
			      /* Unbranded */
			      "reset=2300us delay=250ns",
			      "reset=2300us delay=250ns timer=first",
			      /* Retro-Bit */
			      "reset=100us delay=290ns",
			      "reset=100us delay=290ns timer=first",
			      /* 8BitDo, and with Home and Star held */
			      "reset=1600us delay=500ns receiver=yes restart=yes",
			      "reset=1600us delay=500ns receiver=yes restart=yes last=10"),
	.data = &md_pad,
};

/* Six bare switches to ground. */
static struct sega_output sms_step(struct sim_controller *ctl, u64 now, u32 in)
{
	return sega_steady(ctl->buttons & SEGA_PAD_LINES, 0, now);
}

const struct sim_kind sim_sms_pad = {
	.name = "sms-pad",
	.buttons = (const struct sim_button []){
		SEGA_DIRECTIONS, { "1", BTN_SOUTH }, { "2", BTN_EAST }, { }
	},
	.data = &(const struct sega_peripheral){ sms_step },
};
