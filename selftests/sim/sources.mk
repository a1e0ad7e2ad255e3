# SPDX-License-Identifier: GPL-2.0-only
# The simulator's portable files, relative to SIM_DIR, and the flags that they need.

SIM_DIR := $(patsubst %/,%,$(dir $(lastword $(MAKEFILE_LIST))))
sim-files = $(patsubst $(SIM_DIR)/%,%,$(sort $(wildcard $(SIM_DIR)/$(1)/*.c)))

SIM_SOURCES := $(call sim-files,engine) $(call sim-files,controllers) $(call sim-files,models)
SIM_MODEL_NAMES := $(subst -,_,$(basename $(notdir $(call sim-files,models))))
sim-comma := ,
sim-list = $(subst $() ,$(sim-comma),$(addprefix $(1)sim_model_,$(SIM_MODEL_NAMES)))
SIM_CFLAGS := -I$(SIM_DIR) -DSIM_MODEL_SYMBOLS=$(call sim-list,) \
	'-DSIM_MODEL_POINTERS=$(call sim-list,&)'
