# SPDX-License-Identifier: GPL-2.0-only
#
# The faces of the plugs. Each function draws below x and y, in a space 240 wide,
# and returns its height. The caller supplies plug_pin(plug, pin, x, y).

function pin_row(plug, first, last, x, y, pitch,    pin, step) {
	step = first < last ? 1 : -1
	for (pin = first; pin != last + step; pin += step) {
		plug_pin(plug, pin, x, y)
		x += pitch
	}
}

function face_de9(plug, x, y) {
	path(x + 26, y, "h188q14 0 11 14l-12 52q-3 12-16 12h-154q-13 0-16-12l-12-52q-3-14 11-14z",
	     INK, PALE)
	pin_row(plug, 5, 1, x + 48, y + 23, 36)
	pin_row(plug, 9, 6, x + 66, y + 56, 36)
	return 78
}

function face_snes(plug, x, y) {
	path(x, y, "h214a23 23 0 0 1 0 46h-214zm124 0v46", INK, PALE)
	pin_row(plug, 1, 4, x + 20, y + 23, 28)
	pin_row(plug, 5, 7, x + 148, y + 23, 28)
	return 46
}

function face_nes(plug, x, y,    row) {
	path(x + 80, y, "h44l36 38v98h-80z", INK, PALE)
	for (row = 0; row < 4; row++) {
		plug_pin(plug, 1 + row, x + 103, y + 23 + 30 * row)
		if (row)
			plug_pin(plug, 4 + row, x + 137, y + 23 + 30 * row)
	}
	return 136
}

function face_mini_din8(plug, x, y) {
	disc(x + 120, y + 66, 66, PALE, INK)
	box(x + 112, y, 16, 9, GREY)
	pin_row(plug, 6, 8, x + 90, y + 36, 30)
	pin_row(plug, 3, 4, x + 82, y + 66, 28)
	plug_pin(plug, 5, x + 158, y + 66)
	pin_row(plug, 1, 2, x + 104, y + 97, 32)
	return 132
}

function face_saturn(plug, x, y) {
	box(x - 4, y, 248, 42, PALE, 8)
	pin_row(plug, 1, 9, x + 16, y + 21, 26)
	text(x + 120, y + 58, "Find which end is which with a meter:", "middle", 11)
	text(x + 120, y + 73, "a console has 5 V on pin 1, 0 V on 9.", "middle", 11)
	return 82
}

function face_cpc(plug, x, y,    row) {
	box(x + 86, y, 68, 662, PALE, 4)
	path(x + 68, y + 11, "l11 8l-11 8z", INK, INK)
	text(x + 62, y + 19, "mark", "end", 11)
	for (row = 0; row < 25; row++)
		pin_row(plug, 2 * row + 1, 2 * row + 2, x + 106, y + 19 + 26 * row, 28)
	return 662
}

function face(plug, x, y,    connector) {
	connector = plug_connector[plug]
	if (connector == "de9")
		return face_de9(plug, x, y)
	if (connector == "snes")
		return face_snes(plug, x, y)
	if (connector == "nes")
		return face_nes(plug, x, y)
	if (connector == "mini-din8")
		return face_mini_din8(plug, x, y)
	if (connector == "saturn")
		return face_saturn(plug, x, y)
	if (connector == "cpc")
		return face_cpc(plug, x, y)
	fail("no drawing of connector '" connector "'")
}
