# SPDX-License-Identifier: GPL-2.0-only

CROSS_BUILDS := $(foreach kernel,6.12 6.1,$(addprefix build-$(kernel)-,arm64 armhf amd64)) \
	build-6.12-armel build-newest-arm64

.PHONY: checkpatch shellcheck flake8 sparse $(CROSS_BUILDS)

checkpatch shellcheck flake8:
	@scripts/lint $@ $(FILES)

# This is also the warning-free build for 6.12 on arm64.
sparse:
ifneq ($(if $(FILES),$(filter driver/% selftests/sim/%,$(FILES)),all),)
	@scripts/need-packages sparse
	@scripts/build-modules --strict 6.12 arm64 $(BUILD)/lint/modules C=1 CF=-Wsparse-error
endif

# The guests' modules are built in the same folders, so none is built twice.
$(CROSS_BUILDS): build-%:
	@scripts/build-modules --strict --no-sim $(subst -, ,$*) $(BUILD)/modules/$*

LINT_CHECKS += checkpatch shellcheck flake8 sparse
SLOW_TESTS += $(filter-out build-6.12-arm64,$(CROSS_BUILDS))
TEST_PACKAGES += flake8 perl shellcheck sparse
SLOW_PACKAGES += qemu-user
