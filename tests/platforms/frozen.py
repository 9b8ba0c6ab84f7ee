"""Freezes a program with PyInstaller, with no flags: `python -m tests.platforms.frozen`.

It uses all of carbonxml, and an XSD 1.1 package, whose engine has data of its own.
"""

import os
import shutil
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from tests.projects import write_schema

DISTRIBUTION = Path(__file__).parents[2] / "generated/python"
EVEN = """<xs:element name="n"><xs:simpleType><xs:restriction base="xs:int">
<xs:assertion test="$value mod 2 = 0"/></xs:restriction></xs:simpleType></xs:element>"""
USE_EVEN = """
import even

assert even.loads("<n>2</n>").value == 2
assert even.validate(b"<n>3</n>").findings
print("XSD 1.1 is checked.")
"""


def main():
    with TemporaryDirectory() as temporary:
        folder = Path(temporary)
        environment = os.environ | {"PYTHONPATH": str(folder / "installed")}

        def module(*arguments):
            command = [sys.executable, "-m", *arguments]
            done = subprocess.run(command, cwd=folder, env=environment, capture_output=True)
            if done.returncode:
                sys.exit(done.stderr.decode())

        module("xsdpress", "build", write_schema(folder, EVEN), "--package=even", "--out=out")
        offline = ("--no-deps", "--no-index", "--no-build-isolation")
        module("pip", "install", *offline, "--target=installed", DISTRIBUTION, "out/python")
        program = Path(__file__).with_name("program.py").read_text("utf-8")
        (folder / "program.py").write_text(program + USE_EVEN, "utf-8")
        module("PyInstaller", "program.py")
        shutil.rmtree(folder / "installed")
        (folder / "work").mkdir()
        command = [folder / "dist/program/program", DISTRIBUTION / "carbonxml"]
        sys.exit(subprocess.run(command, cwd=folder / "work").returncode)


if __name__ == "__main__":
    main()
