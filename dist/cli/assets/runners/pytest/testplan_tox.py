"""A plugin for tox 3 and 4. tox hides PYTHONPATH from its commands, so this hands them our archive.

Any Python must be able to read this file, so it has type comments in place of annotations.
"""
import os

import pluggy

MYPY = False
if MYPY:
    from typing import Any

ARCHIVE = os.path.dirname(__file__)
# An optional hook is no error in the version of tox that lacks it.
hook = pluggy.HookimplMarker("tox")(optionalhook=True)


def hand_over(variables):
    # type: (Any) -> None
    theirs = variables.get("PYTHONPATH")
    variables["PYTHONPATH"] = ARCHIVE + os.pathsep + theirs if theirs else ARCHIVE


@hook
def tox_runtest_pre(venv):
    # type: (Any) -> None
    config = venv.envconfig
    if "PYTHONPATH" in config.setenv or "PYTHONPATH" not in config.passenv:
        hand_over(config.setenv)


@hook
def tox_before_run_commands(tox_env):
    # type: (Any) -> None
    hand_over(tox_env.environment_variables)
