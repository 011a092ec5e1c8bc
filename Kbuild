# SPDX-License-Identifier: GPL-2.0-only OR MIT
ccflags-y := -I$(src)/uapi -I$(src)/module -I$(src)/module/include

obj-m += nr_tdra.o
nr_tdra-y := $(addprefix module/, main.o contexts.o driver.o device.o batch.o)
nr_tdra-y += $(addprefix module/core/, \
	check_config.o check_grant.o check_lists.o check_row.o compile.o csi.o defaults.o \
	emit.o links.o multi_trp.o pdsch.o prb_split.o pusch.o pusch_type_a.o pusch_type_b.o \
	query.o resolve.o rows.o rv.o select.o sliv.o ssb.o tdd.o timing.o)

# The suites, where the kernel has KUnit and the tree has them.
ifneq ($(and $(CONFIG_KUNIT),$(wildcard $(src)/kunit/Kbuild)),)
obj-m += kunit/
endif
