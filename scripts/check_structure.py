"""Checks the rules of docs/architecture.md that neither the compiler nor clang-tidy can.

1. A folder includes only what the table on that page allows.
2. A header declares what its own source file defines, and nothing else.
3. Calls that only Linux has are made only in core/linux/.
4. No type is defined twice, which a linker accepts in silence.

It reads C++ as clang-format leaves it. The argument, if any, is another tree to check.
"""

import os
import re
import sys
from collections import Counter
from dataclasses import dataclass, field
from pathlib import Path
from typing import Iterator

PUBLIC = "include/mfasp/"
LINUX = "core/linux/"
LINUX_ONLY = re.compile(
    r"\b(prctl|signalfd|memfd_create|pipe2|sched_getaffinity|syscall|gettid|epoll_\w+|inotify_\w+"
    r"|O_TMPFILE|MADV_HUGEPAGE)\b|\"/proc\b")

COMMENT_OR_LITERAL = re.compile(
    r'//[^\n]*|/\*.*?\*/|R"(\w*)\(.*?\)\1"|"(?:\\.|[^"\\])*"|(?<!\w)\'(?:\\.|[^\'\\])+\''
    r"|^#(?:\\\n|[^\n])*", re.S | re.M)
ATTRIBUTE_OR_ACCESS = re.compile(r"\[\[.*?\]\]|\b(public|private|protected):")
TYPE = re.compile(r"(?:struct|class|enum class) ([\w:]+)(?: final)?(?: ?:[^:].*)?$")
FUNCTION = re.compile(r"((?:\w+::)*(?:operator ?(?:\(\)|[^(]+)|~?\w+))\(")
NEEDS_NO_SOURCE = re.compile(r"^(template|using|typedef|static_assert|extern)\b"
                             r"|\b(inline|constexpr)\b|= (default|delete|0)$")
DEFINES_A_MEMBER = re.compile(r"= default$|^inline [^(]*\w::\w+\(")


@dataclass
class Outline:
    """What a file holds outside the bodies of its functions."""

    # Functions by their names, as in "Graph::edges". Overloads are counted.
    declared: Counter[str] = field(default_factory=Counter)
    defined: Counter[str] = field(default_factory=Counter)
    types: list[str] = field(default_factory=list)


def without_nested(text: str, brackets: str) -> str:
    """The text with nothing left between brackets of this kind."""
    innermost = re.compile(rf"\{brackets[0]}[^\{brackets[0]}\{brackets[1]}]*\{brackets[1]}")
    while innermost.search(text):
        text = innermost.sub("\0", text)
    return text.replace("\0", brackets)


def function_in(statement: str) -> str | None:
    """The name of the function that a statement declares or starts to define."""
    head = without_nested(statement, "()")
    if "operator" not in head:
        head = without_nested(head, "<>")
    found = FUNCTION.search(head)
    if not found or re.search(r"[={]", head[:found.start()]):
        return None
    is_macro = found[1].isupper()
    # The initializers of a constructor go on after one that has braces.
    is_initializer = statement.startswith(",")
    is_of_specialization = head[:found.start()].endswith(">::")
    if is_macro or is_initializer or is_of_specialization:
        return None
    return found[1].removeprefix("mfasp::")


def statements(code: str) -> Iterator[tuple[str, str]]:
    """Each piece of code up to a semicolon or a brace outside parentheses, and that sign."""
    start = depth = 0
    for sign in re.finditer(r"[(){};]", code):
        depth += {"(": 1, ")": -1}.get(sign[0], 0)
        if depth == 0 and sign[0] in "{};":
            text = ATTRIBUTE_OR_ACCESS.sub("", code[start:sign.start()])
            yield " ".join(text.split()), sign[0]
            start = sign.end()


def outline_of(text: str) -> Outline:
    outline = Outline()
    # Each open brace is ("namespace", name), ("type", name) or ("other", "").
    scopes: list[tuple[str, str]] = []
    for statement, sign in statements(COMMENT_OR_LITERAL.sub("", text)):
        if sign == "}":
            scopes.pop()
            continue

        visible = all(name for _, name in scopes)
        types = [name for kind, name in scopes if kind == "type"]
        new_type = TYPE.match(statement) if sign == "{" else None
        function = function_in(statement) if visible and not new_type else None
        if function and not NEEDS_NO_SOURCE.search(statement):
            if sign == ";":
                owners = [] if statement.startswith("friend") else types
                outline.declared["::".join(owners + [function])] += 1
            elif not types:
                outline.defined[function] += 1
        elif function and not types and DEFINES_A_MEMBER.search(statement):
            outline.defined[function] += 1

        if new_type:
            if visible:
                outline.types.append("::".join([name for _, name in scopes] + [new_type[1]]))
            scopes.append(("type", new_type[1]))
        elif sign == "{":
            is_namespace = statement.startswith("namespace")
            scopes.append(("namespace", statement[10:]) if is_namespace else ("other", ""))
    return outline


def allowed_includes() -> dict[str, set[str]]:
    """For each folder in the first table of architecture.md, those that it may include."""
    page = Path("docs/architecture.md").read_text()
    allowed: dict[str, set[str]] = {}
    for folder, rule in re.findall(r"^\| `([a-z_/]+/)` \|.*\|(.*)\|$", page, re.M):
        named = set(re.findall(r"`([a-z_/]+/)`", rule))
        above = set(allowed) if "all above" in rule else set()
        allowed[folder] = {PUBLIC, folder} | named | above
    return allowed


def folder_of(path: str, folders: dict[str, set[str]]) -> str:
    """The innermost folder of the table that holds the file."""
    return max((folder for folder in folders if path.startswith(folder)), key=len, default="")


def faults_in_lines(path: str, text: str, allowed: dict[str, set[str]]) -> Iterator[str]:
    folder = folder_of(path, allowed)
    for number, line in enumerate(text.splitlines(), 1):
        included = re.match(r'#include "(.*)"', line)
        if included:
            target = re.sub("^mfasp/", PUBLIC, included[1])
            if folder_of(target, allowed) not in allowed[folder]:
                yield f'{path}:{number}: {folder} may not include "{included[1]}"'
        call = LINUX_ONLY.search(line.split("//")[0])
        if call and not path.startswith(LINUX):
            yield f"{path}:{number}: only Linux has {call[0].strip(chr(34))}; use it in {LINUX}"


def faults_in_pairs(outlines: dict[str, Outline]) -> Iterator[str]:
    """A public header is a topic for users, so any source file may define its functions."""
    public = {name for path, outline in outlines.items() if path.startswith(PUBLIC)
              for name in outline.declared}
    for path, outline in outlines.items():
        if path.startswith(PUBLIC):
            continue
        is_header = path.endswith(".hpp")
        partner = path[:-3] + ("cpp" if is_header else "hpp")
        other = outlines.get(partner, Outline())
        if is_header:
            for name in outline.declared - other.defined:
                yield f"{path}: declares {name}, which {partner} does not define"
            continue
        known = {"main", *public, *other.declared, *outline.declared}
        for name in outline.defined:
            if name not in known and not name.startswith(("operator new", "operator delete")):
                yield f"{path}: defines {name}, which {partner} does not declare"


def faults_in_types(outlines: dict[str, Outline]) -> Iterator[str]:
    home: dict[str, str] = {}
    for path, outline in outlines.items():
        for name in outline.types:
            if home.setdefault(name, path) != path:
                yield f"{path}: {name} is also defined in {home[name]}"


def main() -> int:
    os.chdir(sys.argv[1] if len(sys.argv) > 1 else Path(__file__).resolve().parents[1])
    allowed = allowed_includes()
    paths = sorted({str(path) for folder in allowed for path in Path(folder).rglob("*.[ch]pp")})
    texts = {path: Path(path).read_text() for path in paths}
    outlines = {path: outline_of(text) for path, text in texts.items()}

    faults = [fault for path in paths for fault in faults_in_lines(path, texts[path], allowed)]
    faults += faults_in_pairs(outlines)
    faults += faults_in_types(outlines)
    for fault in faults:
        print(fault, file=sys.stderr)
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
