# shellcheck shell=bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The guest's user space, made from Debian's packages and kept in the cache.

BASE_PACKAGES="busybox-static evtest libevdev2 libudev1 libncursesw6 libtinfo6 libjson-c5
	ncurses-base"
BASE_DEV_PACKAGES="libc6-dev libevdev-dev libudev-dev libncurses-dev libjson-c-dev"
# glibc's parts that a test may use although no packaged program does.
BASE_LIBRARIES="libm.so.6 libgcc_s.so.1"

# Entries are made again when the recipes in this file change.
userland_entry() {
	local kind=$1 arch=$2 versions

	shift 2
	versions=$(resolve "$arch" "$@")
	cached "$kind-$arch-$(cat "${BASH_SOURCE[0]}" - <<<"$* $versions" | digest)" \
		"make_$kind" "$arch" "$versions" "$@"
}

make_sysroot() {
	local folder=$1 arch=$2 root=${1%.new} triplet

	say "Fetching for $arch: ${*:4}"
	use_arch "$arch"
	triplet=${CROSS_COMPILE%-}
	# shellcheck disable=SC2086 # one word per package
	unpack "$arch" "$folder" $3
	confine_links "$folder"

	cat >"$folder/cc" <<-END
		#!/bin/sh
		exec $triplet-gcc --sysroot='$root' -B'$root/usr/lib/$triplet' \\
		-Wl,-rpath-link,'$root/lib/$triplet:$root/usr/lib/$triplet' "\$@"
	END
	cat >"$folder/pkg-config" <<-END
		#!/bin/sh
		export PKG_CONFIG_SYSROOT_DIR='$root' PKG_CONFIG_PATH=
		export PKG_CONFIG_LIBDIR='$root/usr/lib/$triplet/pkgconfig:$root/usr/share/pkgconfig'
		exec pkg-config "\$@"
	END
	chmod +x "$folder/cc" "$folder/pkg-config"
}

# Debian 12 expects /bin, /sbin and /lib to be links into /usr.
make_skeleton() {
	local name

	for name in bin sbin lib lib64; do
		mkdir -p "$1/usr/$name"
		ln -s "usr/$name" "$1/$name"
	done
	mkdir -p "$1"/{dev,etc,proc,root,run,sys,tmp}
	chmod 1777 "$1/tmp"
	printf '%s\n' root:x:0:0::/root:/bin/sh nobody:x:65534:65534::/:/bin/sh >"$1/etc/passwd"
	printf '%s\n' root:x:0: tty:x:5: input:x:104: nogroup:x:65534: >"$1/etc/group"
}

# Prints the libraries and the loader that the programs under a folder ask for.
needed_libraries() {
	find "$1" -type f \( -perm -u+x -o -name '*.so*' \) \
		-exec readelf -Wld {} + 2>/dev/null |
		sed -nE 's/.*(Shared library: \[|program interpreter: \/)(.*)\]/\2/p' || true
}

# copy_libraries POOL ROOT: completes ROOT, since whole packages would slow the boot.
copy_libraries() {
	local pool=$1 root=$2 again=true name path

	while $again; do
		again=false
		for name in $BASE_LIBRARIES $(needed_libraries "$root" | sort -u); do
			path=$name
			[[ $name == */* ]] ||
				path=$(find "$pool/usr/lib" -name "$name" -printf 'usr/lib/%P' -quit)
			[[ -n $path ]] || die "none of the guest's packages has $name"
			[[ -e $root/$path ]] && continue
			install -D "$pool/$path" "$root/$path"
			again=true
		done
	done
}

make_rootfs() {
	local root=$1 arch=$2 versions=$3 pool=$1.pool name

	shift 3
	say "Fetching for $arch: $*"
	rm -rf "$pool"
	make_skeleton "$pool"
	# shellcheck disable=SC2086 # one word per package
	unpack "$arch" "$pool" $versions
	confine_links "$pool"

	make_skeleton "$root"
	for name; do
		unpack "$arch" "$root" "$(awk -F= -v name="$name" '$1 == name' <<<"$versions")"
	done
	confine_links "$root"
	rm -rf "$root"/usr/share/{bug,doc,info,lintian,locale,man}
	copy_libraries "$pool" "$root"
	rm -r "$pool"
	[[ -e $root/bin/sh ]] || ln -s busybox "$root/bin/sh"
}

# sysroot ARCH [PACKAGE...]: prints a folder with "cc" and "pkg-config" for the guest.
sysroot() {
	# shellcheck disable=SC2086 # one word per package
	userland_entry sysroot "$1" $BASE_DEV_PACKAGES "${@:2}"
}

# rootfs ARCH [PACKAGE...]: prints the folder that a guest's files start from.
rootfs() {
	# shellcheck disable=SC2086 # one word per package
	userland_entry rootfs "$1" $BASE_PACKAGES "${@:2}"
}
