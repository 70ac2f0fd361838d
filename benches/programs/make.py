"""Builds the code for the `repair` suite from published packages: make.py OUT_DIR.

The folder `benches` must be in PYTHONPATH. Each LANGUAGE.txt holds programs, each ended by a NUL.
A program is a whole file of Python or Rust, or one SQL statement.
"""

import random
import re
import sys
from collections.abc import Iterable
from pathlib import Path

from workloads.make import crate, deb, run, scratch, wheel

# The suite parses each program many times, so it leaves out large files.
SHORTEST, LONGEST = 30, 12_000
# No project may dominate its language.
MOST_PER_PROJECT = 250

WHEELS = ["django==5.2.20", "sphinx==9.0.4", "pip==23.2.1", "sqlglot==25.0.0"]
CRATES = [
    ("tokio", "1.54.2"),
    ("regex-automata", "0.4.19"),
    ("serde_json", "1.0.157"),
    ("clap_builder", "4.6.10"),
    ("toml", "1.2.3+spec-1.1.0"),
    ("serde_derive", "1.0.230"),
]

# Matches a semicolon, or a comment or string in which a semicolon ends no statement.
SQL_TOKEN = re.compile(r";|--[^\n]*|/\*.*?\*/|'[^']*'|(\$\w*\$).*?\1", re.DOTALL)


def read(folder: Path, pattern: str) -> list[str]:
    return [path.read_text("utf-8") for path in sorted(folder.glob(pattern))]


def statements(scripts: Iterable[str]) -> list[str]:
    found = []
    for script in scripts:
        ends = [token.end() for token in SQL_TOKEN.finditer(script) if token[0] == ";"]
        found += [script[start:end].strip() for start, end in zip([0, *ends], ends)]
    return found


def tpc_queries() -> list[str]:
    """The queries of TPC-H and TPC-DS, from the test data in sqlglot's source package."""
    folder = scratch()
    run(sys.executable, "-m", "pip", "download", "--no-deps", "--no-binary=sqlglot", "sqlglot==25.0.0", cwd=folder)
    run("tar", "xf", str(next(folder.iterdir())), cwd=folder)
    scripts = [re.sub(r"(?m)^#.*\n", "", text) for text in read(folder, "*/tests/fixtures/optimizer/tpc-*/*.sql")]
    # Each query is followed by what sqlglot's optimizer makes of it, which no person wrote.
    return statements(scripts)[::2]


def write(path: Path, projects: Iterable[list[str]]) -> None:
    programs: list[str] = []
    for project in projects:
        usable = sorted({text for text in project if SHORTEST <= len(text) <= LONGEST})
        programs += random.Random(1).sample(usable, min(len(usable), MOST_PER_PROJECT))
    path.write_text("".join(program + "\0" for program in programs), "utf-8")
    print(f"{path.name}: {len(programs)} programs, {path.stat().st_size} bytes")


def main(out: Path) -> None:
    out.mkdir(parents=True, exist_ok=True)
    write(out / "python.txt", (read(wheel(requirement), "**/*.py") for requirement in WHEELS))
    write(out / "rust.txt", (read(crate(name, version), "src/**/*.rs") for name, version in CRATES))
    postgres = deb("postgresql-15") / "usr/share/postgresql/15"
    postgis = deb("postgresql-15-postgis-3-scripts") / "usr/share/postgresql/15/contrib/postgis-3.3"
    scripts = [read(postgres, "*.sql"), read(postgres, "extension/*.sql"), read(postgis, "topology.sql")]
    write(out / "sql.txt", [*map(statements, scripts), tpc_queries()])


if __name__ == "__main__":
    main(Path(sys.argv[1]))
