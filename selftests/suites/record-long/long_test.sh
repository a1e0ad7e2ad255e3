#!/bin/sh
# shellcheck shell=dash
# SPDX-License-Identifier: GPL-2.0-only

# shellcheck source=selftests/lib/guard.sh
. "$(dirname "$0")/../../lib/guard.sh" || exit

FRAMES=/sys/bus/platform/drivers/multitap/multitap.0/stats/good
TICKS_PER_MS=10000
SAVING_S=5

seconds() {
	cut -d . -f 1 /proc/uptime
}

# start_recording SECONDS: leaves a recorder running as $!.
start_recording() {
	multitapctl record --seconds "$1" /a.vcd >/said 2>&1 &
	within 5 grep -qs Recording /said
}

# Sets $ms to the capture's length, which must end with a whole frame.
measure() {
	tail -n 2 /a.vcd | grep -q ' 0f' || fail "it ends within a frame"
	ms=$(($(tail -n 1 /a.vcd | tr -d '#') / TICKS_PER_MS))
	rm /a.vcd
}

saves_the_whole_time() {
	local start polled saved

	start=$(seconds)
	start_recording 30
	polled=$(cat $FRAMES)
	sleep 29
	polled=$(($(cat $FRAMES) - polled))
	wait $!
	[ $(($(seconds) - start)) -lt $((30 + SAVING_S)) ] ||
		fail "it took $(($(seconds) - start)) s: $(cat /said)"
	measure
	[ $ms -ge 29900 ] || fail "only $ms ms were saved"
	saved=$(sed -n 's/^Saved .*: \([0-9]*\) frames.*/\1/p' /said)
	[ "$saved" -gt $polled ] || fail "$saved frames were saved, of $polled in 29 s"
}

has_no_room() {
	grep -qs '^full 1' /proc/$!/fdinfo/*
}

# A recorder that is stopped stands for one that waits for a disk.
ends_when_the_room_does() {
	local start

	start_recording 60
	kill -STOP $!
	within 50 has_no_room || fail "the driver's room never ended"
	start=$(seconds)
	kill -CONT $!
	wait $!
	[ $(($(seconds) - start)) -lt $SAVING_S ] || fail "it went on for $(($(seconds) - start)) s"
	grep -q "ended early" /said || fail "it did not say so: $(cat /said)"
	measure
	[ $ms -ge 5000 ] || fail "only $ms ms were saved"
}

echo "device tap psx-tap clk=4 cmd=17 att=5 dat=27; plug tap.1 dualshock-2; plug tap.2 dualshock-2
      plug tap.3 dualshock-2; plug tap.4 dualshock-2" \
	>/sys/kernel/debug/multitap-sim/pinctrl-bcm2835/control
multitapctl add playstation >/dev/null 2>&1
for name in saves_the_whole_time ends_when_the_room_does; do
	tap_case $name $name
done
multitapctl remove playstation >/dev/null
tap_finish
