"""Runs inside pytest. It writes down each finished case at once, in case pytest is killed before it writes its report.

Under pytest-xdist each worker writes a file of its own. progress.ts has the format.
"""
from __future__ import annotations

import json
import os
import sys
import threading
from collections import Counter
from contextlib import contextmanager
from typing import Any, Callable, Generator, Iterator
from xml.etree import ElementTree

import pytest
from _pytest.junitxml import bin_xml_escape

# Names the fixtures whose teardown only cleans up, so that no pass waits for it.
CLEANUP_FIXTURES = "TESTPLAN_CLEANUP_FIXTURES"
# Waiting for the disk takes longer than a quick test, so we wait once this many seconds of tests are at stake.
UNSYNCED_SECONDS = 0.1
# A test's mocks of these are still in force when its failure is reported.
OPEN, WRITE, SYNC, CLOSE = os.open, os.write, os.fsync, os.close


def is_bookkeeping(finalizer: Any) -> bool:
    """pytest ends every fixture through a finalizer, also one that has no teardown."""
    name = getattr(getattr(finalizer, "func", finalizer), "__qualname__", "")
    return name == "FixtureDef.finish" or "._schedule_finalizers." in name


def message_of(report: Any) -> str:
    """As in pytest's own report."""
    crash = getattr(report.longrepr, "reprcrash", None)
    reason = str(report.longrepr if crash is None else crash.message)
    return reason if report.when == "call" else f'failed on {report.when} with "{reason}"'


class Progress:
    """`played` is the Round of plugin.py."""

    def __init__(self, played: Any, path: str) -> None:
        self.played = played
        self.config = played.config
        self.path: str | None = path
        self.unsynced = 0.0
        self.passes = 0
        self.copies: Counter[Any] = Counter()
        self.watched: set[Any] = set()
        # The teardowns that are still to come for more than one test, and the passes that wait for some of them.
        self.teardowns: set[object] = set()
        self.waiting: dict[frozenset[object], list[Any]] = {}
        # Of the test that is running.
        self.item: Any = None
        self.reports: list[Any] = []
        self.has_error = False
        self.has_teardown_raised = False
        if not played.worker:
            self.append({"args": [str(arg) for arg in self.config.invocation_params.args]}, UNSYNCED_SECONDS)

    def append(self, line: Any, seconds: float) -> None:
        if self.path is None:
            return
        self.unsynced += seconds
        try:
            descriptor = OPEN(self.path, os.O_WRONLY | os.O_APPEND | os.O_CREAT, 0o666)
            try:
                WRITE(descriptor, (json.dumps(line) + "\n").encode())
                if self.unsynced >= UNSYNCED_SECONDS:
                    SYNC(descriptor)
                    self.unsynced = 0
            finally:
                CLOSE(descriptor)
        except OSError as error:
            print(f"testplan cannot write to {self.path}, so a kill would lose results: {error}", file=sys.stderr)
            self.path = None

    def write(self, cases: list[Any], seconds: float) -> None:
        suite = ElementTree.Element("testsuite", name=self.config.getini("junit_suite_name"))
        suite.extend(cases)
        self.append({"xml": ElementTree.tostring(suite, encoding="unicode")}, seconds)

    def case(self, report: Any) -> Any:
        classname, name = self.played.reported_name(report.nodeid)
        counts_all = self.config.getini("junit_duration_report") == "total"
        seconds = sum(getattr(one, "duration", 0) for one in self.reports if counts_all or one.when == "call")
        file = report.location[0] if self.config.getini("junit_family") != "xunit2" else ""
        # A namesake keeps the path by which earlier reports told it apart.
        if set(self.played.known.get(self.played.name(report.nodeid), ())) - {"", file}:
            file = self.played.path(self.item)
        return ElementTree.Element("testcase", classname=classname, name=name, file=file, time=f"{seconds:.3f}")

    def watch(self, owner: Any) -> None:
        """Keeps count of the teardowns of a fixture's request, or of a class, module, package or session."""
        add = owner.addfinalizer

        def addfinalizer(finalizer: Callable[[], object]) -> None:
            if not is_bookkeeping(finalizer):
                teardown = object()
                self.teardowns.add(teardown)
                # Finalizers run in reverse order.
                add(lambda: self.teardowns.discard(teardown))
                finalizer = self.watched_for_failure(finalizer)
            add(finalizer)

        owner.addfinalizer = addfinalizer

    def watched_for_failure(self, finalizer: Callable[[], object]) -> Callable[[], object]:
        """pytest blames the last test for a shared teardown, but each test that has passed by then may be the cause."""
        passes_before = self.passes

        def finalize() -> object:
            __tracebackhide__ = True
            try:
                return finalizer()
            except BaseException:
                self.teardown_failed(self.passes > passes_before)
                raise

        return finalize

    def teardown_failed(self, follows_passes: bool) -> None:
        self.has_teardown_raised = True
        if follows_passes:
            self.append({"sharedTeardownFailed": True}, UNSYNCED_SECONDS)

    @contextmanager
    def watching(self, owner: Any, name: str) -> Iterator[None]:
        """Takes a call of this hook for exceptions as a failed teardown. Python 3.7 has neither hook."""
        hook: Any = getattr(owner, name, None)

        def watched(details: Any) -> None:
            self.teardown_failed(self.passes > 0)
            hook(details)

        setattr(owner, name, watched)
        try:
            yield
        finally:
            setattr(owner, name, hook)

    def pytest_collection_finish(self, session: Any) -> None:
        self.copies = Counter(self.played.name(item.nodeid) for item in session.items)

    @pytest.hookimpl(hookwrapper=True)
    def pytest_fixture_setup(self, fixturedef: Any, request: Any) -> Generator[None, Any, None]:
        only_clean_up = os.environ.get(CLEANUP_FIXTURES, "").replace(",", " ").split()
        if request.scope != "function" and fixturedef.argname not in only_clean_up:
            self.watch(request)
        yield

    @pytest.hookimpl(hookwrapper=True, tryfirst=True)
    def pytest_runtest_makereport(self) -> Generator[None, Any, None]:
        """A teardown fails in the test that happens to come last, or in the set-up of the next."""
        outcome = yield
        if outcome.excinfo is None and outcome.get_result().when != "call":
            self.has_error |= outcome.get_result().outcome not in ("passed", "skipped")

    def pytest_runtest_logreport(self, report: Any) -> None:
        # The main process of pytest-xdist runs no test, and hears of those that its workers have written down.
        if self.item is None:
            return
        self.reports.append(report)
        if report.failed and not hasattr(report, "wasxfail"):
            case = self.case(report)
            tag = "failure" if report.when == "call" else "error"
            failure = ElementTree.SubElement(case, tag, message=str(bin_xml_escape(message_of(report))))
            failure.text = str(bin_xml_escape(str(report.longrepr)))
            self.write([case], UNSYNCED_SECONDS)

    @pytest.hookimpl(hookwrapper=True, tryfirst=True)
    def pytest_runtest_protocol(self, item: Any) -> Generator[None, Any, None]:
        """Surrounds all tries of a test."""
        for parent in set(item.listchain()[:-1]) - self.watched:
            self.watched.add(parent)
            self.watch(parent)
        self.item, self.reports, self.has_error, self.has_teardown_raised = item, [], False, False
        outcome = yield
        if outcome.excinfo is not None:
            return
        self.passes += not any(report.failed for report in self.reports)
        if self.has_passed(item):
            self.waiting.setdefault(frozenset(self.teardowns), []).append(self.case(self.reports[-1]))
        self.release()

    @pytest.hookimpl(hookwrapper=True, tryfirst=True)
    def pytest_sessionfinish(self) -> Generator[None, Any, None]:
        """After an interrupt or -x, pytest runs the remaining teardowns here, and reports no stray exception."""
        if not self.teardowns:
            yield
            return
        with self.watching(sys, "unraisablehook"), self.watching(threading, "excepthook"):
            outcome = yield
        if outcome.excinfo is None:
            self.release()

    def release(self) -> None:
        """Writes the passes whose last teardown has ended well, and drops those whose teardown may have failed."""
        for awaited in list(self.waiting):
            if awaited <= self.teardowns and awaited:
                continue
            cases = self.waiting.pop(awaited)
            if self.has_error or self.has_teardown_raised:
                continue
            if awaited & self.teardowns:
                self.waiting.setdefault(awaited & self.teardowns, []).extend(cases)
            else:
                self.write(cases, sum(float(case.get("time")) for case in cases))

    def has_passed(self, item: Any) -> bool:
        """Whether the report will show a plain pass under this name, and nothing else."""
        return (
            {report.when for report in self.reports} == {"setup", "call", "teardown"}
            and all(report.passed and report.nodeid == item.nodeid for report in self.reports)
            and item.nodeid not in self.played.stumbled
            and item.nodeid not in self.played.caveats
            and self.copies[self.played.name(item.nodeid)] == 1
            and not getattr(self.config, "workerinput", {}).get("testplan_each")
            # With this fixture a test can rename itself.
            and "record_xml_attribute" not in getattr(item, "fixturenames", ())
            # A plugin's collector may have a teardown that is no finalizer.
            and all(type(parent).teardown is pytest.Collector.teardown for parent in item.listchain()[:-1])
        )
