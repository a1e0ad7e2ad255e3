// SPDX-License-Identifier: GPL-2.0-only
/* Every protocol, by its compatible. */

#include <linux/module.h>

#include "table.h"

const struct of_device_id multitap_protocols[] = {
	{ .compatible = "nintendo,snes-multitap", .data = &multitap_snes },
	{ .compatible = "sega,team-player", .data = &multitap_team_player },
	{ .compatible = "ea,4-way-play", .data = &multitap_4_way_play },
	{ .compatible = "atari,multijoy", .data = &multitap_multijoy },
	{ .compatible = "amstrad,multiplay", .data = &multitap_multiplay },
	{ .compatible = "nintendo,four-score", .data = &multitap_four_score },
	{ .compatible = "nec,pc-engine-multitap", .data = &multitap_pc_engine },
	{ .compatible = "sega,saturn-multitap", .data = &multitap_saturn },
	{ }
};
MODULE_DEVICE_TABLE(of, multitap_protocols);
