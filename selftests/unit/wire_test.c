// SPDX-License-Identifier: GPL-2.0-only
/* A wait is shortened by the time that GPIO calls take, but the pins never get less than it. */
#include <kselftest_harness.h>

#include "frame/protocol.h"
#include "kernel/machine.h"

#define OUTPUT		BIT(0)
#define INPUT		BIT(1)
#define WAIT_NS		3000
#define PULSES		4
#define FRAMES		20
#define INTERRUPT_NS	50000

/* How long a call takes before and after it reaches the pin, and how late a write lands. */
struct bus {
	u32 before_read_ns, after_read_ns, before_write_ns, after_write_ns, posted_ns, clock_ns;
};

static const struct bus slow_core = { 400, 400, 400, 1600, .clock_ns = 150 };
static const struct bus reads_before_writing = { 100, 100, 2000, 0 };
static const struct bus pi_5 = { 1000, 1000, 100, 100, 5000 };

static struct {
	struct bus bus;
	unsigned int interrupt_at, calls, reads;
	ktime_t edge_at;
	s64 shortest_ns;
} pins;

static void begin_call(u32 ns)
{
	machine_run(ns + (++pins.calls == pins.interrupt_at ? INTERRUPT_NS : 0));
}

static void note_time_since_edge(ktime_t now)
{
	pins.shortest_ns = min(pins.shortest_ns, now - pins.edge_at);
}

static int pin_get(unsigned int offset)
{
	begin_call(pins.bus.before_read_ns);
	pins.reads++;
	pins.edge_at = min(pins.edge_at, machine.now);
	machine_run(pins.bus.after_read_ns);

	return 0;
}

static int pin_set(unsigned int offset, bool level)
{
	begin_call(pins.bus.before_write_ns);
	/* At the soonest, a posted write takes as long to the pin as a read does. */
	note_time_since_edge(machine.now + (pins.bus.posted_ns ? pins.bus.before_read_ns -
								 pins.bus.before_write_ns : 0));
	pins.edge_at = machine.now + pins.bus.posted_ns;
	machine_run(pins.bus.after_write_ns);

	return 0;
}

static enum multitap_fault read_pulses(struct multitap_wire *wire, struct multitap_frame *frame)
{
	unsigned int i;

	for (i = 0; i < PULSES; i++) {
		multitap_set_after(wire, WAIT_NS, OUTPUT, OUTPUT);
		multitap_wait(wire, WAIT_NS);
		note_time_since_edge(machine.now + pins.bus.before_read_ns);
		multitap_get_once(wire, INPUT);
		multitap_set(wire, OUTPUT, 0);
	}
	multitap_wait(wire, WAIT_NS);

	return MULTITAP_GOOD;
}

static struct multitap_wire wire;

static void start(unsigned int interrupt_at)
{
	static const struct multitap_protocol protocol = { .read = read_pulses };
	static const struct chip chip = { pin_get, pin_set };
	static struct gpio_desc gpio[] = { { 0 }, { 1 } };

	machine_boot(&chip);
	pins = (typeof(pins)){ .interrupt_at = interrupt_at, .shortest_ns = S64_MAX };
	wire = (struct multitap_wire){
		.protocol = &protocol, .gpio = { &gpio[0], &gpio[1] },
		.wired = OUTPUT | INPUT, .inputs = INPUT, .driven = OUTPUT,
	};
}

/* Leaves the count of reads at that of the last frame. */
static void read_frames(const struct bus *bus)
{
	struct multitap_frame frame;
	unsigned int i;

	pins.bus = *bus;
	machine.clock_ns = bus->clock_ns;
	for (i = 0; i < FRAMES; i++) {
		pins.reads = 0;
		multitap_wire_read(&wire, &frame);
	}
}

TEST(no_wait_is_short_wherever_an_interrupt_comes)
{
	const struct bus *buses[] = { &slow_core, &reads_before_writing, &pi_5 };
	unsigned int bus, call;

	for (bus = 0; bus < ARRAY_SIZE(buses); bus++) {
		for (call = 0; call < FRAMES * PULSES * 5; call++) {
			start(call);
			read_frames(buses[bus]);
			ASSERT_GE(pins.shortest_ns, WAIT_NS);
		}
	}
}

/* Mainline's driver for the Pi 5 reads before it writes, so the edge comes at the write's end. */
TEST(no_wait_is_short_whatever_a_pi_5s_calls_take)
{
	for (u32 read_ns = 900; read_ns <= 2000; read_ns += 50) {
		for (u32 write_ns = 250; write_ns <= 1200; write_ns += 50) {
			start(0);
			read_frames(&(struct bus){ 0, read_ns, write_ns, 0, .clock_ns = 30 });
			ASSERT_GE(pins.shortest_ns, WAIT_NS);
		}
	}
}

/* A Pi Zero's clock moves once a microsecond, so a much shorter call can seem to take that. */
TEST(a_coarse_clock_neither_shortens_a_wait_nor_adds_reads)
{
	for (u32 call_ns = 100; call_ns <= 1500; call_ns += 10) {
		for (u32 clock_ns = 150; clock_ns <= 400; clock_ns += 10) {
			start(0);
			machine.clock_step_ns = NSEC_PER_USEC;
			read_frames(&(struct bus){ 0, call_ns, call_ns, 0, .clock_ns = clock_ns });
			ASSERT_GE(pins.shortest_ns, WAIT_NS);
			ASSERT_LE(pins.reads, PULSES + 1);
		}
	}
}

TEST(the_calls_count_towards_a_wait)
{
	start(0);
	read_frames(&slow_core);
	EXPECT_LT(pins.shortest_ns, WAIT_NS + WAIT_NS / 4);
}

TEST(writes_are_pushed_out_only_where_reads_are_slow)
{
	start(0);
	read_frames(&slow_core);
	EXPECT_LE(pins.reads, PULSES + 1);

	read_frames(&pi_5);
	EXPECT_EQ(3 * PULSES, pins.reads);
	EXPECT_GE(pins.shortest_ns, WAIT_NS);
}

TEST_HARNESS_MAIN
