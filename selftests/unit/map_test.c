// SPDX-License-Identifier: GPL-2.0-only
/* Released values of multitap-parport's map parameter, which users keep in /etc/modprobe.d. */
#include <kselftest_harness.h>

#include "parport/parport-map.h"

#define GAMECON_PADS	"pad=10,11,12,13,15"
#define MULTIJOY_INPUTS	"data=10,11,12,13 fire=15"

/* Users solder their cables to these pins, so no row may change. */
static const struct {
	const char *map;
	const char *protocol;
	const char *lines;
} released[] = {
	{ "0:snes:console-timing:dpad-axes:glitch-filter", "snes",
	  "clock=2 latch=3 pad=10 data=11,12 select=14" },
	{ "0:gamecon:num-players=2", "snes", "clock=2 latch=3 " GAMECON_PADS },
	{ "0:four-score:settle-time-us=12", "four-score", "clock=2 latch=3 data=10,11" },
	{ "1:team-player:poll-interval=8", "team-player", "data=2,3,4,5 tl=6 tr=0 th=14" },
	{ "0:4-way-play", "4-way-play", "data=2,3,4,5 tl=6 tr=7 th=14 select=1,16,17" },
	{ "0:saturn", "saturn", "data=5,4,3,2 tl=6 tr=19 th=16" },
	{ "0:pc-engine", "pc-engine", "data=10,11,12,13 select=2 clear=3" },
	{ "0:multijoy:debounce-interval=10", "multijoy", MULTIJOY_INPUTS " select=2,3,4" },
	{ "0:multijoy16", "multijoy", MULTIJOY_INPUTS " select=2,3,4,5" },
	{ "1:multiplay:mouse-a:mouse-b", "multiplay",
	  "data=2,3,4,5,6,7,8,9 address=14,16,17 read=1" },
	{ "0:playstation:byte-gap-us=50:attention-delay-us=100:manual-mode", "playstation",
	  "clock=4 command=2 attention=3 data=10" },
	{ "0:gamecon-psx:dpad-buttons", "playstation",
	  "clock=4 command=2 attention=3 " GAMECON_PADS },
	{ "0:turbografx:first-player=5", "turbografx",
	  "data=13,12,10,11 fire=15 common=2,3,4,5,6,7,8" },
	{ "0:multisystem", "multisystem", "common=10,11,12,13,15 contact=2,3,4,5,6,7" },
	{ "0:amiga-4-player", "amiga-4-player", "data=2,3,4,5,6,7,8,9 fire=13,11" },
	{ "0:db9-cd32", "cd32", "data=2,3,4,5 clock=20 serial=7 load=19" },
	{ "0:cd32", "cd32", "data=2,3,4,5 clock=21 serial=7 load=19" },
};

TEST(released_wirings_keep_their_pins_and_options)
{
	char reason[MULTITAP_REASON_SIZE];
	struct multitap_map_entry entry;
	struct multitap_board_plan plan;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(released); i++) {
		ASSERT_EQ(0, multitap_map_parse(&entry, released[i].map))
			TH_LOG("%s", last_message);
		EXPECT_STREQ(released[i].protocol, entry.info.protocol);
		EXPECT_STREQ(released[i].lines, entry.info.lines);
		EXPECT_EQ(0, multitap_text_parse(&plan, &entry.info, reason))
			TH_LOG("%s", reason);
	}
}

TEST(a_bare_port_makes_no_adapter)
{
	struct multitap_map_entry entry;

	ASSERT_EQ(0, multitap_map_parse(&entry, "2:gpio"));
	EXPECT_STREQ("parport2", entry.name);
	EXPECT_EQ(NULL, entry.info.protocol);
}

TEST_HARNESS_MAIN
