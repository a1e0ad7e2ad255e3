# SPDX-License-Identifier: GPL-2.0-only
#
# Builds a suite's C programs and installs them in its guest. Run from the top
# of the checkout by guest.sh, which sets the variables that are not set here.

SUITE_OUT := $(OUT)/$(SUITE_DIR)
PKGS := libevdev $(LIBS)

CPPFLAGS := -D_GNU_SOURCE -MMD -MP -Iselftests/lib -Iselftests/sim -Iselftests \
	-isystem $(KERNEL_SOURCE)/tools/testing/selftests $(shell $(PKG_CONFIG) --cflags $(PKGS))
CFLAGS := -O1 -Wall -Werror
LDFLAGS := -s -pthread
LDLIBS := $(shell $(PKG_CONFIG) --libs $(PKGS)) -lm

# A reused test brings its own folder's C files, unless this suite has one of that name.
own := $(filter-out %_test.c $(TESTS),$(wildcard $(SUITE_DIR)/*.c))
borrowed := $(filter-out %_test.c $(TESTS) $(addprefix %/,$(notdir $(own))), \
	$(wildcard $(addsuffix *.c,$(sort $(dir $(TESTS))))))

lib_objects := $(patsubst %.c,$(OUT)/%.o,$(sort $(wildcard selftests/lib/*.c \
	selftests/adapters/*.c)))
suite_objects := $(patsubst %.c,$(SUITE_OUT)/%.o,$(own) $(borrowed))
tests := $(patsubst %.c,$(SUITE_OUT)/%,$(TESTS))
helpers := $(patsubst %.c,$(SUITE_OUT)/%,$(wildcard $(SUITE_DIR)/bin/*.c))

.PHONY: install
install: $(tests) $(helpers)
	$(if $(tests),cp $(tests) $(ROOT)/$(SUITE_DIR))
	$(if $(helpers),cp $(helpers) $(ROOT)/usr/bin)

$(tests) $(helpers): %: %.o $(lib_objects) $(suite_objects) $(SUITE_DIR)/suite.conf
	$(CC) $(LDFLAGS) -o $@ $(filter %.o,$^) $(LDLIBS)

$(SUITE_OUT)/%.o: %.c selftests/vm/programs.mk
	mkdir -p $(@D)
	$(CC) -I$(SUITE_DIR) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

$(OUT)/%.o: %.c selftests/vm/programs.mk
	mkdir -p $(@D)
	$(CC) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

-include $(patsubst %.o,%.d,$(lib_objects) $(suite_objects)) $(addsuffix .d,$(tests) $(helpers))
