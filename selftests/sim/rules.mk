# SPDX-License-Identifier: GPL-2.0-only
# The simulator's own tests, which run on the host.

include selftests/sim/sources.mk

HOST_TESTS += test-sim
.PHONY: test-sim

test-sim: $(BUILD)/sim/engine_test ## Check that the simulator is as strict as it says
	@$<

$(BUILD)/sim/engine_test: $(SIM_DIR)/engine_test.c $(addprefix $(SIM_DIR)/,$(SIM_SOURCES)) \
		$(wildcard $(SIM_DIR)/*.h $(SIM_DIR)/*/*.h)
	@mkdir -p $(@D)
	@$(CC) -D_GNU_SOURCE -Wall -Werror -fsanitize=undefined -fno-sanitize-recover $(SIM_CFLAGS) \
		-isystem "$$(scripts/kernel-source)/tools/testing/selftests" -o $@ $(filter %.c,$^)
