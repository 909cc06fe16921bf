# SPDX-License-Identifier: GPL-2.0-only
KDIR ?= $(or $(KERNEL_SRC),/lib/modules/$(shell uname -r)/build)
PREFIX ?= /usr/local
DESTDIR ?=
BUILD := $(or $(LCD44780_BUILD),build)

# Yocto's module class sets KERNEL_SRC, and has a compiler for the kernel only.
.DEFAULT_GOAL := $(if $(KERNEL_SRC),modules,all)
.PHONY: all modules modules_install demo test bench fuzz lint clean help

-include dts/dts.mk userspace/userspace.mk userspace/python/python.mk packaging/packaging.mk

all: modules overlays userspace

modules modules_install:
	$(MAKE) -C $(KDIR) M=$(CURDIR) $@

demo:
	@tests/demo/run

test:
	@tests/run $(SUITES)

bench:
	@tests/bench/bench-suite.sh
	@tests/python/python-bench-suite.sh

fuzz:
	@tests/text/fuzz $(or $(FUZZ_SECONDS),600)

lint:
	@tests/run lint

clean:
	rm -rf $(BUILD)
	if [ -e modules.order ]; then $(MAKE) -C $(KDIR) M=$(CURDIR) clean; fi

help:
	@echo 'all        the modules (against KDIR), the overlays and lcdctl'
	@echo 'install    everything, the modules through DKMS; takes PREFIX and DESTDIR'
	@echo 'modules_install  only the modules, as Kbuild installs them'
	@echo 'uninstall  remove what install put there'
	@echo 'deb        Debian packages of the same, in $(BUILD)/'
	@echo 'demo       a simulated panel and a shell, in QEMU'
	@echo 'test       every suite, or those in SUITES="..."'
	@echo 'bench      speed, CPU and memory beside the kernel'\''s own driver'
	@echo 'fuzz       the parser under libFuzzer, for FUZZ_SECONDS (600)'
	@echo 'lint       checkpatch, sparse, shellcheck, yamllint, flake8 and mypy'
	@echo 'clean      remove what was built'
