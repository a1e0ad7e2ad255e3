# SPDX-License-Identifier: GPL-2.0-only
#
# Builds the host tests into OUT. Run from the top of the checkout by rules.mk.

UNIT := selftests/unit
include selftests/sim/sources.mk

DRIVER := $(addprefix driver/,wire.c frame.c tracker.c pace.c board-text.c) \
	$(wildcard driver/protocols/*.c)
HARNESS := $(DRIVER) $(UNIT)/adapter.c $(wildcard $(UNIT)/kernel/*.c)
SIM := $(addprefix $(SIM_DIR)/,$(SIM_SOURCES))

# The driver's files get kernel.h first, so the headers that they name need only exist.
EMPTY_HEADERS := $(addprefix $(OUT)/include/,$(shell \
	sed -nE 's/^#include <(linux\/.*)>/\1/p' driver/*.[ch] driver/protocols/*.[ch] | sort -u))

CPPFLAGS := -D_GNU_SOURCE -MMD -MP -I$(UNIT) -Idriver -idirafter $(OUT)/include \
	-isystem $(KERNEL_SOURCE)/tools/testing/selftests $(SIM_CFLAGS)
CFLAGS := -O2 -g -Wall -Werror

objects = $(patsubst %.c,$(OUT)/$(1)/%.o,$(2))

.SECONDARY:

$(OUT)/%_test: $(call objects,plain,$(HARNESS)) $(OUT)/plain/$(UNIT)/%_test.o
	$(CC) -o $@ $^

$(OUT)/faults: $(call objects,plain,$(HARNESS) $(SIM) $(wildcard $(UNIT)/faults/*.c))
	$(CC) -o $@ $^

$(OUT)/plain/driver/%.o $(OUT)/plain/$(UNIT)/%.o: CPPFLAGS += -include $(UNIT)/kernel/kernel.h

$(OUT)/plain/%.o: %.c $(UNIT)/programs.mk | $(EMPTY_HEADERS)
	mkdir -p $(@D)
	$(CC) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

# A new model changes SIM_CFLAGS.
$(call objects,plain,$(SIM_DIR)/engine/catalogue.c): $(SIM_DIR)/models

$(EMPTY_HEADERS):
	mkdir -p $(@D)
	touch $@

-include $(shell find $(OUT) -name '*.d' 2>/dev/null)
