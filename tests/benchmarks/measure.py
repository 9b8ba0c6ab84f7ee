"""Times actions and prints the rows of the benchmark's table."""

import gc
import json
import os
import subprocess
import sys
import time
from pathlib import Path

REPOSITORY = Path(__file__).parents[2]
PACKAGE = REPOSITORY / "generated/python"
SAMPLES = REPOSITORY / "generated/samples"
CBAM, ETS = REPOSITORY / "schema/cbam/cbam.xsd", REPOSITORY / "schema/ets/ets.xsd"
SCRIPTS = Path(sys.executable).parent
ENVIRONMENT = os.environ | {
    "PYTHONPATH": str(PACKAGE),
    "PATH": f"{SCRIPTS}{os.pathsep}{os.defpath}",
}
ENVIRONMENT.pop("PYTHONDONTWRITEBYTECODE", None)


def cpu_time():
    """Seconds of CPU used by this process and by the children that it has waited for."""
    if sys.platform == "win32":
        return time.perf_counter()  # Windows does not count a child's time.
    import resource

    children = resource.getrusage(resource.RUSAGE_CHILDREN)
    return time.process_time() + children.ru_utime + children.ru_stime


def best(*actions, runs=5):
    """The least CPU time of each action. They take turns, so a slow minute slows them alike."""
    times = [[] for _ in actions]
    for _ in range(runs):
        for action, taken in zip(actions, times, strict=True):
            gc.collect()
            start = cpu_time()
            result = action()
            taken.append(cpu_time() - start)
            del result
    return [min(taken) for taken in times]


def row(what, ours, theirs, peer, target, unit="s"):
    """`target` is `≥ n` for a speed-up and `≤ n` for a cost."""
    sign, limit = target.split()
    ratio = theirs / ours if sign == "≥" else ours / theirs
    missed = (
        "" if (ratio >= float(limit) if sign == "≥" else ratio <= float(limit)) else " (missed)"
    )
    result = f"{ratio:.1f}× {'as fast' if sign == '≥' else 'as much'}"
    cells = (what, f"{ours:.3g} {unit}", f"{peer}: {theirs:.3g} {unit}", result, target + missed)
    print(f"| {' | '.join(cells)} |", flush=True)


def run(*command, cwd=None):
    return subprocess.run(
        list(map(str, command)), cwd=cwd, env=ENVIRONMENT, check=True, capture_output=True
    ).stdout


def corpus(reference):
    """The corpus's manifest by name, each entry with its `folder` and `xsd`. Empty without one."""
    if reference is None:
        return {}
    entries = json.loads((reference / "corpus/manifest.json").read_text("utf-8"))
    for entry in entries:
        entry["folder"] = (reference / "corpus" / entry["name"]).resolve()
        entry["xsd"] = entry["folder"] / entry["entry"]
    return {entry["name"]: entry for entry in entries}
