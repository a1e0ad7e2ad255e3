/* SPDX-License-Identifier: GPL-2.0-only */
/* The driver wired to the simulator, with players at the controllers and a referee watching. */
#ifndef FAULTS_BENCH_H
#define FAULTS_BENCH_H

#include "adapter.h"
#include "referee.h"
#include "run.h"

#define BENCH_RECOVERY_MS	500
#define BENCH_MAX_EDGES		512
#define BENCH_PI_5		"bus read=2us posted=5us"

/**
 * struct event - something that happens in the middle of a frame
 * @command: for the simulator, or empty
 * @flips: that command moves a switch
 * @stall_ns: the host is held up this long
 * @call_fails: the next access to a line fails
 */
struct event {
	char command[SIM_COMMAND_SIZE / 2];
	bool flips;
	u32 stall_ns;
	bool call_fails;
};

/* The number of line accesses in a frame up to each edge; edge 0 is the frame's start. */
struct edges {
	unsigned int count;
	unsigned int access[BENCH_MAX_EDGES + 1];
};

/**
 * struct bench - everything that is put back between trials
 * @setup: the wiring
 * @adapter: the driver
 * @referee: the judge
 * @speed: how far each mouse moves before each frame, X and Y
 * @any_contacts: the players also close contacts that no thumb can close together
 * @accesses: line accesses in this frame, counting a wait for a level as one
 * @edges: this frame's
 * @event: NULL once it has happened
 * @event_access: it happens after this many accesses
 * @event_at: when the last one did
 * @sim: the hardware; last, because most of it is unused
 */
struct bench {
	const struct setup *setup;
	struct adapter adapter;
	struct referee referee;
	s32 speed[2];
	bool any_contacts;
	unsigned int accesses;
	struct edges edges;
	const struct event *event;
	unsigned int event_access;
	ktime_t event_at;
	struct sim sim;
};

extern struct bench bench;

#define for_each_device(dev) \
	for ((dev) = bench.sim.device; (dev) < bench.sim.device + bench.sim.devices; (dev)++)
#define for_each_controller(ctl) \
	for ((ctl) = bench_next_controller(NULL); (ctl); (ctl) = bench_next_controller(ctl))
#define for_each_seat(s) \
	for ((s) = bench.referee.seat; (s) < bench.referee.seat + bench.referee.players; (s)++)

/* bench.c */
void bench_init(const struct setup *setup, u32 transfer_ns);
void bench_probe(void);
__printf(1, 2) void bench_command(const char *fmt, ...);
void bench_look(void);
struct sim_controller *bench_next_controller(struct sim_controller *ctl);
void bench_frame(void);
void bench_frame_with(const struct event *event, unsigned int access);
void bench_save(void);
void bench_restore(void);

/* scene.c */
void scene_build(const struct setup *setup, u32 transfer_ns);
void scene_name_socket(const struct sim_controller *ctl, struct sim_text *text);
void scene_plug_command(const struct sim_controller *ctl, struct sim_text *text);
void scene_print(void);
void scene_print_frame(void);

/* players.c */
void players_change_buttons(void);
void players_change_axes(void);
void players_move_mice(s32 dx, s32 dy);
void players_choose_speed(void);

/* trial.c */
void trial_wait(unsigned int ms);
void trial_await_players(ktime_t since);
void trial_expect_working(void);
void trial_protect_players(bool protect);
void trial_start_playing(void);
unsigned int trial_any_access(void);
void trial_at_edges(const struct event *event, const char *name, void (*check)(void));

#endif
