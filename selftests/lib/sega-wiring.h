/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The wiring of Sega ports, for device trees and for tests. Nodes share lines,
 * because a test binds only the adapter that it needs.
 */
#ifndef LIB_SEGA_WIRING_H
#define LIB_SEGA_WIRING_H

#ifdef __DTS__

#include <dt-bindings/gpio/gpio.h>

#define SEGA_CHIP \
	compatible = "multitap,sim"; \
	gpio-controller; \
	ngpios = <16>

#define SEGA_LINE(chip, line)	<&chip (line) GPIO_ACTIVE_HIGH>

#define SEGA_NIBBLE(chip, first) \
	SEGA_LINE(chip, first), SEGA_LINE(chip, first + 1), \
	SEGA_LINE(chip, first + 2), SEGA_LINE(chip, first + 3)

#define SEGA_PORT(chip, first) \
	data-gpios = SEGA_NIBBLE(chip, first); \
	tl-gpios = SEGA_LINE(chip, first + 4); \
	tr-gpios = SEGA_LINE(chip, first + 5); \
	th-gpios = SEGA_LINE(chip, first + 6)

#else

/* The ports whose first lines are 0 and 7. */
#define SEGA_PORT_1		" d0=0 d1=1 d2=2 d3=3 tl=4 tr=5 th=6 "
#define SEGA_PORT_2		" d0=7 d1=8 d2=9 d3=10 tl=11 tr=12 th=13 "

#define SEGA_FOUR_SOCKETS	{ "tap.1", "tap.2", "tap.3", "tap.4" }
/* A cable on port 1 that delays what the device sends. */
#define SEGA_SLOW_CABLE(time) \
	"slow 0 " time "; slow 1 " time "; slow 2 " time "; slow 3 " time "; slow 4 " time ";"
#define PI_5_BUS		"bus read=2us posted=5us;"

#endif

#endif
