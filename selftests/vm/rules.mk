# SPDX-License-Identifier: GPL-2.0-only

.PHONY: check-verdicts check-runner

check-verdicts:
	@selftests/vm/tests/verdicts

check-runner:
	@selftests/vm/tests/faults

HOST_TESTS += check-verdicts
SLOW_TESTS += check-runner
# The runner installs what it needs as it goes; naming these saves apt several runs.
TEST_PACKAGES += ccache cpio device-tree-compiler kmod qemu-system-arm
SLOW_PACKAGES += bc bison flex qemu-system-x86
