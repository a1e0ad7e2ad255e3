// SPDX-License-Identifier: GPL-2.0-only
/* The steps that campaigns are made of. The referee judges every frame of each. */
#include <stdlib.h>

#include "bench.h"

/* For a protocol to find its fastest way of reading what is attached. */
#define TRIAL_WARM_UP_FRAMES	16
/* The quick tier tries one edge in this many. */
#define TRIAL_QUICK_ONE_IN	8
/* Of the scenes that are played in, one in this many has a Pi 5's lines. */
#define TRIAL_PI_5_ONE_IN	4

void trial_wait(unsigned int ms)
{
	ktime_t end = ktime_add_ms(machine.now, ms);

	while (ktime_before(machine.now, end) && !run.failed)
		bench_frame();
}

static void trial_frames(unsigned int count)
{
	while (count-- && !run.failed)
		bench_frame();
}

/* Polls until every player is reported as they are. That must not be long after @since. */
void trial_await_players(ktime_t since)
{
	s64 limit_ms = machine_is_slow() ? REFEREE_SLEEPING_MS : BENCH_RECOVERY_MS;
	const struct seat *seat;
	int wrong;

	do {
		bench_frame();
		wrong = referee_find_wrong(&bench.referee, bench.speed[0]);
	} while (wrong >= 0 && !run.failed && ktime_ms_delta(machine.now, since) < limit_ms);

	if (wrong < 0 && ktime_ms_delta(machine.now, since) < limit_ms)
		return;
	seat = &bench.referee.seat[max(wrong, 0)];
	run_fail("not working in time: player %d (%s) holds %#x, and is shown as %s with %#x",
		 max(wrong, 0) + 1, seat->truth.kind ? seat->truth.kind->name : "nothing",
		 seat->truth.buttons, multitap_kind_names[seat->shown.kind], seat->shown.buttons);
}

/* After an event: old buttons could just be remembered, so everyone has to be seen to change. */
void trial_expect_working(void)
{
	struct seat *seat;

	trial_frames(REFEREE_LAG_FRAMES);
	players_change_buttons();
	for_each_seat(seat)
		seat->moved = false;
	trial_await_players(bench.event_at);

	if (!run.failed)
		run.figures.recovery_ns = max(run.figures.recovery_ns,
					      machine.now - bench.event_at);
}

/* A protected player must notice nothing, unless their own controller comes or goes. */
void trial_protect_players(bool protect)
{
	struct seat *seat;

	for_each_seat(seat)
		seat->bystander = protect;
}

/* Leaves buttons held, mice moving, and the driver in its stride at a random point. */
void trial_start_playing(void)
{
	if (!machine.transfer_ns && !run_roll(TRIAL_PI_5_ONE_IN))
		bench_command(BENCH_PI_5);

	players_change_buttons();
	players_change_axes();
	trial_await_players(machine.now);
	trial_frames(TRIAL_WARM_UP_FRAMES + run_roll(TRIAL_WARM_UP_FRAMES));
	players_choose_speed();
	trial_frames(REFEREE_LAG_FRAMES);
	trial_protect_players(true);
}

/* Returns a point in a frame like the last. */
unsigned int trial_any_access(void)
{
	return run_roll(bench.accesses);
}

/* Half of the events come at the edge itself, and the rest anywhere before the next. */
static unsigned int trial_access_after(const struct edges *edges, unsigned int edge)
{
	unsigned int first = edges->access[edge];

	return first + (run_roll(2) ? run_roll(edges->access[edge + 1] - first) : 0);
}

/* Tries @event at every edge of the next frame, each time from the state that bench_save() kept. */
void trial_at_edges(const struct event *event, const char *name, void (*check)(void))
{
	struct edges edges;
	unsigned int edge;

	bench_restore();
	run_begin_trial("no fault");
	bench_frame();
	edges = bench.edges;

	for (edge = 0; edge < edges.count; edge++) {
		unsigned int access = trial_access_after(&edges, edge);

		if (!run.full && run_roll(TRIAL_QUICK_ONE_IN))
			continue;

		bench_restore();
		run_begin_trial("%s; at edge %u + %u", name, edge, access - edges.access[edge]);
		bench_frame_with(event, access);
		check();
	}

	bench_restore();
	run_begin_trial("after %s", name);
}
