"""Files that a visitor sends. They stay in memory, and only for the one request."""

from __future__ import annotations

import base64
import io
import zlib
from typing import IO, NamedTuple

import flask
from werkzeug.exceptions import BadRequest, RequestEntityTooLarge

#: For the files of one check together.
DEFAULT_UPLOAD_LIMIT = 25_000_000
_ROOM_FOR_HEADERS = 100_000


def request_limit(upload_limit: int) -> int:
    """The largest request, which is that of a packed file: Base64 adds a third to its size."""
    return upload_limit * 3 // 2 + _ROOM_FOR_HEADERS


def upload_limit() -> int:
    limit: int = flask.current_app.config["UPLOAD_LIMIT"]
    return limit


class InMemoryRequest(flask.Request):
    """A request whose files never go to a temporary file, as Werkzeug's large ones do."""

    def _get_file_stream(self, *args: object, **kwargs: object) -> IO[bytes]:
        return io.BytesIO()


class Upload(NamedTuple):
    """One file, with its name on the visitor's computer."""

    name: str
    data: bytes

    def packed(self) -> str:
        """The content as text for a hidden field, from which a download can be made later."""
        return base64.urlsafe_b64encode(zlib.compress(self.data, 1)).decode()


def uploaded(field: str) -> list[Upload]:
    """The files that were chosen in a field of the form."""
    found = []
    for file in flask.request.files.getlist(field):
        if file.filename:
            name = file.filename.replace("\\", "/").rpartition("/")[2]
            found.append(Upload(name, file.read()))
    return found


def unpacked(name: str, packed: str) -> Upload:
    """The file that `Upload.packed` wrote."""
    try:
        compressed = base64.urlsafe_b64decode(packed)
        unpacker = zlib.decompressobj()
        upload = Upload(name, unpacker.decompress(compressed, upload_limit() + 1))
    except (ValueError, zlib.error):
        raise BadRequest from None
    check_size([upload])
    if not unpacker.eof:
        raise BadRequest
    return upload


def check_size(uploads: list[Upload]) -> None:
    if sum(len(upload.data) for upload in uploads) > upload_limit():
        raise RequestEntityTooLarge
