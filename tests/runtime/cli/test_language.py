import json

import pytest

ENGLISH = ("Usage", "Options", "Error", "Show ", "default:", " the ", "Try ", "integer")


@pytest.mark.parametrize("before", [True, False])
@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (["validate", "--help"], "Verifica documentos"),
        (["convert", "-h"], "uma codificação"),
        (["sample", "-h"], "[NOME]"),
        (["explain", "-h"], "[ASSUNTO]"),
        (["--help"], "Comandos:"),
        (["validate"], "Falta o argumento 'CAMINHO...'"),
        (["validate", "a", "--strikt"], "Você quis dizer"),
        (["validate", "a", "--max-depth", "x"], "não é um número inteiro válido"),
        (["validate", "a", "--format", "x"], "não está entre"),
        (["convert", "a", "--indent", "2", "--compact"], "não as duas"),
        (["convert", "a", "--encoding", "x"], "informe uma codificação"),
        (["validar"], "não existe"),
    ],
)
def test_help_and_usage_errors_follow_lang(run, arguments, said, before):
    output = run(*(["--lang", "pt", *arguments] if before else [*arguments, "--lang=pt"])).output
    assert said in " ".join(output.split())
    assert [word for word in ENGLISH if word in output] == []
    assert "Usage:" in run(*arguments).output


def test_what_programs_read_stays(run, order):
    path = str(order("a.xml", "x"))
    first_line = run("--lang", "pt", "validate", path).output.splitlines()[0]
    assert " error" in first_line
    assert run("--lang", "pt", "validate", path).output == run("validate", path, "--lang=pt").output
    report = run("--lang", "pt", "validate", path, "--format", "json").stdout
    assert '"severity": "error"' in json.dumps(json.loads(report))


def test_an_unknown_language_is_a_usage_error(run):
    result = run("--lang", "xx", "explain")
    assert (result.exit_code, "no language 'xx'" in result.output) == (2, True)


@pytest.mark.parametrize(
    "text",
    [
        "<?xml version=“1.0” encoding=“UTF-8”?>\n<Order/>",
        "<Order xmlns=”urn:sales:2”/>",
        '<Order xmlns="urn:sales:2”>\n<Line/></Order>',
        "<Order\nxmlns=‘urn:sales:2’/>",
        '{"Order": {“Line”: []}}',
    ],
)
def test_curly_quotes_get_a_plain_message(run, text):
    assert "straight quotes" in run("convert", "-", stdin=text).output


def test_curly_quotes_in_text_are_not_blamed(run):
    output = run("validate", "-", stdin='<Order a="b=“c”">x=“y”</Other>').output
    assert "still open" in output
