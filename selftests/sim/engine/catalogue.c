// SPDX-License-Identifier: GPL-2.0-only
/* The list of models. sources.mk makes both macros from the names of their files. */
#include "../engine.h"

extern const struct sim_model SIM_MODEL_SYMBOLS;

const struct sim_model *const sim_models[] = { SIM_MODEL_POINTERS, NULL };
