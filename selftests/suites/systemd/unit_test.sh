#!/bin/sh
# shellcheck shell=dash
# SPDX-License-Identifier: GPL-2.0-only
#
# Debian's systemd boots as process 1 of a namespace, with the driver not loaded and
# configfs not mounted. The cases build on the ones before them.

# shellcheck source=selftests/lib/guard.sh
. "$(dirname "$0")/../../lib/guard.sh" || exit

SIM=/sys/kernel/debug/multitap-sim
ADAPTERS=/sys/kernel/config/multitap
WAIT_S=60
# The name "systemd" does not single it out, as its children have that too for a moment.
PID_FILE=/tmp/systemd.pid

await() {
	within $WAIT_S "$@" || fail "'$*' is still false: $(dmesg | tail -n 20)"
}

booted() {
	nsenter -t "$(cat $PID_FILE)" -m -p "$@"
}

unit_has() {
	[ "$(booted systemctl show --value -p "$1" multitap)" = "$2" ]
}

is_up() {
	[ -S "/proc/$(cat $PID_FILE)/root/run/systemd/private" ]
}

boot() {
	[ ! -d /sys/module/multitap ] || fail "the driver is loaded already"
	# shellcheck disable=SC2016 # until /proc is mounted anew, it gives the id that is seen from here
	unshare -m -p -f sh -c 'read -r id _ </proc/self/stat && echo "$id" >"$0" &&
		mount -t proc proc /proc && umount /sys/kernel/config &&
		exec /lib/systemd/systemd --unit=multi-user.target --log-target=kmsg --show-status=no' \
		$PID_FILE </dev/null >/dev/null 2>&1 &
	await is_up
	booted systemctl start multi-user.target
}

# Clearing the failures first gives each case all of the unit's retries.
restart() {
	booted systemctl reset-failed multitap
	booted systemctl restart "$@" multitap
}

pads() {
	multitapctl list "$1" | awk '/SNES pad/ { print $2 }' | xargs
}

boot_adds_the_adapters() {
	echo 'snes name=tap no-pad' >/etc/multitap.conf
	systemctl enable multitap
	boot
	unit_has ActiveState active || fail "$(booted systemctl status multitap)"
	expect "the players with a pad" "$(pads tap)" "1 3"
}

restart_leaves_the_players_alone() {
	local before

	before=$(ls /sys/class/input)
	restart
	expect "the input devices" "$(ls /sys/class/input)" "$before"
}

a_late_chip_is_awaited_and_costs_no_other() {
	multitapctl remove tap
	sed -i '1i snes name=late chip=usb0 clock=0 latch=1 pad=2' /etc/multitap.conf
	restart --no-block
	await test -d $ADAPTERS/tap
	[ ! -d $ADAPTERS/late ] || fail "there is an adapter without a chip"

	echo 'add chip usb0' >$SIM/control
	await unit_has ActiveState active
	expect "the adapters" "$(cd $ADAPTERS && echo *)" "late tap"
}

a_chip_that_never_comes_ends_the_tries() {
	echo 'snes name=never chip=usb1 clock=0 latch=1 pad=2' >>/etc/multitap.conf
	restart --no-block
	await unit_has ActiveState failed
	expect "the players with a pad" "$(pads tap)" "1 3"
}

without_the_file_it_is_skipped() {
	rm /etc/multitap.conf
	restart
	unit_has ConditionResult no || fail "the unit ran"
}

echo reset >$SIM/pinctrl-bcm2835/control
echo 'device tap snes-tap clock=4 latch=17 d0=22 d1=23 select=5' >$SIM/pinctrl-bcm2835/control
echo 'plug tap.1 snes-pad; plug tap.3 snes-pad' >$SIM/pinctrl-bcm2835/control

for name in boot_adds_the_adapters restart_leaves_the_players_alone \
	a_late_chip_is_awaited_and_costs_no_other a_chip_that_never_comes_ends_the_tries \
	without_the_file_it_is_skipped; do
	tap_case $name $name
done
kill -KILL "$(cat $PID_FILE)"
tap_finish
