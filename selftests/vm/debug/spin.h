/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Forced into the debug kernel's udelay(), to make its loop one of plain instructions.
 *
 * With a virtual clock QEMU runs the CPUs in turn, and takes "yield" as the end
 * of one's turn: every delay in a frame would last as long as the other CPU has
 * work. No-operations also pass the time at almost no cost to the host.
 */
asm(".macro yield\n"
	".rept 1000\n"
	"nop\n"
	".endr\n"
	".endm");
