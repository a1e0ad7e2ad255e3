# shellcheck shell=bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Of our kernels, only the debug one can apply an overlay at run time.

grep -q ^CONFIG_OF_OVERLAY=y "$KDIR/.config" || exit 0

cp -u overlay/Kbuild overlay/*.c "$WORK/"
if [[ overlay/hold-overlay.c -nt $WORK/hold-overlay.ko || $KDIR -nt $WORK/hold-overlay.ko ]]; then
	env -u CC -u MAKEFLAGS make -s -C "$KDIR" M="$WORK" modules
fi
cp "$WORK/hold-overlay.ko" "$MODULE_DIR/"
dtc -q -o "$ROOT/passing.dtbo" overlay/passing.dtso
