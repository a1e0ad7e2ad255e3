# shellcheck shell=bash
# SPDX-License-Identifier: GPL-2.0-only

make -s -C "$TOP" retroarch-profiles
mkdir -p "$ROOT/usr/share/multitap"
cp -r "$TOP/build/retroarch" "$TOP/tools/integration/gamecontrollerdb.txt" "$ROOT/usr/share/multitap"
