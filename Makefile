# SPDX-License-Identifier: GPL-2.0-only OR MIT

VERSION := $(shell sed -n 's/^\#define NR_TDRA_VERSION "\(.*\)"/\1/p' module/version.h)
SONAME := libnrtdra.so.1

# Where to build, and against which kernel. Only the command line sets B.
B := build
ifneq ($(words $(B)),1)
$(error B must be one word; the checkout's own path may have spaces)
endif
KDIR ?= /lib/modules/$(shell uname -r)/build

.PHONY: all module demo test test-quick test-long test-kernels test-arm test-install lint bench deb clean help

all: userspace
	@if [ -e '$(KDIR)/Makefile' ]; then $(MAKE) --no-print-directory module; \
	else echo "Left out nr_tdra.ko: no kernel headers in $(KDIR); KDIR= names them."; fi

# The mark tells 'make clean' that the directory was made here.
$(B)/.:
	@mkdir -p $(B) && touch $(B)/.made-by-nr_tdra

module: | $(B)/.
	@scripts/build-modules --alone '$(KDIR)' $(B)/module $(if $(ARCH),ARCH=$(ARCH)) \
		$(if $(CROSS_COMPILE),CROSS_COMPILE=$(CROSS_COMPILE))
	@cp $(B)/module/nr_tdra.ko $(B)/
	@echo "Built $(B)/nr_tdra.ko for $(KDIR)"

demo bench deb lint:
	@scripts/$@

test:
	@scripts/test

test-quick test-long test-kernels test-arm test-install:
	@scripts/test $(@:test-%=%)

clean:
	@[ $(B) = build ] || [ ! -e $(B) ] || [ -e $(B)/.made-by-nr_tdra ] || \
		{ echo "$(B) was not made by a build, so it stays." >&2; exit 2; }
	rm -rf $(B)

help:
	@echo "make               the tool, the library and, with headers in KDIR, nr_tdra.ko"
	@echo "make demo          resolve grants and switch a radio's lines, in a QEMU guest"
	@echo "make test          lint and every test; installs the packages that it needs"
	@echo "make test-quick    the tests that need no guest and no kernel, in about two minutes"
	@echo "make test-long     the stress, fuzz and coverage runs at full length"
	@echo "make test-kernels  the device tests on Debian's kernels, from 5.10 to the newest"
	@echo "make test-arm      cross-build for ARM and arm64, and run KUnit and the ioctls on both"
	@echo "make test-install  the packages, DKMS and pkg-config, in a scratch root"
	@echo "make lint          checkpatch, clang-format, sparse, shellcheck and the like"
	@echo "make bench         measure, print and write build/bench.json"
	@echo "make install       PREFIX (/usr/local) and DESTDIR apply; also: make uninstall"
	@echo "make deb           Debian packages, in build/deb"
	@echo "make clean         remove build/"

include userspace/rules.mk
include packaging/install.mk
