# SPDX-License-Identifier: GPL-2.0-only

RETROARCH_PROFILES := $(BUILD)/retroarch/*.cfg

# Suites that run side by side ask for these at the same time.
.PHONY: retroarch-profiles
retroarch-profiles:
	@mkdir -p $(BUILD)/retroarch
	@flock $(BUILD)/retroarch $(GENERATE) retroarch $(BUILD)/retroarch

.PHONY: check-mappings
check-mappings: checked-tool retroarch-profiles ## Check multitapctl mappings, in pretend home folders
	@ASAN_OPTIONS=detect_leaks=0 tools/tests/mappings $(BUILD)

HOST_TESTS += check-mappings
