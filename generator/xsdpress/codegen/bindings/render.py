"""Has xsdata render the plan as dataclasses. The only module that knows its code generator.

xsdata's own reading of the XSD is not used: no set of its options keeps the order of every
content model, or keeps a name when the schema grows. It gets classes that are already laid out.
"""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Any

from xsdata.codegen.models import Attr, AttrType, Class, Extension, Restrictions
from xsdata.formats.dataclass.filters import Filters
from xsdata.formats.dataclass.generator import DataclassGenerator
from xsdata.models.config import DocstringStyle, GeneratorConfig
from xsdata.models.enums import Tag

from ...runtime.binding.mapping import HINTS, Codec, Slot
from ...runtime.binding.parse_values import ATOMIC
from ...runtime.xml.names import XSI_NIL, local_name, namespace_of
from .constructors import constructor_stub
from .docstrings import docstring
from .plan import Plan, PythonClass, PythonEnum, PythonField

_TAGS = {
    "attribute": Tag.ATTRIBUTE,
    "nil": Tag.ATTRIBUTE,
    "attributes": Tag.ANY_ATTRIBUTE,
    "text": Tag.EXTENSION,
    "element": Tag.ELEMENT,
    "items": Tag.CHOICE,
    "wildcard": Tag.ANY,
    "mixed": Tag.ANY,
}
_FORMATS = {"hexBinary": "base16", "base64Binary": "base64"}
_ENUM_BASES = {"integer": "IntEnum", "decimal": "Enum"}
_HINTS_FIELD = 'field(default=None, repr=False, compare=False, metadata={"type": "Ignore"})'
_STRING_LITERAL = re.compile(r'(?s)"""(?:\\.|[^\\])*?"""|"(?:\\.|[^"\\])*"|\'(?:\\.|[^\'\\])*\'')
_PRELUDES = {
    "UNSET": """\
#: The default of a required field that a helper works out. A document is not valid with it.
UNSET: Any = None
""",
    "DerivedElement": """\
# A type checker wants its parameter, which xsdata refuses in an annotation.
if TYPE_CHECKING:
    from xsdata.formats.dataclass.models import generics

    DerivedElement: TypeAlias = generics.DerivedElement[Any]
else:
    from xsdata.formats.dataclass.models.generics import DerivedElement
""",
}
_IMPORTS = {
    "dataclasses": ("dataclass", "field"),
    "decimal": ("Decimal",),
    "enum": ("Enum", "IntEnum", "StrEnum"),
    "typing": ("TYPE_CHECKING", "Any", "ForwardRef", "TypeAlias"),
    "xml.etree.ElementTree": ("QName",),
    "xsdata.models.datatype": ("XmlDate", "XmlDateTime", "XmlDuration", "XmlPeriod", "XmlTime"),
}


@dataclass
class _PlannedAttr(Attr):
    """An xsdata field that carries its finished type annotation."""

    annotation: str = ""


class _PlannedFilters(Filters):
    """Replaces xsdata's filters for names, types, defaults and docstrings with the plan's."""

    def class_name(self, name: str) -> str:
        return name

    def field_name(self, name: str, class_name: str) -> str:
        return name

    def constant_name(self, name: str, class_name: str) -> str:
        return name

    def field_type(self, obj: Class, attr: Attr) -> str:
        return attr.annotation if isinstance(attr, _PlannedAttr) else ""

    def field_default_value(self, attr: Attr, ns_map: dict[str, str] | None = None) -> Any:
        return False if attr.default is None else attr.default

    def field_definition(self, obj: Class, attr: Attr, parent_namespace: str | None) -> str:
        if attr.name == HINTS:
            return _HINTS_FIELD
        arguments = []
        if attr.default is not None:
            is_factory = attr.default in ("list", "dict") or attr.default.startswith("lambda")
            keyword = "default_factory" if is_factory else "default"
            arguments.append(f"{keyword}={attr.default}")
        if metadata := self.field_metadata(obj, attr, parent_namespace):
            arguments.append(f"metadata={metadata!r}")
        return f"field({', '.join(arguments)})"

    def choice_type(self, obj: Class, choice: Attr) -> Any:
        return _SourceCode(
            "object" if choice.is_wildcard else f"ForwardRef({choice.types[0].qname!r})"
        )

    @staticmethod
    def enum_base(obj: Class) -> str:
        return _ENUM_BASES.get(obj.location, "StrEnum")

    @classmethod
    def clean_docstring(cls, string: str | None, escape: bool = True) -> str:
        return string or ""

    def format_docstring(self, doc_string: str, level: int) -> str:
        return doc_string.strip()[3:-3]


class _SourceCode(str):
    """A string that `repr` writes without quotes."""

    def __repr__(self) -> str:
        return str(self)


class _PlannedGenerator(DataclassGenerator):
    """xsdata's dataclass generator, with `_PlannedFilters`."""

    @classmethod
    def init_filters(cls, config: GeneratorConfig) -> Filters:
        return _PlannedFilters(config)


def render_classes(plan: Plan, language: str) -> tuple[str, dict[str, list[str]]]:
    """Returns the unformatted source of the classes, and the names to import by module."""
    config = GeneratorConfig()
    config.output.format.slots = True
    config.output.docstring_style = DocstringStyle.RST
    classes = [
        _enum(enum, language) for enum in plan.enums.values() if enum.name not in plan.imported
    ]
    for name, cls in plan.classes.items():
        if name not in plan.imported:
            classes.append(_class(plan, cls, language))
            if name in plan.chameleons:
                _leave_namespace_open(classes[-1], plan.chameleons[name])
    generator = _PlannedGenerator(config)
    stubs = {name: constructor_stub(cls) for name, cls in plan.classes.items()}
    source = "\n".join(
        generator.render_classes([cls], None) + stubs.get(cls.name, "") for cls in classes
    )
    return _with_preludes_and_imports(source)


def _with_preludes_and_imports(source: str) -> tuple[str, dict[str, list[str]]]:
    """Puts before the classes the definitions that they use, and lists the names to import."""
    code = _STRING_LITERAL.sub("", source)
    used = set(re.findall(r"\w+", code))
    for name, prelude in _PRELUDES.items():
        if name in used:
            source = f"{prelude}\n{source}"
            used.update(re.findall(r"\w+", prelude))
    if "dataclass" in used:
        used.add("TYPE_CHECKING")  # The template has another `dataclass` for run time.
    imports = {
        module: [name for name in names if name in used] for module, names in _IMPORTS.items()
    }
    return source, {module: names for module, names in imports.items() if names}


def _enum(enum: PythonEnum, language: str) -> Class:
    read = ATOMIC[enum.kind][1]
    attrs = []
    for name, code in enum.members.items():
        attrs.append(Attr(tag=Tag.ENUMERATION, name="member", default=repr(read(code.value))))
        attrs[-1].name = name
    described = {name: code.text.get(language) for name, code in enum.members.items()}
    help_ = docstring(enum.text.get(language), described)
    return Class(qname=enum.name, tag=Tag.SIMPLE_TYPE, location=enum.kind, attrs=attrs, help=help_)


def _class(plan: Plan, cls: PythonClass, language: str) -> Class:
    own = cls.fields
    extensions = []
    inherits_hints = False
    if cls.base:
        base = plan.classes[cls.base]
        own = _not_inherited(cls, base)
        extensions.append(Extension(Tag.EXTENSION, AttrType(qname=base.name), Restrictions()))
        inherits_hints = base.has_hints
    attrs = [_attr(field, plan.has_namespaces) for field in own]
    if cls.has_hints and not inherits_hints:
        attrs.append(_PlannedAttr(tag=Tag.ATTRIBUTE, name=HINTS, annotation="object"))
    return Class(
        qname=f"{{{cls.namespace}}}{cls.name}" if cls.namespace else cls.name,
        tag=Tag.COMPLEX_TYPE,
        location="",
        meta_name=local_name(cls.xml_name) if cls.xml_name else None,
        nillable=any(field.slot.kind == "nil" for field in cls.fields),
        local_type=cls.xml_name is None,
        namespace=cls.namespace or None,
        help=docstring(cls.text.get(language), {f.name: f.text.get(language) for f in own}),
        extensions=extensions,
        attrs=attrs,
    )


def _leave_namespace_open(obj: Class, namespace: str) -> None:
    """Takes a namespace out of a class. xsdata then gives it that of the parent element."""
    obj.qname = obj.name
    obj.namespace = None
    for attr in obj.attrs:
        for field in (attr, *attr.choices):
            if field.tag == Tag.ELEMENT and field.namespace == namespace:
                field.namespace = None


def _not_inherited(cls: PythonClass, base: PythonClass) -> tuple[PythonField, ...]:
    """Returns the fields that a class adds to its base, or declares differently."""
    inherited = {(f.name, f.annotation, f.default) for f in base.fields}
    return tuple(f for f in cls.fields if (f.name, f.annotation, f.default) not in inherited)


def _attr(field: PythonField, has_namespaces: bool) -> Attr:
    slot = field.slot
    tag = XSI_NIL if slot.kind == "nil" else slot.tag
    namespace = namespace_of(tag) or None
    codec = slot.codec
    empty_value = None
    choices = []
    restrictions = Restrictions()
    if slot.kind == "element":
        child = slot.children[0]
        tag = child.tag
        namespace = _element_namespace(tag, has_namespaces)
        codec = child.codec
        restrictions.nillable = child.nillable or None
        if codec:
            empty_value = child.default
    else:
        choices = _choices(slot, has_namespaces)
    if slot.kind in ("attributes", "wildcard", "mixed"):
        namespace = "##any"
    if slot.kind == "wildcard" and slot.skipped:
        restrictions.process_contents = "skip"
    if codec:
        restrictions.tokens = codec.kind == "list" or None
        restrictions.format = _format(codec)
    attr = _PlannedAttr(
        tag=_TAGS[slot.kind],
        name=slot.name,
        local_name=local_name(tag),
        namespace=namespace,
        annotation=field.annotation,
        default=field.default,
        empty_value=empty_value,
        mixed=slot.kind == "mixed",
        choices=choices,
        restrictions=restrictions,
    )
    attr.name = slot.name  # xsdata changes a name that has no ASCII letter.
    return attr


def _element_namespace(tag: str, has_namespaces: bool) -> str | None:
    """Returns a namespace as xsdata takes it: "" is no namespace, and None is the parent's."""
    if has_namespaces:
        return namespace_of(tag)
    return namespace_of(tag) or None


def _choices(slot: Slot, has_namespaces: bool) -> list[Attr]:
    choices = [
        Attr(
            tag=Tag.ELEMENT,
            name=local_name(child.tag),
            namespace=_element_namespace(child.tag, has_namespaces),
            types=[AttrType(qname=child.cls or "")],
        )
        for child in slot.children
    ]
    if slot.wildcards and slot.kind == "items":
        choices.append(Attr(tag=Tag.ANY, name="any", namespace="##any"))
    return choices


def _format(codec: Codec) -> str | None:
    return _FORMATS.get(codec.kind) or next(filter(None, map(_format, codec.parts)), None)
