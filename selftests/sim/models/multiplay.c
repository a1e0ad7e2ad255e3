// SPDX-License-Identifier: GPL-2.0-only
/*
 * The Amstrad CPC's MultiPlay card, with its upper address lines strapped. The
 * "read" pin is /IORQ and /RD together. The "clock" pin is high while the 4 MHz
 * clock runs; without it the mouse counters stand still.
 */
#include "../controllers/stick.h"

enum { PIN_D0, PIN_D7 = 7, PIN_A0, PIN_A1, PIN_A2, PIN_READ, PIN_CLOCK };
enum { OPT_TOP_NIBBLE, OPT_MOUSE_SIGNALS, OPT_CLEAR, OPT_FLOOR };
enum { TOP_SIGN, TOP_ZERO };
enum { SIGNALS_RAW, SIGNALS_ZERO };
enum { CLEAR_AT_START, CLEAR_AT_END };
enum { REG_A, REG_B, REG_AX, REG_AY, REG_BX, REG_BY, REG_UNUSED };

/* Counter N is the reads of register N. These two come after those. */
enum { COUNT_UNUSED_READS = REG_UNUSED, COUNT_OVERFLOWS };

#define DATA_PINS	GENMASK(PIN_D7, PIN_D0)
#define ADDRESS_PINS	GENMASK(PIN_A2, PIN_A0)
#define SOCKETS		2
/* The limit of a mouse's counter. The option "floor" is its limit in the other direction. */
#define CEILING		7

/* What a 4 MHz Z80 gives a card, which may need all of it. */
#define SETUP_NS	250
#define STROBE_NS	625
#define HOLD_NS		100

struct multiplay {
	s32 count[REG_UNUSED];	/* by register; the first two stay 0 */
	u32 phase[REG_UNUSED];	/* likewise, where each mouse wheel stands */
	u32 leaning[SOCKETS];	/* each stick's directions when last looked at */
	u64 address_moved;
	u64 strobe_moved;
	bool selected;
	u8 reg;
	u8 byte;
};

static const struct sim_kind stick = {
	.name = "joystick",
	.buttons = (const struct sim_button []){
		STICK_DIRECTIONS,
		{ "Fire1", BTN_SOUTH },
		{ "Fire2", BTN_EAST },
		{ "Fire3", BTN_WEST },
		{ }
	},
};

static const struct sim_kind mouse = {
	.name = "amiga-mouse",
	.buttons = (const struct sim_button []){
		{ "Left", BTN_LEFT },
		{ "Right", BTN_RIGHT },
		{ "Middle", BTN_MIDDLE },
		{ }
	},
	.max_motion = CEILING,
};

static void multiplay_count(struct sim_device *dev, unsigned int reg, s32 steps)
{
	struct multiplay *card = sim_state(dev, struct multiplay);
	s32 sum = card->count[reg] + steps;

	card->phase[reg] += steps;
	if (!(dev->in & BIT(PIN_CLOCK)))
		return;

	card->count[reg] = sim_clamp(sum, -(s32)dev->option[OPT_FLOOR], CEILING);
	if (sum != card->count[reg])
		dev->counter[COUNT_OVERFLOWS]++;
}

static void multiplay_follow_socket(struct sim_device *dev, unsigned int socket)
{
	struct multiplay *card = sim_state(dev, struct multiplay);
	struct sim_controller *ctl = &dev->socket[socket];
	unsigned int x = REG_AX + 2 * socket;

	if (ctl->kind == &mouse && (ctl->dx || ctl->dy)) {
		multiplay_count(dev, x, ctl->dx);
		multiplay_count(dev, x + 1, ctl->dy);
		ctl->dx = 0;
		ctl->dy = 0;
	} else if (ctl->kind == &stick && card->leaning[socket] != (ctl->buttons & 0x0f)) {
		/* A stick's contacts are on the quadrature inputs, and tick the counters. */
		card->leaning[socket] = ctl->buttons & 0x0f;
		multiplay_count(dev, x + sim_random(dev->sim) % 2, 1);
	}
}

static u8 multiplay_actions(struct sim_device *dev, unsigned int socket)
{
	static const u8 quadrature[] = { 0x0, 0x1, 0x5, 0x4 };
	struct multiplay *card = sim_state(dev, struct multiplay);
	const struct sim_controller *ctl = &dev->socket[socket];
	const u32 *phase = &card->phase[REG_AX + 2 * socket];

	if (ctl->kind != &mouse)
		return ctl->kind ? ctl->buttons : 0;
	if (dev->option[OPT_MOUSE_SIGNALS] == SIGNALS_ZERO)
		return ctl->buttons << 4;

	/* An Amiga mouse has X on the down and right contacts, and Y on up and left. */
	return ctl->buttons << 4 | quadrature[phase[0] % 4] << 1 | quadrature[phase[1] % 4];
}

static u8 multiplay_register(struct sim_device *dev, unsigned int reg)
{
	struct multiplay *card = sim_state(dev, struct multiplay);

	if (reg <= REG_B)
		return multiplay_actions(dev, reg);
	if (reg >= REG_UNUSED)
		return sim_random(dev->sim);

	return card->count[reg] & (dev->option[OPT_TOP_NIBBLE] == TOP_SIGN ? 0xff : 0x0f);
}

static void multiplay_select(struct sim_device *dev, u64 now)
{
	struct multiplay *card = sim_state(dev, struct multiplay);

	card->selected = true;
	card->strobe_moved = now;
	card->reg = (dev->in & ADDRESS_PINS) >> PIN_A0;
	if (now < card->address_moved + SETUP_NS) {
		sim_violation(dev, "the strobe fell before the address was set up");
		card->reg = REG_UNUSED;
	}

	card->reg = sim_clamp(card->reg, REG_A, REG_UNUSED);
	card->byte = multiplay_register(dev, card->reg);
	dev->counter[card->reg]++;
	if (card->reg < REG_UNUSED && dev->option[OPT_CLEAR] == CLEAR_AT_START)
		card->count[card->reg] = 0;
}

static void multiplay_deselect(struct sim_device *dev, u64 now)
{
	struct multiplay *card = sim_state(dev, struct multiplay);

	if (now < card->strobe_moved + STROBE_NS)
		sim_violation(dev, "the strobe was shorter than a Z80's");
	if (card->reg < REG_UNUSED && dev->option[OPT_CLEAR] == CLEAR_AT_END)
		card->count[card->reg] = 0;

	card->selected = false;
	card->strobe_moved = now;
	sim_release(dev, DATA_PINS, now + HOLD_NS);
}

static void multiplay_move_address(struct sim_device *dev, u64 now)
{
	struct multiplay *card = sim_state(dev, struct multiplay);

	card->address_moved = now;
	if (card->selected || now < card->strobe_moved + HOLD_NS) {
		sim_violation(dev, "the address moved during the strobe");
		card->byte = sim_random(dev->sim);
	}
}

static void multiplay_step(struct sim_device *dev, u64 now, u32 changed)
{
	struct multiplay *card = sim_state(dev, struct multiplay);
	bool strobe = !(dev->in & BIT(PIN_READ));
	unsigned int socket;
	u64 valid;

	for (socket = 0; !changed && socket < SOCKETS; socket++)
		multiplay_follow_socket(dev, socket);

	if (changed & ADDRESS_PINS)
		multiplay_move_address(dev, now);

	if (strobe && !card->selected)
		multiplay_select(dev, now);
	else if (!strobe && card->selected)
		multiplay_deselect(dev, now);
	else if (strobe && !changed && dev->option[OPT_CLEAR] == CLEAR_AT_END)
		card->byte = multiplay_register(dev, card->reg);

	valid = card->strobe_moved + STROBE_NS;
	if (strobe)
		sim_drive(dev, DATA_PINS, card->byte, valid > now ? valid : now);
}

SIM_MODEL(multiplay) = {
	.name = "multiplay",
	.pins = (const struct sim_pin []){
		{ "d0", SIM_TO_HOST }, { "d1", SIM_TO_HOST },
		{ "d2", SIM_TO_HOST }, { "d3", SIM_TO_HOST },
		{ "d4", SIM_TO_HOST }, { "d5", SIM_TO_HOST },
		{ "d6", SIM_TO_HOST }, { "d7", SIM_TO_HOST },
		{ "a0", SIM_FROM_HOST }, { "a1", SIM_FROM_HOST }, { "a2", SIM_FROM_HOST },
		{ "read", SIM_FROM_HOST },
		{ "clock", SIM_FROM_HOST },
		{ }
	},
	.sockets = SOCKETS,
	.kinds = SIM_KINDS(&stick, &mouse),
	.options = (const struct sim_option []){
		{ "top-nibble", TOP_SIGN, .words = SIM_WORDS("sign", "zero") },
		{ "mouse-signals", SIGNALS_RAW, .words = SIM_WORDS("raw", "zero") },
		/* A card that clears at the end has no latch: its output follows the counter. */
		{ "clear", CLEAR_AT_START, .words = SIM_WORDS("start", "end") },
		{ "floor", 8, 8 },
		{ }
	},
	.variants = SIM_WORDS("top-nibble=zero", "mouse-signals=zero", "clear=end", "floor=7"),
	.counters = SIM_WORDS("a-reads", "b-reads", "ax-reads", "ay-reads", "bx-reads", "by-reads",
			      "unused-reads", "overflows"),
	.step = multiplay_step,
};
