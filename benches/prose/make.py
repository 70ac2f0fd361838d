#!/usr/bin/env python3
"""Builds texts in several writing systems from the toolchain's Rust by Example: make.py OUT_DIR.

Every other page goes to train.txt, and the rest to test.txt.
"""

import html
import re
import subprocess
import sys
from pathlib import Path

LANGUAGES = ["en", "ja", "ko", "zh"]


def prose(page: Path) -> str:
    paragraphs = re.findall(r"(?s)<p>.*?</p>", page.read_text("utf-8"))
    return html.unescape(re.sub(r"(?s)<code.*?</code>|<[^>]+>", "", "\n".join(paragraphs)))


def main(out: Path) -> None:
    sysroot = subprocess.check_output(["rustc", "--print", "sysroot"], text=True).strip()
    book = Path(sysroot, "share/doc/rust/html/rust-by-example")
    pages = sorted(page.relative_to(book / "ja") for page in (book / "ja").rglob("*.html"))
    pages = [page for page in pages if page.name != "print.html"]
    if not pages:
        sys.exit(f"no translations in {book}; run `rustup component add rust-docs`")
    for language in LANGUAGES:
        folder = book if language == "en" else book / language
        (out / language).mkdir(parents=True, exist_ok=True)
        for name, half in [("train.txt", pages[::2]), ("test.txt", pages[1::2])]:
            (out / language / name).write_text("".join(prose(folder / page) for page in half), "utf-8")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
