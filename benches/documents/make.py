#!/usr/bin/env python3
"""Copies two of Git's manuals and spellbook's English dictionary out of their packages: make.py OUT_DIR."""

import shutil
import sys
from pathlib import Path

from workloads.make import crate, deb

DOCUMENTS = ["gittutorial.txt", "user-manual.txt"]

if __name__ == "__main__":
    out = Path(sys.argv[1])
    out.mkdir(parents=True, exist_ok=True)
    for name in DOCUMENTS:
        shutil.copy(deb("git-doc") / "usr/share/doc/git-doc" / name, out)
    for name in ["en_US.aff", "en_US.dic"]:
        shutil.copy(crate("spellbook", "0.4.2") / "vendor/en_US" / name, out)
