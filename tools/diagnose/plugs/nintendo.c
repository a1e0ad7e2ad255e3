// SPDX-License-Identifier: GPL-2.0-only
/*
 * SNES and NES plugs. A pad's line is high for its idle buttons and low after
 * them, so a line that moves has a working pad on it. A pad that gets no clock,
 * or is always latched, shows its first button for ever; one that is never
 * latched runs out and stays low.
 */

#include <limits.h>

#include "diagnose/checks.h"

/* What keeps a pad from shifting out its buttons. */
#define SHIFT_CAUSES	"dead:clock0 open:latch0 crossed:clock0:latch0"
/* The samples in which a pad's bits are read. */
#define CLOCK_LOW	"clock0=L"
/* A SNES pad's last bit may be read without a pulse, so these count on from the latch. */
#define SNES_BITS(more)	{ "latch0=L" more, 3, INT_MAX }

static const struct cause_kind causes[] = {
	{ "switch-2p", "The adapter's switch is at 2P.",
	  "Slide it to 5P, or on a Four Score to 4." },
	{ "extension", "An extension cable lacks two wires, as most do: %1 and %2.",
	  "Plug the tap in directly, or use a cable with all seven wires." },
	{ "plain-pad", "A pad is plugged in where a tap is expected.",
	  "That works. To say so, make it a 'pad' line of an snes adapter with 'no-tap'." },
	{ "unused-tap", "There is not meant to be a tap.", "Add 'no-tap' to the adapter's line." },
	{ "clone", "The pad is a clone that cannot be seen until it is used.", "Press a button." },
	{ "nes-clone", "It is a NES clone, whose line looks like a SNES pad's.",
	  "Add 'nes-ports=%d' to the adapter's line, or if that is set already, add %d to it." },
	{ "hori", "The adapter is a Hori, which has the two signatures the other way round.",
	  "Nothing needs doing." },
	{ }
};

static const struct level_rule direct_pad[] = {
	{ .levels = "~" },
	NOTE(FINDING_NOTHING, "1", "no pad answers",
	     "nothing power open:0 " SHIFT_CAUSES " clone"),
	FAULT("stuck", "0", "the data line is low all the time", "low:0 low:latch0"),
	{ }
};

/*
 * Each word is a tap's D0 and D1: while the latch is high, when a tap holds D1 low
 * to identify itself; just after the latch; while sockets 1 and 2 are clocked out;
 * and while sockets 3 and 4 are.
 */
static const struct level_rule tap[] = {
	FAULT("stuck", "xx xx 0~", "D0 is low all the time", "low:0"),
	FAULT("stuck", "x0 x1 01", "D0 is low all the time", "low:0"),
	FAULT("stuck", "xx xx ~0", "D1 is low all the time", "low:1"),
	FAULT("stuck", "xx xx 10 ~x", "D1 is low all the time", "low:1"),
	FAULT("stuck", "xx xx 00", "D0 and D1 are low all the time", "low:latch0"),
	FAULT("stuck", "xx xx 0x", "D0 is low all the time", "low:0 low:latch0"),
	FAULT("stuck", "xx xx x0", "D1 is low all the time", "low:1 dead:latch0"),
	FAULT("crossed", "x0 x0 11 11", "the tap answers the clock as if it were the latch",
	      "crossed:clock0:latch0"),
	FAULT("select", "x0 xx ~x 0x", "the tap does not switch to its second pair",
	      "dead:select0"),
	FAULT("select", "x0 xx x~ x0", "the tap does not switch to its second pair",
	      "dead:select0"),
	NOTE(FINDING_NOTHING, "x0 xx 11 11", "the tap answers, but none of its sockets does",
	     "empty dead:clock0 open:0 clone"),
	NOTE("idle-line", "x0 xx 1x 1x", "nothing answers in the tap's first and third sockets",
	     "empty open:0"),
	{ .levels = "x0 xx hh hh" },
	FAULT("crossed", "0h 1x", "the tap's mark is on D0 instead of D1", "crossed:0:1"),
	FAULT("crossed", "xh xx 1~", "a pad answers on D1 instead of D0", "crossed:0:1"),
	FAULT(FINDING_NO_TAP, "x1 x1 ~1", "one controller answers, but no tap",
	      "switch-2p plain-pad extension:1:select0 open:1"),
	FAULT(FINDING_NOTHING, "x1 x1 11", "nothing answers",
	      "nothing power switch-2p extension:1:select0 open:1 low:latch0 unused-tap"),
	{ }
};

static const struct checks snes = {
	.protocol = "snes",
	.ports = (const struct port[]) {
		{ "pad0|pad1|pad2|pad3|pad4|pad5", { SNES_BITS("") }, direct_pad },
		{ "data0 data1|data2 data3",
		  { { "latch0=H" }, { "latch0=L clock0=H", 2 }, SNES_BITS(" select0=H"),
		    { "select0=L" } }, tap },
		{ }
	},
	.causes = causes,
	/*
	 * B is shifted out first, so a pad that gets no clock shows it as every button.
	 * A NES pad shifts B out second, where a SNES pad has Y.
	 */
	.steps = (const struct press_step[]) {
		{ CONTROL_SOUTH, "B", .misread = BIT(CONTROL_WEST), .misread_cause = "nes-clone" },
		{ }
	},
	.wrong_press_causes = SHIFT_CAUSES,
	.also_try = "four-score:pad:data",
};

REGISTER_CHECKS(snes);

/* Each word is both plugs' D0: during the 16 buttons, and at signature bits 19 and 20. */
static const struct level_rule four_score_rules[] = {
	HEALTHY("a Four Score", "hh 10 01"),
	NOTE("swapped", "hh 01 10", "each plug has the other's signature", "crossed:0:1 hori"),
	FAULT(FINDING_NO_TAP, "~~ 00 00", "no Four Score answers", "switch-2p plain-pad"),
	FAULT(FINDING_NO_TAP, "~1 01 01", "no Four Score answers", "switch-2p plain-pad"),
	FAULT(FINDING_NO_TAP, "1~ 10 10", "no Four Score answers", "switch-2p plain-pad"),
	FAULT("stuck", "00", "both data lines are low all the time", "low:latch0"),
	FAULT(FINDING_NOTHING, "11 11 11", "nothing answers",
	      "nothing switch-2p plain-pad power " SHIFT_CAUSES " low:latch0"),
	{ }
};

static const struct checks four_score = {
	.protocol = "four-score",
	.ports = (const struct port[]) {
		{ "data0 data1", { { CLOCK_LOW, 1, 16 }, { CLOCK_LOW, 19 }, { CLOCK_LOW, 20 } },
		  four_score_rules },
		{ }
	},
	.causes = causes,
	.steps = (const struct press_step[]) { { CONTROL_EAST, "A" }, { } },
	.wrong_press_causes = SHIFT_CAUSES,
	.also_try = "snes:data:pad",
};

REGISTER_CHECKS(four_score);
