# SPDX-License-Identifier: GPL-2.0-only OR MIT
# make install and make uninstall. DESTDIR stages; nothing is loaded or built for a kernel.

PREFIX ?= /usr/local
BINDIR ?= $(PREFIX)/bin
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include
DATADIR ?= $(PREFIX)/share
UDEVDIR ?= $(PREFIX)/lib/udev/rules.d
MODULESLOADDIR ?= $(PREFIX)/lib/modules-load.d
SYSUSERSDIR ?= $(PREFIX)/lib/sysusers.d
SRCDIR ?= $(PREFIX)/src/nr_tdra-$(VERSION)

UAPI := uapi/linux/nr_tdra.h $(wildcard uapi/linux/nr_tdra/*.h)

# Each is SOURCE:DESTINATION. The one list serves both targets.
PROGRAM_FILES := $(B)/tdra:"$(BINDIR)"/tdra packaging/keep-symbols:"$(SRCDIR)"/keep-symbols
DATA_FILES := \
	$(B)/libnrtdra.so.$(VERSION):"$(LIBDIR)"/libnrtdra.so.$(VERSION) \
	$(B)/libnrtdra.a:"$(LIBDIR)"/libnrtdra.a \
	$(B)/nrtdra.pc:"$(LIBDIR)"/pkgconfig/nrtdra.pc \
	userspace/lib/nrtdra.h:"$(INCLUDEDIR)"/nrtdra.h \
	$(foreach file,$(UAPI),$(file):"$(INCLUDEDIR)"/$(file:uapi/%=%)) \
	docs/tdra.1:"$(DATADIR)"/man/man1/tdra.1 \
	packaging/tdra.bash:"$(DATADIR)"/bash-completion/completions/tdra \
	packaging/60-nr_tdra.rules:"$(UDEVDIR)"/60-nr_tdra.rules \
	packaging/modules-load.conf:"$(MODULESLOADDIR)"/nr_tdra.conf \
	packaging/sysusers.conf:"$(SYSUSERSDIR)"/nr_tdra.conf \
	$(B)/dkms.conf:"$(SRCDIR)"/dkms.conf \
	$(foreach file,Kbuild $(UAPI) module/sample/Kbuild $(filter-out %.mod.c, \
		$(shell find module -name '*.[ch]')),$(file):"$(SRCDIR)"/$(file))
LINKS := libnrtdra.so.$(VERSION):"$(LIBDIR)"/$(SONAME) $(SONAME):"$(LIBDIR)"/libnrtdra.so

.PHONY: install uninstall FORCE

escape = $(subst $() ,\\ ,$(1))

$(B)/nrtdra.pc $(B)/dkms.conf: $(B)/%: packaging/%.in FORCE | $(B)/.
	@rm -f $@
	@sed -e 's|@VERSION@|$(VERSION)|' -e 's|@LIBDIR@|$(call escape,$(LIBDIR))|' \
		-e 's|@INCLUDEDIR@|$(call escape,$(INCLUDEDIR))|' $< >$@

each = set -e; for pair in $(1); do from=$${pair%%:*}; to="$(DESTDIR)$${pair\#*:}"; $(2); done

# The group comes first: udev drops the group of a rule that it reads before there is one.
install: $(B)/tdra library $(B)/nrtdra.pc $(B)/dkms.conf
	@$(if $(DESTDIR),,[ "$$(id -u)" != 0 ] || groupadd --force --system nr-tdra)
	@$(call each,$(DATA_FILES),install -D -m 644 "$$from" "$$to")
	@$(call each,$(PROGRAM_FILES),install -D -m 755 "$$from" "$$to")
	@$(call each,$(LINKS),ln -sf "$$from" "$$to")
	@$(if $(DESTDIR),,[ "$$(id -u)" != 0 ] || ldconfig)
	@echo "Installed under $(DESTDIR)$(PREFIX). For the module: dkms install $(SRCDIR)"

uninstall:
	@$(call each,$(PROGRAM_FILES) $(DATA_FILES) $(LINKS),rm -f "$$to")
	@for dir in "$(DESTDIR)$(SRCDIR)" "$(DESTDIR)$(INCLUDEDIR)/linux/nr_tdra"; do \
		[ ! -d "$$dir" ] || find "$$dir" -type d -empty -delete; done
	@echo "Removed from $(DESTDIR)$(PREFIX). For the module: dkms remove nr_tdra/$(VERSION) --all"
