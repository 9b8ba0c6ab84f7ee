"""What each code of a finding means, rules aside. A code never changes once it is released."""

from __future__ import annotations

from ...language import N_

CODES = {
    "xml.empty": N_("The file has nothing in it. Export or send it again."),
    "xml.not-xml": N_(
        "The file is not XML. It may be a spreadsheet, a PDF or an archive under the name of an"
        " XML file."
    ),
    "xml.truncated": N_("The file stops in the middle of the document. Export or send it again."),
    "xml.malformed": N_(
        "The file breaks the syntax of XML, as an unclosed tag or a lone & does. Nothing else can"
        " be checked until that is fixed."
    ),
    "xml.before-declaration": N_(
        "Something comes before <?xml ...?>, which must be the very first thing in the file."
    ),
    "xml.encoding": N_(
        "The bytes of the file are not in the encoding that it declares. Save it as UTF-8."
    ),
    "xml.entity": N_(
        "An entity such as &name; is not defined in the file, or expands to too much text."
    ),
    "xml.prefixes-lost": N_(
        "A program passed an ElementTree element, in which a value needs a namespace declaration"
        " that ElementTree has dropped. Parse it with lxml."
    ),
    "limit.size": N_(
        "The file is larger than the limit. Raise it with --max-bytes if you trust the file."
    ),
    "limit.depth": N_(
        "Elements are nested deeper than the limit. Raise it with --max-depth if you trust the"
        " file."
    ),
    "document.kind": N_("The root element is that of another kind of document."),
    "document.namespace": N_(
        "The root element has the right name, but its namespace (xmlns) is missing, mistyped or"
        " of another version."
    ),
    "element.missing": N_("A required element is absent, or occurs too few times."),
    "element.unknown": N_(
        "The parent has no element of this name. Check the spelling, and the capital letters."
    ),
    "element.misplaced": N_("The element belongs inside another parent."),
    "element.order": N_("The element belongs in this parent, but in another position."),
    "element.too-many": N_("The element occurs more often than the schema allows."),
    "element.conflict": N_("Two elements are alternatives, and both are there. Keep one."),
    "element.namespace": N_(
        "The element has the right name but the wrong namespace. Check xmlns and the prefix."
    ),
    "element.abstract": N_("The element only stands for a group of others. Write one of those."),
    "element.undeclared": N_(
        "This place is open to other elements, but only to those that the schema declares."
    ),
    "element.as-attribute": N_("What must be a child element is written as an attribute."),
    "element.in-value": N_(
        "An element that holds a value has another element inside. If < is part of the text,"
        " write &lt;."
    ),
    "attribute.missing": N_("A required attribute is absent."),
    "attribute.unknown": N_("The element has no attribute of this name."),
    "attribute.namespace": N_(
        "The attribute has the right name but the wrong namespace. Add or remove its prefix."
    ),
    "attribute.as-element": N_("What must be an attribute is written as a child element."),
    "text.unexpected": N_("There is text where only elements, or nothing, may be."),
    "value.type": N_(
        "The value is not of the right kind, such as a number or a date. Numbers have a decimal"
        " point and no thousands separator, and dates are YYYY-MM-DD."
    ),
    "value.enumeration": N_(
        "The value is not in the field's list of codes. Capital letters and leading zeros count."
    ),
    "value.pattern": N_("The value is not in the form that the schema requires."),
    "value.length": N_("The value does not have the exact length required."),
    "value.min-length": N_("The value is too short."),
    "value.max-length": N_("The value is too long."),
    "value.min-inclusive": N_("The value is below the least that is allowed."),
    "value.min-exclusive": N_("The value must be above a limit, and is not."),
    "value.max-inclusive": N_("The value is above the greatest that is allowed."),
    "value.max-exclusive": N_("The value must be below a limit, and is not."),
    "value.total-digits": N_("The number has too many digits in all."),
    "value.fraction-digits": N_("The number has too many decimal places."),
    "value.timezone": N_(
        "The date or time lacks a time zone that is required, or has one that is forbidden."
    ),
    "value.fixed": N_("The field can have only one value, and this is another."),
    "value.prefix": N_("The value is a name whose prefix no xmlns attribute declares."),
    "value.character": N_("The text has a character that XML cannot hold, such as a control code."),
    "value.unreadable": N_("The value passed the validator, but Python cannot read it."),
    "nil.not-allowed": N_("The element has xsi:nil, which the schema does not allow for it."),
    "nil.not-empty": N_("The element is marked xsi:nil but has content. Remove one or the other."),
    "type.unknown": N_("The xsi:type attribute names no type of the schema."),
    "type.not-allowed": N_("The xsi:type attribute names a type that this element cannot have."),
    "type.abstract": N_("The element's type is abstract, so xsi:type must name one of its kinds."),
    "key.duplicate": N_("A value that must be unique is used twice. The finding names both lines."),
    "key.missing": N_("An element lacks the field that identifies it."),
    "key.unknown": N_("A reference names something that is not in the document."),
    "id.duplicate": N_(
        "Two elements have the same identifier (xs:ID). The finding names both lines."
    ),
    "id.unknown": N_("A reference (xs:IDREF) names an identifier that no element has."),
    "assertion.failed": N_("A condition that the schema states (xs:assert) does not hold."),
    "schema.invalid": N_(
        "The schema refuses the element for another reason, given in the validator's own words."
    ),
    "python.type": N_("A program tried to write an object with a value of the wrong Python type."),
    "python.name": N_(
        "A program tried to write an element or attribute under a name that it cannot have."
    ),
    "workbook.unreadable": N_(
        "The file is not an .xlsx workbook, or is damaged. Save it again in that format, with no"
        " password."
    ),
    "workbook.limit": N_(
        "There are more rows, columns, characters or bytes than a workbook may have."
    ),
    "workbook.version": N_(
        "The workbook was made by a newer version of the package. Install that."
    ),
    "workbook.layout": N_(
        "The hidden cells by which a workbook is read are missing, or a column or sheet is there"
        " twice."
    ),
    "workbook.unknown-field": N_(
        "A warning: the workbook has values for a field that this version of the schema lacks."
    ),
    "workbook.ambiguous": N_(
        "The cell could mean two things, as the texts 1.500 and 03/04/2026 can. Enter it again."
    ),
    "workbook.leading-zero": N_(
        "A warning: a code was stored as a number, and the zeros that it must start with were put"
        " back."
    ),
    "workbook.formula": N_("The cell has a formula whose result was not saved with the workbook."),
    "workbook.cell-error": N_("The cell shows a spreadsheet's error, such as #N/A or #DIV/0!."),
    "workbook.orphan": N_("The row does not name a row of the sheet that it belongs to."),
    "workbook.not-computed": N_(
        "A field that may be left blank could not be worked out from the others."
    ),
    "workbook.unsupported": N_(
        "The document has what a workbook cannot hold: mixed content, a wildcard's content, or an"
        " element inside itself. Keep it as XML or JSON."
    ),
    "json.encoding": N_("The JSON file is not text in UTF-8, UTF-16 or UTF-32. Save it as UTF-8."),
    "json.syntax": N_(
        "The file breaks the syntax of JSON, as a missing quote or an extra comma does."
    ),
    "json.duplicate-key": N_(
        "A JSON object has the same key twice, so one of the values would be lost."
    ),
    "json.unknown-key": N_("A JSON key names no element or attribute of this place."),
    "json.shape": N_("A JSON value has the wrong shape, such as an array where one value goes."),
}
