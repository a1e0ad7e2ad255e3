// SPDX-License-Identifier: GPL-2.0-only
/*
 * The SNES multitap, and ports wired directly beside it.
 *
 * The tap is a switch: select routes one pair of its sockets to D0 and D1, and
 * the clock to that pair. One latch pulse loads every device.
 *
 * A frame at the console's timing takes half a millisecond, so the clock is made
 * faster where the pads allow it. To find that out, slow frames also read each bit
 * 1 us after its clock edge, and compare that with the normal sample. Fast frames
 * repeat the test at one place, where a pad's data line falls for its padding bits.
 * If that fall is late or at the wrong bit, the console's timing comes back. A clone
 * without that fall cannot show that it has followed the clock, and never gets a fast one.
 *
 * Some taps raise select slowly. If it is still low at the next latch, the second pair is
 * read in place of the first. So a reading that this could explain is not believed until
 * it comes again after a full rest.
 */

#include <linux/bitops.h>
#include <linux/ktime.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "nintendo.h"
#include "snes.h"
#include "table.h"

#define SNES_SELECT		BIT(2)	/* high for a tap's first pair, low for its second */
#define SNES_DATA		GENMASK(6, 3)
#define SNES_DATA_D1		(BIT(4) | BIT(6))
#define SNES_DIRECT		GENMASK(12, 7)
#define SNES_MAX_SOCKETS	14
#define SNES_TAP_SOCKETS	4
#define SNES_PAIR		2

enum { SNES_OPTION_CONSOLE_TIMING, SNES_OPTION_NES_PORTS };

/* A select line that is only pulled up rises slowly. Nobody has said how slowly; we allow 1 ms. */
#define SNES_REST_US		1100
/* The Hyperkin mouse needs this between its ID and its motion. */
#define SNES_MOUSE_PAUSE_NS	16000
/* The least that the fast clock stays at each level. */
#define SNES_FAST_HIGH_NS	1600
#define SNES_FAST_LOW_NS	400
/* A bit must be there this soon after the clock's rise, which leaves a fast frame a margin. */
#define SNES_EARLY_NS		1000
/* A device must keep up in this many frames running: an interrupt can delay one early sample. */
#define SNES_PROOF_FRAMES	3
/* Frames without a late bit before a device that was late is tried again. */
#define SNES_LATE_FRAMES	1000
/* A pad that loses its place in this many fast frames keeps the console's timing. */
#define SNES_STRIKES		3
/* How long the fast clock is used before the devices are measured again. */
#define SNES_RECHECK_MS		1000
/* A socket that reads all high may hold a clone, so it is read slowly as often as by a console. */
#define SNES_RECHECK_EMPTY_MS	15

enum snes_speed {
	SNES_SLOW,
	SNES_MEASURE,	/* slow, with the early samples */
	SNES_FAST,
};

/**
 * struct snes_pass - the bits of one pair, and of the direct ports with the first
 * @lines: the lines to read
 * @bits: how many bits were read
 * @level: the lines at each bit
 * @early: the lines shortly after the edge that brought that bit
 */
struct snes_pass {
	u32 lines;
	unsigned int bits;
	u16 level[SNES_MOUSE_BITS];
	u16 early[SNES_MOUSE_BITS + 1];
};

/**
 * struct snes - an adapter
 * @speed: of this frame
 * @pass: this frame's bits
 * @latched: the taps' lines during the latch pulse
 * @rose: the lines that were seen to rise quickly in this frame
 * @device: each socket's device
 * @kept_up: measured frames in a row in which that device kept up; negative after a late bit
 * @strikes: how many fast frames that device has spoilt
 * @lost_place: the sockets whose pads may have lost clocks in the last frame. Some clones
 *	send garbage in the frame after such a one.
 * @interrupted: the sockets that seemed to change in a frame that was skipped. If one holds the
 *	same device afterwards, that may have been plugged back in mid-frame.
 * @rises: measured frames in which each line rose quickly. A pull-up
 *	or a level shifter can make a line far slower to rise than to fall, and
 *	after a slow rise the next button reads as pressed too.
 * @edges: the bits at which some pad's padding begins
 * @needs_slow: the last frame has ruled out the fast clock for the next, so measuring is useless
 * @fast_until: the fast clock may be used until then
 * @enough_rest_us: for each tap, the shortest rest after which it was seen to work, or 0
 */
struct snes {
	enum snes_speed speed;
	struct snes_pass pass[2];
	u32 latched;
	u32 rose;

	struct snes_device device[SNES_MAX_SOCKETS];
	int kept_up[SNES_MAX_SOCKETS];
	u8 strikes[SNES_MAX_SOCKETS];
	u32 lost_place;
	u32 interrupted;
	u8 rises[MULTITAP_MAX_LINES];
	u32 edges;
	bool needs_slow;
	ktime_t fast_until;
	unsigned int enough_rest_us[MULTITAP_MAX_TAPS];
};

static u32 snes_report(const u16 *level, unsigned int bits, unsigned int line)
{
	u32 report = 0;
	unsigned int i;

	for (i = 0; i < bits; i++)
		if (!(level[i] & BIT(line)))
			report |= BIT(i);

	return report;
}

/* Takes the early sample after an edge, if it is wanted. Returns the time that it waited. */
static unsigned int snes_sample_early(struct multitap_wire *wire, struct snes_pass *pass,
				      u32 before)
{
	struct snes *snes = wire->priv;

	if (snes->speed != SNES_MEASURE)
		return 0;

	multitap_wait(wire, SNES_EARLY_NS);
	pass->early[pass->bits] = multitap_peek(wire, pass->lines);
	snes->rose |= pass->early[pass->bits] & ~before;

	return SNES_EARLY_NS;
}

/*
 * A pad puts out a bit when the clock rises, and we read it just after the next fall. On a
 * Pi 5 that read also forces the fall out to the pin, and its time counts towards the low.
 */
static void snes_shift_fast(struct multitap_wire *wire, struct snes_pass *pass, unsigned int bits)
{
	while (pass->bits < bits) {
		multitap_set_after(wire, SNES_FAST_HIGH_NS, NINTENDO_CLOCK, 0);
		pass->level[pass->bits++] = multitap_get_now(wire, pass->lines);
		multitap_delay(wire, SNES_FAST_LOW_NS);
		multitap_set(wire, NINTENDO_CLOCK, NINTENDO_CLOCK);
	}
}

static void snes_shift(struct multitap_wire *wire, struct snes_pass *pass, unsigned int bits)
{
	const struct snes *snes = wire->priv;

	if (snes->speed == SNES_FAST) {
		snes_shift_fast(wire, pass, bits);
		return;
	}

	while (pass->bits < bits) {
		u32 level = nintendo_pulse(wire, pass->lines, wire->settle_ns);

		pass->level[pass->bits++] = level;
		multitap_wait(wire, wire->settle_ns - snes_sample_early(wire, pass, level));
	}
}

/*
 * A fast frame takes the early sample too, but only where a pad is known to make an edge.
 * Returns whether it did.
 */
static bool snes_shift_to_padding(struct multitap_wire *wire, struct snes_pass *pass,
				  unsigned int bits)
{
	const struct snes *snes = wire->priv;

	snes_shift(wire, pass, bits);
	if (snes->speed != SNES_FAST || !(snes->edges & BIT(bits)))
		return false;

	multitap_wait(wire, SNES_EARLY_NS);
	pass->early[bits] = multitap_peek(wire, pass->lines);

	return true;
}

static u32 snes_mouse_lines(const struct snes_pass *pass)
{
	/* Only a line that is low at the last ID bit can be a mouse's. */
	u32 mice = pass->lines & ~pass->level[SNES_ID_BITS - 1], rest;

	for (rest = mice; rest; rest &= rest - 1)
		if (multitap_snes_identify(snes_report(pass->level, SNES_ID_BITS, __ffs(rest))) !=
		    SNES_MOUSE)
			mice &= ~BIT(__ffs(rest));

	return mice;
}

/* Reads the rest of the reports of @mice. The other lines are taken to keep their padding. */
static void snes_shift_motion(struct multitap_wire *wire, struct snes_pass *pass, u32 mice)
{
	u32 lines = pass->lines, padding = pass->level[SNES_PAD_BITS - 1] & ~mice;
	unsigned int i;

	pass->lines = mice;
	snes_shift(wire, pass, SNES_MOUSE_BITS);
	pass->lines = lines;
	for (i = SNES_PAD_BITS; i < SNES_MOUSE_BITS; i++)
		pass->level[i] |= padding;
}

static void snes_read_pass(struct multitap_wire *wire, struct snes_pass *pass)
{
	u32 last_padding = pass->level[SNES_ID_BITS], mice;
	bool early;

	snes_shift_to_padding(wire, pass, NINTENDO_NES_BITS);
	early = snes_shift_to_padding(wire, pass, SNES_ID_BITS);
	mice = snes_mouse_lines(pass);

	if (mice) {
		multitap_wait(wire, SNES_MOUSE_PAUSE_NS);
		snes_shift(wire, pass, SNES_PAD_BITS);
		snes_shift_motion(wire, pass, mice);
	} else if (early && pass->early[SNES_ID_BITS] == last_padding) {
		/* The padding is already there, so the last clock pulse would show nothing new. */
		pass->level[pass->bits++] = multitap_keep(wire, pass->lines, last_padding);
	} else {
		snes_shift(wire, pass, SNES_PAD_BITS);
	}
}

/*
 * A tap holds D1 low while it is latched. The official test also gives clock
 * pulses then, which would step a mouse's sensitivity.
 */
static void snes_latch(struct multitap_wire *wire, struct snes_pass *pass)
{
	struct snes *snes = wire->priv;
	u32 rest = multitap_get(wire, snes->speed == SNES_MEASURE ? pass->lines : 0);

	multitap_set(wire, NINTENDO_LATCH, NINTENDO_LATCH);
	snes->latched = nintendo_end_latch(wire, SNES_DATA, snes_sample_early(wire, pass, rest));

	/* This sample lets doctor tell swapped clock and latch wires from empty sockets. */
	multitap_get(wire, SNES_DATA);
}

/*
 * The first pair goes first, because the Tribal Tap clocks its first socket
 * whichever pair is selected. Select moves only while the clock is high, and
 * has the time between frames to rise again.
 */
static void snes_transfer(struct multitap_wire *wire)
{
	struct snes *snes = wire->priv;
	struct snes_pass *first = &snes->pass[0];
	struct snes_pass *second = &snes->pass[1];
	unsigned int waited_ns;

	first->lines = wire->wired & (SNES_DATA | SNES_DIRECT);
	first->bits = 0;
	second->lines = wire->wired & SNES_DATA;
	second->bits = 0;
	snes->rose = 0;

	snes_latch(wire, first);
	snes_read_pass(wire, first);
	if (!(second->lines & SNES_DATA_D1 & ~snes->latched))
		return;

	multitap_set_after(wire, SNES_FAST_HIGH_NS, SNES_SELECT, 0);
	waited_ns = snes_sample_early(wire, second, first->level[first->bits - 1]);
	multitap_wait(wire, wire->settle_ns - waited_ns);
	snes_read_pass(wire, second);
	multitap_set_after(wire, SNES_FAST_HIGH_NS, SNES_SELECT, SNES_SELECT);
}

static bool snes_has_rise(u32 report)
{
	return report & ~(report >> 1) & GENMASK(SNES_PAD_BITS - 2, 0);
}

static void snes_count_kept_up(int *kept_up, const struct snes_pass *pass, unsigned int line,
			       u32 report)
{
	u32 late = snes_report(pass->early, SNES_PAD_BITS, line) ^ report;

	/* The first bit comes with the latch, whose timing never changes. */
	if (late & GENMASK(SNES_PAD_BITS - 1, 1))
		*kept_up = -SNES_LATE_FRAMES;
	else if (*kept_up < SNES_PROOF_FRAMES)
		(*kept_up)++;
}

/* Updates what is known of a device's speed. Returns whether it may have the fast clock. */
static bool snes_calibrate(struct snes *snes, unsigned int socket, const struct snes_pass *pass,
			   unsigned int line)
{
	const struct snes_device *device = &snes->device[socket];
	unsigned int padding = device->type == SNES_PAD ? SNES_ID_BITS : NINTENDO_NES_BITS;
	int *kept_up = &snes->kept_up[socket];

	/* A clone's turbo button comes and goes, so the socket must have been still for a while. */
	if (device->type == SNES_ALL_HIGH && !device->clone) {
		*kept_up = min(*kept_up + 1, SNES_PROOF_FRAMES);
		return *kept_up == SNES_PROOF_FRAMES;
	}
	/* Only these two have a known edge in every report. */
	if ((device->type != SNES_PAD && device->type != SNES_NES_PAD) ||
	    snes->strikes[socket] >= SNES_STRIKES) {
		snes->needs_slow = true;
		return false;
	}

	snes->edges |= BIT(padding);
	if (snes->speed == SNES_FAST) {
		/* The padding came late, so this frame may have read other bits too soon. */
		if (pass->early[padding] & BIT(line))
			*kept_up = 0;
	} else if (snes->speed == SNES_MEASURE) {
		snes_count_kept_up(kept_up, pass, line, device->report);
	}

	return *kept_up == SNES_PROOF_FRAMES &&
	       (snes->rises[line] == SNES_PROOF_FRAMES || !snes_has_rise(device->report));
}

/* Takes back what was decoded for a socket, whose device was as @before. */
static void snes_skip(struct snes *snes, struct multitap_frame *frame, unsigned int index,
		      const struct snes_device *before)
{
	bool changed = snes->device[index].type != before->type;
	/* The tracker must hear of a mouse that may have gone, and drop its deferred motion. */
	bool mouse_gone = changed && before->type == SNES_MOUSE;

	if (changed)
		snes->interrupted |= BIT(index);
	snes->device[index] = *before;
	frame->socket[index] = (struct multitap_socket) { .unsure = true, .skipped = !mouse_gone };
}

/* Decodes one socket; @pass is NULL if it is cut off. Returns whether it allows the fast clock. */
static bool snes_read_socket(struct multitap_wire *wire, struct multitap_frame *frame,
			     unsigned int index, const struct snes_pass *pass, unsigned int line)
{
	struct multitap_socket *socket = &frame->socket[index];
	struct snes *snes = wire->priv;
	struct snes_device *device = &snes->device[index];
	const struct snes_device before = *device;
	bool quick;

	if (index >= wire->players)
		return true;

	if (snes->lost_place & BIT(index)) {
		snes->lost_place &= ~BIT(index);
		socket->skipped = true;
		return false;
	}

	if (!pass)
		device->clone = false;
	device->nes_port = wire->option[SNES_OPTION_NES_PORTS] & BIT(index);
	device->after_long_report = pass == &snes->pass[1] &&
				    snes_has_long_report(device - SNES_PAIR);
	multitap_snes_decode(device, pass ? snes_report(pass->level, pass->bits, line) : 0, socket);
	frame->again |= socket->deferred_dx || socket->deferred_dy;
	if (device->type != before.type) {
		snes->kept_up[index] = 0;
		snes->rises[line] = 0;

		/* It may have lost clocks. If it has really changed, a slow frame will say. */
		if (snes->speed == SNES_FAST) {
			snes->strikes[index]++;
			if (before.type != SNES_ALL_HIGH)
				snes->lost_place |= BIT(index);
			snes_skip(snes, frame, index, &before);
			return false;
		}
		snes->strikes[index] = 0;
	} else if (snes->interrupted & BIT(index)) {
		*socket = (struct multitap_socket) { .skipped = true };
	}
	snes->interrupted &= ~BIT(index);

	quick = snes_calibrate(snes, index, pass, line);
	if (snes->speed == SNES_FAST && !quick) {
		socket->unsure = true;
		snes->kept_up[index] = 0;
	}

	return quick && device->type == before.type && !socket->unsure;
}

/* Returns whether a select line that had not yet risen could explain a tap's devices. */
static bool snes_select_may_be_late(struct multitap_wire *wire, unsigned int tap,
				    const struct snes_device *device,
				    const struct snes_device *before)
{
	unsigned int *enough_us = &((struct snes *)wire->priv)->enough_rest_us[tap];
	/* A wake-up's delay makes equal rests differ a little. */
	bool enough = *enough_us && wire->rested_us >= *enough_us - *enough_us / 16;
	bool late = false, shows_something = false;
	unsigned int i;

	for (i = 0; i < SNES_TAP_SOCKETS; i++) {
		/* A clone's press looks the same in any socket and at any bit. */
		if (snes_lacks_fixed_bits(&device[i]) && snes_lacks_fixed_bits(&before[i]))
			late |= !enough && device[i].report != before[i].report;
		else
			late |= device[i].type != before[i].type;
		shows_something |= device[i].report;
	}

	if (multitap_is_rested(wire))
		return false;
	if (!late && !enough && shows_something)
		*enough_us = wire->rested_us;

	return late;
}

/* In 2P mode, or with a pad in place of the tap, D0 still carries the first socket. */
static bool snes_read_tap(struct multitap_wire *wire, struct multitap_frame *frame,
			  unsigned int tap, unsigned int first_socket)
{
	struct snes *snes = wire->priv;
	struct snes_device *device = &snes->device[first_socket];
	unsigned int d0 = __ffs(SNES_DATA) + tap * SNES_PAIR;
	bool answered = !(snes->latched & BIT(d0 + 1));
	struct snes_device before[SNES_TAP_SOCKETS];
	bool quick = true, spoilt = false;
	unsigned int i;

	memcpy(before, device, sizeof(before));
	for (i = 0; i < SNES_TAP_SOCKETS; i++) {
		const struct snes_pass *pass = &snes->pass[i / SNES_PAIR];
		unsigned int line = d0 + i % SNES_PAIR;

		quick &= snes_read_socket(wire, frame, first_socket + i,
					  answered || !i ? pass : NULL, line);
		spoilt |= snes->speed == SNES_FAST && snes->interrupted & BIT(first_socket + i);

		/* A D1 that never goes high is a short, not a tap. */
		if (answered && line != d0 &&
		    multitap_snes_identify(snes_report(pass->level, SNES_PAD_BITS, line)) !=
		    SNES_STUCK)
			frame->tap[tap] = MULTITAP_TAP_PRESENT;
	}

	if (!answered) {
		snes->enough_rest_us[tap] = 0;
		return quick;
	}

	/* After a fast frame the console's clock is tried first, and only then its rest. */
	if (!spoilt && !snes_select_may_be_late(wire, tap, device, before))
		return quick;

	frame->hurried |= snes->speed != SNES_FAST;
	for (i = 0; i < SNES_TAP_SOCKETS; i++)
		snes_skip(snes, frame, first_socket + i, &before[i]);

	return false;
}

static void snes_count_rises(struct snes *snes)
{
	unsigned int line;

	for (line = 0; line < MULTITAP_MAX_LINES; line++)
		if (snes->rises[line] < SNES_PROOF_FRAMES && snes->rose & BIT(line))
			snes->rises[line]++;
}

static enum snes_speed snes_choose_speed(const struct multitap_wire *wire, ktime_t now)
{
	const struct snes *snes = wire->priv;

	/* A user who has set the settle time gets exactly that timing. */
	if (snes->needs_slow || wire->option[SNES_OPTION_CONSOLE_TIMING] ||
	    wire->settle_ns != NINTENDO_HALF_CLOCK_US * NSEC_PER_USEC)
		return SNES_SLOW;

	return ktime_before(now, snes->fast_until) ? SNES_FAST : SNES_MEASURE;
}

static unsigned int snes_recheck_ms(const struct multitap_wire *wire)
{
	const struct snes *snes = wire->priv;
	unsigned int i;

	for (i = 0; i < wire->players; i++)
		if (snes->device[i].type == SNES_ALL_HIGH)
			return SNES_RECHECK_EMPTY_MS;

	return SNES_RECHECK_MS;
}

static unsigned int snes_taps(const struct multitap_wire *wire)
{
	return hweight32(wire->wired & SNES_DATA) / SNES_PAIR;
}

static enum multitap_fault snes_read(struct multitap_wire *wire, struct multitap_frame *frame)
{
	unsigned int direct = hweight32(wire->wired & SNES_DIRECT);
	struct snes *snes = wire->priv;
	ktime_t now = ktime_get();
	bool quick = true;
	unsigned int i;

	snes->speed = snes_choose_speed(wire, now);
	snes_transfer(wire);
	if (multitap_failed(wire)) {
		snes->lost_place = GENMASK(wire->players - 1, 0);
		snes->fast_until = 0;
		return MULTITAP_BAD_GPIO;
	}

	snes->edges = 0;
	snes->needs_slow = false;
	if (snes->speed == SNES_MEASURE)
		snes_count_rises(snes);

	for (i = 0; i < direct; i++)
		quick &= snes_read_socket(wire, frame, i, &snes->pass[0], __ffs(SNES_DIRECT) + i);
	for (i = 0; i < snes_taps(wire); i++)
		quick &= snes_read_tap(wire, frame, i, direct + i * SNES_TAP_SOCKETS);

	if (!quick)
		snes->fast_until = 0;
	else if (snes->speed == SNES_MEASURE)
		snes->fast_until = ktime_add_ms(now, snes_recheck_ms(wire));

	return MULTITAP_GOOD;
}

static const char *snes_layout(const struct multitap_wire *wire, struct multitap_layout *layout)
{
	layout->taps = snes_taps(wire);
	layout->sockets = hweight32(wire->wired & SNES_DIRECT) + layout->taps * SNES_TAP_SOCKETS;

	if (!layout->taps && wire->wired & SNES_SELECT)
		return "select-gpios is only for a tap; remove it, or add data-gpios";
	if (layout->taps && !(wire->wired & SNES_SELECT))
		return "select-gpios is missing; a tap on data-gpios needs it";
	if (!layout->sockets)
		return "pad-gpios and data-gpios are both missing; give at least one";
	if (wire->option[SNES_OPTION_NES_PORTS] >> layout->sockets)
		return "nintendo,nes-ports has a bit for a socket that is not wired; clear it";

	return NULL;
}

static const struct multitap_lines snes_lines[] = {
	{ "clock",  NINTENDO_CLOCK, BIT(1),		      MULTITAP_OUT, NINTENDO_CLOCK },
	{ "latch",  NINTENDO_LATCH, BIT(1),		      MULTITAP_OUT },
	{ "pad",    SNES_DIRECT,    GENMASK(6, 0),	      MULTITAP_IN },
	{ "data",   SNES_DATA,	    BIT(0) | BIT(2) | BIT(4), MULTITAP_IN },
	{ "select", SNES_SELECT,    BIT(0) | BIT(1),	      MULTITAP_OUT, SNES_SELECT },
	{ }
};

static const struct multitap_option snes_options[] = {
	[SNES_OPTION_CONSOLE_TIMING] = { "nintendo,console-timing" },
	[SNES_OPTION_NES_PORTS] = { "nintendo,nes-ports", 0, GENMASK(SNES_MAX_SOCKETS - 1, 0) },
	{ }
};

/* These use the pins of mainline gamecon. */
static const struct multitap_cable snes_cables[] = {
	{ "snes", "clock=2 latch=3 pad=10 data=11,12 select=14" },
	{ "gamecon", "clock=2 latch=3 pad=10,11,12,13,15" },
	{ }
};

const struct multitap_protocol multitap_snes = {
	.name = "snes",
	.lines = snes_lines,
	.cables = snes_cables,
	.options = snes_options,
	.interval_ms = 2,
	.min_interval_ms = 1,
	.rest_us = SNES_REST_US,
	.settle_us = NINTENDO_HALF_CLOCK_US,
	.priv_size = sizeof(struct snes),
	.layout = snes_layout,
	.read = snes_read,
};
