# shellcheck shell=dash
# SPDX-License-Identifier: GPL-2.0-only
#
# Finds the demo's adapters and their simulated controllers.

DRIVER=/sys/bus/platform/drivers/multitap
SIM=/sys/kernel/debug/multitap-sim
# evdev's BTN_DPAD_UP. The other buttons have lower codes.
FIRST_DIRECTION_CODE=544

# SNES first, then by name.
adapters() {
	local folder

	echo snes
	for folder in "$DRIVER"/*/stats; do
		basename "${folder%/*}"
	done | grep -vx snes
}

# use_adapter NAME: sets $control, and $sockets, which has a word for each player.
use_adapter() {
	local chip

	read -r _ _ _ _ _ chip <"$DRIVER/$1/lines"
	control=$SIM/$chip/control
	sockets=$(sed -n 's/^  \([a-z]*\.[0-9]*\) .*/\1/p' "$SIM/$chip/state")
}

sim() {
	echo "$*" >"$control"
}

# nth N WORD...: sets $word, to nothing if there are too few.
nth() {
	word=
	[ "$1" -lt $# ] || return 0
	shift "$1"
	word=$1
}

# use_player N: sets $socket, $kind, $is_mouse, and $buttons, without the directions.
use_player() {
	local what name number

	# shellcheck disable=SC2086 # a word for each socket
	nth "$1" $sockets
	socket=$word buttons=
	sim "describe $socket"
	# shellcheck disable=SC2034 # for the caller
	while read -r what name number _; do
		case $what in
		kind) kind=$name is_mouse=$((number > 0)) ;;
		button) [ "$number" -ge $FIRST_DIRECTION_CODE ] || buttons="$buttons $name" ;;
		esac
	done <<-END
		$(cat "$control")
	END
}
