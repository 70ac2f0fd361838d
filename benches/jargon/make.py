#!/usr/bin/env python3
"""Lists the distinct words of real technical text: make.py OUT_DIR.

The text is the prose of the toolchain's books, and the comments and docstrings of Django and Sphinx.
The benchmark keeps the words that its dictionary lacks, which are nearly all names and jargon.
"""

import re
import sys
from collections.abc import Iterator
from pathlib import Path

from workloads.make import lex_prose, rust_docs, wheel, write_lines

BOOKS = ["book", "cargo", "clippy", "embedded-book", "nomicon", "reference", "rustc", "rustdoc", "unstable-book"]
PACKAGES = ["django==5.2.20", "sphinx==9.0.4"]
SHORTEST = 3


def words() -> Iterator[str]:
    for book in BOOKS:
        yield from lex_prose((rust_docs(book) / "print.html").read_text("utf-8"))
    for package in PACKAGES:
        for path in sorted(wheel(package).rglob("*.py")):
            if "search" in path.parts or "locale" in path.parts:
                continue  # These hold other languages than English.
            for prose in re.findall(r'(?s)""".*?"""|# [^\n]*', path.read_text("utf-8")):
                # A capital starts a new word, as in a checker that looks inside camel-case names.
                yield from map(str.lower, re.findall(r"[A-Z]?[a-z]+|[A-Z]+(?![a-z])", prose))


if __name__ == "__main__":
    write_lines(Path(sys.argv[1], "words.txt"), sorted({word for word in words() if len(word) >= SHORTEST}))
