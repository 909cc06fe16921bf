# SPDX-License-Identifier: GPL-2.0-only
# The systemd unit of "lcdctl bridge". userspace.mk includes this.

# systemd looks under /usr and /usr/local, but under no other prefix.
UNIT_DIR ?= $(if $(filter /usr /usr/,$(PREFIX)),/usr,/usr/local)/lib/systemd/system
BRIDGE_UNIT = $(UNIT_DIR)/lcd-bridge@.service

.PHONY: install-bridge uninstall-bridge

install-userspace: install-bridge
uninstall-userspace: uninstall-bridge

install-bridge:
	install -d "$(DESTDIR)$(UNIT_DIR)"
	install -D -t "$(DESTDIR)$(SHARE_DIR)" userspace/bridge/bridge-clients
	$(FILL_IN) userspace/bridge/lcd-bridge@.service.in >"$(DESTDIR)$(BRIDGE_UNIT)"
	chmod 644 "$(DESTDIR)$(BRIDGE_UNIT)"

uninstall-bridge:
	rm -f "$(DESTDIR)$(BRIDGE_UNIT)" "$(DESTDIR)$(SHARE_DIR)/bridge-clients"
	rmdir "$(DESTDIR)$(SHARE_DIR)" 2>/dev/null || true
