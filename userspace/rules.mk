# SPDX-License-Identifier: GPL-2.0-only OR MIT
# The library, the tool and the programs that test them. Another B and other
# flags give another build beside this one.

CFLAGS ?= -O2 -g
PKG_CONFIG ?= pkg-config
OBJCOPY ?= objcopy

OWN_FLAGS := -std=gnu11 -Wall -Wextra $(if $(WERROR),-Werror) -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 \
	-Iuapi -Imodule -Iuserspace/lib -MMD -MP
TOOL_LIBS = $(shell $(PKG_CONFIG) $(1) jansson libpcap zlib libconfig yaml-0.1 2>/dev/null)

objects = $(patsubst %.c,$(B)/obj/%.o,$(wildcard $(1)))
CORE := $(call objects,module/core/*.c module/core/*/*.c module/core/*/*/*.c module/request/*.c)
LIB := $(CORE) $(call objects,userspace/lib/*.c)
TOOL := $(call objects,$(addprefix userspace/,tool/*.c tool/*/*.c prach/*.c rrc/*.c rrc/*/*.c util/*.c))

.PHONY: userspace library

library: $(B)/libnrtdra.a $(B)/libnrtdra.so

ifeq ($(call TOOL_LIBS,--modversion),)
userspace: library
	@echo "Left out $(B)/tdra: it needs the libraries that docs/install.md lists."
else
userspace: library $(B)/tdra
endif

Q := $(if $(V),,@)
show = $(if $(V)$(findstring s,$(firstword -$(MAKEFLAGS))),,@echo "  $(1) $@")

$(LIB): OWN_FLAGS += -fPIC -fno-semantic-interposition
$(CORE): OWN_FLAGS += -fvisibility=hidden
$(TOOL): OWN_FLAGS += -Iuserspace $(call TOOL_LIBS,--cflags)

$(B)/obj/%.o: %.c | $(B)/.
	$(call show,CC)
	@mkdir -p $(@D)
	$(Q)$(CC) $(FIRST_INCLUDE) $(OWN_FLAGS) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

# With LTO, gcc would keep intermediate code there, whose names objcopy cannot hide.
NO_LTO = $(if $(filter -flto%,$(CFLAGS)),$(if $(findstring clang,$(shell $(CC) --version)),, \
	-flinker-output=nolto-rel))

# One object whose only global names are the API's, so none can clash with a program's.
$(B)/libnrtdra.a: $(LIB)
	$(call show,AR)
	$(Q)$(CC) $(filter -O% -m% -flto%,$(CFLAGS)) $(NO_LTO) -r -nostdlib -o $(B)/obj/libnrtdra.o $^
	$(Q)$(OBJCOPY) -w -G 'nrtdra_*' -G '__x86.*' $(B)/obj/libnrtdra.o
	$(Q)rm -f $@ && $(AR) rcs $@ $(B)/obj/libnrtdra.o

$(B)/libnrtdra.so: $(LIB) userspace/lib/libnrtdra.map
	$(call show,LD)
	$(Q)$(CC) $(CFLAGS) $(LDFLAGS) -shared -o $@.$(VERSION) $(LIB) -pthread \
		-Wl,-soname,$(SONAME),--version-script,userspace/lib/libnrtdra.map
	$(Q)ln -sf libnrtdra.so.$(VERSION) $(B)/$(SONAME) && ln -sf $(SONAME) $@

PROGRAMS := $(addprefix $(B)/,tdra sample-daemon api-test device-test device-bench \
	fuzz-core fuzz-readers)

$(B)/tdra: $(TOOL)
$(B)/sample-daemon: $(call objects,userspace/example/daemon.c)
$(B)/api-test: $(call objects,userspace/tests/api/*.c userspace/tests/support/*.c kunit/cases/*.c \
	kunit/tables_test.c)
$(B)/device-test: $(call objects,userspace/tests/device/*.c userspace/tests/support/*.c)
$(B)/device-bench: $(call objects,userspace/bench/device.c userspace/bench/workload.c)
$(B)/fuzz-core: $(call objects,userspace/tests/fuzz/core.c \
	$(filter-out %/harness.c,$(wildcard userspace/tests/support/*.c)))
$(B)/fuzz-readers: $(call objects,userspace/tests/fuzz/readers.c) $(filter-out %/main.o,$(TOOL))

# Tests give only the fields that a case is about.
$(B)/obj/userspace/tests/%.o $(B)/obj/kunit/%.o: OWN_FLAGS += -Iuserspace/tests -Iuserspace \
	-Wno-missing-field-initializers
$(B)/obj/kunit/tables_test.o: OWN_FLAGS += -Wno-sign-compare
$(B)/tdra $(B)/fuzz-readers: LDLIBS += $(call TOOL_LIBS,--libs)
$(B)/api-test: LDLIBS += -Wl,--wrap=calloc,--wrap=free,--wrap=tdra_resolve_general
$(B)/fuzz-core $(B)/fuzz-readers: LDLIBS += -fsanitize=fuzzer

$(PROGRAMS): $(LIB)
	$(call show,LD)
	$(Q)$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(LDLIBS) -pthread

# These use the shared library, as an outside program does.
CLIENTS := $(addprefix $(B)/,library-bench timetable-bench clock-bench released-1.0 released-1.1 scheduler)

$(B)/library-bench: $(call objects,$(addprefix userspace/bench/,library.c costly.c workload.c))
$(B)/timetable-bench: $(call objects,userspace/bench/timetable.c userspace/bench/workload.c)
$(B)/clock-bench: $(call objects,userspace/bench/clock.c userspace/bench/workload.c)
$(B)/scheduler: $(call objects,userspace/example/scheduler.c)
$(B)/released-1.0: $(call objects,userspace/tests/released/program-1.0.c)
$(B)/released-1.1: $(call objects,userspace/tests/released/program-1.1.c)
$(B)/obj/userspace/tests/released/%.o: FIRST_INCLUDE = \
	-Iuserspace/tests/released/$(patsubst program-%.o,%,$(@F))

# The tutorial's program is its page's blocks of C.
$(B)/tutorial: docs/tutorial.md $(B)/libnrtdra.a
	$(call show,CC)
	$(Q)awk '/^```/ { in_c = $$0 == "```c"; next } in_c' $< | $(CC) -Wall -Wextra -Werror -Iuapi \
		-Iuserspace/lib $(CFLAGS) $(LDFLAGS) -o $@ -x c - -x none $(B)/libnrtdra.a -pthread

$(CLIENTS): $(B)/libnrtdra.so
	$(call show,LD)
	$(Q)$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $(filter %.o,$^) -L$(B) -lnrtdra -pthread \
		-Wl,-rpath,'$$ORIGIN'

-include $(shell find $(B)/obj -name '*.d' 2>/dev/null)
