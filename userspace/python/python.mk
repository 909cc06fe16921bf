# SPDX-License-Identifier: GPL-2.0-only
# The Python module. The top Makefile includes this.
PYTHON ?= python3

# Python looks under few prefixes. Debian has one place that outlasts its upgrades; elsewhere
# Python is asked, and with no Python the module is left out.
PYTHON_DIR ?= $(if $(wildcard /etc/debian_version),/usr/lib/python3/dist-packages,$(shell \
	$(PYTHON) -c 'import sysconfig; print(sysconfig.get_path("purelib"))' 2>/dev/null))
PYTHON_FILES := $(wildcard userspace/python/lcd44780/*.py) userspace/python/lcd44780/py.typed

.PHONY: install-python uninstall-python

install-userspace: install-python
uninstall-userspace: uninstall-python

install-python:
	$(if $(PYTHON_DIR),install -Dm644 -t "$(DESTDIR)$(PYTHON_DIR)/lcd44780" $(PYTHON_FILES))

uninstall-python:
	$(if $(PYTHON_DIR),rm -rf "$(DESTDIR)$(PYTHON_DIR)/lcd44780")
