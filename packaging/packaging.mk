# SPDX-License-Identifier: GPL-2.0-only
# Installing, and the Debian packages. The top Makefile includes this.
VERSION := $(shell sed -n '1s/.*(\(.*\)).*/\1/p' debian/changelog)

# DKMS, udev and modprobe do not look under every prefix.
DKMS_DIR ?= /usr/src/lcd44780-$(VERSION)
SYSTEM_LIB_DIR ?= /usr/lib
SYSTEM_UNIT_DIR = $(SYSTEM_LIB_DIR)/systemd/system
# A further place for the overlays, beside those that boot-overlays finds.
OVERLAY_DIR ?=
SHARE_DIR = $(PREFIX)/share/lcd44780

FILL_IN = sed -e 's|@SHARE_DIR@|$(SHARE_DIR)|g' -e 's|@BIN_DIR@|$(PREFIX)/bin|g'

DKMS_SOURCES = Kbuild $(shell find driver -type f \
		 \( -name Kbuild -o -name '*.mk' -o -name '*.[ch]' \) ! -name '*.mod.c')
UDEV_RULES = $(SYSTEM_LIB_DIR)/udev/rules.d/60-lcd44780.rules
MODPROBE_CONF = $(SYSTEM_LIB_DIR)/modprobe.d/lcd44780.conf
HEADER = $(PREFIX)/include/linux/lcd44780.h
OVERLAY_DIRS = $(SHARE_DIR)/overlays $(OVERLAY_DIR)
HOOKS = $(patsubst %,/etc/%.d/zzzz-lcd44780,kernel/postinst kernel/postrm initramfs/post-update)
UNITS = lcd44780-overlays.service lcd44780-displays@.service
UNIT_LINK = $(SYSTEM_UNIT_DIR)/multi-user.target.wants/lcd44780-overlays.service

.PHONY: install uninstall install-driver uninstall-driver install-boot-rules \
	uninstall-boot-rules deb

ifeq ($(DESTDIR),)
install:
	@packaging/setup install $(VERSION) "$(PREFIX)"

uninstall:
	@packaging/setup uninstall
else
install: install-driver install-userspace

uninstall: uninstall-driver uninstall-userspace
endif

# lcdctl asks this script too, so either half of an install brings it.
install-userspace: install-boot-rules
uninstall-userspace: uninstall-boot-rules

install-boot-rules:
	install -Dt "$(DESTDIR)$(SHARE_DIR)" packaging/boot-overlays

uninstall-boot-rules:
	[ -d "$(DESTDIR)$(SHARE_DIR)/overlays" ] || rm -rf "$(DESTDIR)$(SHARE_DIR)"

install-driver: overlays install-boot-rules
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
	install -Dm644 -t "$(DESTDIR)$(SHARE_DIR)/overlays/upstream" $(UPSTREAM_OVERLAYS)
	"$(DESTDIR)$(SHARE_DIR)/boot-overlays" copy "$(DESTDIR)"
	for hook in $(HOOKS); do \
		$(FILL_IN) packaging/kernel-hook | install -D /dev/stdin "$(DESTDIR)$$hook" || exit; \
	done
	for unit in $(UNITS); do \
		$(FILL_IN) packaging/$$unit | \
			install -Dm644 /dev/stdin "$(DESTDIR)$(SYSTEM_UNIT_DIR)/$$unit" || exit; \
	done
	install -d "$(DESTDIR)$(dir $(UNIT_LINK))"
	ln -sf ../$(notdir $(UNIT_LINK)) "$(DESTDIR)$(UNIT_LINK)"

uninstall-driver:
	[ ! -x "$(DESTDIR)$(SHARE_DIR)/boot-overlays" ] || \
		"$(DESTDIR)$(SHARE_DIR)/boot-overlays" remove "$(DESTDIR)"
	rm -rf "$(DESTDIR)$(DKMS_DIR)" "$(DESTDIR)$(SHARE_DIR)"
	rm -f $(patsubst %,"$(DESTDIR)%",$(HOOKS) $(UNITS:%=$(SYSTEM_UNIT_DIR)/%) $(UNIT_LINK))
	rm -f "$(DESTDIR)$(UDEV_RULES)" "$(DESTDIR)$(MODPROBE_CONF)" "$(DESTDIR)$(HEADER)" \
		$(foreach name,$(notdir $(OVERLAYS)),$(OVERLAY_DIR:%="$(DESTDIR)%/$(name)"))

# From a copy, since dpkg-buildpackage writes both into and beside the source.
deb:
	rm -rf $(BUILD)/deb
	mkdir -p $(BUILD)/deb/lcd44780
	cp -r Makefile Kbuild Documentation debian driver dts packaging userspace $(BUILD)/deb/lcd44780
	cd $(BUILD)/deb/lcd44780 && env -u MAKEFLAGS -u LCD44780_BUILD dpkg-buildpackage -b --no-sign
	cp $(BUILD)/deb/lcd44780-*_$(VERSION)_*.deb $(BUILD)
