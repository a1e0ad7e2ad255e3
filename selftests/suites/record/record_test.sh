#!/bin/sh
# shellcheck shell=dash
# SPDX-License-Identifier: GPL-2.0-only

# shellcheck source=selftests/lib/guard.sh
. "$(dirname "$0")/../../lib/guard.sh" || exit

RECORDING=/sys/kernel/debug/multitap/multitap.0/recording
LOG_KIB=16384

sim() {
	echo "$1" >/sys/kernel/debug/multitap-sim/pinctrl-bcm2835/control
}

add_pad() {
	multitapctl add snes no-tap poll-interval=20
}

# Runs a case in an empty folder, with one NES pad.
on_a_pad() {
	rmdir /sys/kernel/config/multitap/* 2>/dev/null || true
	rm -rf /work /said
	mkdir -m 777 /work
	cd /work
	sim "reset; bus read=0 write=0"
	sim "device pad snes-port clock=4 latch=17 d0=27; plug pad.1 nes-pad"
	add_pad
	"$@"
}

# Leaves a recorder running as $!.
start_recording() {
	multitapctl record --seconds 60 a.vcd >/said 2>&1 &
	until grep -qs Recording /said; do
		kill -0 $!
		sleep 0.01
	done
	sleep 0.1
}

said() {
	grep -q -- "$1" /said || fail "it did not say '$1': $(cat /said)"
}

# The file has as many whole frames as the tool said, and is all that it left.
saved() {
	expect "the folder" "$(ls)" a.vcd
	expect "the frames that end" "$(grep -c ' 0f' a.vcd)" "$(grep -c ' 1f' a.vcd)"
	said "Saved a.vcd: $(grep -c ' 1f' a.vcd) frames"
}

# between WHAT NUMBER LEAST MOST
between() {
	[ "$2" -ge "$3" ] || fail "$1 is $2, which is under $3"
	[ "$2" -le "$4" ] || fail "$1 is $2, which is over $4"
}

# How many recordings' buffers the kernel has, known by their size.
logs_held() {
	grep -c "pages=$((LOG_KIB / 4)) " /proc/vmallocinfo || true
}

has_real_times() {
	multitapctl record -s 1 a.vcd >/said
	saved
	said "none of them bad"
	grep -q '^  wake-up delay: ' a.vcd || fail "the header lacks what was measured"
	between "the number of frames" "$(grep -c ' 1f' a.vcd)" 50 56
	between "the time of ten frames in us" \
		"$(awk '/ 1f/ { t[++n] = substr($1, 2) } END { print int((t[30] - t[20]) / 10) }' a.vcd)" \
		199500 200500
}

has_bad_frames() {
	start_recording
	sim "fault 27 stuck-low"
	sleep 0.1
	sim "heal; fail 27 1"
	sleep 0.1
	kill -INT $!
	wait $!
	saved
	said "bad ones: .* stuck.* gpio"
	grep -q ' 1f 1b' a.vcd || fail "no frame is marked as bad"
	grep -q ' 1g' a.vcd || fail "no call is marked as failed"
}

outlives_the_adapter() {
	start_recording
	multitapctl remove snes
	! wait $! || fail "it did not fail"
	saved
	said "was removed while it was being recorded"
}

# Opening, reading and closing the file each meet a removal.
survives_removals() {
	local pause

	for pause in 0 0.001 0.003 0.01 0.03; do
		while { sleep $pause && cat; } <$RECORDING >/dev/null; do :; done 2>/dev/null &
		sleep 0.05
		multitapctl remove snes
		wait
		add_pad
	done
	expect "the number of logs" "$(logs_held)" 0
}

pays_only_meanwhile() {
	expect "the number of logs before" "$(logs_held)" 0
	start_recording
	expect "the number of logs meanwhile" "$(logs_held)" 1
	refused "is being recorded already" multitapctl record b.vcd
	refused "" rmmod multitap
	kill -KILL $!
	wait $! || true
	expect "the number of logs afterwards" "$(logs_held)" 0
}

leaves_held_buttons_alone() {
	cat "$(multitapctl list | grep -o '/dev/input/event[0-9]*')" >/events &
	sleep 0.2
	sim "hold pad.1 A"
	sleep 0.2
	cp /events /before
	multitapctl record -s 1 a.vcd
	kill $!
	[ -s /before ] || fail "the press made no event"
	cmp /before /events
}

is_for_root() {
	refused "run this command with sudo" su nobody -s /bin/sh -c "multitapctl record a.vcd"
	expect "the file's mode" "$(stat -c %a $RECORDING)" 400
	expect "the folder" "$(ls)" ""
}

refuses_and_changes_nothing() {
	echo old >a.vcd
	ln -s a.vcd link.vcd
	refused "name the file" multitapctl record
	refused "must end in .vcd" multitapctl record snes
	refused "from 1 to 60" multitapctl record --seconds 61 a.vcd
	refused "no adapter is called 'den'" multitapctl record a.vcd den
	refused "cannot write nowhere/a.vcd" multitapctl record nowhere/a.vcd
	refused "not an ordinary file" multitapctl record link.vcd
	multitapctl add snes clock=5 latch=6 pad=13 name=second
	refused "record a.vcd multitap.0" multitapctl record a.vcd
	expect "the folder" "$(echo *)" "a.vcd link.vcd"
	expect "the old file" "$(cat a.vcd)" old
}

keeps_earlier_captures() {
	echo first >a.1.vcd
	echo second >a.vcd
	multitapctl record -s 1 a.vcd >/said
	said "The earlier a.vcd is kept as a.2.vcd"
	expect "the earlier files" "$(cat a.1.vcd a.2.vcd | xargs)" "first second"
	grep -q ' 1f' a.vcd
}

keeps_the_old_file_on_a_full_disk() {
	mkdir -p /small
	mount -t tmpfs -o size=8k none /small
	echo old >/small/a.vcd
	# It must not let the user play on for a minute.
	refused "No space left" timeout -s KILL 10 multitapctl record -s 60 /small/a.vcd
	expect "the folder" "$(cd /small && grep -r . .)" ./a.vcd:old
	umount /small
}

keeps_what_fits_on_a_small_disk() {
	mount -t tmpfs -o size=520k none /work
	cd /work
	timeout -s KILL 30 multitapctl record -s 60 a.vcd >/said 2>&1
	said "ended early, because the disk is full"
	saved
	umount -l /work
}

# field NAME: the whole number with which that row of /said begins.
field() {
	sed -n "s/^$1: \([0-9]*\).*/\1/p" /said
}

reports_costs() {
	local read write

	# Two slow buses are compared, so that what the simulator itself costs drops out.
	sim "bus read=10us write=5us"
	multitapctl doctor --report >/said
	read=$(field "read cost") write=$(field "write cost")
	between "the wake-up delay in us" "$(field "wake-up delay")" 1 1000

	sim "bus read=50us write=25us"
	multitapctl doctor --report >/said
	between "a slower bus's added read cost" $(($(field "read cost") - read)) 36000 46000
	between "its added write cost" $(($(field "write cost") - write)) 16000 26000
	sim "get pad violations"
	expect "the pad's complaints" \
		"$(cat /sys/kernel/debug/multitap-sim/pinctrl-bcm2835/control)" 0
}

for name in keeps_earlier_captures has_real_times has_bad_frames outlives_the_adapter survives_removals \
	pays_only_meanwhile leaves_held_buttons_alone is_for_root refuses_and_changes_nothing \
	keeps_the_old_file_on_a_full_disk keeps_what_fits_on_a_small_disk reports_costs; do
	tap_case $name on_a_pad $name
done
rmdir /sys/kernel/config/multitap/*
tap_finish
