"""Serves the check page with waitress, set up so that no upload or answer reaches the disk."""

from __future__ import annotations

import io
import logging
import sys
from typing import Any

import flask
from waitress.channel import HTTPChannel
from waitress.parser import HTTPRequestParser
from waitress.server import BaseWSGIServer, create_server

from .uploads import request_limit


class _RequestBody:
    """Holds a request's body in memory. Past the limit it only counts, so the page can say so."""

    def __init__(self, limit: int) -> None:
        self._file = io.BytesIO()
        self._limit = limit
        self._length = 0

    def __len__(self) -> int:
        return self._length

    def append(self, data: bytes) -> None:
        self._length += len(data)
        if self._length <= self._limit:
            self._file.write(data)

    def getfile(self) -> io.BytesIO:
        self._file.seek(0)
        return self._file

    def close(self) -> None:
        self._file.close()


def listen(app: flask.Flask, host: str, port: int) -> tuple[Any, int]:
    """Returns a server that is ready to `run`, and its port. Raises OSError or ValueError."""
    limit = request_limit(app.config["UPLOAD_LIMIT"])

    class InMemoryParser(HTTPRequestParser):
        """Reads a request into a `_RequestBody`, where waitress would use a temporary file."""

        def parse_header(self, header_plus: bytes) -> None:
            super().parse_header(header_plus)
            receiver: Any = self.body_rcv
            if receiver is not None:
                receiver.buf = _RequestBody(limit)

    class InMemoryChannel(HTTPChannel):
        """A connection that uses that parser."""

        parser_class = InMemoryParser

    # It warns whenever a request has to wait for its turn.
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    sockets: dict[int, Any] = {}
    server = create_server(
        app,
        map=sockets,
        host=host,
        port=port,
        outbuf_overflow=sys.maxsize,
        max_request_body_size=sys.maxsize,
    )
    listeners: list[Any] = [one for one in sockets.values() if isinstance(one, BaseWSGIServer)]
    for listener in listeners:
        listener.channel_class = InMemoryChannel
    return server, int(listeners[0].effective_port)
