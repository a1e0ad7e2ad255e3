/* SPDX-License-Identifier: GPL-2.0-only */
/* GPIO lines through the character device, as any other program would use them. */
#ifndef LIB_GPIO_H
#define LIB_GPIO_H

#include "util.h"

/*
 * Requests the lines whose offsets are the bits of @lines, on the chip with this
 * label. Outputs start low. Returns a file descriptor or a negative errno.
 */
int gpio_request(const char *chip, uint64_t lines, bool output);
/* Here bit N is the Nth of the lines that were requested. */
uint64_t gpio_get(int fd);
void gpio_set(int fd, uint64_t values);
/* Returns 0 or a negative errno. */
int gpio_turn(int fd, bool output);

#endif
