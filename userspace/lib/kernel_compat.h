/* SPDX-License-Identifier: GPL-2.0-only OR MIT */
/* Stand-ins for what module/core takes from the kernel's headers. */
#ifndef NR_TDRA_LIB_KERNEL_COMPAT_H
#define NR_TDRA_LIB_KERNEL_COMPAT_H

#include <assert.h>
#include <errno.h>
#include <linux/types.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>
#include <sys/param.h>

typedef __u8 u8;
typedef __u16 u16;
typedef __u32 u32;
typedef __u64 u64;
typedef __s8 s8;
typedef __s16 s16;
typedef __s32 s32;
typedef __s64 s64;

/* Data that position-independent code reaches without the global offset table. */
#define TDRA_LOCAL __attribute__((__visibility__("hidden")))

/* A process has no secrets from itself. */
#define array_index_nospec(index, ...) (index)

/* glibc has the first, and musl does not. */
#ifndef __always_inline
#define __always_inline inline
#endif
#define __aligned(bytes) __attribute__((__aligned__(bytes)))
#define __maybe_unused __attribute__((__unused__))
#define __noreturn __attribute__((__noreturn__))
#define __printf(a, b) __attribute__((__format__(__printf__, a, b)))
#define noinline __attribute__((__noinline__))
#define likely(x) __builtin_expect(!!(x), 1)
#define unlikely(x) __builtin_expect(!!(x), 0)
#undef static_assert
#define static_assert(x) _Static_assert(x, #x)
#define BUILD_BUG_ON(x) _Static_assert(!(x), #x)

#define ARRAY_SIZE(a) (sizeof(a) / sizeof(*(a)))
#define sizeof_field(type, member) sizeof(((type *)0)->member)
#define offsetofend(type, member) (offsetof(type, member) + sizeof_field(type, member))

#define min(a, b) MIN(a, b)
#define max(a, b) MAX(a, b)
#define min_t(type, a, b) MIN((type)(a), (type)(b))
#define max_t(type, a, b) MAX((type)(a), (type)(b))

#define DIV_ROUND_UP(n, d) ((-1 + (n) + (d)) / (d))
#define round_up(x, to) (DIV_ROUND_UP(x, to) * (to))

#define BITS_PER_TYPE(type) (sizeof(type) * 8)
#define BIT_ULL(n) (1ULL << (n))
#define BIT(n) (1UL << (n))
#define GENMASK_ULL(high, low) ((2ULL << (high)) - BIT_ULL(low))
#define GENMASK(high, low) ((2UL << (high)) - BIT(low))

#define __ffs(x) __builtin_ctzl(x)
#define __ffs64(x) __builtin_ctzll(x)
#define hweight32(x) __builtin_popcount(x)
#define hweight64(x) __builtin_popcountll(x)

static inline int fls64(u64 x)
{
	return x ? 64 - __builtin_clzll(x) : 0;
}

static inline u64 ror64(u64 word, unsigned int shift)
{
	return word >> shift | word << (-shift & 63);
}

static inline u64 div_u64(u64 dividend, u32 divisor)
{
	return dividend / divisor;
}

static inline u64 div_u64_rem(u64 dividend, u32 divisor, u32 *remainder)
{
	*remainder = dividend % divisor;
	return dividend / divisor;
}

static inline const void *memchr_inv(const void *start, int c, size_t bytes)
{
	const u8 *at = start;

	for (; bytes; bytes--, at++)
		if (*at != c)
			return at;
	return NULL;
}

#endif
