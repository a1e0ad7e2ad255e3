# shellcheck shell=bash disable=SC2154 # the settings come from run and suite.sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Boots a guest and sorts what its console prints.

# A kernel message can land in the middle of a program's line.
KERNEL_LINE='^(.*)<[0-9]+>(\[ *[0-9]+\.[0-9]{6}\].*)$'
KERNEL_FAULT='\] (WARNING:|BUG:|kernel BUG|Oops|Internal error|Unable to handle|Kernel panic'
KERNEL_FAULT+='|UBSAN:|Call [Tt]race:|INFO: task|rcu: INFO:|kmemleak: .*disabled)'
FAULT_CONTEXT_LINES=40

save_coverage() {
	mkdir -p "$guest/gcov"
	base64 -d <<<"$1" | tar -xzm -C "$guest/gcov" --exclude='*.gcno'
}

# Prints the programs' output, and files the kernel's. Fails if the guest stops short.
read_console() {
	local line start=''

	while IFS= read -r line; do
		line=${line//$'\r'/}
		if [[ $line =~ $KERNEL_LINE ]]; then
			start+=${BASH_REMATCH[1]}
			echo "${BASH_REMATCH[2]}" >>"$log.dmesg"
			[[ $line != *'---[ end Kernel panic'* ]] || break
			continue
		fi

		line=$start$line start=''
		case $line in
		*'@@ ready') ;;
		*'@@ done') return 0 ;;
		'@@ gcov '*) save_coverage "${line#@@ gcov }" ;;
		*) printf '%s\n' "$line" ;;
		esac
	done
	return 1
}

report_kernel_faults() {
	grep -qE "$KERNEL_FAULT" "$log.dmesg" || return 0
	grep -m1 -A"$FAULT_CONTEXT_LINES" -E "$KERNEL_FAULT" "$log.dmesg" | sed 's/^/# /'
	echo "@@ fault the kernel reported a fault"
}

# Prints the guest's output, with an "@@ fault" line for whatever went wrong.
boot_guest() (
	: >"$log.dmesg"
	exec {output}< <(exec timeout --foreground -k 5 "$timeout" "${qemu[@]}" </dev/null 2>&1)
	# Not every machine can power itself off.
	# shellcheck disable=SC2064 # this process, not a later one
	trap "kill $! 2>/dev/null || true" EXIT

	SECONDS=0
	if ! read_console <&"$output"; then
		if ((SECONDS >= timeout)); then
			echo "@@ fault timed out after $timeout s"
		else
			echo "@@ fault the guest stopped early"
		fi
	fi
	report_kernel_faults
)
