# SPDX-License-Identifier: GPL-2.0-only
#
# The host tests. They are built by a make of their own, which needs the kernel's
# source for the test harness and can use every core.

UNIT_MAKE = $(MAKE) -s -j$$(nproc) -f selftests/unit/programs.mk OUT='$(BUILD)/unit' \
	KERNEL_SOURCE="$$(scripts/kernel-source)"
UNIT_TESTS := $(patsubst selftests/unit/%_test.c,unit-%,$(wildcard selftests/unit/*_test.c))

.PHONY: $(UNIT_TESTS)

$(UNIT_TESTS): unit-%:
	@$(UNIT_MAKE) '$(BUILD)/unit/$*_test'
	@'$(BUILD)/unit/$*_test'

HOST_TESTS += $(UNIT_TESTS)

.PHONY: faults faults-full

faults faults-full: ## Run the fault campaigns; ARGS=--help lists their options
	@$(UNIT_MAKE) '$(BUILD)/unit/faults'
	@'$(BUILD)/unit/faults' $(if $(filter %-full,$@),--full) $(ARGS)
