"""Tells pydantic how to read and write the generated classes.

An object is a JSON object with the names of its fields. Where a field can hold several classes,
the object is wrapped in one whose only key is the name of its class, as in `{"Circle": {...}}`.
"""

from __future__ import annotations

import sys
from collections.abc import Mapping
from dataclasses import MISSING, Field, fields, is_dataclass
from functools import cache, partial
from types import NoneType, UnionType
from typing import Any, Union, get_args, get_origin, get_type_hints

from pydantic_core import CoreSchema, SchemaSerializer, SchemaValidator, core_schema
from xsdata.formats.dataclass.models.generics import AnyElement, DerivedElement

from .mapping import HINTS
from .pydantic_values import json_value, value_schema
from .python_values import items_of

_HOOK = "__get_pydantic_core_schema__"


def core_schema_of(cls: type) -> CoreSchema:
    """The schema of a class, with the definitions of all the classes that it can hold."""
    generated = next(base for base in cls.__mro__ if _HOOK in vars(base))
    return _ClassSchemas(generated.__module__).build(cls)


class _ClassSchemas:
    """Builds one schema. Definitions wait in a queue, since classes nest without end."""

    def __init__(self, module: str) -> None:
        #: Its names for classes are those in JSON.
        self._module = module
        self._seen: set[type] = set()
        self._pending: list[type] = []

    def build(self, cls: type) -> CoreSchema:
        schema = self._one_of([cls], {})
        definitions = []
        while self._pending:
            definitions.append(self._definition(self._pending.pop()))
        return core_schema.definitions_schema(schema, definitions)

    def _reference(self, cls: type) -> CoreSchema:
        if cls not in self._seen:
            self._seen.add(cls)
            self._pending.append(cls)
        return core_schema.definition_reference_schema(self._ref(cls))

    def _ref(self, cls: type) -> str:
        """A shared class has a definition for each module, in which it may hold other classes."""
        return f"{self._module.removesuffix('.bindings')}.{self._name(cls)}:{id(cls)}"

    def _name(self, cls: type) -> str:
        return _name_in(self._module, cls)

    def _definition(self, cls: Any) -> CoreSchema:
        annotations = get_type_hints(cls)
        public = [field for field in fields(cls) if field.name != HINTS]
        arguments = core_schema.dataclass_args_schema(
            cls.__name__,
            [self._field(field, annotations[field.name]) for field in public],
            extra_behavior="forbid",
        )
        names = [field.name for field in public]
        slots = hasattr(cls, "__slots__")
        config = core_schema.CoreConfig(title=cls.__name__, extra_fields_behavior="forbid")
        schema = core_schema.dataclass_schema(cls, arguments, names, slots=slots, config=config)
        ref = self._ref(cls)
        if HINTS in annotations:
            return core_schema.no_info_after_validator_function(_with_hints, schema, ref=ref)
        schema["ref"] = ref
        return schema

    def _field(self, field: Field[Any], annotation: Any) -> core_schema.DataclassField:
        schema = self._annotated(annotation, field.metadata)
        # A computed field is None until a helper has filled it in.
        if field.default is None and schema["type"] != "nullable":
            schema = core_schema.nullable_schema(schema)
        if field.default is not MISSING:
            schema = core_schema.with_default_schema(schema, default=field.default)
        elif field.default_factory is not MISSING:
            schema = core_schema.with_default_schema(schema, default_factory=field.default_factory)
        return core_schema.dataclass_field(field.name, schema, kw_only=True)

    def _annotated(self, annotation: Any, metadata: Mapping[str, Any]) -> CoreSchema:
        options = [annotation]
        if get_origin(annotation) in (Union, UnionType):
            options = list(get_args(annotation))
        given = [option for option in options if option is not NoneType]
        if get_origin(given[0]) is list:
            schema: CoreSchema = core_schema.list_schema(
                self._annotated(get_args(given[0])[0], metadata)
            )
            write = core_schema.wrap_serializer_function_ser_schema(_write_items, schema=schema)
            schema = {**schema, "serialization": write}
        elif get_origin(given[0]) is dict:
            schema = core_schema.dict_schema(core_schema.str_schema(), core_schema.str_schema())
        else:
            schema = self._one_of(given, metadata)
        if NoneType in options:
            return core_schema.nullable_schema(schema)
        return schema

    def _one_of(self, options: list[Any], metadata: Mapping[str, Any]) -> CoreSchema:
        """The schema of what has one of these classes, or a subclass of one."""
        if any(option is object or not isinstance(option, type) for option in options):
            return _untyped_schema(self._module)
        declared: list[Any] = [option for option in options if is_dataclass(option)]
        values = [option for option in options if not is_dataclass(option)]
        classes = {self._name(one): one for cls in declared for one in self._with_subclasses(cls)}
        choices: dict[Any, CoreSchema] = {}
        plain = "value"  # The choice that is not wrapped. The place of an error names it.
        if values:
            choices[plain] = value_schema(values, is_hex=metadata.get("format") == "base16")
        elif len(declared) == 1 or metadata.get("type") == "Element":
            # The class of the element's declared type comes first, and needs no name.
            plain = self._name(declared[0])
            choices[plain] = self._reference(classes.pop(plain))
        if not classes:
            return choices[plain]
        for name, cls in classes.items():
            choices[name] = _wrapped(name, self._reference(cls))
        return core_schema.tagged_union_schema(
            choices,
            _discriminator(classes, plain),
            custom_error_type="class_name",
            custom_error_message=f"Expected an object with one key: {' or '.join(classes)}",
        )

    def _with_subclasses(self, cls: Any) -> list[Any]:
        """The class and its generated subclasses, but none that only another schema has."""
        found = [cls]
        is_one_schema = self._module.endswith(".bindings")
        for subclass in cls.__subclasses__():
            # A dataclass with slots is made twice, and only the second has the hook.
            if _HOOK in vars(subclass) and not (is_one_schema and "." in self._name(subclass)):
                found += self._with_subclasses(subclass)
        return found


def _write_items(value: object, write: core_schema.SerializerFunctionWrapHandler) -> object:
    """Dumps any iterable as a list. pydantic would guess at the classes in any other."""
    items = items_of(value)
    return write(value if items is None else list(items))


def _with_hints(document: Any) -> Any:
    if not hasattr(document, HINTS):
        setattr(document, HINTS, None)
    return document


def _discriminator(classes: dict[str, Any], plain: str) -> Any:
    by_class = {cls: name for name, cls in classes.items()}

    def class_name(value: object) -> str:
        """The name of the value's class if it must be wrapped, whether it is an object or JSON."""
        if isinstance(value, dict):
            names = list(value) if len(value) == 1 else []
        else:
            names = [by_class.get(cls) for cls in type(value).__mro__]
        return next((name for name in names if name in classes), plain)

    return class_name


def _wrapped(name: str, schema: CoreSchema) -> CoreSchema:
    """The schema of an object that JSON holds under the name of its class."""
    wrapper = core_schema.typed_dict_schema({name: core_schema.typed_dict_field(schema)})

    def unwrap(value: object, validate: core_schema.ValidatorFunctionWrapHandler) -> object:
        return validate(value)[name] if isinstance(value, dict) else value

    wrap = core_schema.plain_serializer_function_ser_schema(
        lambda value: {name: value}, return_schema=wrapper
    )
    return core_schema.no_info_wrap_validator_function(unwrap, wrapper, serialization=wrap)


def _untyped_schema(module: str) -> CoreSchema:
    """The schema of what a wildcard or mixed content holds: text, or an object of any class."""
    write = core_schema.plain_serializer_function_ser_schema(
        partial(_write_untyped, module), info_arg=True
    )
    return core_schema.no_info_after_validator_function(
        partial(_read_untyped, module), core_schema.any_schema(), serialization=write
    )


def _read_untyped(module: str, value: object) -> object:
    if not isinstance(value, dict | list):
        return value
    if isinstance(value, dict) and len(value) == 1:
        [(name, content)] = value.items()
        generic = {"AnyElement": AnyElement, "DerivedElement": DerivedElement}
        cls = generic.get(name) or _class_named(module, str(name))
        if isinstance(cls, type) and is_dataclass(cls):
            return _validator(module, cls).validate_python(content)
    raise ValueError("expected text, or an object whose one key is the name of a class")


def _write_untyped(module: str, value: object, info: core_schema.SerializationInfo) -> object:
    if not is_dataclass(value):
        return json_value(value) if info.mode_is_json() else value
    cls: Any = next((base for base in type(value).__mro__ if _HOOK in vars(base)), type(value))
    content = _serializer(module, cls).to_python(
        value, mode=info.mode, exclude_none=info.exclude_none
    )
    return {_name_in(module, cls): content}


@cache
def _name_in(module: str, cls: type) -> str:
    """The name by which `_class_named` finds a class again, from a module of its package.

    A class that several schemas share is in a module of its own, under another name perhaps.
    """
    if _HOOK not in vars(cls) or _class_named(module, cls.__name__) is cls:
        return cls.__name__
    for name, value in vars(sys.modules[module]).items():
        if value is cls:
            return name
    return f"{cls.__module__.partition('.')[2].removesuffix('.bindings')}.{cls.__name__}"


def _class_named(module: str, name: str) -> object:
    """What `module` calls so, or with a dotted name what a loaded module of its package does."""
    inner, _, name = name.rpartition(".")
    if inner:
        module = f"{module.partition('.')[0]}.{inner}"
    found = getattr(sys.modules.get(module), name, None)
    return found if hasattr(found, _HOOK) else None


@cache
def _validator(module: str, cls: type) -> SchemaValidator:
    return SchemaValidator(_ClassSchemas(module).build(cls))


@cache
def _serializer(module: str, cls: type) -> SchemaSerializer:
    return SchemaSerializer(_ClassSchemas(module).build(cls))
