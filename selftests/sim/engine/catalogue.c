// SPDX-License-Identifier: GPL-2.0-only
/* The list of models. sources.mk makes SIM_MODELS from the names of their files. */
#include "../engine.h"

#define SIM_ENTRY(file)		extern const struct sim_model sim_model_##file;
SIM_MODELS
#undef SIM_ENTRY

#define SIM_ENTRY(file)		&sim_model_##file,
const struct sim_model *const sim_models[] = { SIM_MODELS NULL };
