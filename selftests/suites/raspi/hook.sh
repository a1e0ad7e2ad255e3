# shellcheck shell=bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Puts every overlay into the one tree. Their pins overlap, so the tests let the
# driver have only the devices under test.

# CC is the guest's compiler.
env -u CC make -s -C "$TOP" overlays "$TOP/build/apply-overlay" >/dev/null
cp -r "$TOP/dt-bindings/wiring" "$ROOT"

apply() {
	"$TOP/build/apply-overlay" "$DTB" "$DTB" "$TOP/dt-bindings/overlays/multitap-$1.dtbo" "${@:2}"
}

for file in "$ROOT"/wiring/*.wiring; do
	apply "$(basename "$file" .wiring)"
done
apply snes gamecon latch-inv
apply team-player d0=12 d1=13 d2=16 d3=19 tl=20 tr=21 th=6 label=right num-players=2
apply multiplay-gpclk no-d7 d0=19 mouse-b
