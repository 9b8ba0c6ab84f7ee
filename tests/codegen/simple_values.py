"""Values of each simple type that must survive a round trip, as `constructs` has them."""

from tests.codegen.notation import simple, values

SIMPLE_VALUES = {
    "strings": values(
        "~string", "", " a  b ", "&lt;&amp;&gt;]]&gt;&quot;'", "a&#13;&#10;b&#9;", "é\u00a0😀\u2028"
    ),
    "tokens": values("~token", " a \u00a0 b ", "a&#10;b"),
    "decimals": values(
        "~decimal",
        "0.000000004",
        "+01.50",
        "-0",
        ".5",
        "5.",
        " 1 ",
        "1" * 40 + ".000000000000000000001",
    ),
    "integers": values("~integer", "+007", "-0", "9" * 30),
    "floats": values("~double", "1e300", "-INF", "NaN", "0.1", "-0", "1E-7"),
    "booleans": values("~boolean", "1", "false", " true "),
    "dates": values(
        "~date",
        "&#10; 2024-01-01 ",
        "2024-02-29",
        "2024-01-01-03:00",
        "-0044-03-15",
        "12345-01-01Z",
        "0001-01-01",
    ),
    "date times": values(
        "~dateTime",
        "2024-01-01T24:00:00",
        "2024-01-01T01:02:03.000004+14:00",
        "2024-01-01T01:02:03.123456789012Z",
        "2024-01-01T01:02:03.010-00:30",
    ),
    "times": values("~time", "24:00:00", "01:02:03.5Z", "01:02:03.0000000001"),
    "durations": values("~duration", " P1D ", "P1Y2M3DT4H5M6.7S", "-P1D", "PT0S", "PT36H"),
    "years": values("~gYear", " 2024 ", "2024", "2024Z", "-0044", "12345", "2024-03:00"),
    "months": values("~gMonth", "--05", "--05Z", "--05-03:00"),
    "days": values("~gDay", "---05", "---31+01:00"),
    "month days": values("~gMonthDay", "--02-29", "--02-28-03:00"),
    "year months": values("~gYearMonth", "2024-02", "-0001-02Z", "2024-02-03:00"),
    "hexadecimal": values("~hexBinary", "", "0aFF"),
    "base64": values("~base64Binary", "", "aGVs bG8="),
    "lists": values(
        "L", "", " 1  2 ", types='<~simpleType name="L"><~list itemType="~int"/></~simpleType>'
    ),
    "unions": values(
        "U",
        "1",
        "01",
        "true",
        "2024-01-01",
        "other",
        "1.50",
        types=(
            '<~simpleType name="U">'
            '<~union memberTypes="~boolean ~int ~date ~decimal ~string"/></~simpleType>'
        ),
    ),
    "codes": values(
        "C",
        "01",
        "1",
        "",
        "a b",
        "A-B",
        "a_b",
        "&lt;",
        "²",
        "None",
        types=simple(
            "C",
            "~string",
            *(
                ("enumeration", v)
                for v in ("01", "1", "", "a b", "A-B", "a_b", "&lt;", "²", "None")
            ),
        ),
    ),
    "numeric codes": values(
        "C",
        "1",
        "01.0",
        "2.50",
        types=simple(
            "C", "~decimal", ("enumeration", "1"), ("enumeration", "1.0"), ("enumeration", "2.5")
        ),
    ),
    "a padded integer": values("P", "007", "120", types=simple("P", "~int", ("pattern", r"\d{3}"))),
    "a signed decimal": values(
        "P", "+07.50", "-00.10", types=simple("P", "~decimal", ("pattern", r"[+\-]\d\d\.\d\d"))
    ),
    "a boolean digit": values("P", "0", "1", types=simple("P", "~boolean", ("pattern", "[01]"))),
    "a time with an offset": values(
        "P",
        "2024-01-01T00:00:00.000+00:00",
        types=simple("P", "~dateTime", ("pattern", r".*\.\d{3}[+\-].*")),
    ),
    "a float with a pattern": values(
        "P", "1.50E2", types=simple("P", "~float", ("pattern", r"\d\.\d\dE\d"))
    ),
}
