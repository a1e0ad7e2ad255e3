# SPDX-License-Identifier: GPL-2.0-only

WIRING := dt-bindings/wiring
WIRING_FILES := $(wildcard $(WIRING)/*.wiring)
WIRING_READER := $(WIRING)/read.awk $(WIRING)/common
ADAPTERS := $(basename $(notdir $(WIRING_FILES)))
CLOCKED_ADAPTERS := $(basename $(notdir $(shell grep -l '^clock ' $(WIRING_FILES))))

OVERLAY_STEM := dt-bindings/overlays/multitap-
OVERLAY_GENERATOR := dt-bindings/overlays/overlay.awk
OVERLAY_NAMES := $(ADAPTERS) $(CLOCKED_ADAPTERS:=-gpclk) $(CLOCKED_ADAPTERS:=-gpclk-pi5)
OVERLAYS := $(OVERLAY_NAMES:%=$(OVERLAY_STEM)%.dtbo)

# $(call from_wiring,AWK_ARGUMENTS): makes $@ from the wiring file $<.
from_wiring = awk -f $(WIRING)/read.awk $(1) $(WIRING)/common $< >$@.new && mv $@.new $@

.PHONY: overlays overlay-tools check-bindings check-overlays
.SECONDARY: $(OVERLAYS:.dtbo=.dts)

overlays: $(OVERLAYS) ## Build the Raspberry Pi overlays

overlay-tools:
	@command -v dtc >/dev/null || scripts/need-packages device-tree-compiler

$(OVERLAY_STEM)%.dts: $(WIRING)/%.wiring $(WIRING_READER) $(OVERLAY_GENERATOR)
	@$(call from_wiring,-f $(OVERLAY_GENERATOR))

$(OVERLAY_STEM)%-gpclk.dts: $(WIRING)/%.wiring $(WIRING_READER) $(OVERLAY_GENERATOR)
	@$(call from_wiring,-f $(OVERLAY_GENERATOR) -v clock=pi)

$(OVERLAY_STEM)%-gpclk-pi5.dts: $(WIRING)/%.wiring $(WIRING_READER) $(OVERLAY_GENERATOR)
	@$(call from_wiring,-f $(OVERLAY_GENERATOR) -v clock=pi5)

# A unit address without "reg" is how a Pi overlay tells its instances apart,
# and dtc takes the parameter "label" for the property of that name.
$(OVERLAY_STEM)%.dtbo: $(OVERLAY_STEM)%.dts | overlay-tools
	@echo "  DTC     $@"
	@dtc -@ -Wno-unit_address_vs_reg -Wno-label_is_string -I dts -O dtb -o $@ $<

$(BUILD)/apply-overlay: dt-bindings/tests/apply-overlay.c
	@scripts/need-packages gcc libc6-dev libfdt-dev
	@mkdir -p $(@D)
	@$(CC) -O2 -Wall -Wextra -Werror -o $@ $< -lfdt

check-bindings: $(OVERLAYS) $(BUILD)/apply-overlay ## Check the bindings with dt-schema
	@dt-bindings/tests/bindings $(BUILD)

check-overlays: $(OVERLAYS) $(BUILD)/apply-overlay ## Check every overlay parameter
	@dt-bindings/tests/overlays $(BUILD)

HOST_TESTS += check-bindings check-overlays
TEST_PACKAGES += cpp device-tree-compiler dt-schema libfdt-dev
CLEAN_FILES += $(OVERLAYS) $(OVERLAYS:.dtbo=.dts)

include docs/adapters/drawing/rules.mk
