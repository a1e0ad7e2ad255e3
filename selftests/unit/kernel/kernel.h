/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What the driver's portable files need from the kernel. It is included ahead
 * of each of them, and the <linux/...> headers that they name are left empty.
 */
#ifndef UNIT_KERNEL_H
#define UNIT_KERNEL_H
/* There is only one stand-in kernel, so it needs nothing from the driver's compat.h. */
#define MULTITAP_COMPAT_H

#include <assert.h>
#include <errno.h>
#include <limits.h>
#include <linux/const.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef unsigned char u8;
typedef unsigned short u16;
typedef unsigned int u32;
typedef unsigned long long u64;
typedef signed char s8;
typedef short s16;
typedef int s32;
typedef long long s64;

#define U8_MAX			UINT8_MAX
#define U16_MAX			UINT16_MAX
#define U32_MAX			UINT32_MAX
#define S8_MIN			INT8_MIN
#define S8_MAX			INT8_MAX
#define S16_MAX			INT16_MAX
#define S64_MAX			INT64_MAX

#define __printf(a, b)		__attribute__((format(printf, a, b)))
#define noinline		__attribute__((__noinline__))
#define READ_ONCE(value)	(value)
#define WRITE_ONCE(to, value)	((to) = (value))
#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))

/* These only check their arguments. */
#define EXPORT_SYMBOL_GPL(name)		static_assert(sizeof(name), #name)
#define MODULE_DEVICE_TABLE(type, name)	static_assert(sizeof(*(name)), #type)

#define BITS_PER_BYTE		8
#define BIT(n)			(1UL << (n))
#define BIT_ULL(n)		(1ULL << (n))
#define GENMASK(high, low)	((~0UL >> (8 * sizeof(long) - 1 - (high))) & (~0UL << (low)))
#define FIELD_GET(mask, reg)	({ unsigned long m_ = (mask); ((reg) & m_) >> __ffs(m_); })
#define FIELD_PREP(mask, value)	({ unsigned long m_ = (mask); ((value) << __ffs(m_)) & m_; })
#define DIV_ROUND_UP		__KERNEL_DIV_ROUND_UP

#define __ffs(word)		((unsigned long)__builtin_ctzl(word))
#define hweight32(word)		((unsigned int)__builtin_popcount(word))

#define min(a, b)		({ __auto_type a_ = (a); __auto_type b_ = (b); a_ < b_ ? a_ : b_; })
#define max(a, b)		({ __auto_type c_ = (a); __auto_type d_ = (b); c_ > d_ ? c_ : d_; })
#define min_not_zero(a, b) \
	({ __auto_type e_ = (a); __auto_type f_ = (b); min(e_ ?: f_, f_ ?: e_); })
#define min3(a, b, c)		min(min(a, b), c)
#define max3(a, b, c)		max(max(a, b), c)
#define min_t(type, a, b)	min((type)(a), (type)(b))
#define max_t(type, a, b)	max((type)(a), (type)(b))
#define clamp(value, low, high)	min(max(value, low), high)
#define clamp_t(type, value, low, high)	min_t(type, max_t(type, value, low), high)
#define swap(a, b)	({ typeof(a) *p_ = &(a), *q_ = &(b), t_ = *p_; *p_ = *q_; *q_ = t_; })

static inline bool is_power_of_2(unsigned long n)
{
	return n && !(n & (n - 1));
}

static inline int fls(unsigned int word)
{
	return word ? 32 - __builtin_clz(word) : 0;
}

static inline s32 sign_extend32(u32 value, int index)
{
	return (s32)(value << (31 - index)) >> (31 - index);
}

struct of_device_id {
	char compatible[128];
	const void *data;
};

void *memchr_inv(const void *start, int c, size_t bytes);
int kstrtouint(const char *text, unsigned int base, unsigned int *result);
long strscpy(char *to, const char *from, size_t size);
char *strreplace(char *text, char old, char new);
__printf(3, 4) int scnprintf(char *buffer, size_t size, const char *fmt, ...);

/* The log keeps one line. */
#define LOG_LINE_SIZE		1024
#define pr_err(...)		scnprintf(last_message, LOG_LINE_SIZE, __VA_ARGS__)
extern char last_message[LOG_LINE_SIZE];

#define NSEC_PER_USEC		1000L
#define NSEC_PER_MSEC		1000000L
#define NSEC_PER_SEC		1000000000L
#define USEC_PER_MSEC		1000L

typedef s64 ktime_t;

#define ktime_to_ns(time)	((s64)(time))
#define ktime_sub(a, b)		((a) - (b))
#define ktime_add_ns(time, ns)	((time) + (s64)(ns))
#define ktime_add_us(time, us)	((time) + (s64)(us) * NSEC_PER_USEC)
#define ktime_add_ms(time, ms)	((time) + (s64)(ms) * NSEC_PER_MSEC)
#define ktime_sub_ms(time, ms)	((time) - (s64)(ms) * NSEC_PER_MSEC)
#define ktime_us_delta(a, b)	(((a) - (b)) / NSEC_PER_USEC)
#define ktime_ms_delta(a, b)	(((a) - (b)) / NSEC_PER_MSEC)
#define ktime_before(a, b)	((ktime_t)(a) < (ktime_t)(b))
#define ktime_after(a, b)	((ktime_t)(a) > (ktime_t)(b))

ktime_t ktime_get(void);
void ndelay(unsigned long ns);
void udelay(unsigned long us);
void usleep_range(unsigned long min_us, unsigned long max_us);

static inline void cond_resched(void)
{
}

struct gpio_array;
struct gpio_desc;

int gpiod_get_array_value_cansleep(unsigned int count, struct gpio_desc **gpio,
				   struct gpio_array *info, unsigned long *values);
int gpiod_set_array_value_cansleep(unsigned int count, struct gpio_desc **gpio,
				   struct gpio_array *info, unsigned long *values);
int gpiod_get_value_cansleep(struct gpio_desc *gpio);
int gpiod_get_value(struct gpio_desc *gpio);
void gpiod_set_value_cansleep(struct gpio_desc *gpio, int value);
int gpiod_direction_input(struct gpio_desc *gpio);
int gpiod_direction_output(struct gpio_desc *gpio, int value);

#endif
