#!/bin/sh
# shellcheck shell=dash
# SPDX-License-Identifier: GPL-2.0-only
#
# Prints how many seconds of the guest's time each command of multitapctl takes.

# shellcheck source=selftests/lib/guard.sh
. "$(dirname "$0")/../../lib/guard.sh" || exit

SIM=/sys/kernel/debug/multitap-sim
PI=pinctrl-bcm2835
CONFIG=/boot/firmware/config.txt

# sim CHIP COMMANDS
sim() {
	echo "$2" >"$SIM/$1/control"
}

# timed NAME COMMAND...: a command that fails is timed too, and its status is shown.
timed() {
	local name="$1" start end status

	shift
	read -r start _ </proc/uptime
	"$@" >/said 2>&1
	status=$?
	read -r end _ </proc/uptime
	awk "BEGIN { printf \"%6.2f  \", $end - $start }"
	[ $status = 0 ] || name="$name (status $status)"
	echo "$name"
}

tool() {
	timed "$*" multitapctl "$@"
}

agreed() {
	echo y | multitapctl "$@"
}

# up_to PATTERN WORD...: for a command that goes on until the user acts.
up_to() {
	local pattern="$1"

	shift
	multitapctl "$@" >/pipe 2>&1 &
	grep -q "$pattern" /pipe && kill -KILL $!
}

# snes_tap CHIP: five pads, on the usual pins.
snes_tap() {
	sim "$1" "reset; device pad snes-port clock=4 latch=17 d0=27; plug pad.1 snes-pad
		  device tap snes-tap clock=4 latch=17 d0=22 d1=23 select=5
		  plug tap.1 snes-pad; plug tap.2 snes-pad; plug tap.3 snes-pad; plug tap.4 snes-pad"
}

# write_config SIZE: each 50 lines hold one adapter. The further ones are for other boards.
write_config() {
	local part

	for part in $(seq "$1"); do
		[ "$part" = 1 ] || printf '[0x%08x]\n' "$part"
		yes '# This comment is about as long as those that a real file has.' | head -n 33
		printf '%s\n' dtparam=audio=on camera_auto_detect=1 display_auto_detect=1 \
			auto_initramfs=1 dtoverlay=vc4-kms-v3d max_framebuffers=2 \
			disable_fw_kms_setup=1 arm_64bit=1 disable_overscan=1 arm_boost=1 \
			dtoverlay=multitap-snes '[cm4]' otg_mode=1 '[cm5]' dtoverlay=dwc2,dr_mode=host \
			'[all]'
	done >$CONFIG
}

time_config() {
	write_config "$1"
	echo "A config.txt of $(wc -l <$CONFIG) lines"
	tool doctor --config $CONFIG
	tool wiring playstation
	tool setup team-player + playstation
	timed "setup team-player --apply" agreed setup team-player --apply
	tool purge
	rm $CONFIG*
}

time_adapters() {
	local chip number

	echo "$1 SNES tap(s) with five pads"
	for number in $(seq "$1"); do
		chip=$PI
		[ "$number" = 1 ] || { chip=chip$number && echo "add chip $chip" >$SIM/control; }
		snes_tap "$chip"
		echo "snes chip=$chip clock=4 latch=17 pad=27 data=22,23 select=5 name=tap$number" \
			"first-player=$((5 * number - 4))"
	done >/etc/multitap.conf
	tool load --check
	tool load
	tool list
	tool wiring tap1
	timed "learn, to its first request" up_to "^Press Up" learn 1
	timed "watch, to its first player" up_to player watch
	tool doctor
	tool doctor --report
	tool record --seconds 1 /tap.vcd tap1
	tool mappings install
	tool mappings remove
	tool remove tap1
	tool detect snes
	tool add snes name=tap1 first-player=1
	rmdir /sys/kernel/config/multitap/*
}

time_empty_ports() {
	local kind

	echo "Nothing plugged in"
	sim $PI "reset"
	for kind in snes four-score pc-engine team-player 4-way-play saturn cd32 playstation; do
		tool detect $kind
	done
	tool add playstation
	tool doctor
	rmdir /sys/kernel/config/multitap/*
}

time_playstation() {
	echo "A PlayStation tap with four DualShocks"
	sim $PI "reset; device tap psx-tap clk=4 cmd=17 att=5 dat=27; plug tap.1 dualshock-2
		 plug tap.2 dualshock-2; plug tap.3 dualshock-2; plug tap.4 dualshock-2"
	tool detect playstation
	tool add playstation
	tool doctor
	tool record --seconds 30 /tap.vcd
	grep ^Saved /said
	rmdir /sys/kernel/config/multitap/*
}

mkdir -p /boot/firmware/overlays
touch /boot/firmware/overlays/README /boot/firmware/overlays/multitap-snes.dtbo \
	/boot/firmware/overlays/multitap-team-player.dtbo
mkfifo /pipe
time_config 1
time_config 10
time_adapters 1
time_adapters 10
time_empty_ports
time_playstation
