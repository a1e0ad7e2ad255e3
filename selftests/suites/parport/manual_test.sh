#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# The manual's tables have the driver's DB-25 pins, and the wiring data's plug pins.

# shellcheck source=selftests/lib/tap.sh
. /selftests/lib/tap.sh

ADAPTER=/sys/bus/platform/drivers/multitap/multitap.0
SIM=/sys/kernel/debug/multitap-sim/control

manual() {
	tr -d '`' </parallel-port.md
}

wirings() {
	manual | sed -n 's/^### //p'
}

# Both print "LINE INDEX DB-25-PIN PLUG-PIN" for each line.
documented() {
	manual | awk -F ' *[|] *' -v heading="### $1" '
		/^#/ { here = $0 == heading }
		here && $3 ~ /^[0-9]/ {
			split($4, plug, ", ")
			for (i = 1; i <= split($3, pin, ", "); i++)
				print $2, i - 1, pin[i], plug[i]
		}'
}

driven() {
	awk '
		BEGIN { two_way[0] = "7+16"; two_way[18] = 14 }
		$1 == "line" {
			gsub(/[^,]*:/, "", $9)
			split($9, pin, ",")
			plug[$2, $3] = pin[1] (pin[2] && pin[2] != pin[1] ? "+" pin[2] : "")
		}
		FILENAME ~ /lines$/ { print $1, $2, $5 in two_way ? two_way[$5] : $5, plug[$1, $2] }
	' "/$(cat $ADAPTER/protocol).wiring" $ADAPTER/lines
}

agrees() {
	local found

	modprobe multitap-parport "map=0:$1"
	found=$(driven)
	rmmod multitap-parport
	expect "the table" "$(documented "$1")" "$found"
}

covers_every_wiring() {
	! modprobe multitap-parport map=0:none || fail "an unknown wiring was accepted"
	expect wirings "$( (wirings && echo gpio) | sort)" \
		"$(dmesg | sed -n 's/.*use one of: //p' | tail -n 1 | tr ' ' '\n' | sort)"
}

echo add port manual tristate >$SIM
for wiring in $(wirings); do
	tap_case "table_$wiring" agrees "$wiring"
done
tap_case every_wiring covers_every_wiring
echo remove manual >$SIM
tap_finish
