"""Runs the recipes of the manual's page on large files, the last on a cluster of processes."""

import json
import re
import shutil
import subprocess
import sys
from decimal import Decimal

import pyarrow.parquet as pq
import pytest

from tests.test_tutorial import ENVIRONMENT, REPOSITORY, run_commands, run_python

PAGE = (REPOSITORY / "docs/large-files.md").read_text("utf-8")
BUILD, VALIDATE = re.findall(r"^```console\n(.*?)^```", PAGE, re.M | re.S)
*STREAMING, GATHER = re.findall(r"^```python\n(.*?)^```", PAGE, re.M | re.S)
#: Runs the recipe with workers that die: once on `unlucky.xml`, and every time on `fatal.xml`.
DRIVER = """
import json, os
from pathlib import Path

import dask, distributed.utils

# Dask would look up the route to a public address to learn its own. Workers run this line too.
distributed.utils._get_ip = lambda *_, **__: "127.0.0.1"


def check_or_die(path, parts):
    import gather

    if path.name == "fatal.xml" or (path.name == "unlucky.xml" and not Path("died").exists()):
        if path.name == "unlucky.xml":
            Path("died").touch()
        os._exit(1)
    return gather.check(path, parts)


if __name__ == "__main__":
    import gather

    gather.check = check_or_die
    # The fewest retries with which `unlucky.xml` passes even if it first runs in its last try.
    dask.config.set({"distributed.scheduler.allowed-failures": 1})
    options = {"host": "127.0.0.1", "n_workers": 2, "threads_per_worker": 1}
    scheduler = {"dashboard": False, "dashboard_address": "127.0.0.1:0"}
    with distributed.Client(**options, scheduler_kwargs=scheduler) as client:
        refused = gather.gather(client, Path("inbox"), Path("tables"))
    print(json.dumps({path.name: messages for path, messages in refused.items()}))
"""


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("large")
    shutil.copy(REPOSITORY / "examples/large/feed.xsd", folder)
    run_commands(BUILD, folder)
    return folder


def test_the_streaming_recipes_work(folder):
    run_python("\n".join(STREAMING), folder)
    assert (folder / "feed.xml").read_text().endswith("<Count>20000</Count>\n</Feed>\n")
    run_commands(VALIDATE, folder)


def test_a_folder_is_gathered_despite_a_bad_file_and_dying_workers(folder):
    (folder / "inbox").mkdir()
    lines = {
        "a": "<Price>1.5</Price>",
        "b": "<Price>1234.125</Price><Note>new</Note>",
        "bad": "<Price>1,5</Price>",
        "fatal": "<Price>2</Price>",
        "unlucky": "<Price>3</Price>",
    }
    for name, rest in lines.items():
        (folder / f"inbox/{name}.xml").write_text(
            "<Feed><Header><Supplier>Acme</Supplier></Header>\n"
            f"<Line><Sku>{name}</Sku>{rest}</Line><Count>1</Count></Feed>"
        )
    (folder / "gather.py").write_text(GATHER)
    (folder / "driver.py").write_text(DRIVER)
    command = [sys.executable, "driver.py"]
    done = subprocess.run(
        command, cwd=folder, env=ENVIRONMENT, capture_output=True, text=True, timeout=600
    )
    assert done.returncode == 0, done.stderr
    refused = json.loads(done.stdout)
    assert list(refused) == ["bad.xml", "fatal.xml"]
    assert "bad.xml:2: error value." in refused["bad.xml"][0]
    assert refused["fatal.xml"][0].endswith("not checked: KilledWorker")
    assert (folder / "died").exists()
    assert {path.name for path in (folder / "tables").iterdir()} == {"Feed.parquet", "Line.parquet"}
    rows = pq.read_table(folder / "tables/Line.parquet").to_pylist()
    assert sorted((row["Sku"], row["Price"], row["Note"]) for row in rows) == [
        ("a", Decimal("1.5"), None),
        ("b", Decimal("1234.125"), "new"),
        ("unlucky", Decimal(3), None),
    ]
