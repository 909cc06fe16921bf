# SPDX-License-Identifier: GPL-2.0-only
KDIR ?= /lib/modules/$(shell uname -r)/build
PREFIX ?= /usr/local
DESTDIR ?=
BUILD := $(or $(LCD44780_BUILD),build)

.DEFAULT_GOAL := all
.PHONY: all modules demo test bench fuzz lint clean help

-include dts/dts.mk userspace/userspace.mk packaging/packaging.mk

all: modules overlays userspace

modules:
	$(MAKE) -C $(KDIR) M=$(CURDIR) modules

demo:
	@tests/demo/run

test:
	@tests/run $(SUITES)

bench:
	@tests/bench/run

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
	@echo 'uninstall  remove what install put there'
	@echo 'deb        Debian packages of the same, in $(BUILD)/'
	@echo 'demo       a simulated panel and a shell, in QEMU'
	@echo 'test       every suite, or those in SUITES="..."'
	@echo 'bench      speed, CPU and memory beside the kernel'\''s own driver'
	@echo 'fuzz       the parser under libFuzzer, for FUZZ_SECONDS (600)'
	@echo 'lint       checkpatch, sparse, shellcheck and yamllint'
	@echo 'clean      remove what was built'
