# SPDX-License-Identifier: GPL-2.0-only

TOOL_PACKAGES := gcc libc6-dev pkgconf libevdev-dev libudev-dev libncurses-dev libjson-c-dev
TEST_PACKAGES += $(TOOL_PACKAGES)
