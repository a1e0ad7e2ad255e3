# shellcheck shell=bash
# SPDX-License-Identifier: GPL-2.0-only

make -s -C "$TOP" retroarch-profiles
cp -r "$TOP/build/retroarch" "$TOP/tools/integration/gamecontrollerdb.txt" "$ROOT"
install -D -t "$ROOT/usr/local/lib/udev/rules.d" "$TOP/tools/integration/70-multitap.rules"
