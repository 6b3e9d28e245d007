"""What becomes of each of Django's expressions when it holds one of our types.

Each function takes the expression once it is resolved, and the `output_field` that it was given.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

from django.db import models
from django.db.models import functions
from django.db.models.expressions import CombinedExpression
from django.db.models.functions.datetime import TruncBase
from django.db.models.functions.window import LagLeadFunction
from django.db.models.lookups import Exact

from meantime import Instant

from .._sql import expressions, rules
from .._stored import database
from . import _fitting, _kinds, _nodes, _parts
from ._kinds import RULES, column_of


def _arithmetic(node: Any, given: Any) -> Any:
    if not (column_of(node.lhs) or column_of(node.rhs)):
        return node
    left, right = _fitting.settled(node.lhs), _fitting.settled(node.rhs)
    left, right = _beside(left, right), _beside(right, left)
    first, second = _kinds.kind_of(left), _kinds.kind_of(right)
    if first is None or second is None:
        return node
    symbol = node.connector.replace("%%", "%")
    kind = RULES.result_of(first, symbol, second)
    return _nodes.Arithmetic(left, symbol, right, _kinds.field_for(kind))


def _beside(node: Any, other: Any) -> Any:
    """Beside an `Instant`, the value of any exact time is one."""
    is_placed = isinstance(node, models.Value) and type(node.value) in rules.PLACED
    if is_placed and _kinds.kind_of(other) is Instant:
        return models.Value(database.instant_of(node.value))
    return node


def _alike(choices: Sequence[Any], given: Any, where: str) -> tuple[list[Any], Any]:
    """Check that the values of one result have one type. Return them, and its field or None."""
    fields = [given, *map(_kinds.field_of, choices)]
    column = next((each for each in fields if isinstance(each, _kinds.Column)), None)
    if column is None:
        return list(choices), None
    return [_fitting.fitted(each, column, where) for each in choices], column


def _typed(node: Any, column: Any, given: Any) -> Any:
    node.output_field = column
    if given is None or given is column:
        return node
    return _fitting.declared(node, given, "output_field") or _with_field(node, given)


def _with_field(node: Any, field: Any) -> Any:
    node.output_field = field
    return node


def _choice(node: Any, given: Any) -> Any:
    """`Coalesce`, `Greatest`, `Least`, `Min` and `Max`."""
    name = type(node).__name__
    choices, column = _alike(node.source_expressions, given, name)
    if column is None:
        return node
    if not isinstance(node, functions.Coalesce):
        RULES.check_extreme(column.value_type, name)
    node.source_expressions = choices
    return _typed(node, column, given)


def _aggregate(node: Any, given: Any) -> Any:
    if isinstance(node, functions.Coalesce):
        return _with_default(node, given)
    if isinstance(node, models.Min | models.Max):
        return _choice(node, given)
    if not (column := column_of(node.source_expressions[0])):
        return node
    if isinstance(node, models.StdDev | models.Variance):
        raise RULES.no_statistic(column.value_type, str(node.name))
    RULES.check_total(column.value_type, node.name)
    if isinstance(node, models.Avg) and "is_rounded" not in vars(node):
        vars(node)["is_rounded"] = True  # a query resolves its expressions more than once
        node = _nodes.Whole(_with_field(node, column))
    return _typed(node, column, given)


def _with_default(node: Any, given: Any) -> Any:
    """Django writes an aggregate that has a `default` as a `Coalesce`."""
    total, default = node.source_expressions
    total = _aggregate(total, given)
    if not (column := column_of(total)):
        return node
    if isinstance(default, models.Value):
        default = models.Value(default.value)  # without the field that Django lent it
    node.source_expressions = [total, _fitting.fitted(default, column, "default")]
    return _with_field(node, column)


def _absolute(node: Any, given: Any) -> Any:
    if not (column := column_of(node.lhs)):
        return node
    RULES.check_total(column.value_type, "Abs")
    return _typed(_nodes.Absolute(node.lhs), column, given)


def _null_if(node: Any, given: Any) -> Any:
    first, second = node.source_expressions
    if not (column_of(first) or column_of(second)):
        return node
    when = models.When(Exact(first, second), then=None)
    return _case(models.Case(when, default=first), given)


def _case(node: Any, given: Any) -> Any:
    results, column = _alike([*(each.result for each in node.cases), node.default], given, "Case")
    if column is None:
        return node
    node.default = results.pop()
    for case, result in zip(node.cases, results, strict=True):
        case.result = result
    return _typed(node, column, given)


def _of_another_row(node: Any, given: Any) -> Any:
    value, offset, *default = node.source_expressions
    if column := column_of(value):
        default = [_fitting.fitted(each, column, type(node).__name__) for each in default]
        node.source_expressions = [value, offset, *default]
    return node


def _window(node: Any, given: Any) -> Any:
    if node.order_by:
        node.order_by.source_expressions = list(map(_by_key, node.order_by.source_expressions))
    return _lifted(node, given)


def _by_key(order: Any) -> Any:
    """Make equal values peers, however they are stored."""
    if isinstance(order, models.OrderBy):
        order.expression = _by_key(order.expression)
    elif column := column_of(order):
        RULES.check_sort(column.value_type)
        if expressions.may_have_key(column.value_type):
            return _nodes.Key(order)
    return order


def _lifted(window: Any, given: Any) -> Any:
    """OVER must follow the aggregate itself, so what we put around that goes around the window."""
    inner = window.source_expression
    if isinstance(inner, _nodes.Whole | _nodes.Converted):
        window.source_expression = inner.lhs
        vars(window).pop("output_field", None)
        inner.source_expressions = [_lifted(window, None)]
        for cached in ("contains_aggregate", "contains_over_clause"):
            vars(inner).pop(cached, None)
        window = inner
    return _like(inner, window, given)


def _like(inner: Any, node: Any, given: Any) -> Any:
    """Type an expression whose values are those of the one inside it."""
    field = _kinds.field_of(inner)
    if field is None or not (isinstance(field, _kinds.Column) or isinstance(given, _kinds.Column)):
        return node
    return _typed(node, field, given)


def _order(node: Any, given: Any) -> Any:
    if column := column_of(node.expression):
        RULES.check_sort(column.value_type)
    return node


def _wrapper(node: Any, given: Any) -> Any:
    if not (isinstance(given, _kinds.Column) or column_of(node.expression)):
        return node
    return _fitting.declared(node.expression, given, "ExpressionWrapper") or node


def _subquery(node: Any, given: Any) -> Any:
    """Django 6 resolves a plain `Subquery` to its query, in a wrapper if it has another field."""
    if isinstance(node, models.ExpressionWrapper):
        return _wrapper(node, given)
    return _like(node.query, node, given) if hasattr(node, "query") else node


def _cast(node: Any, given: Any) -> Any:
    [source] = node.source_expressions
    if not (isinstance(given, _kinds.Column) or column_of(source)):
        return node
    return _fitting.cast(source, given) or node


#: For each of Django's classes, what to make of an instance that has been resolved.
REWRITES: dict[type, Callable[[Any, Any], Any]] = {
    CombinedExpression: _arithmetic,
    **dict.fromkeys((functions.Coalesce, functions.Greatest, functions.Least), _choice),
    **dict.fromkeys(
        (models.Min, models.Max, models.Sum, models.Avg, models.StdDev, models.Variance), _aggregate
    ),
    functions.Abs: _absolute,
    functions.NullIf: _null_if,
    models.Case: _case,
    LagLeadFunction: _of_another_row,
    models.Window: _window,
    models.OrderBy: _order,
    models.ExpressionWrapper: _wrapper,
    models.Subquery: _subquery,
    functions.Cast: _cast,
    TruncBase: _parts.truncation,
    functions.Extract: _parts.extraction,
}
