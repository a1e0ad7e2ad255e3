#!/usr/bin/python3 -B
# SPDX-License-Identifier: GPL-2.0-only
"""Usage: commands.py FOLDER

Decides where each of the manual's commands is tried. As a program, it writes a script
into FOLDER for each example that needs the driver; the suite "manual" runs those.
"""

import re
import sys
from pathlib import Path

from pages import read_pages

CONFIG, HOST, GUEST, MENTION = "config.txt", "host", "guest", "mention"
# The first pattern that matches decides. Anything but those four is a reason not to run it.
PLACES = [
    # A word in capitals stands for one of the reader's. "multitapctl add" only names a command.
    (r".*[ -]\[?(NAME|ADAPTER|WIRING|FILE|PLAYERS)\b(?!=)", MENTION),
    (r"multitapctl (add|detect|doctor|learn|load|mappings|record|remove)$", MENTION),
    (r"modprobe multitap-parport$", MENTION),
    (r"(sudo )?(dtoverlay |dtparam=i2c|modprobe -r lp)", "they need Raspberry Pi OS or a PC"),
    (r"dt(overlay|param)=", CONFIG),
    (r"(sudo )?multitapctl setup$", "it asks questions; see make check-setup"),
    (r"(sudo )?multitapctl (wiring|setup|.*--help)", HOST),
    (r"(sudo )?multitapctl (learn|.*--press)", "they wait for presses; see the multitapctl suite"),
    (r"(sudo )?(multitapctl|modprobe)|sudo -s$|echo |(mkdir|cd) /sys/", GUEST),
    (r"(sudo )?make |selftests/vm/run ", "they build, install or test the whole project"),
    (r"(sudo )?(apt|dkms|git|mokutil|systemctl|reboot|poweroff|\S+/boot-overlays)\b|cd multitap",
     "they change the machine or use the network"),
    (r"(mount|cp|printf|mkdir -p) |export PATH=|PROJECT=", "they need Batocera or Lakka"),
    (r"(sudo )?(nano|evtest|retroarch|sigrok-cli)\b", "they start another program"),
]


def place(command: str) -> str | None:
    return next((where for pattern, where in PLACES if re.match(pattern, command)), None)


def write_guest_scripts(folder: Path) -> None:
    """An example that several pages have is written once. Its first line is its title."""
    scripts = {tuple(line for line in example if place(line) == GUEST): page.name
               for page in read_pages() for example in page.examples()}
    scripts.pop((), None)
    folder.mkdir()
    for number, (lines, name) in enumerate(scripts.items()):
        (folder / f"{number:03}").write_text("\n".join([f"# {name}: {lines[-1]}", *lines, ""]))


if __name__ == "__main__":
    write_guest_scripts(Path(sys.argv[1]))
