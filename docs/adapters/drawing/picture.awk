# SPDX-License-Identifier: GPL-2.0-only
#
# Draws an adapter's default wiring: plugs, level shifter and Pi header.

BEGIN {
	WIDTH = 1240
	TOP = 112
	ROW = 38
	# Where each column begins.
	PLUG_X = 24
	WIRE_X = 488
	CHIP_X = 704
	CHIP_WIDTH = 124
	WIRE_END_X = 936
	HEADER_X = 1134

	COLOUR["in"] = "#1565c0"
	COLOUR["out"] = "#2e7d32"
	COLOUR["both"] = "#8e24aa"
	COLOUR["5v"] = "#c62828"
	COLOUR["3v3"] = "#b45309"
	COLOUR["gnd"] = INK
	COLOUR["high"] = "#c2607e"
	COLOUR["low"] = GREY

	SUPPLY["5v"] = "5 V"
	SUPPLY["3v3"] = "3.3 V"
	SUPPLY["gnd"] = "GND"
	TIE["5v"] = "5 V through the 500 mA fuse"
	TIE["gnd"] = "ground"
	TIE["high"] = "5 V through 10 kΩ"
	TIE["low"] = "ground through 330 Ω"
}

function numbered_pin(x, y, number, colour) {
	disc(x, y, 11, colour ? colour : "white", colour ? colour : GREY)
	text(x, y, number, "middle", 11, colour ? "white" : GREY, colour != "")
}

function plug_pin(plug, pin, x, y,    wire) {
	wire = (plug, pin) in wire_at ? wire_at[plug, pin] : ("*", pin) in wire_at ? wire_at["*", pin] : 0
	numbered_pin(x, y, pin, COLOUR[wire ? wire_direction[wire] : tie_at(plug, pin)])
}

function draw_plugs(y,    i, plug) {
	for (i = 1; i <= plugs; i++) {
		plug = plug_id[i]
		if (!(plug in used))
			continue
		text(PLUG_X + 120, y, plug_text[plug], "middle", 13)
		y += face(plug, PLUG_X, y + 14) + 44
	}
	return y
}

function resistor(x, y, value) {
	box(x, y - 7, 44, 14, "white")
	text(x + 22, y, value, "middle", 10)
}

function pull_up(x, y, value, supply) {
	disc(x, y, 3, INK)
	path(x, y, "v-17h62", INK)
	resistor(x + 8, y - 17, value)
	text(x + 65, y - 17, SUPPLY[supply], "start", 10, COLOUR[supply], 1)
}

function arrow(x, y, step, colour) {
	path(x, y, "l" (-9 * step) " -4v8z", colour, colour)
}

function draw_wire(wire, y,    direction, colour) {
	direction = wire_direction[wire]
	colour = COLOUR[direction]
	text(WIRE_X - 8, y - 7, wire_text[wire], "end", 13, colour, 1)
	text(WIRE_X - 8, y + 8, describe_pins(wire_pins[wire], 1), "end", 11)
	path(WIRE_X, y, "H" WIRE_END_X, colour)
	text(WIRE_END_X + 8, y - 7, "GPIO" wire_gpio[wire], "start", 13, colour, 1)
	text(WIRE_END_X + 8, y + 8, "header " position_of[wire_gpio[wire]], "start", 11)

	if (direction != "out")
		arrow(WIRE_END_X, y, 1, colour)
	if (direction != "in")
		arrow(WIRE_X, y, -1, colour)
	if (direction == "both" || direction == "out" && guarded)
		resistor(WIRE_X + 30, y, "330 Ω")
	if (direction == "in")
		pull_up(WIRE_X + 16, y, "10 kΩ", "5v")
	if (direction == "both") {
		pull_up(CHIP_X - 100, y, "4.7 kΩ", "5v")
		pull_up(CHIP_X + CHIP_WIDTH + 8, y, "10 kΩ", "3v3")
	}
}

function draw_part(x, width, y, rows, name, note) {
	box(x, y, width, rows * ROW + 30, PALE, 4)
	text(x + width / 2, y + 14, name, "middle", 13, INK, 1)
	text(x + width / 2, y + 29, note, "middle", 11)
}

function row_y(y, row) {
	return y + 14 + row * ROW
}

# A '245 passes An, pin 1 + n, to Bn, pin 19 - n.
function draw_buffer(x, width, y, direction, name, supply,    rows, row, from, to) {
	rows = wires_going[direction]
	draw_part(x, width, y, rows, name, "on " SUPPLY[supply])
	for (row = 1; row <= rows; row++) {
		from = 1 + row
		to = 19 - row
		text(x + 6, row_y(y, row), direction == "in" ? from : to, "start", 11)
		text(x + width - 6, row_y(y, row), direction == "in" ? to : from, "end", 11)
		path(x + width / 2, row_y(y, row),
		     direction == "in" ? "m-6 -7l13 7l-13 7z" : "m6 -7l-13 7l13 7z", INK, "white")
	}
}

function draw_stage(direction, y,    wire, row) {
	if (!wires_going[direction])
		return y
	for (wire = 1; wire <= wires; wire++)
		if (wire_direction[wire] == direction)
			draw_wire(wire, row_y(y, ++row))

	if (direction == "in" && poor_lows)
		draw_buffer(CHIP_X - 104, 88, y, direction, "74HC245", "5v")
	if (direction == "in")
		draw_buffer(CHIP_X, CHIP_WIDTH, y, direction, "74LVC245", "3v3")
	if (direction == "out")
		draw_buffer(CHIP_X, CHIP_WIDTH, y, direction, "74HCT245", "5v")
	if (direction == "both") {
		draw_part(CHIP_X, CHIP_WIDTH, y, row, "BSS138", "gate to 3.3 V")
		text(CHIP_X + 6, row_y(y, 1), "drain", "start", 11)
		text(CHIP_X + CHIP_WIDTH - 6, row_y(y, 1), "source", "end", 11)
	}
	return y + row * ROW + 46
}

function note(y, words) {
	text(WIRE_X - 170, y, words, "start", 12)
	return y + 22
}

function draw_tie(y, level,    i, pin, pins, words) {
	for (i = 1; i <= plugs; i++) {
		pins = ""
		for (pin = 1; pin <= MAX_PLUG_PINS; pin++)
			if (plug_id[i] in used && tie_at(plug_id[i], pin) == level)
				pins = pins (pins ? ", " : "") pin
		if (!pins)
			continue
		disc(WIRE_X - 184, y, 7, COLOUR[level])
		words = (pins ~ /,/ ? "pins " : "pin ") pins ": " TIE[level]
		if (level in SUPPLY && plugs > 1)
			return note(y, "Every plug, " words)
		y = note(y, plug_text[plug_id[i]] ", " words)
	}
	return y
}

function draw_notes(y) {
	y = draw_tie(y, "5v")
	y = draw_tie(y, "gnd")
	y = draw_tie(y, "high")
	y = draw_tie(y, "low")
	y = note(y, "Each '245: pins 1 and 20 to its supply; 10, 19 and unused inputs (2 to 9) to ground;")
	return note(y - 4, "100 nF from pin 20 to pin 10. Leave white pins unconnected.")
}

function draw_header(y,    position, gpio, colour, side) {
	box(HEADER_X - 32, y - 17, 64, header_pins / 2 * 26 + 8, PALE, 4)
	for (position = 1; position <= header_pins; position++) {
		gpio = header_gpio[position]
		colour = COLOUR[gpio in wire_of_gpio ? wire_direction[wire_of_gpio[gpio]] : gpio]
		side = position % 2 ? -1 : 1
		numbered_pin(HEADER_X + 14 * side, y, position, colour)
		text(HEADER_X + 39 * side, y, gpio in SUPPLY ? SUPPLY[gpio] : "GPIO" gpio,
		     side < 0 ? "end" : "start", 12, colour ? colour : GREY, colour != "")
		if (side > 0)
			y += 26
	}
	text(HEADER_X, y + 6, "From above; pin 1 is at", "middle", 11)
	text(HEADER_X, y + 21, "the SD card's end.", "middle", 11)
	return y + 40
}

function draw_headings() {
	text(PLUG_X, 24, title, "start", 20, INK, 1)
	text(PLUG_X, 52, "The plug carries 5 V, which destroys a Pi's GPIO pins. " \
	     "Never connect a signal without its level shifter.", "start", 14, COLOUR["5v"], 1)
	text(PLUG_X + 120, TOP - 24, "Plug, seen from the front", "middle", 14, INK, 1)
	text(CHIP_X + CHIP_WIDTH / 2, TOP - 24, "Level shifter", "middle", 14, INK, 1)
	text(HEADER_X, TOP - 24, "Pi header", "middle", 14, INK, 1)
}

function larger(a, b) {
	return a > b ? a : b
}

END {
	design_circuit()
	draw_headings()
	bottom = draw_stage("out", draw_stage("both", draw_stage("in", TOP)))
	bottom = larger(draw_notes(bottom + 10), draw_plugs(TOP + 6))
	bottom = larger(bottom, draw_header(TOP + 17))
	print_svg(WIDTH, bottom, title " on a Raspberry Pi")
}
