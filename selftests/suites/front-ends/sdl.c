// SPDX-License-Identifier: GPL-2.0-only
/* The pad as an SDL game controller. Words are SDL's: "a", "dpup", "leftx-". */

#include <SDL.h>
#include <stdlib.h>

#include "front-end.h"
#include "util.h"

/* Small enough to catch a trigger that rests at half its travel. */
#define DEAD_ZONE	(SDL_JOYSTICK_AXIS_MAX / 8)

static SDL_GameController *controller;

void sdl_start(void)
{
	setenv("SDL_GAMECONTROLLERCONFIG_FILE", "/gamecontrollerdb.txt", 1);
	if (SDL_Init(SDL_INIT_GAMECONTROLLER))
		die("SDL_Init: %s", SDL_GetError());
}

static void sdl_open(const struct rig *rig, int player)
{
	const char *link = player_link(rig, player);
	char *node = realpath(link, NULL);

	SDL_GameControllerClose(controller);
	controller = NULL;
	/* This takes in the devices that have come and gone since the start. */
	SDL_JoystickUpdate();
	for (int i = 0; node && i < SDL_NumJoysticks(); i++)
		if (!strcmp(SDL_JoystickPathForIndex(i), node))
			controller = SDL_GameControllerOpen(i);
	if (!controller)
		die("SDL has no game controller for %s: %s", link, SDL_GetError());
	free(node);
}

static void sdl_describe(char *list)
{
	SDL_GameControllerUpdate();

	for (int i = 0; i < SDL_CONTROLLER_BUTTON_MAX; i++)
		if (SDL_GameControllerGetButton(controller, i))
			add_word(list, SDL_GameControllerGetStringForButton(i));

	for (int i = 0; i < SDL_CONTROLLER_AXIS_MAX; i++) {
		int value = SDL_GameControllerGetAxis(controller, i);

		if (abs(value) > DEAD_ZONE)
			add_word(list, format("%s%c", SDL_GameControllerGetStringForAxis(i),
					      value < 0 ? '-' : '+'));
	}
}

static const struct front_end sdl = { "SDL", SDL, sdl_open, sdl_describe };
const struct front_end *const front_ends[] = { &joydev, &sdl, NULL };
