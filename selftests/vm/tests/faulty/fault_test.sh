# shellcheck shell=sh
# SPDX-License-Identifier: GPL-2.0-only

echo 1..1
echo ok 1

case $CASE in
hang) while :; do sleep 1; done ;;
panic) echo c >/proc/sysrq-trigger ;;
*) modprobe faulty "fault=$CASE" ;;
esac
