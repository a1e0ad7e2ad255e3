// SPDX-License-Identifier: GPL-2.0-only
/*
 * One transfer with PlayStation ports: SPI mode 3, lowest bit first, both ways at once.
 *
 * A controller acknowledges each byte with a pulse on ACK that is too short to
 * poll, so a fixed gap stands in for it.
 *
 * There is no checksum. But a controller that cannot keep up falls silent, and a line that
 * is late shifts the bits, and either spoils the ID or the byte after it. So the data is sent
 * a little more slowly than that header, which thus proves a margin in every transfer.
 */

#include <linux/bitops.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "playstation-bus.h"

/* A PS2 waits this long between the last rise of the clock and the rise of ATT. */
#define PSX_HOLD_NS		8000
/* Hosts that pause for this long are known to work. Nobody knows about longer. */
#define PSX_STALL_NS		100000
/* The slow gap has used up some of what a controller may bear. */
#define PSX_SLOW_STALL_NS	60000
/* The longest wait of our own choosing. An SCPH-1200 has been seen to need 156 us after ATT. */
#define PSX_LONGEST_NS		160000
/* The data's clock and gaps are longer than the header's by one part in this many. */
#define PSX_CLOCK_MARGIN	4
#define PSX_GAP_MARGIN		8
/* A DualShock 2 with its pressures turned on. */
#define PSX_MAX_BYTES		21

/* Quick is how a PS2 polls. Usual suits most hosts and pads, and slow the rest that are known. */
static const struct {
	unsigned int quick, usual, slow;
} psx_waits_ns[PSX_WAITS] = {
	[PSX_SETUP]	 = { 22000, 50000, PSX_LONGEST_NS },
	[PSX_HALF_CLOCK] = {  1000,  4000,  10000 },
	[PSX_GAP]	 = { 14000, 25000, 100000 },
};

/**
 * struct psx_byte_timing - how one byte is clocked
 * @gap_ns: the pause before it
 * @half_ns: how long the clock stays at each level
 * @margin_ns: what is added to that, however long the GPIO calls take
 * @after_rise: the bits that are sampled just after the clock rises, and not just before
 * @before_fall: those that are sampled just before it falls again
 * @get: takes a sample. The header's prove the timing, so only noise earns them a second chance.
 */
struct psx_byte_timing {
	unsigned int gap_ns;
	unsigned int half_ns;
	unsigned int margin_ns;
	u8 after_rise;
	u8 before_fall;
	u32 (*get)(struct multitap_wire *wire, u32 mask);
};

/**
 * struct psx_bytes - a transfer as it was on the wires
 * @count: its length
 * @in: what each port sent
 * @ports: those that each byte was read from
 * @took_ns: how long each byte took, apart from its gap and margins
 */
struct psx_bytes {
	unsigned int count;
	u8 in[PSX_MAX_PORTS][PSX_MAX_BYTES];
	u8 ports[PSX_MAX_BYTES];
	s64 took_ns[PSX_MAX_BYTES];
};

static u32 psx_data_line(const struct multitap_wire *wire, unsigned int port)
{
	unsigned int pads = psx_pad_ports(wire);

	return BIT(port < pads ? __ffs(PSX_PAD_LINES) + port : __ffs(PSX_TAP_LINES) + port - pads);
}

static u32 psx_attention_lines(const struct multitap_wire *wire, u32 ports)
{
	return (psx_ports_are_separate(wire) ? ports : 1) << __ffs(PSX_ATTENTION_LINES);
}

/* For sysfs: the user's gap between bytes, or else the usual one. */
unsigned int multitap_psx_gap_us(const struct multitap_wire *wire)
{
	return READ_ONCE(wire->option[PSX_BYTE_GAP]) ?: psx_waits_ns[PSX_GAP].usual / NSEC_PER_USEC;
}

/* Returns the length that the user has given a wait, or 0. */
unsigned int multitap_psx_given_ns(const struct multitap_wire *wire, enum psx_wait wait)
{
	if (wait == PSX_HALF_CLOCK)
		return wire->settle_is_given ? wire->settle_ns : 0;

	return READ_ONCE(wire->option[wait == PSX_GAP ? PSX_BYTE_GAP : PSX_ATTENTION_DELAY]) *
	       NSEC_PER_USEC;
}

static unsigned int psx_own_ns(u8 timing, enum psx_wait wait)
{
	if (timing & PSX_IS_SLOW(wait))
		return psx_waits_ns[wait].slow;

	return timing & PSX_NOT_QUICK(wait) ? psx_waits_ns[wait].usual : psx_waits_ns[wait].quick;
}

/* The pause before byte @index. A controller needs longer after ATT and after its address. */
static unsigned int psx_gap_ns(const struct multitap_wire *wire, u8 timing, unsigned int index)
{
	unsigned int given_ns = multitap_psx_given_ns(wire, PSX_GAP);
	unsigned int ns = psx_own_ns(timing, PSX_GAP);

	if (!index)
		return multitap_psx_given_ns(wire, PSX_SETUP) ?:
		       max(psx_own_ns(timing, PSX_SETUP), 2 * given_ns);
	if (index == 1)
		return 2 * given_ns ?: min_t(unsigned int, 2 * ns, PSX_LONGEST_NS);

	return given_ns ?: index < PSX_HEADER_BYTES ? ns : ns + ns / PSX_GAP_MARGIN;
}

/*
 * Where writes are posted, each edge needs a read to push it out, and on a Pi 5 a read takes
 * as long as the quick clock's whole period. So that clock's sample is the read that follows
 * its rise. The header shows that a bit is valid by then and for longer: half of byte 1 is
 * sampled later, and half of byte 2 earlier. No last bit is sampled after the rise, because an
 * SCPH-1080 lets go of it then.
 */
static struct psx_byte_timing psx_byte_timing(const struct multitap_wire *wire, u8 timing,
					      unsigned int index)
{
	struct psx_byte_timing byte = {
		.half_ns = multitap_psx_given_ns(wire, PSX_HALF_CLOCK),
		.get = index < PSX_HEADER_BYTES && !multitap_is_noisy(wire) ? multitap_get_once :
									      multitap_get_now,
	};

	if (!byte.half_ns) {
		byte.half_ns = psx_own_ns(timing, PSX_HALF_CLOCK);
		if (index >= PSX_HEADER_BYTES)
			byte.margin_ns = byte.half_ns / PSX_CLOCK_MARGIN;
		if (!(timing & PSX_NOT_QUICK(PSX_HALF_CLOCK))) {
			byte.before_fall = index == 1 ? GENMASK(3, 0) : 0;
			byte.after_rise = GENMASK(index == 2 ? 3 : 6, 0) & ~byte.before_fall;
		}
	}
	byte.gap_ns = max(byte.half_ns, psx_gap_ns(wire, timing, index));

	return byte;
}

static u8 psx_request_byte(const struct psx_request *request, unsigned int index)
{
	const u8 header[] = { request->address, request->command, request->long_read };

	if (index < PSX_HEADER_BYTES)
		return header[index];
	index -= PSX_HEADER_BYTES;

	return index < PSX_DATA_BYTES ? request->data[index] : 0;
}

static void psx_wait_half(struct multitap_wire *wire, const struct psx_byte_timing *byte)
{
	multitap_wait(wire, byte->half_ns);
	multitap_delay(wire, byte->margin_ns);
}

/* Sends one @bit of @out, and returns the levels of @lines. The next gap ends the last bit. */
static u32 psx_exchange_bit(struct multitap_wire *wire, const struct psx_byte_timing *byte,
			    u32 lines, u8 out, u8 bit)
{
	u32 levels = 0;

	multitap_set(wire, PSX_CLOCK | PSX_COMMAND, out & bit ? PSX_COMMAND : 0);
	if ((byte->after_rise | byte->before_fall) & bit) {
		multitap_wait_to_set(wire, byte->half_ns);
		multitap_delay(wire, byte->margin_ns);
	} else {
		psx_wait_half(wire, byte);
		levels = byte->get(wire, lines);
	}

	multitap_set(wire, PSX_CLOCK, PSX_CLOCK);
	if (byte->after_rise & bit)
		levels = byte->get(wire, lines);
	if (bit != BIT(BITS_PER_BYTE - 1))
		psx_wait_half(wire, byte);
	if (byte->before_fall & bit)
		levels = byte->get(wire, lines);

	return levels;
}

static void psx_exchange_byte(struct multitap_wire *wire, const struct psx_byte_timing *byte,
			      u32 ports, u8 out, struct psx_bytes *bytes)
{
	u32 levels[BITS_PER_BYTE], lines = 0;
	unsigned int bit, port;

	psx_for_each_port(port, ports)
		lines |= psx_data_line(wire, port);

	multitap_wait(wire, byte->gap_ns);
	for (bit = 0; bit < BITS_PER_BYTE; bit++)
		levels[bit] = psx_exchange_bit(wire, byte, lines, out, BIT(bit));

	psx_for_each_port(port, ports) {
		u32 line = psx_data_line(wire, port);

		for (bit = 0; bit < BITS_PER_BYTE; bit++)
			if (levels[bit] & line)
				bytes->in[port][bytes->count] |= BIT(bit);
	}
}

/*
 * How many bytes to exchange with a device. A poll of one that we cannot read, which includes
 * a tap's long read, is left after its header. A pad may ignore a command that is cut short.
 */
static unsigned int psx_length(const struct psx_request *request, const u8 *in)
{
	u8 id = in[1];
	unsigned int whole = PSX_HEADER_BYTES + 2 * (id & 0x0f);

	if (id == PSX_ID_NONE)
		return PSX_HEADER_BYTES - 1;
	if (multitap_psx_kind(id) == MULTITAP_UNKNOWN &&
	    (request->command == PSX_COMMAND_POLL || in[2] != PSX_READY))
		return PSX_HEADER_BYTES;

	return min_t(unsigned int, whole, PSX_MAX_BYTES);
}

/* Returns those of @ports that have more to send. */
static u32 psx_unfinished(const struct psx_request *request, const struct psx_bytes *bytes,
			  u32 ports)
{
	unsigned int port;

	psx_for_each_port(port, ports)
		if (bytes->count > 1 && bytes->count >= psx_length(request, bytes->in[port]))
			ports &= ~BIT(port);

	return ports;
}

/*
 * Returns a bit for each byte that took much longer than the quickest. Each port adds to a
 * byte's time, so those that were read from fewer ports, later on, are not compared with it.
 */
static u32 psx_find_stalls(const struct psx_bytes *bytes, s64 stall_ns)
{
	s64 quickest_ns = S64_MAX;
	unsigned int i, next = 0;
	u32 stalls = 0;

	for (i = 0; i < bytes->count; i++) {
		for (; next < bytes->count && bytes->ports[next] == bytes->ports[i]; next++)
			quickest_ns = min(quickest_ns, bytes->took_ns[next]);

		/* On slow lines every byte is long and uneven, which a controller tolerates. */
		if (bytes->took_ns[i] - quickest_ns > max(stall_ns, quickest_ns >> 2))
			stalls |= BIT(i);
	}

	return stalls;
}

static void psx_make_reply(const u8 *in, unsigned int length, u32 stalls, struct psx_reply *reply)
{
	unsigned int last_low = length - 1, solid;

	while (last_low && in[last_low] == U8_MAX)
		last_low--;
	solid = in[last_low] & BIT(BITS_PER_BYTE - 1) ? last_low : last_low + 1;

	reply->id = in[1];
	reply->ready = in[2];
	memcpy(reply->data, &in[PSX_HEADER_BYTES], PSX_DATA_BYTES);
	reply->solid = solid > PSX_HEADER_BYTES ? solid - PSX_HEADER_BYTES : 0;
	reply->ends_high = solid < length;
	reply->stalled = reply->ends_high && stalls & GENMASK(length - 1, last_low);
}

/* Sends @request to @ports at once, for as long as any of them has something to send. */
void multitap_psx_transfer(struct multitap_wire *wire, u32 ports, const struct psx_request *request,
			   u8 timing, struct psx_reply replies[PSX_MAX_PORTS])
{
	u32 attention = psx_attention_lines(wire, ports), rest = ports, stalls;
	struct psx_bytes bytes = { };
	struct psx_byte_timing byte;
	ktime_t last = ktime_get();
	unsigned int port;

	multitap_seek(wire, (request->address - 1) * PSX_MAX_BYTES * BITS_PER_BYTE);
	multitap_set(wire, attention, 0);
	do {
		ktime_t now;

		byte = psx_byte_timing(wire, timing, bytes.count);
		psx_exchange_byte(wire, &byte, rest, psx_request_byte(request, bytes.count),
				  &bytes);
		now = ktime_get();
		bytes.took_ns[bytes.count] = ktime_to_ns(ktime_sub(now, last)) - byte.gap_ns -
					     (2 * BITS_PER_BYTE - 1) * byte.margin_ns;
		bytes.ports[bytes.count++] = rest;
		last = now;
		rest = psx_unfinished(request, &bytes, rest);
	} while (rest);

	multitap_wait(wire, max_t(unsigned int, PSX_HOLD_NS, byte.half_ns));
	multitap_set(wire, attention | PSX_COMMAND, attention | PSX_COMMAND);
	/* The next transfer may follow at once, and a tap has to see this one end. */
	multitap_wait(wire, max_t(unsigned int, PSX_HOLD_NS, byte.half_ns));

	stalls = psx_find_stalls(&bytes, timing & PSX_IS_SLOW(PSX_GAP) ? PSX_SLOW_STALL_NS :
									 PSX_STALL_NS);
	psx_for_each_port(port, ports)
		psx_make_reply(bytes.in[port], psx_length(request, bytes.in[port]), stalls,
			       &replies[port]);
}
