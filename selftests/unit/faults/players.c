// SPDX-License-Identifier: GPL-2.0-only
#include <stdlib.h>

#include "players.h"

/* Before each frame, a mouse moves at most a third of what it can send in one read. */
#define PLAYERS_SPEED_DIVISOR	3
#define PLAYERS_MAX_SPEED	12

/* Returns contacts with few, half or most of them closed. */
static u32 players_any_contacts(const struct sim_kind *kind)
{
	u32 one = run_random(RAND_MAX), two = run_random(RAND_MAX);
	const u32 choices[] = { one & two & run_random(RAND_MAX), one & two, one, one | two };
	unsigned int count = 0;

	while (kind->buttons[count].label)
		count++;

	return choices[run_random(ARRAY_SIZE(choices))] & (BIT(count) - 1);
}

/* Returns the directions that two other players hold, if a third could look like a short. */
static u32 players_crowded(const struct sim_controller *newcomer)
{
	struct sim_controller *ctl;
	u32 once = 0, twice = 0;

	if (!bench.setup->blind.crowd)
		return 0;

	for_each_controller(ctl) {
		u32 held = ctl == newcomer ? 0 : referee_buttons(ctl->kind, ctl->buttons);

		twice |= once & held;
		once |= held;
	}

	return twice & MULTITAP_DPAD;
}

static bool players_may_hold(const struct sim_controller *ctl, u32 contacts)
{
	u32 held = referee_buttons(ctl->kind, contacts);
	u32 opposed = held & (held >> 1) & (MULTITAP_UP | MULTITAP_LEFT);

	if (bench.any_contacts)
		return true;

	/* Only a worn d-pad or stick can close two opposite directions. */
	return hweight32(opposed) <= (ctl == bench.worn) && !(held & players_crowded(ctl));
}

/* Gives every controller another set of buttons. */
void players_change_buttons(void)
{
	struct sim_controller *ctl;
	struct sim_device *dev;

	sim_advance(&bench.sim, machine.now);
	for_each_controller(ctl) {
		u32 before = ctl->buttons;

		while (ctl->kind->buttons &&
		       (ctl->buttons == before || !players_may_hold(ctl, ctl->buttons)))
			ctl->buttons = players_any_contacts(ctl->kind);
	}
	for_each_device(dev)
		sim_refresh(dev);
	bench_note_hardware();
}

void players_change_axes(void)
{
	struct sim_controller *ctl;
	unsigned int i;

	for_each_controller(ctl)
		for (i = 0; ctl->kind->axes && ctl->kind->axes[i].label; i++)
			ctl->axis[i] = run_random(U8_MAX + 1);
	bench_note_hardware();
}

/* Moves each mouse that is some player's. */
void players_move_mice(s32 dx, s32 dy)
{
	struct seat *seat;

	if (!dx && !dy)
		return;

	for_each_seat(seat) {
		struct sim_controller *ctl = (struct sim_controller *)seat->truth.source;

		if (!ctl || !kind_is_mouse(ctl->kind))
			continue;

		sim_advance(&bench.sim, machine.now);
		ctl->dx += dx;
		ctl->dy += dy;
		seat->owed[0] += dx;
		seat->owed[1] += dy;
		sim_refresh(ctl->dev);
	}
}

/* Returns what every mouse can send in one read. */
s32 players_max_motion(void)
{
	struct sim_controller *ctl;
	u32 limit = S16_MAX;

	for_each_controller(ctl)
		if (kind_is_mouse(ctl->kind))
			limit = min(limit, ctl->kind->max_motion);

	return limit;
}

/* Chooses how far the mice move before each frame from now on. */
void players_choose_speed(void)
{
	u32 limit = min(PLAYERS_MAX_SPEED, players_max_motion() / PLAYERS_SPEED_DIVISOR);
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(bench.speed); i++)
		bench.speed[i] = (1 + run_random(limit)) * (run_random(2) ? 1 : -1);
}
