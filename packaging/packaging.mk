# SPDX-License-Identifier: GPL-2.0-only
# Installing, and the Debian packages. The top Makefile includes this.
VERSION := $(shell sed -n '1s/.*(\(.*\)).*/\1/p' debian/changelog)

# DKMS, udev and modprobe do not look under every prefix.
DKMS_DIR ?= /usr/src/lcd44780-$(VERSION)
SYSTEM_LIB_DIR ?= /usr/lib
# Where a Raspberry Pi's firmware looks. Empty on other machines.
OVERLAY_DIR ?= $(shell packaging/overlay-dir "$(DESTDIR)")

DKMS_SOURCES = Kbuild $(shell find driver -type f \
		 \( -name Kbuild -o -name '*.mk' -o -name '*.[ch]' \) ! -name '*.mod.c')
UDEV_RULES = $(SYSTEM_LIB_DIR)/udev/rules.d/60-lcd44780.rules
MODPROBE_CONF = $(SYSTEM_LIB_DIR)/modprobe.d/lcd44780.conf
HEADER = $(PREFIX)/include/linux/lcd44780.h
OVERLAY_DIRS = $(PREFIX)/share/lcd44780/overlays $(OVERLAY_DIR)

.PHONY: install uninstall install-driver uninstall-driver deb

ifeq ($(DESTDIR),)
install:
	@packaging/setup install $(VERSION) "$(OVERLAY_DIR)"

uninstall:
	@packaging/setup uninstall
else
install: install-driver install-userspace

uninstall: uninstall-driver uninstall-userspace
endif

install-driver: overlays
	for file in $(DKMS_SOURCES); do \
		install -Dm644 $$file "$(DESTDIR)$(DKMS_DIR)/$$file" || exit; \
	done
	sed 's/@VERSION@/$(VERSION)/' packaging/dkms.conf >$(BUILD)/dkms.conf
	install -m644 $(BUILD)/dkms.conf "$(DESTDIR)$(DKMS_DIR)"
	install -Dm644 packaging/udev.rules "$(DESTDIR)$(UDEV_RULES)"
	install -Dm644 packaging/modprobe.conf "$(DESTDIR)$(MODPROBE_CONF)"
	install -Dm644 driver/include/uapi/linux/lcd44780.h "$(DESTDIR)$(HEADER)"
	for dir in $(OVERLAY_DIRS); do \
		install -Dm644 -t "$(DESTDIR)$$dir" $(OVERLAYS) || exit; \
	done

uninstall-driver:
	rm -rf "$(DESTDIR)$(DKMS_DIR)" "$(DESTDIR)$(PREFIX)/share/lcd44780"
	rm -f "$(DESTDIR)$(UDEV_RULES)" "$(DESTDIR)$(MODPROBE_CONF)" "$(DESTDIR)$(HEADER)" \
		$(foreach name,$(notdir $(OVERLAYS)),$(OVERLAY_DIR:%="$(DESTDIR)%/$(name)"))

# From a copy, since dpkg-buildpackage writes both into and beside the source.
deb:
	rm -rf $(BUILD)/deb
	mkdir -p $(BUILD)/deb/lcd44780
	cp -r Makefile Kbuild Documentation debian driver dts packaging userspace $(BUILD)/deb/lcd44780
	cd $(BUILD)/deb/lcd44780 && env -u MAKEFLAGS -u LCD44780_BUILD dpkg-buildpackage -b --no-sign
	cp $(BUILD)/deb/lcd44780-*_$(VERSION)_*.deb $(BUILD)
