// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <stdlib.h>
#include <sys/ioctl.h>

#include "system/devtree.h"
#include "system/expander.h"
#include "util/os.h"
#include "util/progress.h"

#define BUS_DIR		"/sys/bus/i2c/devices/i2c-%d"
/* udev may have to load the bus's driver first. */
#define BUS_WAIT_MS	3000
#define BUS_RETRY_MS	50

/* Port A's registers. Each is followed by port B's, and a transfer goes round all of them. */
#define MCP_IODIR	0x00
#define MCP_IPOL	0x02
#define MCP_GPPU	0x0c
#define MCP_GPIO	0x12
#define MCP_REGISTERS	0x16
#define ALL_PINS	0xffff

bool bus_exists(int bus)
{
	return exists(text_format(BUS_DIR, bus).s);
}

bool header_bus_switch(bool on)
{
	int64_t deadline = now_ms() + BUS_WAIT_MS;

	if (system(on ? "dtparam i2c_arm=on 2>/dev/null" : "dtparam i2c_arm=off"))
		return false;
	progress("Turning I2C %s", on ? "on" : "off");
	while (bus_exists(HEADER_BUS) != on && now_ms() < deadline)
		sleep_ms(BUS_RETRY_MS);
	progress_end();

	return bus_exists(HEADER_BUS) == on;
}

int bus_open(int bus)
{
	struct text path = text_format("/dev/i2c-%d", bus);
	int fd;

	if (!exists(path.s) && system("modprobe i2c-dev"))
		die(EXIT_FAILURE,
		    "cannot load i2c-dev to look for boards; run this command with sudo, or name the header's pins with 'pins='");

	fd = open(path.s, O_RDWR | O_CLOEXEC);
	if (fd < 0)
		die_access("open", path.s);

	return fd;
}

bool bus_path(int bus, char path[NAME_SIZE])
{
	char node[PATH_MAX];

	if (bus == HEADER_BUS)
		return copy_name(path, "");
	if (exists(text_format(DEVTREE_DIR "/aliases/i2c%d", bus).s))
		return copy_name(path, text_format("i2c%d", bus).s);

	return realpath(text_format(BUS_DIR "/of_node", bus).s, node) &&
	       skip_prefix(node, DEVTREE_DIR) && copy_name(path, skip_prefix(node, DEVTREE_DIR));
}

/* Writes and then reads in one transfer, so that a kernel driver cannot come between. */
static bool transfer(int fd, int address, uint8_t *out, int outs, uint8_t *in, int ins)
{
	struct i2c_msg messages[] = { { address, 0, outs, out }, { address, I2C_M_RD, ins, in } };
	struct i2c_rdwr_ioctl_data data = { messages + !outs, !!outs + !!ins };

	return ioctl(fd, I2C_RDWR, &data) >= 0;
}

static unsigned int both_ports(const uint8_t *bytes)
{
	return bytes[0] | bytes[1] << CHAR_BIT;
}

enum probe expander_probe(int fd, int address)
{
	uint8_t registers[MCP_REGISTERS], first = 0, pull_ups[] = { MCP_GPPU, 0xff, 0xff };

	/*
	 * A PCF8574 has the same addresses, and would put a register's number on its pins. It and
	 * its kind show themselves by repeating one or two bytes for as long as they are read.
	 */
	if (!transfer(fd, address, NULL, 0, registers, sizeof(registers)))
		return PROBE_NOTHING;
	if (!memcmp(registers, registers + 2, sizeof(registers) - 2) ||
	    !transfer(fd, address, &first, sizeof(first), registers, sizeof(registers)) ||
	    both_ports(registers + MCP_IODIR) != ALL_PINS || both_ports(registers + MCP_IPOL))
		return PROBE_OTHER;

	return transfer(fd, address, pull_ups, sizeof(pull_ups), NULL, 0) ? PROBE_FOUND :
									    PROBE_OTHER;
}

unsigned int expander_low_pins(int fd, int address)
{
	uint8_t first = MCP_GPIO, levels[2];

	if (!transfer(fd, address, &first, sizeof(first), levels, sizeof(levels)))
		die(EXIT_FAILURE,
		    "the board at %#x has stopped answering (%s); check its supply, SDA, SCL and RESET",
		    address, strerror(errno));

	return ~both_ports(levels) & ALL_PINS;
}
