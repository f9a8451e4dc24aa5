"""Runs inside pytest. It compares the test files that the project has with those that pytest has collected whole."""
from __future__ import annotations

import fnmatch
import os
import re
from typing import Any, Callable, Iterable

import pytest

# A search of more files and folders than this would slow the tests down.
MOST_ENTRIES = 500_000
# A folder that holds one of these is a virtual environment.
ENVIRONMENT_MARKS = {"pyvenv.cfg", "conda-meta"}


def matcher(patterns: Iterable[str]) -> Callable[[Any], bool]:
    """As in pytest, `test_*.py` is compared with the name, and `checks/*.py` with the end of the path."""
    globs = [os.path.normcase(pattern) for pattern in patterns]
    names = [glob for glob in globs if os.sep not in glob]
    paths = [glob if os.path.isabs(glob) else f"*{os.sep}{glob}" for glob in globs if os.sep in glob]
    name, path = (re.compile("|".join(map(fnmatch.translate, some)) or "(?!)") for some in (names, paths))
    return lambda entry: bool(name.match(os.path.normcase(entry.name)) or path.match(os.path.normcase(entry.path)))


def file_of(node: Any) -> str:
    return str(getattr(node, "path", None) or node.fspath)


def is_within(path: str, folder: str) -> bool:
    return os.path.join(path, "").startswith(os.path.join(folder, ""))


class Listing:
    def __init__(self, config: Any) -> None:
        self.config = config
        self.root = str(getattr(config, "rootpath", None) or config.rootdir)
        # The modules and classes that pytest has come across, and those whose content it has listed.
        self.met: set[tuple[str, type, str]] = set()
        self.opened: set[tuple[str, type, str]] = set()

    def note(self, collector: Any, report: Any) -> None:
        for node in (collector, *report.result):
            if isinstance(node, pytest.Collector) and not isinstance(node, (pytest.Session, pytest.Package)):
                self.met.add((file_of(node), type(node), node.nodeid))
        # Under --last-failed, pytest makes up an empty report for a file that it does not open. That one has no `call`.
        if report.passed and hasattr(report, "call"):
            self.opened.add((file_of(collector), type(collector), collector.nodeid))

    def unlisted(self) -> list[str] | None:
        """The files that may have cases which pytest has not named. None if the project is too large to search."""
        opened = {file for file, _, _ in self.met & self.opened if os.path.isfile(file)}
        partial = {file for file, _, _ in self.met - self.opened if os.path.isfile(file)}
        # An argument may lead outside rootdir, or into a folder of norecursedirs.
        files = self.test_files([*sorted({os.path.dirname(file) for file in opened}), self.root])
        if files is None:
            return None
        others = files - opened
        real = {os.path.realpath(file) for file in opened} if others else set()
        return sorted(partial | {file for file in others if os.path.realpath(file) not in real})

    def test_files(self, starts: list[str]) -> set[str] | None:
        is_test = matcher(self.config.getini("python_files"))
        is_excluded = matcher(self.config.getini("norecursedirs"))
        files: set[str] = set()
        visited: set[str] = set()
        waiting = list(starts)
        count = 0
        while waiting and count <= MOST_ENTRIES:
            folder = waiting.pop()
            if folder in visited:
                continue
            visited.add(folder)
            try:
                entries = list(os.scandir(folder))
            except OSError:
                # pytest cannot run what it cannot read.
                continue
            count += len(entries)
            if any(entry.name in ENVIRONMENT_MARKS for entry in entries) and folder not in starts:
                continue
            for entry in entries:
                if entry.name.endswith(".py") and is_test(entry) and os.path.isfile(entry.path):
                    files.add(entry.path)
                elif self.leads_on(entry) and not is_excluded(entry):
                    waiting.append(entry.path)
        return files if count <= MOST_ENTRIES else None

    def leads_on(self, entry: Any) -> bool:
        """Whether it is a folder, or a link to a folder other than those above it."""
        if not entry.is_symlink():
            return bool(entry.is_dir()) and entry.name != "__pycache__"
        above = os.path.realpath(os.path.dirname(entry.path))
        return os.path.isdir(entry.path) and not is_within(above, os.path.realpath(entry.path))

    def nodeid(self, file: str) -> str | None:
        """Outside rootdir, a file's node id depends on the argument that leads to it."""
        return os.path.relpath(file, self.root).replace(os.sep, "/") if is_within(file, self.root) else None
