import re
import subprocess
import sys
from http.client import HTTPConnection

from tests.projects import write_schema


def test_serve_rebuilds_and_survives_a_broken_schema(tmp_path):
    write_schema(tmp_path, '<xs:element name="first" type="xs:int"/>')
    (tmp_path / "xsdpress.toml").write_text('package = "served"\nschema = "schema.xsd"\n')
    command = [sys.executable, "-m", "xsdpress", "serve", "--port", "0"]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
    with subprocess.Popen(command, cwd=tmp_path, text=True, **pipes) as server:

        def wait_for(pattern):
            return next(found for line in server.stdout if (found := re.search(pattern, line)))

        def get(path):
            connection = HTTPConnection("127.0.0.1", port, timeout=30)
            connection.request("GET", path)
            response = connection.getresponse()
            return response.status, response.read().decode()

        def save(body):
            write_schema(tmp_path, body, name="schema.xsd~").replace(tmp_path / "schema.xsd")

        try:
            port = int(wait_for(r"http://127\.0\.0\.1:(\d+)/")[1])
            assert "first" in get("/en/")[1]
            assert get("/../xsdpress.toml")[0] == 404
            save('<xs:element name="first" type="Nowhere"/>')
            wait_for("error: schema.xsd:2")
            status, page = get("/en/")
            assert (status, "Nowhere" in page) == (500, True)
            save('<xs:element name="second" type="xs:int"/>')
            wait_for("Built")
            assert "second" in get("/en/")[1]
        finally:
            server.kill()
    assert not (tmp_path / "generated").exists()
