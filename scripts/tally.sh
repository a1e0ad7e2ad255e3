# shellcheck shell=bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Counts results. $TALLY is a file with a row "PASSED FAILED SKIPPED" per log.

format_counts() {
	echo -n "$1 passed, $2 failed"
	(($3 == 0)) || echo -n ", $3 skipped"
}

# tally TITLE LOG SECONDS [AWK_OPTION...]: judges a log and reports on it.
tally() {
	local report passed failed skipped verdict=ok where=''

	report=$(awk "${@:4}" -f "$TOP/scripts/tap.awk" "$2")
	read -r passed failed skipped <<<"${report##*$'\n'}"
	echo "$passed $failed $skipped" >>"$TALLY"

	((failed == 0)) || verdict=FAIL where=" (${2#"$PWD/"})"
	# One write, so that parallel jobs do not mix their reports.
	report=$(printf '%-4s %-36s %4d s  %s%s\n' "$verdict" "$1" "$3" \
		"$(format_counts "$passed" "$failed" "$skipped")" "$where" && sed '$d' <<<"$report")
	cat <<<"$report"
}

# Prints the closing line. Fails if a test failed, or if there was none.
total() {
	local passed failed skipped

	read -r passed failed skipped < <(awk '{ p += $1; f += $2; s += $3 }
		END { print p + 0, f + 0, s + 0 }' "$TALLY")
	format_counts "$passed" "$failed" "$skipped"
	echo
	((failed == 0 && passed + skipped > 0))
}
