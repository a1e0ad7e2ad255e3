/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What a model of a multitap, or of a bare port, is written against.
 *
 * A model is whatever plugs into the host: it has pins, and sockets that hold
 * controllers. Levels are voltages at its plug, 1 for high. Sets of pins are
 * bit masks, by index into the model's table of pins. Tables end with an empty
 * entry, and all but the pins may be left out.
 */
#ifndef SIM_MODEL_H
#define SIM_MODEL_H

#include "types.h"

#define SIM_MAX_PINS			24
#define SIM_MAX_SOCKETS			16
#define SIM_MAX_OPTIONS			16
#define SIM_MAX_COUNTERS		8
#define SIM_MAX_AXES			4
#define SIM_NAME_SIZE			16
#define SIM_DEVICE_STATE_SIZE		512
#define SIM_CONTROLLER_STATE_SIZE	96

struct sim;
struct sim_controller;
struct sim_device;

enum sim_direction {
	SIM_FROM_HOST = BIT(0),
	SIM_TO_HOST = BIT(1),
	SIM_BOTH_WAYS = SIM_FROM_HOST | SIM_TO_HOST,
};

struct sim_pin {
	const char *name;
	enum sim_direction direction;
};

/**
 * struct sim_option - a quirk, a delay or a switch
 * @name: as written in commands
 * @initial: the value until it is set
 * @max: the largest value of a number or a duration
 * @words: the names of the values from 0 up, ending in NULL; NULL for a number
 * @is_switch: a player can move it during play
 */
struct sim_option {
	const char *name;
	u32 initial;
	u32 max;
	const char *const *words;
	bool is_switch;
};

/* A list of strings for @words, @variants or @counters. */
#define SIM_WORDS(...)	((const char *const []){ __VA_ARGS__, NULL })

/**
 * struct sim_button - a contact of a controller
 * @label: as printed on the controller, without spaces
 * @code: the key that tests expect, BTN_DPAD_* for a direction, or 0 for none
 */
struct sim_button {
	const char *label;
	u16 code;
};

/**
 * struct sim_axis - an analogue control, from 0 to 255 on the wire
 * @label: as written in commands
 * @code: the axis that tests expect
 * @rest: the value when left alone, which tests expect to be reported as 0
 * @halved: tests expect half the value, as it has one side of a stick's axis
 */
struct sim_axis {
	const char *label;
	u16 code;
	u8 rest;
	bool halved;
};

/**
 * struct sim_kind - a kind of controller
 * @name: as written in commands
 * @buttons: entry N is bit N of &sim_controller.buttons
 * @axes: entry N is &sim_controller.axis[N]
 * @options: entry N is &sim_controller.option[N]
 * @variants: option settings, such as "padding=high delay=1200ns", each of
 *	which is a real product or a disputed fact that a driver has to cope with
 * @max_motion: for a mouse, the most counts that one read can carry either way
 * @power_on: optional; fills the zeroed state as the hardware would come up
 * @data: for the models that take this kind
 */
struct sim_kind {
	const char *name;
	const struct sim_button *buttons;
	const struct sim_axis *axes;
	const struct sim_option *options;
	const char *const *variants;
	u32 max_motion;
	void (*power_on)(struct sim_controller *ctl, u64 now);
	const void *data;
};

/**
 * struct sim_controller - a socket and what is in it
 * @kind: NULL while the socket is empty
 * @dev: the device that the socket belongs to
 * @buttons: the closed contacts
 * @dx: motion to the right; the model subtracts what it sends
 * @dy: motion towards the user, likewise
 * @axis: the analogue controls
 * @option: the values of the kind's options
 * @state: see sim_state(); zeroed when the controller gets power
 */
struct sim_controller {
	const struct sim_kind *kind;
	struct sim_device *dev;
	u32 buttons;
	s32 dx;
	s32 dy;
	u8 axis[SIM_MAX_AXES];
	u32 option[SIM_MAX_OPTIONS];
	u64 state[SIM_CONTROLLER_STATE_SIZE / sizeof(u64)];
};

/**
 * struct sim_model - a kind of device
 * @name: as written in commands
 * @pins: the signal pins of all its plugs
 * @sockets: how many controllers it takes
 * @kinds: the controllers that fit, ending in NULL
 * @options: entry N is &sim_device.option[N]
 * @variants: as in &struct sim_kind
 * @counters: entry N names &sim_device.counter[N]
 * @frame_gap_ns: an edge after this long without one starts a frame; 200 us if 0
 * @power_on: optional; fills the zeroed state as the hardware would come up
 * @step: brings the state and the outputs up to date. @changed has the pins
 *	that the host has just moved. It is 0 after power-on, when sim_wake()
 *	falls due, and after a change to @host_driven or to a button, socket or
 *	option. Never called while the device is detached or without power.
 * @player: optional; the player, from 0, that a socket is with the switches as
 *	they stand, or -1 if the host cannot see it. By default socket N is N.
 */
struct sim_model {
	const char *name;
	const struct sim_pin *pins;
	unsigned int sockets;
	const struct sim_kind *const *kinds;
	const struct sim_option *options;
	const char *const *variants;
	const char *const *counters;
	u32 frame_gap_ns;
	void (*power_on)(struct sim_device *dev, u64 now);
	void (*step)(struct sim_device *dev, u64 now, u32 changed);
	int (*player)(const struct sim_device *dev, unsigned int socket);
};

/* The list for @kinds. */
#define SIM_KINDS(...)	((const struct sim_kind *const []){ __VA_ARGS__, NULL })

/* models/team-player.c says SIM_MODEL(team_player) = { ... }; and the build finds it. */
#define SIM_MODEL(file) \
	extern const struct sim_model sim_model_##file; \
	const struct sim_model sim_model_##file

/* The engine's record of a device's plugs. Models must not use it. Each mask is a set of pins. */
struct sim_plug {
	u32 next_in;		/* &sim_device.in at the next step */
	u32 next_host_driven;
	u32 fighting;		/* the pins that both the host and the device drive */
	u32 driven;		/* the outputs once every pending change is due */
	u32 levels;
	u32 was_driven;		/* each pin's output until its change is due */
	u32 was_levels;
	u64 due[SIM_MAX_PINS];
	u16 line[SIM_MAX_PINS];		/* as wired */
	u16 actual[SIM_MAX_PINS];	/* after any crossing */
	u64 frame_ends;		/* when the frame ends, unless another edge comes first */
	u64 frames;
	u64 edges;
	u64 frame_edges;
	u64 last_frame_edges;
	u64 violations;
	const char *violation;
	bool attached;
	bool live;		/* attached and powered */
	u8 power;
};

/**
 * struct sim_device - one instance of a model
 * @model: what it is
 * @sim: the engine that it belongs to
 * @name: as written in commands
 * @in: the level that the host gives each pin, by driving it or through a pull
 * @host_driven: the pins that the host drives
 * @option: the values of the model's options
 * @counter: for the model to count what tests may want to know
 * @state: see sim_state(); zeroed when the device gets power
 * @plug: private to the engine
 * @socket: the controllers
 */
struct sim_device {
	const struct sim_model *model;
	struct sim *sim;
	char name[SIM_NAME_SIZE];
	u32 in;
	u32 host_driven;
	u32 option[SIM_MAX_OPTIONS];
	u64 counter[SIM_MAX_COUNTERS];
	u64 state[SIM_DEVICE_STATE_SIZE / sizeof(u64)];
	struct sim_plug plug;
	struct sim_controller socket[SIM_MAX_SOCKETS];
};

/* The private state of a device or a controller, as a pointer to @type. */
#define sim_state(owner, type) ({ \
	static_assert(sizeof(type) <= sizeof((owner)->state), "state too large"); \
	(type *)(owner)->state; \
})

/*
 * From @when on, drive @pins to @levels, or let go of them. Until then the host
 * reads what they showed before. Each pin has one pending change: asking again
 * for the same output keeps its time, and asking for another one replaces it.
 * A pin that both the device and the host drive, at any level, is a fight; so
 * an open-collector output or a bare switch is driven low or else released.
 */
void sim_drive(struct sim_device *dev, u32 pins, u32 levels, u64 when);
void sim_release(struct sim_device *dev, u32 pins, u64 when);

/* Have step() called at @when, in place of any earlier request. SIM_NEVER cancels. */
void sim_wake(struct sim_device *dev, u64 when);

/* Count a breach of the hardware's timing or rules. @what must be a literal. */
void sim_violation(struct sim_device *dev, const char *what);

/* For a model that switches a socket's supply: the controller starts afresh. */
void sim_power_controller(struct sim_controller *ctl, u64 now);

/* Seeded noise, for whatever the hardware leaves undefined. */
u32 sim_random(struct sim *sim);

#endif
