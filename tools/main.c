// SPDX-License-Identifier: GPL-2.0-only
/* multitapctl: the command line. */

#include <errno.h>
#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>

#include "commands/commands.h"
#include "system/leftovers.h"
#include "util/os.h"
#include "util/progress.h"

#define DEFAULT_WAIT_S	15
#define MAX_WAIT_S	3600
#define DEFAULT_RECORD_S	5
#define MAX_RECORD_S	60

#define WIRING_HELP \
"A WIRING is a kind of adapter, then a preset or its pins, then any settings:\n" \
"  snes                    the overlay's usual pins\n" \
"  snes gamecon            a preset; 'multitapctl wiring' lists them\n" \
"  snes clock=4 latch=GPIO17 data=BCM22,pin16 select=5\n" \
"  multijoy default a3=13 poll-interval=8 label=Attic\n" \
"'pin16' is a position on the header; '!17' passes through an inverting buffer.\n" \
"'chip=LABEL' names a GPIO chip other than a Raspberry Pi's.\n"

static const struct command {
	const char *name;
	int (*run)(const struct request *request);
	const char *usage;
	const char *summary;
	const char *options;	/* the long options that it takes */
	int max_words;
	const char *help;
} commands[] = {
	{ "list", command_list, "[ADAPTER]",
	  "Show the adapters, their health and their players", "json", 1, "" },
	{ "setup", command_setup, "[KIND [WORD]... [+ KIND [WORD]...]...]",
	  "Find free pins and player numbers for what you own", "json apply config",
	  MAX_SETUPS * MAX_WORDS,
	  "With no KIND, it asks. A '+' begins the next adapter:\n"
	  "  multitapctl setup snes no-pad + team-player th=6 --apply\n"
	  "The words are those of 'multitapctl wiring', but every line that you do not\n"
	  "name gets a free pin. Adapters that config.txt has already are never moved.\n" },
	{ "detect", command_detect, "WIRING",
	  "Find what is on some pins, and print the line that sets it up",
	  "json press wait apply config", MAX_WORDS,
	  WIRING_HELP "The kind may be left out. Only its outputs are driven.\n" },
	{ "learn", command_learn, "[PLAYERS] [pins=LIST] [addr=LIST] [bus=N] [chip=LABEL]",
	  "Find which pin each switch of a panel or stick is on", "json wait apply config", 5,
	  "It asks for each control in turn, and prints the lines for config.txt.\n"
	  "It drives no pin, but turns on the pull-up of each free pin of the header.\n"
	  "'pins=4,17,22-27' keeps it to those.\n"
	  "It also finds MCP23017 boards on I2C buses 1 and 3 to 9, or on 'bus=N'. For more\n"
	  "than two players it turns I2C on. 'addr=0x20,0x21' keeps it to those boards.\n" },
	{ "doctor", command_doctor, "[ADAPTER]",
	  "Check the system and the wires, and name the fault",
	  "json press expect report wait config", 1, "Let go of all buttons first.\n" },
	{ "watch", command_watch, "[ADAPTER]",
	  "Show every player's buttons as they are pressed", "json", 1,
	  "In a pipe, it prints a line for each change.\n" },
	{ "record", command_record, "FILE.vcd [ADAPTER]",
	  "Save some seconds of every line, for PulseView or a bug report", "seconds", 2,
	  "Bad frames are saved too. Ctrl-C ends it sooner, and still saves.\n" },
	{ "wiring", command_wiring, "[ADAPTER | WIRING]",
	  "Print a table of pins, or list the presets", "json apply config", MAX_WORDS,
	  WIRING_HELP },
	{ "add", command_add, "WIRING",
	  "Make an adapter without a device tree", "json", MAX_WORDS,
	  WIRING_HELP "'name=NAME' tells two of a kind apart. To keep it, see 'load --help'.\n" },
	{ "remove", command_remove, "ADAPTER", "Remove an adapter that was added", "", 1, "" },
	{ "load", command_load, "[FILE]", "Add the adapters that a file lists",
	  "check keep-going", 1,
	  "Each line of FILE, by default " CONFIG_PATH ", has the words that 'add' takes.\n"
	  "To load it at every boot, enable multitap.service. Without systemd, the\n"
	  "start-up script S30multitap does that.\n" },
	{ "mappings", command_mappings, "install [CHOICE]... | remove",
	  "Set up RetroArch, RetroPie, Batocera and SDL games for you, or undo that", "", 4,
	  "Run it while the adapters are running and RetroArch is not. A CHOICE is one of:\n"
	  "  own-pads=N    give the first N ports to other pads, such as one on USB\n"
	  "  no-hotkeys    add no hotkeys for the menu and for leaving a game\n"
	  "  hold-fire     for sticks without Start: holding Fire leaves the game\n"
	  "It keeps your own settings, and removes only what it wrote and you have not edited.\n"
	  "It needs no root. Under sudo it acts for the user who called it.\n" },
	{ "purge", command_purge, "",
	  "Take out what --apply and 'mappings install' have written", "config", 0,
	  "It does not ask, and keeps a copy of config.txt. Your own lines stay.\n" },
	{ }
};

static const struct flag {
	struct option option;
	const char *argument;
	const char *help;
} flags[] = {
	{ { "json", no_argument, NULL, 'j' }, "", "Print JSON" },
	{ { "press", no_argument, NULL, 'p' }, "", "Also ask for buttons to be pressed" },
	{ { "expect", required_argument, NULL, 'e' }, "N", "N controllers are plugged in" },
	{ { "report", no_argument, NULL, 'r' }, "", "Add what a bug report needs" },
	{ { "wait", required_argument, NULL, 'w' }, "SECONDS", "Wait so long for a press (15)" },
	{ { "seconds", required_argument, NULL, 's' }, "N", "Record for so long (5)" },
	{ { "apply", no_argument, NULL, 'a' }, "", "Write the lines to config.txt, after asking" },
	{ { "config", required_argument, NULL, 'f' }, "FILE", "Work on that config.txt alone" },
	{ { "check", no_argument, NULL, 'c' }, "", "Check the file, and add nothing" },
	{ { "keep-going", no_argument, NULL, 'k' }, "", "If one adapter fails, add the others" },
	{ { "help", no_argument, NULL, 'h' }, "", "Show this help" },
	{ { "version", no_argument, NULL, 'V' }, "", "Show the version" },
};

static bool takes(const struct command *command, const struct flag *flag)
{
	return has_word("help version", flag->option.name) ||
	       has_word(command->options, flag->option.name);
}

static void print_flags(const struct command *command)
{
	puts("\nOptions:");
	for (const struct flag *flag = flags; flag < flags + ARRAY_SIZE(flags); flag++)
		if (takes(command, flag))
			printf("  -%c, --%-14s %s\n", flag->option.val,
			       text_format("%s %s", flag->option.name, flag->argument).s,
			       flag->help);
}

static void print_help(const struct command *command)
{
	if (command) {
		printf("Usage: multitapctl %s [OPTION]... %s\n%s.\n%s%s", command->name,
		       command->usage, command->summary, *command->help ? "\n" : "", command->help);
		print_flags(command);
		return;
	}

	puts("Usage: multitapctl [COMMAND] [OPTION]... [ARGUMENT]...\n"
	     "Set up, watch and troubleshoot multitaps on GPIO lines.\n\nCommands:");
	for (command = commands; command->name; command++)
		printf("  %-8s %s\n", command->name, command->summary);
	print_flags(commands);
	puts("\nThe default is 'list'. 'multitapctl COMMAND --help' says more.\n"
	     "Exit status: 0 found or healthy, 1 not, 2 wrong usage.");
}

static int number_argument(const char *option, int max)
{
	int number = parse_number(optarg);

	if (number < 1 || number > max)
		die(EXIT_USAGE, "--%s takes a number from 1 to %d, not '%s'", option, max, optarg);

	return number;
}

/* Returns the letters of the options that were given. */
static struct text parse_options(int argc, char *argv[], struct request *request)
{
	struct option options[ARRAY_SIZE(flags) + 1] = { };
	struct text letters = { ":" }, given = { };
	int letter;

	for (size_t i = 0; i < ARRAY_SIZE(flags); i++) {
		options[i] = flags[i].option;
		text_add(&letters, "%c%s", options[i].val, options[i].has_arg ? ":" : "");
	}

	while ((letter = getopt_long(argc, argv, letters.s, options, NULL)) != -1) {
		if (letter == ':')
			die(EXIT_USAGE, "'%s' needs a %s after it", argv[optind - 1],
			    optopt == 'f' ? "file" : "number");
		if (letter == '?')
			die(EXIT_USAGE, "there is no option '%s'; see 'multitapctl --help'",
			    optopt && !strchr(letters.s, optopt) ? text_format("-%c", optopt).s :
			    argv[optind - 1]);
		if (letter == 'e')
			request->expect = number_argument("expect", MAX_PLAYERS);
		if (letter == 's')
			request->seconds = number_argument("seconds", MAX_RECORD_S);
		if (letter == 'f')
			request->config = optarg;
		if (letter == 'w')
			request->wait_s = number_argument("wait", MAX_WAIT_S);
		if (!strchr(given.s, letter))
			text_add(&given, "%c", letter);
	}

	request->json = strchr(given.s, 'j');
	request->apply = strchr(given.s, 'a');
	request->check = strchr(given.s, 'c');
	request->keep_going = strchr(given.s, 'k');
	request->press = strchr(given.s, 'p');
	request->report = strchr(given.s, 'r');
	request->count = argc - optind;
	request->words = argv + optind;

	return given;
}

/* Takes @word off the front of the words, if it stands there. */
static bool take_word(struct request *request, const char *word)
{
	if (!request->count || !streq(request->words[0], word))
		return false;

	request->count--;
	request->words++;

	return true;
}

/* Takes the command off the front of the words. Returns NULL if there is none. */
static const struct command *take_command(struct request *request)
{
	struct text names = { };

	if (!request->count)
		return NULL;

	for (const struct command *command = commands; command->name; command++) {
		if (take_word(request, command->name))
			return command;
		text_join(&names, ", ", "%s", command->name);
	}

	die(EXIT_USAGE, "there is no command '%s'; choose from %s", request->words[0], names.s);
}

static int run(const struct command *command, const struct request *request, const char *given)
{
	for (const struct flag *flag = flags; flag < flags + ARRAY_SIZE(flags); flag++)
		if (strchr(given, flag->option.val) && !takes(command, flag))
			die(EXIT_USAGE, "'%s' has no option --%s; see 'multitapctl %s --help'",
			    command->name, flag->option.name, command->name);
	if (request->count > command->max_words)
		die(EXIT_USAGE, "'%s' is one word too many; the usage is 'multitapctl %s %s'",
		    request->words[command->max_words], command->name, command->usage);

	leftovers_clear();
	if (request->json)
		progress_only_on_terminal();

	return command->run(request);
}

int main(int argc, char *argv[])
{
	struct request request = { .wait_s = DEFAULT_WAIT_S, .seconds = DEFAULT_RECORD_S };
	struct text given = parse_options(argc, argv, &request);
	bool help = take_word(&request, "help") || strchr(given.s, 'h');
	const struct command *command = take_command(&request);
	int status = EXIT_SUCCESS;

	if (help)
		print_help(command);
	else if (strchr(given.s, 'V'))
		puts("multitapctl " VERSION);
	else
		status = run(command ?: commands, &request, given.s);

	if (fflush(stdout) || ferror(stdout)) {
		exit_if_signalled();
		die(EXIT_FAILURE, "cannot write the output: %s", strerror(errno));
	}

	return status;
}
