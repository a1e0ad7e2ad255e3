# SPDX-License-Identifier: GPL-2.0-only

.PHONY: check-verdicts check-runner

check-verdicts:
	@selftests/vm/tests/verdicts

check-runner:
	@selftests/vm/tests/faults

HOST_TESTS += check-verdicts
SLOW_TESTS += check-runner
