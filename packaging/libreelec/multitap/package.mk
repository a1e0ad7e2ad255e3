# shellcheck shell=bash disable=SC2034 # LibreELEC's scripts read the variables
# SPDX-License-Identifier: GPL-2.0-only

PKG_NAME="multitap"
PKG_VERSION="0.2.0"
PKG_LICENSE="GPL-2.0-only"
PKG_DEPENDS_TARGET="toolchain dtc:host json-c libevdev ncurses"
PKG_LONGDESC="Driver for retro multitaps, pads and arcade panels on GPIO lines"
PKG_TOOLCHAIN="manual"
PKG_IS_KERNEL_PKG="yes"

# Put the archive from "make dist" beside this file. LibreELEC and Lakka refuse a file:// URL.
unpack() {
  mkdir -p "${PKG_BUILD}"
  tar -xf "${PKG_DIR}/${PKG_NAME}-${PKG_VERSION}.tar.gz" --strip-components=1 -C "${PKG_BUILD}"
}

make_target() {
  kernel_make -C "$(kernel_path)" M="${PKG_BUILD}" modules
  make tools overlays
}

makeinstall_target() {
  make install DESTDIR="${INSTALL}" PREFIX=/usr DKMS=no
  install -D -m 644 -t "${INSTALL}/$(get_full_module_dir)/${PKG_NAME}" driver/*.ko
  install -D -m 644 -t "${INSTALL}/usr/share/bootloader/overlays" dt-bindings/overlays/*.dtbo

  # /etc is read-only.
  mkdir -p "${INSTALL}/etc"
  ln -sf /storage/.config/multitap.conf "${INSTALL}/etc/multitap.conf"
}

post_install() {
  enable_service multitap.service
}
