# shellcheck shell=bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Builds the kernel's driver for the chip, and applies the overlay for two boards.

cp -u "$KERNEL_SOURCE"/drivers/pinctrl/pinctrl-mcp23s08{.c,.h,_i2c.c} "$WORK/"
if [[ $WORK/pinctrl-mcp23s08.c -nt $WORK/pinctrl-mcp23s08.ko || $KDIR -nt $WORK/pinctrl-mcp23s08.ko ]]; then
	echo 'obj-m := pinctrl-mcp23s08.o pinctrl-mcp23s08_i2c.o' >"$WORK/Kbuild"
	# Type information would need pahole, which the host may lack.
	env -u CC -u MAKEFLAGS make -s -C "$KDIR" M="$WORK" CONFIG_DEBUG_INFO_BTF_MODULES= modules
fi
cp "$WORK"/pinctrl-mcp23s08*.ko "$MODULE_DIR/"

# CC is the guest's compiler.
env -u CC make -s -C "$TOP" overlays "$TOP/build/apply-overlay" >/dev/null
overlay=$TOP/dt-bindings/overlays/multitap-gpio-joysticks-mcp23017.dtbo
"$TOP/build/apply-overlay" "$DTB" "$DTB" "$overlay"
"$TOP/build/apply-overlay" "$DTB" "$DTB" "$overlay" addr=0x21 first-player=2 old-layout
