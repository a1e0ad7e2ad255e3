# shellcheck shell=bash disable=SC2154 # scripts/kernel sets the architecture
# SPDX-License-Identifier: GPL-2.0-only
#
# Builds the debug kernel from Debian's source, which stays as it is.

DEBUG_RECIPE=$TOP/selftests/vm/debug
COLD_CODE=({net,init,kernel/{bpf,dma,gcov,power,printk},lib/crypto}/%
	kernel/trace/{ring_buffer,trace,trace_events%,trace_output}.o
	drivers/{char,clk,firmware,mfd,of,pinctrl,rtc,tty}/% drivers/irqchip/irq-gic-v%)
COLD_FLAGS="-O1 --param asan-instrumentation-with-call-threshold=0"
DEBUG_FLAGS=(
	# Time is not spent on warnings, on tracing them through macros, or on freeing memory.
	KCFLAGS="-w -ftrack-macro-expansion=0 --param ggc-min-heapsize=1000000"
	# lockdep brings in trace events, which slow the build, the boot and every lock.
	# Headers refer to those of one file whether or not they exist.
	KCPPFLAGS=-DNOTRACE CFLAGS_mmap_lock.o=-UNOTRACE
	# KASAN need not watch the other checkers, where most of the time goes.
	KASAN_SANITIZE_{lockdep,stacktrace,trace_preemptirq,kmemleak,debugobjects}.o=n
	# What hardly runs is compiled quickly instead of well. KASAN checks it all the same.
	CFLAGS_KERNEL="\$(if \$(filter ${COLD_CODE[*]},\$@),$COLD_FLAGS)"
	CFLAGS_delay.o="-include spin.h"
	CFLAGS_request_sock.o="-include missing.h" CFLAGS_trace_events.o="-include missing.h"
)

# Kconfig drops an option silently when what it depends on is missing.
check_config() {
	local lost

	lost=$(grep ^CONFIG_ "$DEBUG_RECIPE/config" | grep -vxFf "$1") || return 0
	die "the debug kernel's configuration lost these options: $lost"
}

# Objects are kept per source version, so a change of options builds little.
build_debug() {
	local folder=$1 source=$2 count=0 step objects=$CACHE/objects-${2##*/}
	local make=(make -C "$source" O="$objects" -j"$(nproc)" "${DEBUG_FLAGS[@]}")

	say "Building the debug kernel; this takes several minutes, once"
	use_arch arm64
	need_packages gcc libc6-dev bc bison flex perl
	exec {objects_lock}>"$CACHE/locks/${objects##*/}"
	flock "$objects_lock"

	unset MAKEFLAGS
	"${make[@]}" -s KCONFIG_ALLCONFIG="$DEBUG_RECIPE/config" allnoconfig
	check_config "$objects/.config"
	cp "$DEBUG_RECIPE"/*.h "$objects"

	"${make[@]}" Image modules |
		while read -r step _; do
			[[ $step != CC ]] || ((++count % 100)) || say "Debug kernel: $count files compiled"
		done

	cp "$objects/arch/arm64/boot/Image" "$folder/vmlinuz"
	"${make[@]}" -s INSTALL_MOD_PATH="$folder" DEPMOD=true modules_install
	ln -sr "$folder"/lib/modules/* "$folder/modules"
	mkdir "$folder/build"
	tar -c -C "$objects" --exclude='*.[oa]' --exclude='.*.cmd' --exclude='.tmp_*' . |
		tar -x -C "$folder/build"
}

debug_kernel() {
	local source recipe

	[[ $arch == arm64 ]] || die "the debug kernel is for arm64 only"
	source=$("$TOP/scripts/kernel-source")
	recipe=$({ grep ^CONFIG_ "$DEBUG_RECIPE/config" && echo "${DEBUG_FLAGS[*]}" &&
		cat "$DEBUG_RECIPE"/*.h; } | digest)
	cached "debug-${source##*/source-}-$recipe" build_debug "$source"
}
