/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * One SNES wiring, for device trees and for tests. Nodes share its lines,
 * because a test binds only the adapter that it needs.
 */
#ifndef SNES_WIRING_H
#define SNES_WIRING_H

#ifdef __DTS__

#define SNES_CONTROL(chip, flags) \
	compatible = "nintendo,snes-multitap"; \
	clock-gpios = <&chip 0 flags>; \
	latch-gpios = <&chip 1 flags>

#define SNES_FIVE(chip, flags) \
	SNES_CONTROL(chip, flags); \
	select-gpios = <&chip 2 flags>; \
	data-gpios = <&chip 3 flags>, <&chip 4 flags>; \
	pad-gpios = <&chip 7 flags>

#else

#define PORT(name, line)	"device " name " snes-port clock=0 latch=1 d0=" #line ";"
#define TAP(name, d0, d1) \
	"device " name " snes-tap clock=0 latch=1 select=2 d0=" #d0 " d1=" #d1 ";"
#define FIVE_HARDWARE		PORT("pad", 7) TAP("tap", 3, 4)
#define FIVE_SOCKETS		{ "pad.1", "tap.1", "tap.2", "tap.3", "tap.4" }

/* The console's set-up, with @commands run before @controller goes into every socket. */
#define FIVE_PLAYERS(chip, device, commands, controller) \
	(&(struct rig_setup){ chip, device, format(FIVE_HARDWARE "%s", commands), FIVE_SOCKETS, \
			      controller })

#endif

#endif
