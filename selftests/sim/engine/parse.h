/* SPDX-License-Identifier: GPL-2.0-only */
/* The words of a command, and what they name. */
#ifndef SIM_PARSE_H
#define SIM_PARSE_H

#include "internal.h"

#define SIM_MAX_WORDS		48
#define SIM_MAX_DELAY_NS	(1000 * SIM_MS)

/**
 * struct sim_args - a command that is being run
 * @sim: its engine
 * @reply: for its answer or its error
 * @count: how many words follow the verb
 * @word: those words, which parsing may cut up
 */
struct sim_args {
	struct sim *sim;
	struct sim_text *reply;
	unsigned int count;
	char **word;
};

/* Puts a message in the reply and gives -EINVAL. */
#define sim_refuse(args, fmt, ...) \
	(sim_print((args)->reply, fmt "\n", ##__VA_ARGS__), -EINVAL)

/* Cuts @word at the first @separator and returns the rest, or NULL if there is none. */
char *sim_split(char *word, char separator);

/* Each of these refuses a bad word, and then returns -EINVAL or NULL. */
int sim_parse_number(struct sim_args *args, const char *word, u64 max, u64 *value);
int sim_parse_signed(struct sim_args *args, const char *word, s32 max, s32 *value);
int sim_parse_time(struct sim_args *args, const char *word, u64 max, u64 *ns);
int sim_parse_choice(struct sim_args *args, const char *word, const char *const *choices);
int sim_parse_line(struct sim_args *args, char *word);
int sim_parse_button(struct sim_args *args, const struct sim_kind *kind, const char *label);
int sim_parse_option(struct sim_args *args, const struct sim_option *options, u32 *values,
		     const char *name, const char *value);
struct sim_device *sim_parse_device(struct sim_args *args, const char *word);
struct sim_controller *sim_parse_socket(struct sim_args *args, char *word);
struct sim_controller *sim_parse_controller(struct sim_args *args, char *word);

/* Returns -ENOENT, and says nothing, if there is no such pin. */
int sim_find_pin(const struct sim_model *model, const char *name);

/**
 * struct sim_verb - a command
 * @name: its first word
 * @usage: what follows
 * @min: the fewest words that follow
 * @max: the most
 * @run: checks every word before it changes anything
 */
struct sim_verb {
	const char *name;
	const char *usage;
	unsigned int min;
	unsigned int max;
	int (*run)(struct sim_args *args);
};

extern const struct sim_verb sim_hardware_verbs[];
extern const struct sim_verb sim_wire_verbs[];

#endif
