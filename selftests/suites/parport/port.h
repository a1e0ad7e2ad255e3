/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SUITE_PARPORT_PORT_H
#define SUITE_PARPORT_PORT_H

#include <kselftest_harness.h>

#include "board.h"
#include "checks.h"
#include "gpio.h"
#include "module.h"

#define MODULE			"multitap_parport"
#define PORT			"lpt"
#define DEVICE			"multitap.0"

static inline int load(const char *map)
{
	return module_load(MODULE, format("map=%s", map));
}

static inline void remove_ports(void)
{
	board_remove_all();
	module_unload(MODULE);
	sim_remove_if_present(PORT);
	sim_remove_if_present("second");
}

/* A test that dies skips its teardown, so each one tidies up before it starts. */
static inline void add_port(const char *kind)
{
	remove_ports();
	sim_manage("add port " PORT " %s", kind);
	klog_mark();
}

static inline void pull_up(uint64_t pins)
{
	for (; pins; pins &= pins - 1)
		sim(PORT, "resistor %d up", __builtin_ctzll(pins));
}

static inline bool port_is_free(void)
{
	if (count_files("/sys/bus/parport/devices/multitap-parport.*") ||
	    gpio_request("parport0", PIN(10), false) != -ENODEV)
		return complain("the port is still held");
	return board_none_left();
}

#endif
