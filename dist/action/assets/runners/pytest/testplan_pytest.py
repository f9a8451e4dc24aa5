"""Loads plugin.py into pytest, if pytest and Python are versions that it can drive.

Any Python must be able to read this file, so it has type comments in place of annotations.
"""
import os
import sys
import types


def load():  # pragma: no cover
    # type: () -> None
    import pytest

    if sys.version_info < (3, 7) or int(pytest.__version__.split(".")[0]) < 6:
        return
    archive = os.path.dirname(__file__)
    source = globals()["__loader__"].get_data(os.path.join(archive, "testplan", "plugin.py"))
    # Coverage tools pass over code that has no file.
    plugin = types.ModuleType(__name__, "PYTEST_DONT_REWRITE")
    exec(compile(source, "<testplan>", "exec"), vars(plugin))
    vars(plugin)["FOLDER"] = os.path.dirname(archive)
    sys.modules[__name__] = plugin


def leave_coverage():  # pragma: no cover
    # type: () -> None
    """`coverage run` starts before pytest, and has taken this file for one of the user's."""
    measured = sys.modules["coverage"].Coverage.current()._collector.data
    measured.pop(os.path.realpath(__file__), None)


for step in (load, leave_coverage):  # pragma: no cover
    try:
        step()
    except Exception:
        # Without the plugin every test runs, and the planner says so.
        pass
