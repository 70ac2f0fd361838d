"""Checks every link in the repository's Markdown, and in the crate's rustdoc pages.

Usage: python3 .ci/links.py target/doc/obst
"""

import html
import re
import subprocess
import sys
from collections.abc import Callable, Iterator
from functools import cache
from pathlib import Path
from urllib.parse import unquote


def prose(page: Path) -> str:
    return re.sub(r"^```.*?^```", "", page.read_text(), flags=re.MULTILINE | re.DOTALL)


def markdown_links(page: Path) -> list[str]:
    text = re.sub(r"`[^`\n]*`", "", prose(page))
    return re.findall(r"\]\(([^)]*)\)", text) + re.findall(r"^\[.*\]: (\S+)", text, re.MULTILINE)


@cache
def markdown_anchors(page: Path) -> set[str]:
    headings = re.findall(r"^#+ (.*)", prose(page), re.MULTILINE)
    return {re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings}


def html_links(page: Path) -> list[str]:
    """The links in a page's documentation text. rustdoc generates the page's other links itself."""
    blocks = re.findall(r'<div class="docblock">(.*?)</details>', page.read_text(), re.DOTALL)
    links = re.findall(r'(?:href|src)="([^"]*)"', "".join(blocks))
    return [html.unescape(link) for link in links if "/src/" not in link]


@cache
def html_anchors(page: Path) -> set[str]:
    return {unquote(anchor) for anchor in re.findall(r' id="([^"]*)"', page.read_text())}


def dead(page: Path, links: list[str], anchors: Callable[[Path], set[str]]) -> Iterator[str]:
    for link in links:
        path, _, anchor = link.partition("#")
        if ":" in path:
            continue
        target = page.parent / path if path else page
        if not target.exists() or (anchor and unquote(anchor) not in anchors(target)):
            yield f"{page}: dead link {link}"


def main() -> None:
    listed = subprocess.check_output(["git", "ls-files", "*.md"], text=True).splitlines()
    rustdoc = Path(sys.argv[1])
    errors = []
    for page in map(Path, listed):
        errors += list(dead(page, markdown_links(page), markdown_anchors))
        is_for_users = page.parent.name == "docs" and page.stem != "architecture"
        if is_for_users and not (rustdoc / "manual" / page.stem).exists():
            errors.append(f"{page} is not in rustdoc; add it to src/manual.rs")
    pages = sorted(rustdoc.rglob("*.html"))
    for page in pages:
        errors += list(dead(page, html_links(page), html_anchors))
    if errors:
        sys.exit("\n".join(errors))
    print(f"the links of {len(listed)} Markdown files and {len(pages)} rustdoc pages work")


main()
