"""Serves CPython's parser over a pipe.

A request is a line `parse SIZE` or `hint SIZE`, followed by SIZE bytes of source code. The answer is one
line. For `parse`, it is the byte offset of the syntax error. For `hint`, it is the keyword that CPython
suggests. The line is empty if there is no error, or no suggestion.
"""

import ast
import re
import sys
import traceback
import warnings


def answer(request: bytes, source: str) -> str:
    try:
        ast.parse(source, "<string>")
    except SyntaxError as error:
        if request == b"hint":
            hint = re.search(r"Did you mean '(\w+)'\?", traceback.format_exception_only(error)[-1])
            return hint[1] if hint else ""
        lines = source.split("\n")[: error.lineno or 1]
        lines[-1] = lines[-1][: max((error.offset or 1) - 1, 0)]
        return str(len("\n".join(lines).encode()))
    return ""


warnings.simplefilter("ignore")
print(f"{sys.version_info.major}.{sys.version_info.minor}", flush=True)
while header := sys.stdin.buffer.readline():
    kind, size = header.split()
    print(answer(kind, sys.stdin.buffer.read(int(size)).decode()), flush=True)
