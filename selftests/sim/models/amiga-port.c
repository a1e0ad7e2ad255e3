// SPDX-License-Identifier: GPL-2.0-only
/*
 * An Amiga's joystick port. A stick's buttons ground pins 6, 9 and 5.
 *
 * A CD32 pad has a 74LS165. While pin 5 is high it loads the buttons, and shows Red on
 * pin 6 and Blue on pin 9. While pin 5 is low, each rise of pin 6 shifts it out on pin 9.
 */
#include "../controllers/stick.h"

/* In the order of a stick's buttons. */
enum { PIN_UP, PIN_DOWN, PIN_LEFT, PIN_RIGHT, PIN_6, PIN_9, PIN_5 };
enum { PAD_BLUE = PIN_RIGHT + 1, PAD_RED };
enum { OPT_DELAY, OPT_RED };
enum { RED_DRIVEN, RED_OPEN_COLLECTOR };

#define ALL_PINS	GENMASK(PIN_5, PIN_UP)
#define DIRECTION_PINS	GENMASK(PIN_RIGHT, PIN_UP)
/* The register's last input is tied high, and its serial input low. */
#define REGISTER_BITS	GENMASK(7, 0)

struct cd32_pad {
	u64 clock_fell;
	u32 levels;	/* bit 0 is on pin 9 */
};

static void cd32_power_on(struct sim_controller *ctl, u64 now)
{
	sim_state(ctl, struct cd32_pad)->levels = sim_random(ctl->dev->sim) & REGISTER_BITS;
}

static const struct sim_kind cd32_pad = {
	.name = "cd32-pad",
	/* After the directions, in the order of the register. */
	.buttons = (const struct sim_button []){
		STICK_DIRECTIONS,
		{ "Blue", BTN_EAST }, { "Red", BTN_SOUTH },
		{ "Yellow", BTN_NORTH }, { "Green", BTN_WEST },
		{ "R", BTN_TR }, { "L", BTN_TL }, { "Pause", BTN_START },
		{ }
	},
	.options = (const struct sim_option []){
		/* Known drivers wait from 0 to 300 us. Pin 6 must be low for half of the delay. */
		[OPT_DELAY] = { "delay", SIM_US, SIM_MS },
		/* Whether pin 6 is also driven high while Red is not pressed is not known. */
		[OPT_RED] = { "red", RED_DRIVEN, .words = SIM_WORDS("driven", "open-collector") },
		{ }
	},
	.variants = SIM_WORDS("delay=19us", "red=open-collector"),
	.power_on = cd32_power_on,
};

/* A switch to ground does not fight a host that pulls the same pin low. */
static void close_switches(struct sim_device *dev, u32 pins, u32 closed, u64 now)
{
	u32 low = pins & closed & ~(dev->host_driven & ~dev->in);

	sim_drive(dev, low, 0, now);
	sim_release(dev, pins & ~low, now);
}

static void cd32_load(struct sim_controller *ctl, u64 now)
{
	bool red = ctl->buttons & BIT(PAD_RED);

	sim_state(ctl, struct cd32_pad)->levels = ~(ctl->buttons >> PAD_BLUE) & REGISTER_BITS;
	if (ctl->option[OPT_RED] == RED_DRIVEN)
		sim_drive(ctl->dev, BIT(PIN_6), red ? 0 : BIT(PIN_6), now);
	else
		close_switches(ctl->dev, BIT(PIN_6), red ? BIT(PIN_6) : 0, now);
}

static void cd32_clock(struct sim_controller *ctl, u64 now)
{
	struct cd32_pad *pad = sim_state(ctl, struct cd32_pad);

	if (!(ctl->dev->in & BIT(PIN_6)))
		pad->clock_fell = now;
	else if (now - pad->clock_fell < ctl->option[OPT_DELAY] / 2)
		sim_violation(ctl->dev, "the clock's low was too short");
	else
		pad->levels >>= 1;
}

static void amiga_port_step(struct sim_device *dev, u64 now, u32 changed)
{
	struct sim_controller *ctl = &dev->socket[0];
	u64 due = now + ctl->option[OPT_DELAY];

	if (ctl->kind != &cd32_pad) {
		close_switches(dev, ALL_PINS, stick_contacts(dev, 0), now);
		return;
	}

	close_switches(dev, DIRECTION_PINS | BIT(PIN_5), ctl->buttons & DIRECTION_PINS, now);
	if (dev->in & BIT(PIN_5)) {
		cd32_load(ctl, now);
	} else {
		sim_release(dev, BIT(PIN_6), due);
		if (changed & BIT(PIN_6))
			cd32_clock(ctl, now);
	}
	sim_drive(dev, BIT(PIN_9), sim_state(ctl, struct cd32_pad)->levels << PIN_9, due);
}

SIM_MODEL(amiga_port) = {
	.name = "amiga-port",
	.pins = (const struct sim_pin []){
		STICK_DIRECTION_PINS,
		{ "pin6", SIM_BOTH_WAYS },
		{ "pin9", SIM_TO_HOST },
		{ "pin5", SIM_BOTH_WAYS },
		{ }
	},
	.sockets = 1,
	.kinds = SIM_KINDS(&cd32_pad, &sim_stick, &sim_stick_3),
	.step = amiga_port_step,
};
