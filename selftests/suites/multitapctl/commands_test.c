// SPDX-License-Identifier: GPL-2.0-only
/* list, add, remove, load and wiring; bad input, and missing permission. */

#include "adapter.h"
#include "benches.h"
#include "board.h"
#include "kselftest_harness.h"
#include "tool.h"

/* Two scans of an adapter that nobody has open. */
#define SCANS_MS	1100
#define WRITE_CONFIG	"printf '%s' >/etc/multitap.conf"

static const struct run *tool_as_nobody(const char *words)
{
	static struct run run;

	run_start(&run, format("su -s /bin/sh nobody -c 'multitapctl %s'", words));
	run_finish(&run);

	return &run;
}

TEST(list_needs_no_root)
{
	const struct run *run;

	bench_start(&snes, "pull tap.2");
	ASSERT_TRUE(adapter_sees("multitap.0", 5, "snes-mouse", 2 * SCANS_MS));
	sleep_ms(100);

	run = tool_as_nobody("");
	ASSERT_TRUE(exited(run, 0));
	EXPECT_TRUE(has_text(run->out, "multitap.0 (snes): SNES multitap, tap present\n"));
	EXPECT_TRUE(has_text(run->out, "latch=GPIO17 pad=GPIO27 data=GPIO22,GPIO23 select=GPIO5"));
	EXPECT_TRUE(has_text(run->out, "health     ok\n"));
	EXPECT_TRUE(has_text(run->out, "player 3   empty          /dev/input/event"));
	EXPECT_EQ(NULL, strchr(run->out, '\033'));

	run = tool_as_nobody("list --json");
	EXPECT_STREQ("Multitap player 4",
		     read_file(format("/sys/class/input/%s/device/name",
				      basename(json_at(run, "/adapters/0/players/3/pad_node")))));
	EXPECT_STREQ("Multitap mouse 5",
		     read_file(format("/sys/class/input/%s/device/name",
				      basename(json_at(run, "/adapters/0/players/4/mouse_node")))));
}

TEST(the_list_is_true_as_soon_as_add_returns)
{
	bench_start(&team_player, NULL);
	EXPECT_STREQ("md-6-button", adapter_read("multitap.0", "player01/controller"));
	EXPECT_STREQ("ok", json_at(tool("--json"), "/adapters/0/health"));
}

TEST(health_follows_the_present)
{
	bench_start(&snes_pad, "fault 27 stuck-low");
	sleep_ms(SCANS_MS);
	EXPECT_STREQ("failing", json_at(tool("--json"), "/adapters/0/health"));
	sim(PI, "heal");
	sleep_ms(2 * SCANS_MS);
	EXPECT_STREQ("ok", json_at(tool("--json"), "/adapters/0/health"));
	sim(PI, "pull tap.1");
	sleep_ms(2 * SCANS_MS);
	EXPECT_STREQ("empty", json_at(tool("--json"), "/adapters/0/health"));
}

TEST(no_permission)
{
	bench_start(&snes_pad, NULL);
	EXPECT_TRUE(refused(tool_as_nobody("detect multijoy"), 1, "with sudo"));
	EXPECT_TRUE(refused(tool_as_nobody("doctor"), 1, "with sudo"));
	EXPECT_TRUE(refused(tool_as_nobody("watch"), 1, "'input' group"));
	EXPECT_TRUE(refused(tool_as_nobody("add multijoy"), 1, "with sudo"));
	EXPECT_TRUE(refused(tool_as_nobody("remove snes"), 1, "with sudo"));
}

TEST(no_adapter)
{
	bench_clear();
	EXPECT_TRUE(refused(tool("list"), 1, "multitapctl detect"));
	EXPECT_TRUE(refused(tool("watch"), 1, "multitapctl detect"));
	EXPECT_TRUE(refused(tool("remove ../.."), 1, "no adapter is called '../..'"));
	EXPECT_STREQ("{\"adapters\":[]}\n", tool("list --json")->out);
	EXPECT_STREQ("fault no-adapter: not-set-up", findings(tool("doctor --json")));
}

TEST(bad_input_changes_nothing)
{
	static const char *const cases[][2] = {
		{ "lsit", "no command 'lsit'" },
		{ "--jsno", "no option '--jsno'" },
		{ "list --press", "'list' has no option --press" },
		{ "list a b", "'b' is one word too many" },
		{ "doctor --expect 17", "from 1 to 16, not '17'" },
		{ "detect", "say which pins" },
		{ "detect clock=pin2 latch=17 pad=27", "'pin2' is the header's +5 V pin" },
		{ "detect clock=4 latch=pin6 pad=27", "'pin6' is the header's ground pin" },
		{ "detect clock=4 latch=17 pad=GND", "'GND' is a power or ground pin" },
		{ "detect clock=4 latch=17 pad=pin11", "GPIO17 is named twice" },
		{ "detect clock=4 latch=17 pad=GPIO28", "'GPIO28' is not on the header" },
		{ "detect clock=4 latch=17 pad=pin41", "'pin41' is not on the header" },
		{ "detect clock=4 latch=17 pad=-1", "'-1' is not a pin" },
		{ "add", "name a kind of adapter" },
		{ "add n64", "'n64' is not a kind of adapter" },
		{ "add snes clock=4", "snes needs 1 pin in 'latch='" },
		{ "add snes clock=4 latch=17 data=22 select=5", "0, 2 or 4 pins in 'data='" },
		{ "add snes gamecon retropie", "both presets" },
		{ "add snes colour=red", "no line, preset or setting 'colour=red'" },
		{ "add snes name=../x", "must be letters and digits" },
		{ "add snes poll-interval=fast", "not a whole number" },
		{ "add snes poll-interval=999", "poll-interval is 999; it must be from 1 to 100" },
		{ "add snes clock=4 latch=17 data=22,23", "select-gpios is missing" },
		{ "wiring nonesuch", "neither a preset nor a running adapter" },
	};

	bench_clear();
	for (size_t i = 0; i < ARRAY_SIZE(cases); i++)
		EXPECT_TRUE(refused(tool("%s", cases[i][0]), 2, cases[i][1]));

	EXPECT_TRUE(refused(tool("add snes chip=usb9 clock=1 latch=2 pad=3"), 1, PI));
	EXPECT_EQ(0, count_files(CONFIGFS_ROOT "/*"));
	EXPECT_EQ(0, sim_count(PI, "writes"));
}

TEST(a_hostile_label_stays_text)
{
	static const char label[] = "\"}],\\n $(id) `id` %s%n \xc3\xa9 <b>";

	bench_build(&snes_pad, NULL);
	ASSERT_TRUE(exited(tool("add snes 'label=%s'", label), 0));
	EXPECT_STREQ(label, json_at(tool("--json"), "/adapters/0/label"));
	EXPECT_TRUE(has_text(tool("list '%s'", label)->out, label));
	EXPECT_TRUE(has_text(tool("wiring --json snes 'label=%s'", "a b;c")->out, "'label=a b;c'"));

	/* configfs takes any bytes: here one that is not UTF-8, and a terminal's CSI. */
	ASSERT_EQ(0, board_write("snes", "live", "0"));
	ASSERT_EQ(0, board_write("snes", "label", "a\377b\302\2332J"));
	ASSERT_EQ(0, board_write("snes", "live", "1"));
	EXPECT_STREQ("a?b\302\2332J", json_at(tool("--json"), "/adapters/0/label"));
	EXPECT_TRUE(has_text(tool("list")->out, "(a?b??2J)"));
}

TEST(add_wiring_and_remove)
{
	bench_build(&snes_pad, NULL);
	EXPECT_STREQ("multitap.0",
		     json_at(tool("add --json snes retropie name=den poll-interval=7"), "/device"));
	EXPECT_STREQ("7", adapter_read("multitap.0", "poll_interval_ms"));
	EXPECT_TRUE(refused(tool("add snes snesdev-2 name=den"), 1, "called 'den' already"));
	EXPECT_TRUE(refused(tool("add snes gamecon"), 1,
			    "GPIO10, header pin 19 is in use by the adapter multitap.0 (den)"));
	EXPECT_TRUE(has_text(tool("wiring den")->out, "GPIO3     pin 5   Direct pad pin 4\n"));

	EXPECT_TRUE(exited(tool("remove multitap.0"), 0));
	EXPECT_FALSE(adapter_is_bound("multitap.0"));
}

TEST(load_makes_adapters_permanent)
{
	bench_clear();
	EXPECT_TRUE(refused(tool("load"), 1, "there is no /etc/multitap.conf"));

	shell(WRITE_CONFIG, "snes retropie\\nmultijoy fire=pin1\\n");
	EXPECT_TRUE(refused(tool("load"), 2, "line 2: 'pin1' is the header's +3.3 V pin"));
	EXPECT_FALSE(adapter_is_bound("multitap.0"));

	shell(WRITE_CONFIG, "snes retropie label=\"Front room\"\\nmultijoy # attic\\n");
	EXPECT_TRUE(exited(tool("load"), 0));
	EXPECT_STREQ("Front room", adapter_read("multitap.0", "label"));
	EXPECT_STREQ("multijoy", adapter_read("multitap.1", "protocol"));
	EXPECT_TRUE(has_text(tool("load")->out, "multijoy is running already"));
}

TEST(a_file_that_fails_changes_nothing)
{
	static const struct {
		const char *line, *text;
		int status;
	} cases[] = {
		{ "multijoy poll-interval=500", "line 2: poll-interval is 500", 2 },
		{ "four-score gamecon", "in use by 'snes' on line 1", 2 },
		{ "snes name=b chip=usb9 clock=1 latch=2 pad=3", "line 2: no GPIO chip", 1 },
		{ "multijoy", "line 2: the driver refused", 1 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		bench_clear();
		sim(PI, "reserve 24");
		shell(WRITE_CONFIG, format("snes retropie\\n%s\\n", cases[i].line));
		EXPECT_TRUE(refused(tool("load"), cases[i].status, cases[i].text));
		EXPECT_EQ(0, count_files(CONFIGFS_ROOT "/*"));

		EXPECT_TRUE(exited(tool("load --keep-going"), 1));
		EXPECT_STREQ("snes", adapter_read("multitap.0", "protocol"));
	}

	shell(WRITE_CONFIG, "four-score gamecon\\n");
	EXPECT_TRUE(has_text(tool("load --check")->err, "in use by the adapter multitap.0"));
}

TEST(a_parallel_port_that_gamecon_holds_and_then_lets_go)
{
	const struct run *run;
	int port;

	if (!strcmp(getenv("KERNEL"), "6.1"))
		SKIP(return, "this kernel has no gamecon");

	bench_clear();
	port = sim_add_port("lpt", "");
	sim("lpt", "device pad snes-port clock=2 latch=3 d0=10; plug pad.1 nes-pad");

	ASSERT_EQ(0, shell("modprobe gamecon map=%d,2", port));
	shell("modprobe multitap-parport map=%d:gamecon 2>/dev/null", port);
	EXPECT_TRUE(has_text(tool("doctor")->out, "is in use by gamecon"));

	shell("rmmod gamecon; rmmod multitap-parport 2>/dev/null");
	ASSERT_EQ(0, shell("modprobe multitap-parport map=%d:gpio", port));
	run = tool("detect --json chip=parport%d clock=pin2 latch=3 pad=10", port);
	EXPECT_STREQ("nes-pad", json_at(run, "/controllers/0"));
	run = tool("detect chip=parport%d clock=2 latch=3 pad=18", port);
	EXPECT_TRUE(refused(run, 2, "'18' is a ground pin"));

	/* The complaint stays in the log, but is no longer true. */
	EXPECT_STREQ("fault no-adapter: not-set-up", findings(tool("doctor --json")));
	shell("rmmod multitap-parport");
	sim_manage("remove lpt");
}

TEST_HARNESS_MAIN
