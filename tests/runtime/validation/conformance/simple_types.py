"""Cases of simple values."""

from .notation import builtin, facet, list_of, restriction, union, values


def pattern(text, valid, invalid):
    return facet("string", "pattern", text, valid, invalid)


TWO_DIGITS = union("U", "xs:string") + restriction("D", "U", '<pattern value="[0-9]{2}"/>')
ONE_OR_TRUE = union("U", "xs:int xs:boolean") + restriction(
    "D", "U", '<enumeration value="1"/><enumeration value="true"/>'
)

BOTH_VERSIONS = {
    "negated category in a class": pattern(r"[\P{Lu}_]+", ["ab_", "1"], ["aB"]),
    "negated category in a negated class": pattern(r"[^\P{Lu}]+", ["AB"], ["a"]),
    "negated block in a class": pattern(r"[\P{IsBasicLatin}x]", ["é", "x"], ["y"]),
    "negated subtraction": pattern("[b-y-[^c-e]]", ["c"], ["b", "a", "f"]),
    "nested subtraction": pattern("[a-z-[c-m-[e]]]", ["a", "e"], ["c", "m"]),
    "subtraction from a negated class": pattern("[^a-c-[x]]", ["d"], ["a", "x"]),
    "subtracted escape": pattern(r"[\w-[\d]][\d-[\D]][a-z-[\P{Ll}]]", ["a1b"], ["11b"]),
    "hyphen after a range": pattern("[b-d-+]+", ["b-+"], ["a", ","]),
    "range from an escape": pattern(r"[\--/][\t-\r][\[-\]]", [".&#10;\\"], ["a&#10;\\"]),
    "range to an escape": pattern(r"[*-\-]", ["+", "-"], ["."]),
    "classes that overlap": pattern(r"\P{Lu}*[a-z]\D?x", ["abx", "ax"], ["Ax"]),
    "negated classes that overlap": pattern(r"[^a]*[^b]", ["a", "cc", "bca"], ["b", "aa"]),
    "nested counts": pattern("(a{1,2}){2}b", ["aab", "aaab", "aaaab"], ["ab", "aaaaab"]),
    "counted optional": pattern("(a?b?){2,3}", ["", "a", "ababab"], ["aaaa"]),
    "counted choice": pattern("(a|b{2}){0,2}c", ["c", "abbc", "bbbbc"], ["bc", "aaac"]),
    "counted empty branch": pattern("(a|){2}b", ["b", "ab", "aab"], ["aaab"]),
    "count of zero": pattern("a{0}b(c){0,0}", ["b"], ["ab", "bc"]),
    "count after a star": pattern("(a*b){2}a{2,}", ["bbaa", "abaabaaa"], ["baa", "bba"]),
    "unassigned characters": pattern(r"\p{Cn}\P{Cn}", ["&#x378;a"], ["aa"]),
    "private use": pattern(r"\p{Co}\p{C}\W", ["&#xE001;&#xE002;&#xE003;"], ["aaa"]),
    "ideographs": pattern(r"\p{Lo}\p{L}\w", ["中中中", "&#x20001;각각"], ["111"]),
    "branches with counts": pattern(r"\d{3}|\d{5}", ["123", "12345"], ["1234", "1234567"]),
    "branches in one group": pattern(r"([|(]{3}|[|(]{5})", ["|(|", "((((("], ["(((((((", ""]),
    "stray characters in Base64": builtin(
        "base64Binary", ["YQ==", " Y Q&#10;==", ""], ["YQ-==", "cG90----", "data:YQ=="]
    ),
    "bare exponent of a double": builtin("double", ["1e1", "1.E-1"], ["1e", "1.E+", " 1e- "]),
    "bare exponent in a list": values(list_of("T", "xs:float"), ["1e1 2"], ["1e 2", "1 2E"]),
    "bare exponent in a union": values(union("T", "xs:float xs:hexBinary"), ["1e"], ["1.e"]),
    "bare point in a duration": builtin("duration", ["PT1.5S"], ["PT1.S", "PT.5S"]),
    "patterned double": facet("double", "pattern", r"\d\.\d\dE\d", ["1.50E2"], ["150"]),
    "patterned duration": facet("duration", "pattern", r"P\d\dY", ["P01Y"], ["P1Y"]),
    "patterned year": facet("gYear", "pattern", r"\d{4}\+00:00", ["2010+00:00"], ["2010Z"]),
    "patterned midnight": facet("time", "pattern", "24.*", ["24:00:00"], ["00:00:00"]),
    "patterned instant": facet(
        "dateTime", "pattern", r".*\.0{3}-00:00", ["2010-01-01T24:00:00.000-00:00"]
    ),
    "extreme values": values(
        union("T", "xs:double xs:dateTime xs:duration"),
        ["1e999", "-1e-999", "-12345-01-01T00:00:00.0000000001Z", "P999999Y"],
    ),
    "restricted union in a union": values(TWO_DIGITS + union("T", "D"), ["12"], ["123"]),
    "enumerated union in a union": values(
        ONE_OR_TRUE + union("T", "D xs:date"), ["01", "true", "2020-01-01"], ["2", "false"]
    ),
    "list of a restricted union": values(
        TWO_DIGITS + union("V", "D") + list_of("T", "V"), ["12 34"], ["12 345"]
    ),
    "days in zones": facet("gDay", "minInclusive", "---10+12:00", ["---09-12:00"], ["---09Z"]),
    "years in zones": facet(
        "gYear", "minInclusive", "2010+09:00", ["2010+08:00", "2010Z"], ["2010+10:00"]
    ),
    "months in zones": facet("gMonth", "maxExclusive", "--05Z", ["--05+01:00"], ["--05-01:00"]),
    "months of years in zones": facet(
        "gYearMonth", "maxInclusive", "2010-03+09:00", ["2010-03+10:00"], ["2010-03+08:00"]
    ),
    "days of months in zones": facet(
        "gMonthDay", "minExclusive", "--03-01+02:00", ["--03-01+01:00"], ["--03-01+03:00"]
    ),
    "a zone against a local year": facet("gYear", "minInclusive", "2010", ["2011Z"], ["2010Z"]),
    "dates in zones": facet(
        "date", "minInclusive", "2010-01-02+12:00", ["2010-01-01-12:00"], ["2010-01-02+13:00"]
    ),
    "times in zones": facet(
        "time", "maxInclusive", "12:00:00Z", ["13:00:00+01:00"], ["12:00:00-01:00"]
    ),
    "enumerated instant": facet(
        "dateTime",
        "enumeration",
        "2010-01-02T00:00:00Z",
        ["2010-01-01T24:00:00Z", "2010-01-02T01:00:00+01:00"],
        ["2010-01-02T00:00:00"],
    ),
    "enumerated time": facet("time", "enumeration", "00:00:00", ["24:00:00"], ["00:00:00Z"]),
    "enumerated day": facet("gDay", "enumeration", "---10+12:00", ["---09-12:00"], ["---10Z"]),
    "enumerated zero": facet("decimal", "enumeration", "0", ["-0", "+0.00"], ["1"]),
    "enumerated NaN": facet("float", "enumeration", "NaN", ["NaN"], ["1"]),
    "bounded NaN": facet("double", "minInclusive", "0", ["-0", "INF"], ["NaN"]),
    "durations": facet("duration", "maxInclusive", "P1M", ["P27D", "P1M"], ["P30D", "P32D"]),
    "digits": facet("decimal", "totalDigits", "2", ["0.10", "010", "0.01"], ["0.001", "100"]),
    "base64": builtin("base64Binary", ["YQ==", "Y Q = =", ""], ["YQ=", "YR=="]),
    "hex": builtin("hexBinary", ["0a", " 0A ", ""], ["0", "0 a"]),
    "float": builtin("float", ["1.", ".1e1", "-INF"], [".", "-NaN", "inf", "1_0", ""]),
    "decimal": builtin("decimal", ["1.", "+.1"], [".", "+", "1e1", "", "1 0", "NaN"]),
    "integer": builtin("integer", ["+1", " 1 "], ["1.0", "1_0", "", "١"]),
    "unsigned": builtin("unsignedByte", ["+1", "-0", "0255"], ["256", "-1"]),
    "duration": builtin("duration", ["-PT1.5S", "P0Y"], ["P", "PT", "P1YT", "P1.5Y", "P-1Y"]),
    "time": builtin("time", ["24:00:00", "00:00:00+14:00"], ["24:00:01", "00:00:00+14:01"]),
    "date": builtin("date", ["-0044-03-15", "12345-01-01"], ["1900-02-29", "01234-01-01"]),
    "gMonth": builtin("gMonth", ["--01", "--01-05:00"], ["--13", "--01--"]),
    "language": builtin("language", ["x-a1", "abcdefgh"], ["a_b", "1a", "abcdefghi", ""]),
    "QName": builtin("QName", ["xs:a", "a", "xml:a"], ["no:a", "a:b:c", ""]),
    "anyURI": builtin("anyURI", ["", "a b", "é", "http://a/b#c"]),
    "NMTOKENS": builtin("NMTOKENS", ["a b"], ["", " "]),
    "list length": facet("NMTOKENS", "length", "2", [" a  b "], ["a"]),
    "QName length": facet("QName", "length", "2", ["xs:long"]),
    "a no-break space": builtin("int", ["1"], ["&#160;1"]),
}

XSD_1_1 = {
    "positive infinity": builtin("double", ["+INF"]),
    "year zero": builtin("date", ["0000-02-29", "-0004-02-29"], ["-0001-02-29"]),
    "year zero alone": builtin("gYear", ["0000", "-0000"]),
    "year zero of an instant": builtin("dateTime", ["0000-01-01T00:00:00", "9999-12-31T24:00:00"]),
    "any text as a URI": builtin("anyURI", ["%", "a#b#c", ":"]),
    "newer name characters": builtin("NCName", ["&#x133;", "a&#x203F;", "&#x10000;"], ["1"]),
    "name escapes": pattern(r"\i\c", ["&#x133;&#x203F;", "&#x10000;&#x10000;"], ["1a"]),
    "unknown block": pattern(r"\p{IsNoSuchBlock}", ["a"], []),
    "time stamp": builtin("dateTimeStamp", ["2010-01-01T00:00:00Z"], ["2010-01-01T00:00:00"]),
    "day-time duration": facet("dayTimeDuration", "maxInclusive", "P1D", ["PT24H"], ["PT25H"]),
    "year-month duration": builtin("yearMonthDuration", ["P1Y2M"], ["P1D", "P1Y0D"]),
    "asserted value": values(
        restriction("T", "xs:int", '<assertion test="10 idiv $value gt 1"/>'),
        ["2"],
        ["0", "9", "x"],
    ),
    "asserted list": values(
        list_of("L", "xs:int") + restriction("T", "L", '<assertion test="sum($value) eq 3"/>'),
        ["1 2"],
        ["1", ""],
    ),
    "asserted union": values(
        union("U", "xs:int xs:date")
        + restriction("T", "U", '<assertion test="$value instance of xs:date"/>'),
        ["2010-01-01"],
        ["1"],
    ),
    "no context item": values(restriction("T", "xs:int", '<assertion test=". = 1"/>'), [], ["1"]),
    "no context position": values(
        restriction("T", "xs:int", '<assertion test="position() = last()"/>'), [], ["1"]
    ),
    "failed cast": values(
        restriction("T", "xs:string", '<assertion test="xs:date($value) lt current-date()"/>'),
        ["2001-01-01"],
        ["x", "9999-01-01"],
    ),
}
