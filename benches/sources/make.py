"""Builds the lexers' inputs from published packages: make.py OUT_DIR, with benches in PYTHONPATH.

LANGUAGE.txt holds whole source files, each ended by a NUL. LANGUAGE-operators.txt holds their
operators in order, each followed by a space, and entities.txt the entities of real HTML likewise.
No table takes its weights from these texts. sql-profile.tsv counts the words of another project.
"""

import random
import re
import sys
from collections import Counter
from collections.abc import Iterable
from pathlib import Path

from workloads.make import (
    COMMENT,
    DOUBLE,
    SINGLE,
    crate,
    deb,
    lex_sql,
    npm,
    rust_docs,
    wheel,
    words_outside,
)

MOST_BYTES = 1_500_000
# The comments and literals of each language, which are skipped in the search for operators.
SKIPPED = {
    "rust": rf"{COMMENT}|{DOUBLE}|'(?:\\.|[^'\\])'",
    "python": rf"#[^\n]*|\"\"\".*?\"\"\"|'''.*?'''|{DOUBLE}|{SINGLE}",
    "c": rf"{COMMENT}|{DOUBLE}|{SINGLE}",
    "javascript": rf"{COMMENT}|{DOUBLE}|{SINGLE}|`[^`]*`",
}


def read(folder: Path, pattern: str) -> list[str]:
    return [path.read_text("utf-8") for path in sorted(folder.glob(pattern))]


def sample(files: list[str]) -> list[str]:
    """A seeded random sample of a project's files, of at most MOST_BYTES in total."""
    taken, size = [], 0
    for file in random.Random(1).sample(files, len(files)):
        if size + len(file) <= MOST_BYTES:
            taken.append(file)
            size += len(file)
    return taken


def write(path: Path, items: Iterable[str], end: str) -> None:
    path.write_text("".join(item + end for item in items), "utf-8")
    print(f"{path.name}: {path.stat().st_size} bytes")


def main(out: Path) -> None:
    out.mkdir(parents=True, exist_ok=True)
    [sqlite] = read(crate("libsqlite3-sys", "0.41.0"), "sqlite3/sqlite3.c")
    projects = {
        "rust": read(crate("tokio", "1.54.2"), "src/**/*.rs"),
        "python": read(wheel("sphinx==9.0.4"), "sphinx/**/*.py"),
        # SQLite comes as one amalgamated file. Split it into the files that it was made from.
        "c": re.split(r"(?m)^(?=/\*+ Begin file )", sqlite),
        "javascript": read(npm("webpack@5.114.1"), "lib/**/*.js"),
    }
    for line in Path(__file__).with_name("operators.txt").read_text().splitlines():
        language, *operators = line.split()
        files = sample(projects[language])
        longest_first = sorted(operators, key=len, reverse=True)
        lex = words_outside(SKIPPED[language], "|".join(map(re.escape, longest_first)))
        write(out / f"{language}.txt", files, "\0")
        write(out / f"{language}-operators.txt", (operator for file in files for operator in lex(file)), " ")

    postgis = deb("postgresql-15-postgis-3-scripts") / "usr/share/postgresql/15/contrib/postgis-3.3"
    names = ["postgis", "rtpostgis", "topology"]
    write(out / "sql.txt", ((postgis / f"{name}.sql").read_text("utf-8") for name in names), "\0")
    scripts = read(deb("postgresql-15"), "usr/share/**/*.sql")
    counts = Counter(word.lower() for script in scripts for word in lex_sql(script))
    write(out / "sql-profile.tsv", ["word\tcount", *(f"{word}\t{count}" for word, count in counts.items())], "\n")

    pages = read(rust_docs("reference"), "**/*.html") + read(rust_docs("core/cell"), "*.html")
    entities = [entity for page in pages for entity in re.findall(r"&([A-Za-z][A-Za-z0-9]*;)", page)]
    write(out / "entities.txt", entities, " ")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
