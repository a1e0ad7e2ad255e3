/* SPDX-License-Identifier: GPL-2.0-only */
/* Simulated Sega devices on the lines of suites/team-player/sega.dtso. */
#ifndef LIB_SEGA_WIRING_H
#define LIB_SEGA_WIRING_H

/* The ports whose first lines are 0 and 7. */
#define SEGA_PORT_1		" d0=0 d1=1 d2=2 d3=3 tl=4 tr=5 th=6 "
#define SEGA_PORT_2		" d0=7 d1=8 d2=9 d3=10 tl=11 tr=12 th=13 "

#define SEGA_FOUR_SOCKETS	{ "tap.1", "tap.2", "tap.3", "tap.4" }
/* Delays all that the device on port 1 sends. */
#define SEGA_SLOW_CABLE \
	"slow 0 2500ns; slow 1 2500ns; slow 2 2500ns; slow 3 2500ns; slow 4 2500ns;"
#define PI_5_BUS		"bus read=2us posted=5us;"

#endif
