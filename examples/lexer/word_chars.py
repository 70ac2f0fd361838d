#!/usr/bin/env python3
"""Prints word_chars.txt: the chars that may continue an identifier, as a key file of ranges."""

import itertools
import sys
import unicodedata

print(f"# XID_Continue, from the Unicode Character Database {unicodedata.unidata_version} (Unicode, Inc.)")
print("# Written by word_chars.py")
for continues, run in itertools.groupby(range(sys.maxunicode + 1), lambda code: f"a{chr(code)}".isidentifier()):
    if continues:
        codes = list(run)
        print(f"U+{codes[0]:04X}..U+{codes[-1]:04X}")
