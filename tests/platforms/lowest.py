"""Tries the lowest declared version of each dependency: `python -m tests.platforms.lowest`.

With them the generator must give the committed output, and the tests below must pass.
"""

import os
import subprocess
import sys
import tomllib
import venv
from pathlib import Path
from tempfile import TemporaryDirectory

from packaging.requirements import Requirement
from packaging.version import Version

REPOSITORY = Path(__file__).parents[2]
TESTS = [
    "tests/cli/test_serve.py",
    "tests/i18n/test_gettext.py",
    "tests/platforms",
    "tests/runtime/cli/test_convert.py",
    "tests/runtime/cli/test_validate.py",
    "tests/runtime/validation/diagnosis/test_findings.py",
    "tests/runtime/validation/test_validator.py",
]


def declared():
    """The dependencies of the generator, and those of the package with all its extras."""
    generator, package = (
        tomllib.loads((REPOSITORY / folder / "pyproject.toml").read_text("utf-8"))["project"]
        for folder in (".", "generated/python")
    )
    texts = generator["dependencies"] + package["dependencies"]
    for extra in package.get("optional-dependencies", {}).values():
        texts += extra
    return [Requirement(text) for text in texts]


def lowest(requirement):
    """Pins a requirement. Two minimums for one library then conflict, as one would go untried."""
    bounds = [one.version for one in requirement.specifier if one.operator in (">=", "==")]
    if not bounds:
        sys.exit(f"{requirement} declares no lowest version")
    extras = f"[{','.join(sorted(requirement.extras))}]" if requirement.extras else ""
    return f"{requirement.name}{extras}=={max(bounds, key=Version)}"


def main():
    pins = sorted(set(map(lowest, declared())))
    print(*pins, flush=True)
    with TemporaryDirectory() as folder:
        venv.create(folder, symlinks=os.name != "nt")
        python = Path(folder, "Scripts/python.exe" if os.name == "nt" else "bin/python")
        pip = [sys.executable, "-m", "pip", "--disable-pip-version-check", "--python", python]
        for command in (
            [*pip, "install", "--quiet", *pins, "pytest", "hypothesis", "-e", "."],
            [python, "-m", "xsdpress", "check"],
            [python, "-m", "pytest", "-q", "-p", "no:cacheprovider", *TESTS],
        ):
            if status := subprocess.run(command, cwd=REPOSITORY).returncode:
                sys.exit(status)


if __name__ == "__main__":
    main()
