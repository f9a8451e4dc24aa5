import json
import os
import re
import shutil
import sys

import pytest
from _pytest.junitxml import bin_xml_escape, mangle_test_address


def pytest_addoption(parser):
    parser.addoption("--testplan-selection", help="the cases of one round of testplan")


@pytest.hookimpl(tryfirst=True)
def pytest_configure(config):
    path = config.getoption("testplan_selection")
    if path:
        with open(path, encoding="utf-8") as file:
            config.pluginmanager.register(Selection(config, json.load(file)))


def key(classname, name):
    return tuple(re.sub(r"[\t\n\r]", " ", str(text)) for text in (classname, name))


def file_of(item):
    return item.nodeid.split("::")[0]


def keep_dependencies(items, skipped):
    """pytest-dependency skips a test whose dependencies did not run, and a filter must never cause a skip."""
    plugin = sys.modules.get("pytest_dependency")
    if plugin is None:
        return
    # Calls of depends() cannot be foreseen. With this, their tests run.
    plugin._ignore_unknown = True
    named = {}
    for item in items:
        parts = item.nodeid.split("::")
        names = ["::".join(parts[start:]) for start in range(len(parts))]
        for name in names + [mark.kwargs.get("name") for mark in item.iter_markers("dependency")]:
            named.setdefault(name, []).append(item)
    waiting = [item for item in items if item not in skipped]
    while waiting:
        item = waiting.pop()
        for mark in item.iter_markers("dependency"):
            anywhere = mark.kwargs.get("scope", "module") not in ("module", "class")
            for name in mark.kwargs.get("depends") or ():
                found = skipped.intersection(named.get(name, ()))
                needed = {other for other in found if anywhere or file_of(other) == file_of(item)}
                skipped -= needed
                waiting.extend(needed)


class Selection:
    def __init__(self, config, data):
        self.run = {key(*case) for case in data["run"]}
        self.skip = {key(*case) for case in data["skip"]} - self.run
        self.inclusion = data["by"] == "inclusion"
        self.report = None if hasattr(config, "workerinput") else data.get("report")
        self.deselected = False
        if self.report and not getattr(config.option, "xmlpath", None):
            config.option.xmlpath = self.report
        theirs = getattr(config.option, "xmlpath", None) or ""
        self.written = os.path.abspath(os.path.expanduser(os.path.expandvars(theirs)))
        self.before = self.stamp()

    def stamp(self):
        return os.stat(self.written).st_mtime_ns if os.path.isfile(self.written) else None

    @pytest.hookimpl(trylast=True)
    def pytest_collection_modifyitems(self, config, items):
        prefix = getattr(config.option, "junitprefix", None)
        cases = {}
        for item in items:
            names = mangle_test_address(item.nodeid)
            classname = ".".join(([prefix] if prefix else []) + names[:-1])
            cases.setdefault(key(classname, bin_xml_escape(names[-1])), []).append(item)
        # An inclusion is trusted only if every wanted case was recognised.
        unwanted = set(cases) - self.run if self.inclusion and self.run.issubset(cases) else self.skip
        skipped = set()
        for case, found in cases.items():
            # Different tests that share a name all run: one of them may be new.
            if case in unwanted and len({item.nodeid for item in found}) == 1:
                skipped.update(found)
        keep_dependencies(items, skipped)
        if skipped:
            self.deselected = True
            config.hook.pytest_deselected(items=[item for item in items if item in skipped])
            items[:] = [item for item in items if item not in skipped]

    def pytest_sessionfinish(self, session):
        if self.deselected and session.exitstatus == 5:
            session.exitstatus = 0

    def pytest_unconfigure(self):
        if self.report and self.written != self.report and self.stamp() != self.before:
            shutil.copyfile(self.written, self.report)
