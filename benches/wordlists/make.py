#!/usr/bin/env python3
"""Copies a long word list that is not ASCII out of its Debian package: make.py OUT_DIR."""

import sys
from pathlib import Path

from workloads.make import deb, write_lines

if __name__ == "__main__":
    words = (deb("wukrainian") / "usr/share/dict/ukrainian").read_text("utf-8").split()
    # Leave out proper names: symspell_rs folds case, so they would make its list differ from
    # obst's.
    write_lines(Path(sys.argv[1], "ukrainian.txt"), (word for word in words if word.islower()))
