// SPDX-License-Identifier: GPL-2.0-only
/*
 * Records each set-up of selftests/adapters into the present folder, as ROW.vcd. Beside it go
 * the driver's own count of the frames, and the presses that evdev showed, in a replay's words.
 */
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "rows.h"

#define INTERVAL_MS	"8"
#define STEP_MS		40
/* Longer than the driver keeps buttons that it cannot read. */
#define STEADY_MS	150
#define NOISE_PPM	5000
#define FAILED_CALLS	2

/* Returns the recorder, once it records. All that it says comes from @output. */
static pid_t start_recorder(const struct rig *rig, const char *name, FILE **output)
{
	int ends[2];
	pid_t child;

	if (pipe(ends))
		die("cannot make a pipe");

	child = fork();
	if (!child) {
		dup2(ends[1], STDOUT_FILENO);
		dup2(ends[1], STDERR_FILENO);
		execlp("multitapctl", "multitapctl", "record", "--seconds=60",
		       format("%s.vcd", name), rig->device, NULL);
		_exit(EXIT_FAILURE);
	}
	close(ends[1]);
	*output = fdopen(ends[0], "r");
	if (child < 0 || !strstr(fgets(scratch(), TEXT_SIZE, *output) ?: "", "Recording"))
		die("multitapctl does not record");

	return child;
}

/* Turns "Saved a.vcd: 9 frames in 0.1 s, with these bad ones: 2 late." into a replay's totals. */
static bool write_count(const char *name, const char *said)
{
	const char *causes = strstr(said, "ones: ");
	FILE *file = fopen(format("%s.counted", name), "w");
	int frames, good, count, length;
	const char *rest;

	if (sscanf(said, "Saved %*s %d frames", &frames) != 1)
		return complain("multitapctl said: %s", said);

	causes = causes ? causes + strlen("ones: ") : "";
	good = frames;
	for (rest = causes; sscanf(rest, "%d %*s%n", &count, &length) == 1; rest += length)
		good -= count;
	fprintf(file, "%d frames: %d good%s%.*s", frames, good, *causes ? ", " : "",
		(int)strcspn(causes, "."), causes);

	return !fclose(file);
}

static bool release_all(struct rig *rig)
{
	rig_hold_all(rig, "");

	return rig_expect(rig, RETURN_LIMIT_MS);
}

static bool press_south(struct rig *rig, const char *name)
{
	FILE *file = fopen(format("%s.pressed", name), "w");
	int n, i;

	rig_for_each_active(rig, n) {
		const struct rig_player *player = rig_player(rig, n);

		for (i = 0; i < player->buttons; i++) {
			if (player->button[i].code != BTN_SOUTH)
				continue;
			rig_hold_mask(rig, n, 1U << i);
			fprintf(file, "player %d: press south\n", rig->first_player + n - 1);
		}
	}

	return !fclose(file) && rig_expect(rig, RETURN_LIMIT_MS);
}

static void step(const struct rig *rig, const char *commands)
{
	sim(rig->chip, "%s", commands);
	sleep_ms(STEP_MS);
}

static void disturb(const struct rig *rig, const struct setup *row)
{
	int lines = 0;

	for (const char *rest = adapter_read(rig->device, "lines"); rest; lines++)
		rest = strchr(rest + 1, '\n');
	for (int line = 0; line < lines; line++)
		sim(rig->chip, "glitch %d %d", line, NOISE_PPM);
	sleep_ms(STEP_MS);

	step(rig, format("heal; fail %d %d", lines - 1, FAILED_CALLS));
	step(rig, format("heal; detach %s", row_device(row)));
	step(rig, format("attach %s", row_device(row)));
}

static bool record(struct rig *rig, const struct setup *row)
{
	FILE *output;
	bool played;
	pid_t child;
	int status;

	adapter_set_interval(rig->device, INTERVAL_MS);
	if (!row_hold(rig, row))
		return false;

	/* The protocol starts afresh, and a game that is running must not notice. */
	child = start_recorder(rig, row->name, &output);
	played = rig_steady(rig, STEADY_MS) && release_all(rig) &&
		 press_south(rig, row->name);
	disturb(rig, row);
	kill(child, SIGINT);

	return write_count(row->name, fgets(scratch(), TEXT_SIZE, output) ?: "") && played &&
	       waitpid(child, &status, 0) == child && !status;
}

int main(void)
{
	static const struct row_check checks[] = { { "record", row_is_setup, record }, { } };

	run_row_checks(checks);
}
