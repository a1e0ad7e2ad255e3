// SPDX-License-Identifier: GPL-2.0-only
/* The Saturn's 6-player tap: one packet with a report from each socket. */
#include "../controllers/sega-link.h"

#define SOCKETS			6
/* The first byte of a packet identifies a tap, and the second says that it has six sockets. */
#define HEADER			0x4160

enum { OPTION_HEADER = SEGA_LINK_OPTIONS, OPTION_SCAN };

struct tap {
	struct sega_link link;
	u8 nibbles[SEGA_MAX_TAP_PACKET];
	u8 sockets[SEGA_MAX_TAP_PACKET];
};

static void tap_fill(void *owner, u64 now, struct sega_packet *packet)
{
	struct sim_device *dev = owner;
	unsigned int socket;

	sega_put_byte(packet, dev->option[OPTION_HEADER] >> 8);
	sega_put_byte(packet, dev->option[OPTION_HEADER]);
	for (socket = 0; socket < SOCKETS; socket++)
		saturn_put_report(&dev->socket[socket], now, packet);
	saturn_put_trailer(packet);
}

static const struct sega_sender tap_sender = {
	.rest = SATURN_IDLE_NIBBLE,
	.selected = SATURN_IDLE_NIBBLE,
	.fill = tap_fill,
};

static void tap_step(struct sim_device *dev, u64 now, u32 changed)
{
	struct tap *tap = sim_state(dev, struct tap);
	const struct sega_end end = {
		&tap_sender, dev, dev, dev->option, &tap->link, tap->nibbles,
		dev->option[OPTION_SCAN] ? tap->sockets : NULL
	};
	struct sega_output out = sega_link_step(&end, now, dev->in);

	sega_show(dev, 0, &out);
	sim_wake(dev, out.wake);
}

SIM_MODEL(saturn_tap) = {
	.name = "saturn-tap",
	.pins = sega_one_plug,
	.sockets = SOCKETS,
	.kinds = SIM_KINDS(&sim_saturn_pad, &sim_saturn_3d_pad, &sim_sega_mouse,
			   &sim_md_6_button, &sim_md_3_button, &sim_saturn_other),
	.options = (const struct sim_option []){
		SEGA_LINK_OPTION_TABLE(SATURN_ACK_NS, 0),
		[OPTION_HEADER] = { "header", HEADER, 0xffff },
		[OPTION_SCAN] = SEGA_SCAN_OPTION,
		{ }
	},
	.variants = SIM_WORDS("ack=0", "ack=20us jitter=20us latch=select",
			      "busy=100us lag=1500ns recovery=20us", "patience=2ms"),
	.frame_gap_ns = 1500 * SIM_US,
	.step = tap_step,
};
