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
    for name in ("testplan_listing", "testplan_progress", __name__):
        file = "plugin.py" if name == __name__ else name + ".py"
        source = globals()["__loader__"].get_data(os.path.join(archive, "testplan", file))
        # Coverage tools pass over code that has no file.
        module = types.ModuleType(name, "PYTEST_DONT_REWRITE")
        exec(compile(source, "<testplan>", "exec"), vars(module))
        vars(module)["FOLDER"] = os.path.dirname(archive)
        sys.modules[name] = module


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
