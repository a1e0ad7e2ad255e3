// SPDX-License-Identifier: GPL-2.0-only
/* libudev and SDL list each adapter's players in socket order; joydev and SDL read them. */

#include <SDL.h>
#include <libudev.h>

#include "board.h"
#include "front-end.h"
#include "kselftest_harness.h"
#include "rows.h"

#define PADS	count_files(DRIVER_ROOT "/*/player[0-9]*")
#define LIMIT_S	300

/* SDL takes seconds to look at so many pads, so the tests inherit one start of it. */
static void __attribute__((constructor)) start_front_ends(void)
{
	if (shell("./start-udev"))
		die("cannot start udev");
	sdl_start();
}

FIXTURE(listing) {
	char adapter[RIG_NAME_SIZE];
	int player;
	int input;
	int pads;
	/* Two players of one adapter are input9 and input10. */
	bool crossed;
};

FIXTURE_SETUP(listing) { }
FIXTURE_TEARDOWN(listing) { }

/* The pad with this event node is the next player, or another adapter's first. */
static bool comes_next(FIXTURE_DATA(listing) * self, const char *node)
{
	const char *device = format("/sys/class/input/%s/device", strrchr(node, '/') + 1);
	const char *phys = read_file(format("%s/phys", device));
	char *input_path = realpath(device, NULL);
	char adapter[RIG_NAME_SIZE];
	int player, input;
	bool same;

	if (sscanf(phys, "%63[^/]/player%d", adapter, &player) != 2 ||
	    sscanf(strrchr(input_path, '/'), "/input%d", &input) != 1)
		return complain("%s is not a player", node);
	free(input_path);

	same = !strcmp(adapter, self->adapter);
	if (player != (same ? self->player + 1 : 1))
		return complain("%s/player%d follows %s/player%d",
				adapter, player, self->adapter, self->player);

	self->crossed |= same && self->input == 9 && input == 10;
	strcpy(self->adapter, adapter);
	self->player = player;
	self->input = input;
	self->pads++;

	return true;
}

/* This is RetroArch's query. */
TEST_F(listing, libudev)
{
	struct udev *udev = udev_new();
	struct udev_enumerate *query = udev_enumerate_new(udev);
	struct udev_list_entry *entry;

	ASSERT_LE(0, udev_enumerate_add_match_property(query, "ID_INPUT_JOYSTICK", "1"));
	ASSERT_LE(0, udev_enumerate_add_match_subsystem(query, "input"));
	ASSERT_LE(0, udev_enumerate_scan_devices(query));

	udev_list_entry_foreach(entry, udev_enumerate_get_list_entry(query)) {
		const char *path = udev_list_entry_get_name(entry);

		if (strstr(path, "/event"))
			ASSERT_TRUE(comes_next(self, path));
	}
	ASSERT_EQ(PADS, self->pads);
	ASSERT_TRUE(self->crossed);
}

static const char *pad_name_of(const char *adapter)
{
	for (const struct setup *row = setup_rows; row->name; row++)
		if (row->role == ROLE_DEMO && row->pad_name && !strcmp(row->node, adapter))
			return row->pad_name;
	return "Multitap player";
}

TEST_F(listing, sdl)
{
	ASSERT_EQ(PADS, SDL_NumJoysticks());

	for (int i = 0; i < SDL_NumJoysticks(); i++) {
		ASSERT_TRUE(comes_next(self, SDL_JoystickPathForIndex(i)));
		ASSERT_TRUE(SDL_IsGameController(i));
		/* SDL's own guess has the top button for x. */
		ASSERT_NE(NULL, strstr(SDL_GameControllerMappingForDeviceIndex(i), ",x:b3,"));
		ASSERT_STREQ(format("%s %d", pad_name_of(self->adapter), self->player),
			     SDL_GameControllerNameForIndex(i));
	}
	ASSERT_TRUE(self->crossed);
}

static bool check_adapter(struct setup row)
{
	char chip[RIG_NAME_SIZE];
	static struct rig rig;

	/* The simulator knows a chip by its label, which ends each line of this attribute. */
	if (sscanf(adapter_read(row.node, "lines"), "%*s %*s %*s %*s %*s %63s", chip) != 1)
		return complain("cannot find the chip of %s", row.node);
	row.chip = chip;
	rig_open(&rig, &row);
	rig_close(&rig);

	return check_players(&rig, &row);
}

FIXTURE(buttons) { };

FIXTURE_SETUP(buttons) { }
FIXTURE_TEARDOWN(buttons) { }

TEST_F_TIMEOUT(buttons, every_adapter, LIMIT_S)
{
	for (const struct setup *row = setup_rows; row->name; row++)
		if (row->role == ROLE_DEMO)
			EXPECT_TRUE(check_adapter(*row));
}

TEST_F(buttons, mega_drive_with_dpad_axes)
{
	const struct setup row = {
		"dpad-axes", .node = "multitap-team-player@a", .options = "dpad-axes",
		.devices = { "sega" }, .players = 2,
	};

	ASSERT_TRUE(check_adapter(row));
}

/* One pad for each name, under a number that only first-player gives. */
TEST_F_TIMEOUT(buttons, dpad_buttons, LIMIT_S)
{
	static struct rig rig;

	for (const struct setup *row = setup_rows; row->name; row++) {
		struct setup one = *row;

		if (!is_first_of_its_layout(row))
			continue;

		one.options = format("%s num-players=1", row->options ?: "");
		row_start_dpad_buttons(&rig, one);
		rig_close(&rig);
		ASSERT_EQ(0, shell("udevadm settle"));
		EXPECT_TRUE(check_player(&rig, row, 1));
	}
	board_remove_all();
	ASSERT_EQ(0, shell("udevadm settle"));
}

TEST_HARNESS_MAIN
