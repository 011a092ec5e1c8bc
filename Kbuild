# SPDX-License-Identifier: GPL-2.0-only OR MIT
# In a kernel tree, $(src) is relative to the sources in some releases and not in others.
here := $(dir $(lastword $(MAKEFILE_LIST)))
subdir-ccflags-y := -I$(here)uapi -I$(here)module/include
ccflags-y := -I$(here)module

# Outside one there is no Kconfig. The suites are built where the kernel and this tree have them.
ifneq ($(KBUILD_EXTMOD),)
export CONFIG_NR_TDRA := m
export CONFIG_NR_TDRA_KUNIT_TEST := $(and $(CONFIG_KUNIT),$(wildcard $(here)kunit/Kbuild),m)
endif

obj-$(CONFIG_NR_TDRA) += nr_tdra.o
nr_tdra-y := $(addprefix module/, main.o contexts.o driver.o device.o core/tables.o)
nr_tdra-y += $(addprefix module/request/, batch.o prepare.o requests.o)
nr_tdra-y += $(addprefix module/core/spec/, \
	cell_dtx.o choice.o coreset0.o defaults.o dmrs.o k1.o periodicity.o processing.o rv.o \
	sbfd_rule.o sliv.o slot_formats.o ssb_cases.o times.o valid.o)
nr_tdra-y += $(addprefix module/core/compile/, \
	check_config.o check_extras.o check_items.o check_lists.o check_timeline.o compile.o \
	coreset0.o extras.o gaps.o links.o msga.o plans.o pucch_cell.o reports.o rows.o \
	sbfd.o short_rows.o ssb.o tdd.o timeline.o)
nr_tdra-y += $(addprefix module/core/resolve/, \
	ack.o check_grant.o check_timeline.o csi.o general.o margins.o multi_cell.o pdsch.o \
	pucch.o pusch.o resolve.o select.o timeline.o unified_tci.o)
nr_tdra-y += $(addprefix module/core/resolve/schemes/, \
	available.o cg_occasions.o mbs.o msga.o multi_trp.o occ.o pusch_type_a.o pusch_type_b.o)
nr_tdra-y += $(addprefix module/core/resolve/occasions/, \
	annotate.o emit.o omit.o period.o sbfd.o slot_formats.o)
nr_tdra-y += $(addprefix module/core/query/, \
	clock.o draft.o fit.o info.o prb_split.o slot.o table.o timetable.o)

obj-$(CONFIG_NR_TDRA_KUNIT_TEST) += kunit/
