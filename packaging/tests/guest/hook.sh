# shellcheck shell=bash
# SPDX-License-Identifier: GPL-2.0-only

cp -r "${INSTALLED:?run packaging/tests/install instead}" "$ROOT/installed"
# The checkout's own builds must not stand in for the installed ones.
rm "$MODULE_DIR"/multitap{,-parport}.ko "$ROOT/usr/bin/multitapctl"
