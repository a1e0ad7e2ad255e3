# SPDX-License-Identifier: GPL-2.0-only

PREFIX ?= /usr/local
DATA_DIR = $(PREFIX)/share/multitap
# udev reads rules under no other prefix, and DKMS looks only in /usr/src.
UDEV_RULES_DIR ?= $(if $(filter /usr /usr/local,$(PREFIX:/=)),$(PREFIX)/lib,/etc)/udev/rules.d
VERSION := $(shell cat VERSION)
MODULE_SOURCE_DIR = /usr/src/multitap-$(VERSION)
MODULE_SOURCES = Kbuild dkms.conf $(shell find driver -name 'K*' -o -name VERSION -o \
	-name '*.[ch]' -not -name '*.mod.c')

# "no" leaves out the modules' sources, and the scripts that go with them.
DKMS := yes

TOOLS_MAKE = $(MAKE) -C tools DESTDIR='$(DESTDIR)' PREFIX='$(PREFIX)'
# The cached kernel headers are only unpacked, so pahole, which they need, is named here.
INSTALL_TEST_PACKAGES := build-essential ccache debhelper dkms git lintian pahole

ifeq ($(filter yes $(if $(DESTDIR),no),$(DKMS)),)
$(error DKMS is '$(DKMS)', but must be yes or, with DESTDIR, no)
endif

.PHONY: install installable install-files install-module-sources modules_install uninstall \
	uninstall-files deb dist fresh-sources update-sources check-generated check-version \
	check-advice check-cross check-install

# With DESTDIR, files are only staged and this machine is left alone.
install: $(if $(DESTDIR),install-files) ## Install the modules with DKMS, and all the rest
	@$(if $(DESTDIR),,packaging/system '$(DATA_DIR)' install '$(VERSION)')

uninstall: $(if $(DESTDIR),uninstall-files) ## Remove it all, and what multitapctl has written
	@$(if $(DESTDIR),,packaging/system '$(DATA_DIR)' uninstall '$(VERSION)')

modules_install: modules ## Install the modules for KDIR into DESTDIR, without DKMS
	$(MAKE) -C '$(KDIR)' M='$(CURDIR)' INSTALL_MOD_PATH='$(DESTDIR)' modules_install

installable: tools overlays retroarch-profiles

install-module-sources:
	rm -rf '$(DESTDIR)$(MODULE_SOURCE_DIR)'
	@for file in $(MODULE_SOURCES); do \
		install -D -m 644 $$file '$(DESTDIR)$(MODULE_SOURCE_DIR)'/$$file || exit; \
	done

install-files: installable
	+$(TOOLS_MAKE) install
	rm -rf '$(DESTDIR)$(DATA_DIR)'
	install -D -m 644 -t '$(DESTDIR)$(UDEV_RULES_DIR)' tools/integration/70-multitap.rules
	install -D -m 644 -t '$(DESTDIR)$(DATA_DIR)' tools/integration/gamecontrollerdb.txt
	@install -D -m 644 -t '$(DESTDIR)$(DATA_DIR)/overlays' $(OVERLAYS)
	@install -D -m 644 -t '$(DESTDIR)$(DATA_DIR)/retroarch' $(RETROARCH_PROFILES)
ifeq ($(DKMS),yes)
	install -m 755 -t '$(DESTDIR)$(DATA_DIR)' packaging/boot-overlays packaging/check-kernel
	@$(MAKE) install-module-sources
endif

uninstall-files:
	+$(TOOLS_MAKE) uninstall
	rm -rf '$(DESTDIR)$(MODULE_SOURCE_DIR)' '$(DESTDIR)$(DATA_DIR)' \
		'$(DESTDIR)$(UDEV_RULES_DIR)/70-multitap.rules'

# dpkg-buildpackage cleans its tree and writes beside it, so it is given a copy. The package of
# 0.1.0 removes its modules as an update begins, so where that is installed the build is tried here.
deb: ## Build Debian packages in build/deb/
	@packaging/need-build-packages build-essential debhelper
	rm -rf $(BUILD)/deb
	mkdir -p $(BUILD)/deb/source
	cp -r $(filter-out build,$(wildcard *)) $(BUILD)/deb/source
	$(if $(wildcard /usr/share/multitap-dkms/all-kernels),$(MAKE) -C $(BUILD)/deb/source modules)
	cd $(BUILD)/deb/source && env -u MAKEFLAGS -u MAKELEVEL dpkg-buildpackage -b -us -uc
	rm -rf $(BUILD)/deb/source
	@echo 'Install them with: sudo apt install ./build/deb/*.deb'

dist: ## Pack the last commit for Buildroot or LibreELEC, in build/
	mkdir -p $(BUILD)
	git archive --prefix=multitap-$(VERSION)/ -o $(BUILD)/multitap-$(VERSION).tar.gz HEAD

# What a build needs from adapters/ is committed, as few distributions can run the generator.
GENERATED_SOURCES = tools/descriptions.c_shipped dt-bindings/overlays/*.dts
FRESH_SOURCES := $(BUILD)/generated

fresh-sources:
	@rm -rf $(FRESH_SOURCES)
	@mkdir -p $(FRESH_SOURCES)/tools $(FRESH_SOURCES)/dt-bindings/overlays
	@$(GENERATE) tool >$(FRESH_SOURCES)/tools/descriptions.c_shipped
	@$(GENERATE) overlays $(FRESH_SOURCES)/dt-bindings/overlays

wiring-docs: update-sources

# Files that are right keep their dates, so that nothing is built again.
update-sources: fresh-sources
	@for file in $(GENERATED_SOURCES); do [ -e $(FRESH_SOURCES)/$$file ] || rm $$file; done
	@cd $(FRESH_SOURCES) && for file in $(GENERATED_SOURCES); do \
		cmp -s $$file $(CURDIR)/$$file || cp $$file $(CURDIR)/$$file || exit; \
	done

check-generated: fresh-sources
	@(cd $(FRESH_SOURCES) && cksum $(GENERATED_SOURCES)) >$(FRESH_SOURCES)/sums
	@cksum $(GENERATED_SOURCES) | diff $(FRESH_SOURCES)/sums - || \
		{ echo 'These files are out of date: run "make wiring-docs"'; exit 1; }

# Each kind of package wants the version spelt out in a file of its own.
check-version:
	@grep -qFx 'PACKAGE_VERSION="$(VERSION)"' dkms.conf && \
		head -n 1 debian/changelog | grep -qF '($(VERSION))' && \
		grep -qFx 'MULTITAP_VERSION = $(VERSION)' packaging/buildroot/multitap/multitap.mk && \
		grep -qFx 'PKG_VERSION="$(VERSION)"' packaging/libreelec/multitap/package.mk || \
		{ echo 'dkms.conf, debian/changelog and packaging/*/multitap/*.mk must have' \
			'the version $(VERSION)'; exit 1; }

check-advice: ## Try the installer's advice and where it puts the overlays, on pretend machines
	@packaging/tests/advice

check-cross: ## Cross-build the packages for Buildroot and LibreELEC
	@packaging/need-build-packages git
	@packaging/tests/cross

check-install: ## Install from a clone and from the packages, in a sandbox
	@packaging/need-build-packages $(INSTALL_TEST_PACKAGES)
	@packaging/tests/install

LINT_CHECKS += check-generated check-version
HOST_TESTS += check-advice
SLOW_TESTS += check-cross check-install
SLOW_PACKAGES += $(INSTALL_TEST_PACKAGES)
