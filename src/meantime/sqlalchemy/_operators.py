"""Operators that have one of our columns or values on either side."""

from __future__ import annotations

import dataclasses
from collections.abc import Iterable, Sequence
from typing import Any

import sqlalchemy as sa
from sqlalchemy.sql import operators
from sqlalchemy.sql.operators import OperatorType
from sqlalchemy.types import NullType, TypeEngine

from meantime import Date, Instant, Interval, ItemizedDateDelta, PlainDateTime, TimeDelta

from .._sql import expressions, rules
from .._stored import database, ranges
from .._stored.database import EXACT_TYPES
from . import _kinds
from ._base import CONTAINS, OVERLAPS, TO_INSTANT, is_now
from ._elements import (
    ARITHMETIC,
    COMPARISONS,
    DISTINCTIONS,
    MEMBERSHIPS,
    Key,
    Operation,
    Period,
    Point,
    Typed,
    exactness,
)
from ._kinds import RULES
from ._native import InstantComparand, MicrosecondType, TimeDeltaType
from ._schedules import IntervalType
from ._textual import ExactComparand

Element = sa.ColumnElement[Any]

_BETWEENS = (operators.between_op, operators.not_between_op)
_SORTS = (operators.asc_op, operators.desc_op)
_LOGIC = (operators.and_, operators.or_, operators.inv)
_NUMBER_TYPES: dict[type, TypeEngine[Any]] = {int: sa.BigInteger(), float: sa.Double()}
#: What a database compares by its own rules, where one side has one of SQLAlchemy's types.
_CALENDAR_KINDS = {Instant, PlainDateTime, Date}
#: The operators whose right side may bring in one of our types.
BINARY = frozenset([*ARITHMETIC, *COMPARISONS, *DISTINCTIONS, *MEMBERSHIPS, *_BETWEENS])


def operate(
    element: Element, operator: OperatorType, others: Sequence[Any], options: dict[str, Any]
) -> Element | None:
    """Build `element operator others`, or return None to leave that to SQLAlchemy."""
    if operator in ARITHMETIC:
        return arithmetic(element, operator, others[0])
    if operator in COMPARISONS or operator in DISTINCTIONS:
        return _comparison(element, operator, others[0])
    if operator in MEMBERSHIPS:
        return _membership(element, operator, others[0])
    if operator in _BETWEENS:
        low, high = others
        inside = sa.and_(element >= low, element <= high)
        if options.get("symmetric"):
            inside = sa.or_(inside, sa.and_(element >= high, element <= low))
        return _whole(inside) if operator is operators.between_op else ~_whole(inside)
    if operator is OVERLAPS or operator is CONTAINS:
        return _of_range(element, operator, others[0])
    if operator is TO_INSTANT:
        return Typed(element, Instant)
    _check_unary(element, operator)
    return None


def _whole(conditions: Element) -> Element:
    """Bracket AND or OR, whose negation would otherwise be selected as a number."""
    return sa.Grouping(conditions)


def _check_unary(element: Element, operator: OperatorType) -> None:
    kind = _kinds.kind_of(element)
    assert kind is not None
    if operator in _SORTS and kind is not Interval:
        RULES.check_order(kind, f"sort {kind.__name__}")
    if operator in _LOGIC or (operator is operators.neg and kind is not TimeDelta):
        what = f"apply {operator.__name__.strip('_')} to {kind.__name__}"
        raise RULES.refusal(what, "select the values, and work it out in Python")


@dataclasses.dataclass(frozen=True)
class _Side:
    """An operand as it was given: an expression, or else a plain value."""

    given: Any
    element: sa.ClauseElement | None
    kind: type | None

    @property
    def is_untyped_parameter(self) -> bool:
        return isinstance(self.element, sa.BindParameter) and type(self.element.type) is NullType

    def bound(self, type_: TypeEngine[Any]) -> Element:
        """The expression, in which a value or a parameter without a type gets this one."""
        if self.element is None:
            return sa.literal(self.given, type_)
        if isinstance(self.element, sa.BindParameter) and self.is_untyped_parameter:
            return self.element._with_binary_element_type(type_)  # type: ignore[no-any-return]
        assert isinstance(self.element, sa.ColumnElement)
        return at_utc(self.element, self.kind)


def _sides(*operands: Any) -> list[_Side]:
    elements = [_kinds.as_element(each) for each in operands]
    elements = [it.scalar_subquery() if isinstance(it, sa.SelectBase) else it for it in elements]
    pairs = list(zip(operands, elements, strict=True))
    is_exact = exactness(*(given if element is None else element for given, element in pairs))
    return [
        _Side(given, it, type(given) if it is None else _kinds.kind_of(it, is_exact=is_exact))
        for given, it in pairs
    ]


def at_utc(element: Element, kind: type | None) -> Element:
    """Where `func.now()` stands for an exact time, keep the connection's zone out of it."""
    if kind is not Instant:
        return element
    if type(element) is sa.BinaryExpression and is_now(element.left):  # as in now() - text(...)
        now = Typed(element.left, Instant)
        return sa.BinaryExpression(now, element.right, element.operator, element.type)
    return Typed(element, Instant) if is_now(element) else element


def arithmetic(first: Any, operator: OperatorType, second: Any) -> Element | None:
    """Build `first + second` or its like, of which one side at least is an expression."""
    symbol, (left, right) = ARITHMETIC[operator], _sides(first, second)
    left, right = _settled(left, symbol, right), _settled(right, symbol, left)
    if left.kind is None or right.kind is None:
        for unknown, other in ((left, right), (right, left)):
            if other.element is None and type(getattr(unknown.element, "type", None)) is NullType:
                what = f"combine {type(other.given).__name__} with an expression of no type"
                raise RULES.refusal(what, "give that one of our column types, with type_=")
        return None  # SQL that the caller wrote, under the database's own rules
    kind = RULES.result_of(left.kind, symbol, right.kind)
    sides = [_operand(one, other) for one, other in ((left, right), (right, left))]
    return Operation(*sides, operator, type_=_NUMBER_TYPES.get(kind) or _kinds.TYPES[kind])


def _settled(side: _Side, symbol: str, other: _Side) -> _Side:
    """Give a value or a bare parameter the kind that it has in this operation."""
    if side.is_untyped_parameter:
        by_symbol: dict[str, type | None] = {"+": TimeDelta, "*": int}
        kind = ItemizedDateDelta if other.kind is Date else by_symbol.get(symbol, other.kind)
        return dataclasses.replace(side, kind=kind)
    if side.element is None and side.kind in EXACT_TYPES and other.kind is Instant:
        return dataclasses.replace(side, kind=Instant)
    return side


def _operand(side: _Side, other: _Side) -> Element:
    assert side.kind is not None
    if side.kind is ItemizedDateDelta and side.element is None:
        return Period(*map(sa.literal, expressions.amounts_of(side.given)))
    excess = _excess(other)
    if side.kind is Instant:
        return side.bound(InstantComparand(excess))
    type_ = _NUMBER_TYPES.get(side.kind) or _kinds.TYPES[side.kind]
    return side.bound(type(type_)(excess) if isinstance(type_, MicrosecondType) else type_)


def _excess(side: _Side) -> database.Excess:
    """A value is cut as the column beside it would cut it. A text column cuts nothing."""
    if side.kind in rules.PLACED:
        return "error"
    type_ = _kinds.our_type(side.element)
    return type_.excess if isinstance(type_, MicrosecondType) else "truncate"


def _comparand_type(column: _Side, kind: type) -> TypeEngine[Any]:
    """The type of a value or parameter that is compared with a column."""
    if column.kind in rules.PLACED:
        return ExactComparand()
    if column.kind is Instant:
        return InstantComparand(_excess(column))
    if kind is column.kind and _kinds.our_type(column.element):
        assert isinstance(column.element, sa.ColumnElement)
        return column.element.type
    return _kinds.TYPES[kind]


def _comparison(element: Element, operator: OperatorType, other: Any) -> Element | None:
    left, right = _sides(element, other)
    if right.is_untyped_parameter:
        right = dataclasses.replace(right, kind=left.kind)
    if left.kind is None or right.kind is None:
        if left.kind is Instant and isinstance(other, sa.BinaryExpression):
            return sa.BinaryExpression(element, at_utc(other, Instant), operator, sa.Boolean())
        return None
    if not rules.are_comparable(left.kind, right.kind):
        is_foreign = not (_kinds.is_ours(element) and _kinds.is_ours(other))
        if right.element is None and _kinds.is_ours(element):
            return None  # the column refuses such a value, unless it is None
        if is_foreign and right.element is not None and {left.kind, right.kind} <= _CALENDAR_KINDS:
            return None
        if right.element is None:
            RULES.check_comparison(left.kind, COMPARISONS.get(operator, "="), right.kind)
    if COMPARISONS.get(operator) in rules.ORDERINGS:
        # SQLAlchemy itself uses == to find a column in a list, so that is checked when compiled.
        RULES.check_comparison(left.kind, COMPARISONS[operator], right.kind)
    is_bound = right.element is None or right.is_untyped_parameter
    type_ = _comparand_type(left, right.kind) if is_bound else NullType()
    return Operation(at_utc(element, left.kind), right.bound(type_), operator, sa.Boolean())


def _membership(element: Element, operator: OperatorType, candidates: Any) -> Element | None:
    found = _kinds.as_element(candidates)
    if found is None and isinstance(candidates, Iterable) and not isinstance(candidates, str):
        inside = _among(element, list(candidates))
    elif isinstance(found, sa.BindParameter):
        [column] = _sides(element)
        if not _kinds.is_ours(element) or column.kind is None:
            return None
        return _among_parameters(column, operator, found)
    elif isinstance(found, sa.SelectBase | sa.ScalarSelect):
        inside = _among_rows(element, found.element if isinstance(found, sa.ScalarSelect) else found)
    else:
        return None
    return inside if inside is None or operator is operators.in_op else ~inside


def _among(element: Element, candidates: list[Any]) -> Element | None:
    kinds = {type(each) for each in candidates} - {type(None)}
    if not kinds <= _kinds.KINDS or _kinds.kind_of(element) in rules.ITEMIZED:
        equalities = [element == _or_null(each, element) for each in candidates]
        return _whole(sa.or_(sa.false(), *equalities))
    column, *_ = _sides(element, *candidates[:1])
    if column.kind is None:
        return None
    for kind in kinds:
        RULES.check_comparison(column.kind, "=", kind)
    inside = _among_parameters(column, operators.in_op, sa.bindparam(None, candidates, NullType()))
    if expressions.may_have_key(column.kind) and candidates and None not in candidates:
        bounds = (element >= min(candidates), element <= max(candidates))  # which an index serves
        return _whole(sa.and_(inside, *bounds))
    return inside


def _or_null(candidate: Any, element: Element) -> Any:
    return sa.literal(None, element.type) if candidate is None else candidate


def _among_parameters(column: _Side, operator: OperatorType, values: sa.BindParameter[Any]) -> Element:
    assert column.kind is not None and isinstance(column.element, sa.ColumnElement)
    RULES.check_comparison(column.kind, "=", column.kind)
    if column.kind in rules.ITEMIZED:
        raise RULES.refusal("look for an itemized delta in a parameter", "give in_ the list itself")
    values = values._clone(maintain_key=True)
    values.type, values.expanding = _comparand_type(column, column.kind), True
    values.expand_op = operator
    return Operation(at_utc(column.element, column.kind), values, operator, sa.Boolean())


def _among_rows(element: Element, rows: Any) -> Element | None:
    left, right = _sides(element, *rows.selected_columns[:1])
    if left.kind is None or right.kind is None or len(rows.selected_columns) > 1:
        return None
    RULES.check_comparison(left.kind, "=", right.kind)
    if not (expressions.may_have_key(left.kind) or expressions.may_have_key(right.kind)):
        return None
    if not isinstance(rows, sa.Select) or rows._distinct:
        rows = sa.select(rows.subquery())
    [selected] = rows.selected_columns
    keys = rows.with_only_columns(Key(selected, left.kind), maintain_column_froms=True)
    return Key(element, right.kind).in_(keys)


def _of_range(element: Element, operator: OperatorType, other: Any) -> Element:
    column, (_, side) = _kinds.our_type(element), _sides(element, other)
    assert isinstance(column, IntervalType)
    kind, wanted = side.kind, column.of
    if side.is_untyped_parameter:
        kind = Interval if operator is OVERLAPS else wanted
    elif is_now(side.element) and wanted is not Date:
        kind = wanted
    found = _kinds.our_type(side.element)
    if kind is None:
        return sa.BinaryExpression(element, side.given, operator, sa.Boolean())
    if kind is Interval:
        if isinstance(found, IntervalType):
            RULES.check_comparison(wanted, "=", found.of)
        elif side.element is None and wanted is Instant and ranges.end_type(other) in rules.PLACED:
            ends = [end and end.to_instant() for end in other.bounds()]
            side = dataclasses.replace(side, given=Interval(*ends))
        return sa.BinaryExpression(element, side.bound(column), operator, sa.Boolean())
    if operator is OVERLAPS:
        raise RULES.refusal(f"overlap an Interval with {kind.__name__}", "use contains for a point")
    RULES.check_comparison(wanted, "in", kind)
    point = side.bound(InstantComparand() if wanted is Instant else _kinds.TYPES[wanted])
    return sa.BinaryExpression(element, Point(point, wanted), operator, sa.Boolean())
