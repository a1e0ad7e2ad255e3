// SPDX-License-Identifier: GPL-2.0-only
/* The simulator punishes a host that is careless about time or direction. */
#include <kselftest_harness.h>

#include "engine.h"

#define LINES			16
#define HALF_NS			(6 * SIM_US)
#define LATCH_NS		(12 * SIM_US)
#define PAUSE_NS		SIM_MS
#define TEXT_SIZE		2048
/* Reports have 1 for a low wire, first bit lowest. Bit 17 is a pad's padding. */
#define PAD_BITS		17
#define PAD			BIT(16)
#define B			BIT(0)
#define START			BIT(3)
#define R			BIT(11)

enum { CLOCK, LATCH, D0, D1, SELECT, SPARE };

static struct sim sim;
static u64 now;
static char reply[TEXT_SIZE];

static int run(const char *commands)
{
	struct sim_text text = { reply, sizeof(reply) };

	*reply = '\0';
	return sim_command(&sim, commands, now, &text);
}

static const char *ask(const char *commands)
{
	run(commands);
	return reply;
}

static void set(unsigned int line, bool level, u64 then_wait_ns)
{
	sim_set(&sim, line, level, now);
	now += sim_take_delay(&sim) + then_wait_ns;
}

static int get(unsigned int line)
{
	int level = sim_get(&sim, line, now);

	now += sim_take_delay(&sim);
	return level;
}

static void latch(u64 ns)
{
	now += PAUSE_NS;
	set(LATCH, true, ns);
	set(LATCH, false, HALF_NS);
}

static u32 shift(unsigned int line, unsigned int bits, u64 half_ns)
{
	unsigned int i;
	u32 report = 0;

	for (i = 0; i < bits; i++) {
		set(CLOCK, false, half_ns);
		report |= (u32)!get(line) << i;
		set(CLOCK, true, half_ns);
	}
	return report;
}

static u32 read_pad(void)
{
	latch(LATCH_NS);
	return shift(D0, PAD_BITS, HALF_NS);
}

FIXTURE(port) {
};

FIXTURE_SETUP(port)
{
	sim_init(&sim, LINES);
	sim_set_direction(&sim, CLOCK, true, true, now);
	sim_set_direction(&sim, LATCH, true, false, now);
	sim_set_direction(&sim, SELECT, true, true, now);
	now += PAUSE_NS;
	ASSERT_EQ(0, run("device pad snes-port clock=0 latch=1 d0=2; plug pad.1 snes-pad B R;"
			 "device tap snes-tap clock=0 latch=1 d0=2 d1=3 select=4 detached"));
	ASSERT_EQ(PAD | B | R, read_pad());
}

FIXTURE_TEARDOWN(port)
{
}

TEST_F(port, early_read_gives_the_old_level)
{
	latch(LATCH_NS);
	set(CLOCK, false, HALF_NS);
	set(CLOCK, true, SIM_US - 1);
	ASSERT_EQ(0, get(D0));
	ASSERT_FALSE(sim_is_still(&sim));
	now++;
	ASSERT_EQ(1, get(D0));
	ASSERT_TRUE(sim_is_still(&sim));
}

TEST_F(port, short_latch_and_clock_are_missed)
{
	latch(4 * SIM_US);
	ASSERT_EQ(GENMASK(PAD_BITS - 1, 0), shift(D0, PAD_BITS, HALF_NS));
	ASSERT_STREQ("latch too short\n", ask("get pad violation"));
	latch(LATCH_NS);
	ASSERT_EQ(GENMASK(PAD_BITS - 1, 0), shift(D0, PAD_BITS, 300));
}

TEST_F(port, clones_punish_what_they_are_known_for)
{
	run("set pad.1 late=1200ns");
	latch(LATCH_NS);
	ASSERT_NE(PAD | B | R, shift(D0, PAD_BITS, SIM_US));

	run("set pad.1 late=0 min-clocks=16");
	latch(LATCH_NS);
	shift(D0, 12, HALF_NS);
	ASSERT_NE(PAD | B | R, read_pad());

	/* Before its first latch, no host could know where the mouse needs its pause. */
	run("plug pad.1 hyperkin-mouse; clear");
	shift(D0, 32, HALF_NS);
	ASSERT_STREQ("0\n", ask("get violations"));
	read_pad();
	ASSERT_STREQ("clock too fast for a Hyperkin mouse\n", ask("get pad violation"));
}

TEST_F(port, latched_clock_steps_a_mouse)
{
	run("plug pad.1 snes-mouse");
	set(LATCH, true, HALF_NS);
	shift(D0, 8, HALF_NS);
	set(LATCH, false, HALF_NS);
	ASSERT_STREQ("8\n", ask("get pad sensitivity-steps"));
	/* The ID, and a sensitivity of 2. */
	ASSERT_EQ(BIT(15) | BIT(10), shift(D0, 16, HALF_NS));
}

TEST_F(port, tribal_tap_loses_its_first_socket_to_the_wrong_order)
{
	run("detach pad; attach tap; set tap tribal=yes");
	run("plug tap.1 snes-pad B; plug tap.3 snes-pad Start");
	set(SELECT, false, HALF_NS);
	ASSERT_EQ(PAD | START, read_pad());
	set(SELECT, true, HALF_NS);
	ASSERT_EQ(GENMASK(PAD_BITS - 1, 0), shift(D0, PAD_BITS, HALF_NS));
	ASSERT_EQ(PAD | B, read_pad());
}

TEST_F(port, fights_are_counted_once_each)
{
	sim_set_direction(&sim, D0, true, true, now);
	read_pad();
	ASSERT_STREQ("1\n", ask("get fights"));
	run("pull pad.1; plug pad.1 snes-pad");
	ASSERT_STREQ("2\n", ask("get fights"));
	sim_set_direction(&sim, D0, false, false, now);
	ASSERT_STREQ("2\n", ask("pull pad.1; plug pad.1 snes-pad; get fights"));
}

TEST_F(port, wire_faults_show_and_heal)
{
	static const char *const faults[] = {
		"fault pad.d0 stuck-low", "fault pad.d0 stuck-high", "fault pad.clock open",
		"cross pad.clock pad.latch", "power pad off", "power pad clamped",
		"slow pad.d0 20us", "slow pad.d0 20us rise", "slow pad.clock 7us",
		"glitch pad.d0 500000", "glitch pad.clock 900000", "fail pad.latch always",
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(faults); i++) {
		ASSERT_EQ(0, run(faults[i]));
		ASSERT_NE(PAD | B | R, read_pad())
			TH_LOG("%s", faults[i]);
		run("heal");
		ASSERT_EQ(PAD | B | R, read_pad());
	}
	run("fail pad.d0 1");
	ASSERT_EQ(-EIO, get(D0));
	ASSERT_EQ(0, get(D0));
}

TEST_F(port, an_empty_line_needs_a_pull)
{
	run("pull pad.1; resistor pad.d0 none");
	ASSERT_EQ(0, get(D0));
	sim_set_bias(&sim, D0, SIM_PULL_UP, now);
	ASSERT_EQ(1, get(D0));
}

TEST_F(port, an_unwired_line_floats)
{
	ASSERT_STREQ("in pull-none floating\n", ask("line 5"));
	ASSERT_EQ(0, get(SPARE));
	ASSERT_STREQ("in pull-none high\n", ask("wire tap d1=5; line 5"));
	ASSERT_STREQ("in pull-none floating\n", ask("line 3"));
	sim_set_bias(&sim, D1, SIM_PULL_UP, now);
	ASSERT_EQ(1, get(D1));
}

TEST_F(port, a_diode_only_pulls_low)
{
	run("resistor 5 up; diode 5 4");
	ASSERT_EQ(1, get(SPARE));
	set(SELECT, false, 0);
	ASSERT_EQ(0, get(SPARE));

	run("resistor 5 down");
	set(SELECT, true, 0);
	ASSERT_EQ(0, get(SPARE));
}

TEST_F(port, posted_writes_bunch_unless_read_back)
{
	run("bus read=2us posted=5us; clear");
	latch(LATCH_NS);
	set(CLOCK, false, 2 * SIM_US);
	get(D0);
	set(CLOCK, true, 2 * SIM_US);
	get(D0);
	ASSERT_STREQ("0\n", ask("get violations"));
	set(CLOCK, false, 2 * SIM_US);
	set(CLOCK, true, HALF_NS);
	ASSERT_STREQ("clock pulse too short\n", ask("get pad violation"));
}

TEST_F(port, commands_wait_for_their_edge_or_time)
{
	u64 start = now;

	/* The latch makes two edges, so the sixth ends the second bit. */
	ASSERT_EQ(0, run("at-edge pad 6 pull pad.1; at-edge pad 3 stall 10ms"));
	ASSERT_EQ(0, run("at-edge pad 99 heal"));
	ASSERT_EQ(B, read_pad());
	ASSERT_GT(now - start, 10 * SIM_MS);
	now += PAUSE_NS;
	ASSERT_STREQ("36\n", ask("get pad frame-edges"));

	ASSERT_EQ(0, run("after 1500us plug pad.1 snes-pad Start; after 1us hold pad.1"));
	ASSERT_EQ(0, read_pad());
	ASSERT_EQ(PAD | START, read_pad());
	ASSERT_STREQ("1\n1\n0\n", ask("get missed; get errors; get pending"));
}

TEST_F(port, bad_commands_change_nothing)
{
	static const char *const bad[] = {
		"jump", "press pad.1", "press pad.1 Y Turbo", "hold pad.2", "hold pad",
		"hold tap.1", "fault pad.d1 open",
		"plug pad.1 snes-pad padding=sideways", "plug pad.1 toaster", "move pad.1 1 1",
		"set tap switch=2p tribal", "set pad.1 delay=2s", "wire pad d0=3 clock=16",
		"device pad snes-port", "device x snes-port d0=-1", "device x y",
		"cross 1 1", "invert 2 x", "after 99999999999999999999s heal", "after 1ms jump",
		"at-edge pad 0 heal", "glitch 2 1000001", "get nothing", "bus read",
	};
	/* A refused "device" command may write to the first unused entry of sim.device. */
	size_t used = (char *)&sim.device[sim.devices] - (char *)&sim;
	static struct sim before;
	unsigned int i;

	sim_advance(&sim, now);
	memcpy(&before, &sim, used);
	for (i = 0; i < ARRAY_SIZE(bad); i++) {
		ASSERT_EQ(-EINVAL, run(bad[i]))
			TH_LOG("%s", bad[i]);
		ASSERT_STRNE("", reply);
		ASSERT_EQ(0, memcmp(&before, &sim, used))
			TH_LOG("%s", bad[i]);
	}
	ASSERT_EQ(PAD | B | R, read_pad());
}

static bool accepts(const char *target, const char *const *variants)
{
	char command[SIM_COMMAND_SIZE];

	for (; variants && *variants; variants++) {
		snprintf(command, sizeof(command), "set %s %s", target, *variants);
		if (run(command))
			return false;
	}
	return true;
}

TEST(every_model_takes_its_controllers_and_variants)
{
	const struct sim_model *const *model;
	const struct sim_kind *const *kind;
	char command[SIM_COMMAND_SIZE];

	for (model = sim_models; *model; model++) {
		for (kind = (*model)->kinds; *kind; kind++) {
			sim_init(&sim, LINES);
			snprintf(command, sizeof(command), "device x %s; plug x.1 %s",
				 (*model)->name, (*kind)->name);
			ASSERT_TRUE(!run(command) && accepts("x", (*model)->variants) &&
				    accepts("x.1", (*kind)->variants))
				TH_LOG("%s: %s", command, reply);
		}
	}
}

TEST_HARNESS_MAIN
