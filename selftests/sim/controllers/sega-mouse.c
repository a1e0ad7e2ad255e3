// SPDX-License-Identifier: GPL-2.0-only
/* The Mega Drive's mouse, which the Saturn got again with another plug. */
#include "sega-link.h"

#define MOTION_MIN		(-256)
#define MOTION_MAX		255
/* The flags for X in the first data nibble. Those for Y are one bit higher. */
#define FLAG_SIGN		BIT(0)
#define FLAG_OVERFLOW		BIT(2)
#define PREAMBLE		0xff

#define ACK_NS			(13 * SIM_US)
#define FIRST_ACK_NS		(34 * SIM_US)
#define DATA_LEAD_NS		4800

static u8 motion_flags(s32 motion)
{
	return (motion < 0 ? FLAG_SIGN : 0) |
	       (motion < MOTION_MIN || motion > MOTION_MAX ? FLAG_OVERFLOW : 0);
}

/* After an overflow only the sign means anything. */
static u8 motion_byte(struct sim_controller *ctl, s32 motion)
{
	return motion_flags(motion) & FLAG_OVERFLOW ? sim_random(ctl->dev->sim) : (u32)motion;
}

static u8 mouse_scan(struct sim_controller *ctl, u64 now, struct sega_packet *data)
{
	s32 right = ctl->dx, away = -ctl->dy;

	sega_put(data, motion_flags(right) | motion_flags(away) << 1);
	sega_put(data, ctl->buttons);
	sega_put_byte(data, motion_byte(ctl, right));
	sega_put_byte(data, motion_byte(ctl, away));
	ctl->dx = 0;
	ctl->dy = 0;

	return SEGA_TYPE_MOUSE;
}

static void mouse_fill(void *ctl, u64 now, struct sega_packet *packet)
{
	sega_put_byte(packet, PREAMBLE);
	mouse_scan(ctl, now, packet);
}

static const struct sega_sender mouse_sender = {
	.rest = 0x0,
	.selected = 0xb,
	.lead_ns = DATA_LEAD_NS,
	.strict_end = true,
	.fill = mouse_fill,
};

static struct sega_output mouse_step(struct sim_controller *ctl, u64 now, u32 in)
{
	return sega_link_controller_step(&mouse_sender, ctl, now, in);
}

const struct sim_kind sim_sega_mouse = {
	.name = "sega-mouse",
	.buttons = (const struct sim_button []){
		{ "Left", BTN_LEFT },
		{ "Right", BTN_RIGHT },
		{ "Middle", BTN_MIDDLE },
		{ "Start", BTN_SIDE },
		{ }
	},
	.options = (const struct sim_option []){
		SEGA_LINK_OPTION_TABLE(ACK_NS, FIRST_ACK_NS),
		{ }
	},
	.variants = SIM_WORDS("ack=0 busy=0", "ack=12us jitter=5us latch=select", "recovery=20us"),
	.max_motion = MOTION_MAX,
	.data = &(const struct sega_peripheral){ mouse_step, mouse_scan },
};
