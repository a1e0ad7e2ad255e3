// SPDX-License-Identifier: GPL-2.0-only
/* The map parameter, and ports that come, go or cannot be had. */
#include "port.h"

static const struct setup one_pad = {
	.chip = PORT, .node = DEVICE, .players = 1, .controllers = "snes-pad",
	.devices = { "p1 snes-port clock=2 latch=3 d0=10" },
};

static const struct board own_wiring = { "snes", "parport0", "clock=2 latch=3 pad=10" };

FIXTURE(module) {
	struct rig rig;
};

FIXTURE_SETUP(module)
{
	add_port("");
}

FIXTURE_TEARDOWN(module)
{
	remove_ports();
	rig_close(&self->rig);
}

static bool is_refused(const char *parameters, int error, const char *reason)
{
	int result;

	klog_mark();
	result = module_load(MODULE, parameters);
	if (result != -error)
		return complain("'%s' gave %d, not %d", parameters, result, -error);
	return klog_has(reason) && port_is_free();
}

static bool pad_plays(struct rig *rig)
{
	rig_close(rig);
	rig_join(rig, &one_pad);
	return check_random_buttons(rig, 2);
}

TEST_F(module, wrong_maps)
{
	static const char *const mistakes[][2] = {
		{ "", "say what is on which port, such as map=0:snes" },
		{ "map=", "\"\" is not PORT:WIRING" },
		{ "map=snes", "\"snes\" is not PORT:WIRING" },
		{ "map=0,1,1", "\"0\" is not PORT:WIRING" },
		{ "map=parport0:snes", "is not PORT:WIRING" },
		{ "map=-1:snes", "is not PORT:WIRING" },
		{ "map=0:snes,", "\"\" is not PORT:WIRING" },
		{ "map=0:psx", "unknown wiring \"psx\"; use one of: snes gamecon" },
		{ "map=0:snes,0:saturn", "port 0 is named twice" },
		{ "map=0:gpio:dpad-axes", "gpio makes no adapter" },
		{ "map=0:snes:turbo", "parport0: snes has no option \"turbo\"" },
		{ "map=3:snes:turbo", "parport3: snes has no option \"turbo\"" },
		{ "map=0:snes:num-players=6", "num-players is 6" },
		{ "map=0:snes,1:snes,2:snes,3:snes,4:snes", "can only take 4 arguments" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(mistakes); i++)
		EXPECT_TRUE(is_refused(mistakes[i][0], EINVAL, mistakes[i][1]));
	EXPECT_TRUE(is_refused(strdupa(format("map=0:snes:%0300d", 0)), EINVAL, "is not PORT"));
}

TEST_F(module, no_tristate)
{
	static const char *const maps[] = {
		"map=0:team-player", "map=0:4-way-play", "map=0:saturn", "map=0:multiplay",
	};

	for (size_t i = 0; i < ARRAY_SIZE(maps); i++)
		EXPECT_TRUE(is_refused(maps[i], EOPNOTSUPP,
				       "parport0 has no tristate mode.*EPP or ECP in the BIOS"));
}

TEST_F(module, two_ports_with_their_own_options)
{
	sim_manage("add port second");
	EXPECT_TRUE(is_refused("map=0:snes,1:saturn", EOPNOTSUPP, "parport1 has no tristate"));

	ASSERT_EQ(0, load("1:multijoy:num-players=4:poll-interval=9,0:gamecon"));
	EXPECT_STREQ("parport0", adapter_read(DEVICE, "label"));
	EXPECT_STREQ("5", adapter_read(DEVICE, "players"));
	EXPECT_STREQ("parport1", adapter_read("multitap.1", "label"));
	EXPECT_STREQ("4", adapter_read("multitap.1", "players"));
	EXPECT_STREQ("9", adapter_read("multitap.1", "poll_interval_ms"));
}

TEST_F(module, other_ports_are_left_alone)
{
	sim(PORT, "clear");
	ASSERT_EQ(0, load("1:snes"));
	EXPECT_TRUE(klog_has("there is no parport1 yet"));
	EXPECT_TRUE(port_is_free());
	EXPECT_EQ(0, sim_count(PORT, "writes"));
}

/* The debug kernel reports any sleep under a spinlock, which fails the suite. */
TEST_F(module, port_that_sleeps)
{
	add_port("sleeping");
	sim(PORT, "bus read=50us write=50us");
	ASSERT_EQ(0, load("0:gamecon:num-players=1"));
	EXPECT_TRUE(pad_plays(&self->rig));
}

TEST_F(module, port_goes_and_returns)
{
	ASSERT_EQ(0, load("0:gamecon"));
	EXPECT_TRUE(pad_plays(&self->rig));
	sim_manage("remove " PORT);
	EXPECT_TRUE(port_is_free());
	sim_manage("add port " PORT);
	EXPECT_TRUE(pad_plays(&self->rig));
}

TEST_F(module, port_goes_under_a_configfs_adapter)
{
	ASSERT_EQ(0, load("0:gpio"));
	board_add("own", &own_wiring);
	EXPECT_TRUE(pad_plays(&self->rig));
	sim_manage("remove " PORT);
	EXPECT_STREQ("0", board_read("own", "live"));

	sim_manage("add port " PORT);
	board_add("own", &own_wiring);
	EXPECT_TRUE(pad_plays(&self->rig));
	EXPECT_EQ(0, module_unload(MODULE));
	EXPECT_STREQ("0", board_read("own", "live"));
	EXPECT_EQ(0, klog_count("STILL REQUESTED|forgot to release"));
}

TEST_F(module, impossible_wiring_through_configfs)
{
	ASSERT_EQ(0, load("0:gpio"));
	EXPECT_EQ(-EINVAL, board_try("own", &(struct board){
		"snes", "parport0", "clock=2 latch=3 pad=14",
	}));
	EXPECT_TRUE(klog_has("pin 14 cannot be an input"));
	EXPECT_TRUE(board_none_left());
}

TEST_HARNESS_MAIN
