# shellcheck shell=bash
# SPDX-License-Identifier: GPL-2.0-only

cp -u module/* "$WORK"
make -s -C "$KDIR" M="$WORK" CONFIG_DEBUG_INFO_BTF_MODULES= modules
cp "$WORK/faulty.ko" "$MODULE_DIR"
