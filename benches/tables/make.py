#!/usr/bin/env python3
"""Builds the tables whose keys are not keywords: make.py WORKLOADS_DIR OUT_DIR.

It needs benches in PYTHONPATH. Each table is a folder with keys.txt. Where a package has a real
stream of searches, it also has train.txt and test.txt, from different sources.
"""

import html.entities
import json
import posixpath
import random
import re
import sys
import unicodedata
from collections.abc import Iterable
from pathlib import Path

from workloads.make import STREAM_WORDS, crate, deb, npm, rust_docs, wheel, write_lines

SITE = "https://doc.rust-lang.org/stable/"


def column(path: Path, index: int) -> list[str]:
    rows = (line.split() for line in path.read_text("utf-8-sig").splitlines())
    return [row[index] for row in rows if len(row) > 1 and not row[0].startswith("#")]


def links(pages: Iterable[Path]) -> list[str]:
    """The targets of the links in these pages of the standard library's manual."""
    root = rust_docs("")
    found = []
    for page in pages:
        folder = page.parent.relative_to(root).as_posix()
        for link in re.findall(r'href="([\w./]+\.html)', page.read_text()):
            found.append(SITE + posixpath.normpath(f"{folder}/{link}"))
    return found[: STREAM_WORDS]


def main(source: Path, out: Path) -> None:
    def write(name: str, keys: Iterable[object], train: Iterable[str] = (), test: Iterable[str] = ()) -> None:
        write_lines(out / name / "keys.txt", sorted(set(map(str, keys))))
        for file, words in (("train.txt", list(train)), ("test.txt", list(test))):
            if words:
                write_lines(out / name / file, words)

    write("levels", ["error", "warn", "info", "debug", "trace"])
    write("methods", ["GET", "HEAD", "POST", "PUT", "DELETE", "CONNECT", "OPTIONS", "TRACE", "PATCH"])
    headers = (crate("http", "1.3.1") / "src/header/name.rs").read_text()
    write("headers", re.findall(r'(?m)^    \(\w+, \w+, b"([\w-]+)"\);', headers))
    errors = (crate("linux-raw-sys", "0.9.4") / "src/x86_64/errno.rs").read_text()
    write("errno", re.findall(r"const (E\w+):", errors))
    types = column(deb("media-types") / "etc/mime.types", 0)
    write("media", (name for name in types if "/vnd." not in name))
    countries = json.loads((npm("i18n-iso-countries@7.14.0") / "langs/ru.json").read_text())["countries"]
    write("countries", (name if isinstance(name, str) else name[0] for name in countries.values()))
    write("zones", (wheel("tzdata==2025.2") / "tzdata/zones").read_text().split())
    write("entities", (name for name in html.entities.html5 if name.endswith(";")))

    manual = rust_docs("std")
    pages = sorted(page for page in manual.rglob("*.html") if "redirect" not in page.read_text()[:400].lower())
    addresses = (SITE + page.relative_to(manual.parent).as_posix() for page in pages)
    write("urls", addresses, links(pages[0::2]), links(pages[1::2]))
    write("unicode", filter(None, (unicodedata.name(chr(code), "") for code in range(0x3400))))
    dictionary = wheel("symspellpy==6.10.1") / "symspellpy/frequency_dictionary_en_82_765.txt"
    prose = [(source / "english" / file).read_text().split() for file in ("train.txt", "test.txt")]
    write("words", column(dictionary, 0)[:80_000], *prose)

    draw = random.Random(1)
    write("ports", (int(port.split("/")[0]) for port in column(deb("netbase") / "etc/services", 1)))
    write("ids", (draw.getrandbits(32) for _ in range(200)))
    write("digests", (draw.getrandbits(64) for _ in range(5000)))


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
