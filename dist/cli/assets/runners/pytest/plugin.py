"""Runs inside pytest. It leaves out the cases that a round skips, and writes down what the JUnit report hides.

Each process writes starts/ID.json in the round's folder; facts.ts has the format.
"""
from __future__ import annotations

import ast
import json
import os
import re
import shutil
import sys
import time
from collections import Counter
from itertools import chain
from typing import Any, Collection, Generator, Iterable, Tuple

import pytest
from _pytest import junitxml
from _pytest.junitxml import bin_xml_escape, mangle_test_address
from testplan_listing import Listing, file_of
from testplan_progress import Progress

# The folder that holds our archive. testplan_pytest.py sets it.
FOLDER = ""
# While this variable is set, a new pytest is the doing of a test, and none of our business.
BUSY = "TESTPLAN_PYTEST_BUSY"
# The options of pytest and its plugins that name what the next start overwrites.
ATTACHMENT_OPTIONS = ("basetemp", "log_file", "htmlpath", "allure_report_dir", "report_log")
# The settings that say what a test is. What `-o python_functions=test_a` leaves out, pytest never names.
DISCOVERY_SETTINGS = ("python_files", "python_classes", "python_functions", "norecursedirs")
RUNS_NO_TESTS = "help markers cacheshow collectonly setuponly setupplan showfixtures show_fixtures_per_test".split()

# The two functions of junitxml are private. If a later pytest changes them, this plugin must not load.
if mangle_test_address("a/b.py::c") != ["a.b", "c"] or str(bin_xml_escape("c")) != "c":
    raise ImportError("pytest names its cases in a new way")

# A case's classname and name, as the report has them.
Name = Tuple[str, str]
# In each pair of items, the second is declared to run after the first.
Pairs = Iterable[Tuple[Any, Any]]


def read(folder: str, name: str) -> Any:
    try:
        with open(os.path.join(folder, name), encoding="utf-8") as file:
            return json.load(file)
    except (OSError, ValueError):
        return None


def name_of(classname: str, name: str) -> Name:
    return re.sub(r"[\t\n\r]", " ", classname), re.sub(r"[\t\n\r]", " ", name)


def family_of(name: Name) -> Name:
    """The cases of one parametrised function are a family: `test_p[1]` and `test_p[2]` give `test_p`."""
    return name[0], name[1].split("[")[0]


def pytest_addoption(parser: Any) -> None:
    parser.addini("testplan_round", "the folder of the round of testplan that this run plays", default="")


@pytest.hookimpl(tryfirst=True)
def pytest_load_initial_conftests(args: list[str]) -> None:
    """The planner asks for a report in case this plugin does not load. That request would replace the user's."""
    settings = read(FOLDER, "settings.json") or {}
    if settings.get("fallback"):
        args[:] = [arg for arg in args if arg != settings["fallback"]]
        if "PYTEST_ADDOPTS" in os.environ:
            os.environ["PYTEST_ADDOPTS"] = os.environ["PYTEST_ADDOPTS"].replace(settings["quotedFallback"], "")


@pytest.hookimpl(tryfirst=True)
def pytest_configure(config: Any) -> None:
    worker = getattr(config, "workerinput", None)
    if worker is not None:
        start = worker.get("testplan_start")
    elif BUSY in os.environ or any(getattr(config.option, name, False) for name in RUNS_NO_TESTS):
        start = None
    else:
        start = f"{time.time_ns()}-{os.getpid()}"
    # A plan step exports PYTHONPATH to all later steps. Only the step that was given its `args` plays the round.
    named = config.getini("testplan_round")
    folder = named or FOLDER
    settings, selection = read(folder, "settings.json"), read(folder, "selection.json")
    if start and settings and selection and (named or not settings["isLaterStep"]):
        played = Round(config, start, folder, settings, selection)
        config.pluginmanager.register(played)
        if not settings["isLaterStep"] and config.pluginmanager.has_plugin("junitxml"):
            path = os.path.join(folder, "progress", f"{start}.{played.worker or 'main'}.jsonl")
            config.pluginmanager.register(Progress(played, path))


def dependencies(items: list[Any]) -> Pairs:
    """pytest-dependency skips a test whose dependencies did not run, and a filter must never cause a skip."""
    plugin: Any = sys.modules.get("pytest_dependency")
    if plugin is None:
        return
    # Calls of depends() cannot be foreseen. With this, their tests run.
    plugin._ignore_unknown = True
    named: dict[str, list[Any]] = {}
    for item in items:
        parts = item.nodeid.split("::")
        names = ["::".join(parts[start:]) for start in range(len(parts))]
        for name in names + [mark.kwargs.get("name") for mark in item.iter_markers("dependency")]:
            named.setdefault(name, []).append(item)
    for item in items:
        for mark in item.iter_markers("dependency"):
            anywhere = mark.kwargs.get("scope", "module") not in ("module", "class")
            for name in mark.kwargs.get("depends") or ():
                for other in named.get(name, ()):
                    if anywhere or other.nodeid.split("::")[0] == item.nodeid.split("::")[0]:
                        yield other, item


def relative_orders(items: list[Any]) -> Pairs:
    """pytest-order's `after` and `before` name a function or a class, from the place of the marked test."""
    named: dict[str, list[Any]] = {}
    for item in items:
        for part in item.nodeid.split("[")[0].split("::"):
            named.setdefault(part, []).append(item)

    def meant(labels: Any, item: Any) -> Generator[Any, None, None]:
        for label in map(str, labels if isinstance(labels, (list, tuple)) else [labels]):
            for other in named.get(label.split("[")[0].split("::")[-1], ()):
                place, found, _ = other.nodeid.partition(label)
                if found and item.nodeid.startswith(place):
                    yield other

    for item in items:
        for mark in item.iter_markers("order"):
            yield from ((other, item) for other in meant(mark.kwargs.get("after") or (), item))
            yield from ((item, other) for other in meant(mark.kwargs.get("before") or (), item))


def ordinal_orders(items: list[Any], option: Any) -> Pairs:
    """The items are sorted by now. One with a place, such as `order(2)`, divides its scope into before and after."""
    prefix = getattr(option, "order_marker_prefix", None)

    def gives_place(mark: Any) -> bool:
        if mark.name == "order":
            return bool(mark.args) or "index" in mark.kwargs
        # `run` is the mark of pytest-ordering.
        return mark.name == "run" or bool(prefix and mark.name.startswith(prefix))

    depth = {"module": 1, "class": 2}.get(getattr(option, "order_scope", ""), 0)
    placed: dict[Any, Any] = {}
    since: dict[Any, list[Any]] = {}
    for item in items:
        scope = tuple(item.nodeid.split("[")[0].split("::")[:-1][:depth])
        if scope in placed:
            yield placed[scope], item
        if any(map(gives_place, item.iter_markers())):
            yield from ((other, item) for other in since.pop(scope, ()))
            placed[scope] = item
        else:
            since.setdefault(scope, []).append(item)


def needed_by_others(items: list[Any], unwanted: set[Any], option: Any) -> set[Any]:
    """The unwanted items that a running one is declared to come after, directly or through others."""
    if not unwanted:
        return set()
    earlier: dict[Any, list[Any]] = {}
    for first, then in chain(dependencies(items), relative_orders(items), ordinal_orders(items, option)):
        earlier.setdefault(then, []).append(first)
    needed: set[Any] = set()
    waiting = [item for item in items if item not in unwanted]
    while waiting:
        found = unwanted.intersection(earlier.get(waiting.pop(), ())) - needed
        needed |= found
        waiting.extend(found)
    return needed


class SkippedModule:
    """A module that skips itself gives pytest no items, so its source must name the cases that did not run."""

    def __init__(self, module: Any, items: Collection[Any]) -> None:
        """The `items` of the other modules show what a base class holds, and which tests have parameters."""
        self.module = module
        with open(file_of(module), "rb") as file:
            self.tree = ast.parse(file.read())
        self.classes = {node.name: node for node in ast.walk(self.tree) if isinstance(node, ast.ClassDef)}
        self.aliases = {node.asname: node.name for node in ast.walk(self.tree) if isinstance(node, ast.alias)}
        owners = {getattr(item, "cls", None) for item in items}
        self.loaded = {base for owner in owners if owner for base in owner.__mro__}
        self.functions = {item.name.split("[")[0] for item in items}
        self.with_parameters = {item.name.split("[")[0] for item in items if "[" in item.name}

    def tests(self, body: list[Any], parent: str) -> Generator[str, None, None]:
        """Node ids. Only an import could tell the ids of parameters."""
        for node in body:
            if isinstance(node, (ast.FunctionDef, ast.AsyncFunctionDef)):
                has_parameters = any("parametrize" in ast.dump(one) for one in node.decorator_list)
                yield from self.named(node.name, parent, has_parameters)
            elif isinstance(node, ast.alias):
                yield from self.bound(node.asname or node.name, parent)
            elif isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store):
                yield from self.bound(node.id, parent)
            elif isinstance(node, ast.ClassDef):
                if self.module.classnamefilter(node.name) or any("TestCase" in ast.dump(base) for base in node.bases):
                    yield from self.methods(node, f"{parent}::{node.name}", {node.name})
            elif not isinstance(node, ast.expr):
                yield from self.tests(list(ast.iter_child_nodes(node)), parent)

    def bound(self, name: str, parent: str) -> Iterable[str]:
        """An import or an assignment may give mere data, such as `test_values`. So a test must have that name too."""
        return self.named(name, parent) if name in self.functions else ()

    def named(self, name: str, parent: str, has_parameters: bool = False) -> Generator[str, None, None]:
        if self.module.funcnamefilter(name):
            if not has_parameters:
                yield f"{parent}::{name}"
            if has_parameters or name in self.with_parameters:
                yield f"{parent}::{name}[not collected]"

    def methods(self, node: ast.ClassDef, parent: str, heirs: set[str]) -> Generator[str, None, None]:
        yield from self.tests(node.body, parent)
        for base in node.bases:
            name = str(getattr(base, "id", None) or getattr(base, "attr", ""))
            if name in self.classes and name not in heirs:
                yield from self.methods(self.classes[name], parent, heirs | {name})
            for loaded in self.loaded:
                if loaded.__name__ == self.aliases.get(name, name):
                    for method in dir(loaded):
                        yield from self.named(method, parent)


class Round:
    def __init__(self, config: Any, start: str, folder: str, settings: Any, selection: Any) -> None:
        self.config = config
        self.start = start
        self.worker = getattr(config, "workerinput", {}).get("workerid")
        self.starts = os.path.join(folder, "starts")
        self.cwd = os.path.realpath(os.path.join(folder, settings["cwd"]))
        self.by = selection["by"]
        # Whether a known case runs, by its name and its file. The file is empty unless the case has namesakes.
        self.known: dict[Name, dict[str, bool]] = {}
        for runs, cases in ((False, selection["skip"]), (True, selection["run"])):
            for case in cases:
                self.known.setdefault(name_of(case["classname"], case["name"]), {})[case["file"]] = runs
        self.skipped_families = {name_of(*family) for family in settings["skippedFamilies"]}
        self.collected: dict[str, Any] = {}
        self.listing = Listing(config)
        self.skipped_modules: list[Any] = []
        self.unloaded: dict[Name, str] = {}
        self.paths: dict[str, str] = {}
        self.filtered_by_us: set[Any] = set()
        self.stumbled: set[str] = set()
        self.caveats: dict[str, str] = {}
        self.finished: set[str] = set()
        self.passed: set[str] = set()
        self.facts: dict[str, Any] = {"start": start}
        self.copy = os.path.join(self.starts, start + ".xml")
        self.was_busy = BUSY in os.environ
        os.environ[BUSY] = "1"
        if not self.worker:
            self.ask_for_report(settings)
            self.save()

    def ask_for_report(self, settings: Any) -> None:
        option = self.config.option
        theirs = getattr(option, "xmlpath", None)
        if theirs and f"--junitxml={theirs}" != settings.get("fallback"):
            self.facts["report"] = os.path.abspath(os.path.expanduser(os.path.expandvars(theirs)))
        else:
            option.xmlpath = self.copy
            # With a report, record_property warns of the report's format, and `-W error` makes a failure of that.
            setattr(junitxml, "_warn_incompatibility_with_xunit2", lambda *args, **kwargs: None)
        self.facts["cannotReport"] = not self.config.pluginmanager.has_plugin("junitxml")
        self.report_before = self.report_stamp()
        # `output` is the folder of pytest-playwright's traces.
        options = ATTACHMENT_OPTIONS + (("output",) if hasattr(option, "tracing") else ())
        places = [getattr(option, name, None) for name in options]
        self.facts["attachments"] = [os.path.abspath(str(place)) for place in places if place]
        overrides = {text.partition("=")[0] for text in getattr(option, "override_ini", None) or ()}
        self.facts["overridesDiscovery"] = not overrides.isdisjoint(DISCOVERY_SETTINGS)
        self.facts["inTox"] = "TOX_ENV_NAME" in os.environ
        self.facts["configuration"] = repr((os.environ.get("TOX_ENV_NAME"), sys.prefix, sys.version))

    def report_stamp(self) -> int | None:
        path = self.facts.get("report")
        return os.stat(path).st_mtime_ns if path and os.path.isfile(path) else None

    def save(self) -> None:
        name = f"{self.start}.{self.worker}.json" if self.worker else f"{self.start}.json"
        try:
            os.makedirs(self.starts, exist_ok=True)
            with open(os.path.join(self.starts, name), "w", encoding="utf-8") as file:
                json.dump(self.facts, file)
            if self.report_stamp() not in (None, getattr(self, "report_before", None)):
                shutil.copyfile(self.facts["report"], self.copy)
        except OSError as error:
            print(f"testplan cannot write to {self.starts}: {error}", file=sys.stderr)

    def reported_name(self, nodeid: str) -> Name:
        prefix = getattr(self.config.option, "junitprefix", None)
        parts = mangle_test_address(nodeid)
        return ".".join(([prefix] if prefix else []) + parts[:-1]), str(bin_xml_escape(parts[-1]))

    def name(self, nodeid: str) -> Name:
        return name_of(*self.reported_name(nodeid))

    def path(self, item: Any) -> str:
        return self.path_from_cwd(file_of(item))

    def path_from_cwd(self, file: str) -> str:
        if file not in self.paths:
            try:
                self.paths[file] = os.path.relpath(os.path.realpath(file), self.cwd).replace(os.sep, "/")
            except ValueError:
                # The file is on another drive.
                self.paths[file] = file.replace(os.sep, "/")
        return self.paths[file]

    def listed(self, items: Iterable[Any]) -> list[tuple[str, str, str]]:
        return [(*self.name(item.nodeid), self.path(item)) for item in items]

    def unlisted(self) -> list[tuple[str, str | None]] | None:
        """Each file that was not collected whole, with the classname of its functions if that can be told."""
        files = self.listing.unlisted()
        if files is None:
            return None
        nodeids = {file: self.listing.nodeid(file) for file in files}
        return [(self.path_from_cwd(file), nodeid and self.name(f"{nodeid}::f")[0]) for file, nodeid in nodeids.items()]

    def runs(self, item: Any, name: Name) -> bool | None:
        """None for a case that no report has named yet."""
        files = self.known.get(name, {})
        for file in (self.path(item), ""):
            if file in files:
                return files[file]
        # With junit_family=xunit1, the report has a file of its own.
        return files.get(item.location[0]) if files else None

    def renamed_families(self, names: Collection[Name]) -> set[Name]:
        """The skipped families whose ids change with every run: they have as many cases as before, under new names."""
        before = Counter(map(family_of, self.known))
        now = Counter(map(family_of, names))
        return {family for family in self.skipped_families if now[family] == before[family]} - {
            family_of(name) for name in names if name in self.known
        }

    @pytest.hookimpl(optionalhook=True)
    def pytest_configure_node(self, node: Any) -> None:
        """pytest-xdist starts a worker."""
        node.workerinput["testplan_start"] = self.start
        # Every worker then runs every test.
        node.workerinput["testplan_each"] = self.config.option.dist == "each"

    @pytest.hookimpl(hookwrapper=True, trylast=True)
    def pytest_make_collect_report(self, collector: Any) -> Generator[None, Any, None]:
        """Sees every item of a module or class, before node ids, -k, -m or --deselect choose among them."""
        outcome = yield
        if outcome.excinfo is None:
            report = outcome.get_result()
            self.listing.note(collector, report)
            self.collected.update((node.nodeid, node) for node in report.result if isinstance(node, pytest.Item))
            if report.skipped and isinstance(collector, pytest.Module):
                self.skipped_modules.append(collector)

    def note_skipped(self, module: Any) -> None:
        try:
            source = SkippedModule(module, self.collected.values())
        except (OSError, SyntaxError, ValueError):
            return
        path = self.path(module)
        for name in map(self.name, source.tests(source.tree.body, module.nodeid)):
            files = self.known.get(name, {})
            if files.get(path, files.get("", True)):
                self.unloaded[name] = path

    @pytest.hookimpl(hookwrapper=True, tryfirst=True)
    def pytest_collection_modifyitems(self, items: list[Any]) -> Generator[None, Any, None]:
        """Comes after the user's own filters, and before pytest-xdist hands out the items."""
        yield
        for module in self.skipped_modules:
            self.note_skipped(module)
        cases: dict[Name, list[Any]] = {}
        for item in items:
            cases.setdefault(self.name(item.nodeid), []).append(item)
        wanted = {family_of(name) for name, files in self.known.items() if any(files.values())}
        # If a wanted function is missing, it may have been renamed, so unknown cases run. New parameters always do.
        is_closed = self.by == "inclusion" and wanted.issubset(map(family_of, cases))
        renamed = self.renamed_families(cases) - wanted
        unwanted, shared = set(), []
        for name, found in cases.items():
            for item in found:
                runs = False if family_of(name) in renamed else self.runs(item, name)
                if runs or (runs is None and (not is_closed or family_of(name) in wanted)):
                    continue
                # Different tests that share a name all run: one of them may be new.
                if any(other.nodeid != item.nodeid for other in found):
                    shared.append(item)
                else:
                    unwanted.add(item)
        needed = needed_by_others(items, unwanted, self.config.option)
        self.filtered_by_us = unwanted - needed

        chosen = set(items)
        chosen_ids = {item.nodeid for item in items}
        filtered_by_user = [
            item for item in self.collected.values() if item not in chosen and item.nodeid not in chosen_ids
        ]
        if self.filtered_by_us:
            self.config.hook.pytest_deselected(items=[item for item in items if item in self.filtered_by_us])
            items[:] = [item for item in items if item not in self.filtered_by_us]
        self.facts["collection"] = {
            "kept": self.listed(items),
            "filteredByUs": self.listed(self.filtered_by_us),
            "filteredByUser": self.listed(filtered_by_user),
            "shared": self.listed(shared),
            "needed": self.listed(needed),
            "unloaded": [(*name, path) for name, path in self.unloaded.items()],
            "unlisted": self.unlisted(),
        }
        self.save()

    @pytest.hookimpl(hookwrapper=True, tryfirst=True)
    def pytest_runtest_makereport(self) -> Generator[None, Any, None]:
        """Sees each try of a test, also the tries that a plugin for retries keeps out of the report."""
        outcome = yield
        if outcome.excinfo is None and outcome.get_result().outcome not in ("passed", "skipped"):
            self.stumbled.add(outcome.get_result().nodeid)

    def pytest_runtest_logstart(self, nodeid: str) -> None:
        """A test that is tried again has not finished."""
        self.finished.discard(nodeid)

    def pytest_runtest_logreport(self, report: Any) -> None:
        # Only the report of a subtest has a `context`.
        if report.when == "call" and report.passed and not hasattr(report, "context"):
            self.passed.add(report.nodeid)
        if report.outcome not in ("passed", "skipped"):
            self.stumbled.add(report.nodeid)
        elif hasattr(report, "wasxfail"):
            self.caveats[report.nodeid] = "expectedFailure"
        elif report.skipped and hasattr(report, "context"):
            self.caveats[report.nodeid] = "skippedSubtests"
        if report.when == "teardown":
            self.finished.add(report.nodeid)

    def pytest_sessionfinish(self, session: Any) -> None:
        caveats = {**dict.fromkeys(self.stumbled, "retried"), **self.caveats}
        self.facts["caveats"] = [(*self.name(nodeid), caveat) for nodeid, caveat in caveats.items()]
        never_passed = set(map(self.name, self.stumbled)) - set(map(self.name, self.passed))
        self.facts["neverPassed"] = sorted(never_passed)
        self.facts["hasStopped"] = bool(session.shouldfail)
        runs_copies = getattr(self.config.option, "dist", None) == "each"
        self.facts["lacksCopies"] = runs_copies and session.exitstatus == pytest.ExitCode.INTERRUPTED
        self.facts["finished"] = len({self.name(nodeid) for nodeid in self.finished})
        self.save()
        # Exit code 5, "no tests", would stop a script if our filter has left nothing for this start.
        if session.exitstatus == 5 and (self.filtered_by_us or self.workers_have_filtered()):
            session.exitstatus = 0

    def workers_have_filtered(self) -> bool:
        facts = read(self.starts, f"{self.start}.gw0.json") or {}
        return bool(facts.get("collection", {}).get("filteredByUs"))

    def pytest_unconfigure(self) -> None:
        self.save()
        if not self.was_busy:
            os.environ.pop(BUSY, None)
