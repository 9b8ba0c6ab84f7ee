"""Packs the distribution as a wheel, which pip installs with no build tool."""

from __future__ import annotations

import base64
import csv
import hashlib
import io
import re
import tomllib
from typing import Any

from ...errors import InputError
from ...project.archives import archive
from ...project.config import Config
from ...project.context import Files, in_folder

_WHEEL = b"Wheel-Version: 1.0\nGenerator: xsdpress\nRoot-Is-Purelib: true\nTag: py3-none-any\n"
#: The fields of core metadata, by their key in pyproject.toml.
_FIELDS = {
    "name": "Name",
    "version": "Version",
    "description": "Summary",
    "license": "License-Expression",
    "requires-python": "Requires-Python",
}


def emit_wheel(config: Config, distribution: Files) -> Files:
    """Returns the one file. Its metadata is that of the distribution's pyproject.toml."""
    try:
        written = tomllib.loads(distribution["pyproject.toml"].decode()).get("project", {})
    except tomllib.TOMLDecodeError as error:
        cause = f"the template does not give valid TOML: {error}"
        raise InputError("python/pyproject.toml.jinja", cause) from None
    project = {"name": config.package, "version": config.version} | written
    stem = f"{re.sub(r'[-_.]+', '_', project['name']).lower()}-{project['version']}"
    info = {
        "METADATA": _metadata(project).encode() + distribution["README.md"],
        "WHEEL": _WHEEL,
        "entry_points.txt": _entry_points(project).encode(),
    }
    if "LICENSE" in distribution:
        info["licenses/LICENSE"] = distribution["LICENSE"]
    files = {path: data for path, data in distribution.items() if "/" in path}
    files |= in_folder(f"{stem}.dist-info", info)
    record = f"{stem}.dist-info/RECORD"
    files[record] = _record(files, record)
    return {f"{stem}-py3-none-any.whl": archive(files, compressed=True)}


def _metadata(project: dict[str, Any]) -> str:
    """The headers of METADATA, and the blank line before its description."""
    lines = ["Metadata-Version: 2.4", "Description-Content-Type: text/markdown"]
    for key, field in _FIELDS.items():
        if isinstance(project.get(key), str):
            lines.append(f"{field}: {project[key]}")
    lines += [f"Requires-Dist: {one}" for one in project.get("dependencies", [])]
    for extra, requirements in project.get("optional-dependencies", {}).items():
        lines.append(f"Provides-Extra: {extra}")
        for requirement in requirements:
            name, _, marker = requirement.partition(";")
            condition = f"({marker.strip()}) and " if marker else ""
            lines.append(f'Requires-Dist: {name}; {condition}extra == "{extra}"')
    return "\n".join(lines) + "\n\n"


def _entry_points(project: dict[str, Any]) -> str:
    groups = {"console_scripts": project.get("scripts", {}), **project.get("entry-points", {})}
    lines = []
    for group, entries in groups.items():
        lines.append(f"[{group}]")
        lines += [f"{name} = {target}" for name, target in entries.items()]
    return "\n".join(lines) + "\n"


def _record(files: Files, own_path: str) -> bytes:
    text = io.StringIO()
    rows = csv.writer(text, lineterminator="\n")
    for path, data in sorted(files.items()):
        digest = base64.urlsafe_b64encode(hashlib.sha256(data).digest()).rstrip(b"=")
        rows.writerow([path, f"sha256={digest.decode()}", len(data)])
    rows.writerow([own_path, "", ""])
    return text.getvalue().encode()
