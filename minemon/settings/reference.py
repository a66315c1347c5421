"""The settings as text for people, drawn from their one definition."""

import ast
import inspect
import json
import sys
import textwrap
from collections.abc import Iterator
from functools import cache
from itertools import pairwise
from types import UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from pydantic.fields import FieldInfo

from minemon.settings.checking import sections_in
from minemon.settings.schema import Section, Settings

_Key = tuple[str, FieldInfo, str]  # with its meaning

_TYPE_WORDS = {
    "bool": "true or false",
    "int": "whole number",
    "float": "number",
    "datetime": "date",
    "date": "date",
}

_OPENING = """\
# Settings of a minemon site. Every line here is a comment. To change a setting, write its section
# and its key without the #. A running daemon uses the change at once.
#
# A line usually needs no more than this:
#
#   [lines.drift-7]
#   expected_every_days = 30
#   beds = [
#       { name = "Rock salt", to_m = 20, vp_m_s = 4400, vs_m_s = 2480 },
#       { name = "Carnallite", to_m = 36, vp_m_s = 3850, vs_m_s = 2100 },
#   ]
"""


def template() -> str:
    """Return a settings file made only of comments."""
    lines = []
    for heading, _, keys in _sections(Settings, ""):
        lines += ["", f"# {heading or 'Before the first section:'}"]
        for key, field, meaning in keys:
            plain = meaning.replace("`", "")
            lines += textwrap.wrap(plain, 100, initial_indent="#   ", subsequent_indent="#   ")
            lines.append(f"# {key} = {_default(field) or f'<{_type(field.annotation)}>'}")
    return _OPENING + "\n".join(lines) + "\n"


def markdown() -> str:
    """Return the tables of the manual's page on settings."""
    lines = []
    for heading, section, keys in _sections(Settings, ""):
        lines += [f"## `{heading}`" if heading else "## Before the first section", ""]
        lines += [" ".join((section.__doc__ or "").split()), ""]
        lines += ["| Setting | Type | Default | Meaning |", "| --- | --- | --- | --- |"]
        for key, field, meaning in keys:
            default = f"`{_default(field)}`" if _default(field) else ""
            default = "required" if field.is_required() else default
            lines.append(f"| `{key}` | {_type(field.annotation)} | {default} | {meaning} |")
        lines.append("")
    return "\n".join(lines)


def _sections(
    model: type[Section], heading: str
) -> Iterator[tuple[str, type[Section], list[_Key]]]:
    inner = {key: next(sections_in(f.annotation), None) for key, f in model.model_fields.items()}
    fields, meanings = model.model_fields, _meanings(model)
    shown = [key for key in fields if key in meanings or not inner[key]]
    yield heading, model, [(key, fields[key], meanings.get(key, "")) for key in shown]
    for key, section in inner.items():
        if section:
            path = f"{heading.strip('[]')}.{key}".lstrip(".")
            brackets = {"list": "[[{}]]", "table by name": "[{}.<name>]"}
            shape = _type(fields[key].annotation).partition(" of ")[0]
            yield from _sections(section, brackets.get(shape, "[{}]").format(path))


def _meanings(model: type[Section]) -> dict[str, str]:
    """Return the fields' docstrings. pydantic could, but would parse the source at every start."""
    meanings = {}
    for section in reversed(model.__mro__[: model.__mro__.index(Section)]):
        definition = _definitions(section.__module__)[section.__name__]
        for neighbours in pairwise(ast.iter_child_nodes(definition)):
            match neighbours:
                case ast.AnnAssign(ast.Name(key)), ast.Expr(ast.Constant(str(text))):
                    meanings[key] = " ".join(text.split())
    return meanings


@cache
def _definitions(module: str) -> dict[str, ast.ClassDef]:
    body = ast.parse(inspect.getsource(sys.modules[module])).body
    return {node.name: node for node in body if isinstance(node, ast.ClassDef)}


def _default(field: FieldInfo) -> str:
    if field.is_required() or isinstance(field.default, Section):
        return ""
    default = field.get_default(call_default_factory=True)
    return "" if default in (None, (), [], {}) else json.dumps(default, ensure_ascii=False)


def _type(annotation: Any) -> str:
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin in (Union, UnionType):
        return " or ".join(_type(each) for each in arguments if each is not type(None))
    if origin is Annotated:
        return _type(arguments[0])
    if origin is Literal or hasattr(annotation, "__members__"):
        return ", ".join(json.dumps(choice) for choice in arguments or annotation)
    if origin is tuple and ... not in arguments:
        return f"[{', '.join(map(_type, arguments))}]"
    if origin in (tuple, list, set, frozenset):
        return f"list of {_type(arguments[0])}"
    if origin is dict:
        return f"table by name of {_type(arguments[1])}"
    if next(sections_in(annotation), None):
        return "table"
    return _TYPE_WORDS.get(annotation.__name__, "text")
