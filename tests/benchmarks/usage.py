"""What meantime shares with whenever, and what a statement exercises, in the same words."""

import ast
import contextlib
import inspect
import itertools
import warnings

import whenever

import meantime

from ..differential.surface import CLASSES, members

LIBRARIES = meantime, whenever
# Found by trying each pair of operands, which covers the reflected methods too.
ARITHMETIC = {
    "add": "+",
    "sub": "-",
    "mul": "*",
    "truediv": "/",
    "floordiv": "//",
    "mod": "%",
    "pow": "**",
}
SPECIAL = {
    **{name: name for name in "str repr format hash abs bool len copy deepcopy".split()},
    "list": "iter",
    "dumps": "reduce",
    ast.USub: "neg",
    ast.UAdd: "pos",
    ast.Eq: "eq",
    ast.NotEq: "ne",
    ast.Lt: "lt",
    ast.LtE: "le",
    ast.Gt: "gt",
    ast.GtE: "ge",
}
# These act on a class. Constructors are found by trying them, and fields.py times pydantic.
OF_THE_CLASS = "class class_getitem init_subclass subclasshook new init get_pydantic_core_schema"


def kind(value):
    return (value if isinstance(value, type) else type(value)).__name__


def exercised(statement, scope):
    """Name the outermost operation of a statement, from its tree and the types in its scope."""

    def kind_of(node):
        return kind(eval(ast.unparse(node), scope))

    match tree := ast.parse(statement, mode="eval").body:
        case ast.Attribute(owner, name) | ast.Call(ast.Attribute(owner, name)):
            return f"{kind_of(owner)}.{name}"
        case ast.BinOp(left, operator, right):
            operands = [ast.Name(kind_of(side)) for side in (left, right)]
            return ast.unparse(ast.BinOp(operands[0], operator, operands[1]))
        case ast.Compare(_, [ast.In()], [owner]):
            return f"{kind_of(owner)}.__contains__"
        case ast.Compare(owner, [operator]) | ast.UnaryOp(operator, owner):
            return f"{kind_of(owner)}.__{SPECIAL[type(operator)]}__"
        case ast.Subscript(owner):
            return f"{kind_of(owner)}.__getitem__"
        case ast.Call(ast.Name("loads")):
            return f"unpickling {kind_of(tree)}"
        case ast.Call(ast.Name(name), [owner, *_]) if name in SPECIAL:
            return f"{kind_of(owner)}.__{SPECIAL[name]}__"
        case ast.Call(ast.Name(name), [source], []) if name in CLASSES:
            return f"{name}({kind_of(source)})"
        case ast.Call(ast.Name(name)):
            return f"{name}(fields)" if name in CLASSES else name
    raise ValueError(f"cannot tell what {statement} exercises")


def shared(scopes):
    """All that needs a row, given each library's scope for one case."""
    found = {name for name in whenever.__all__ if inspect.isroutine(getattr(meantime, name, None))}
    for name in CLASSES:
        found |= {f"{name}.{member}" for member in [*members(name), *_special_methods(name)]}
        found |= {f"{name}(fields)", f"unpickling {name}"}
    found.remove("Instant(fields)")  # it has from_utc instead
    tried = (text for text in _candidates(scopes[0]) if all(_works(text, s) for s in scopes))
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        return found | {exercised(text, scopes[0]) for text in tried}


def _special_methods(name):
    def own(cls):
        special = (item for item in dir(cls) if item.startswith("__"))
        methods = {item: getattr(cls, item, None) for item in special}
        return {
            item.strip("_")
            for item, method in methods.items()
            if callable(method) and method is not getattr(object, item, None)
        }

    found = set.intersection(*(own(getattr(library, name)) for library in LIBRARIES))
    found -= {*OF_THE_CLASS.split(), *ARITHMETIC, *(f"r{item}" for item in ARITHMETIC)}
    return [f"__{item}__" for item in found | {"ne"}]


def _candidates(scope):
    values = [name for name in scope if kind(scope[name]) in CLASSES and name.islower()]
    one_of_each = {kind(scope[name]): name for name in reversed(values)}.values()
    sources = [name for name in scope if name.startswith(("py_", "iso_"))]
    for name, source in itertools.product(CLASSES, [*sources, *one_of_each]):
        yield f"{name}({source})"
    for left, right in itertools.product([*one_of_each, "d", "real", "py_delta"], repeat=2):
        if left in one_of_each or right in one_of_each:
            yield from (f"{left} {symbol} {right}" for symbol in ARITHMETIC.values())


def _works(statement, scope):
    with warnings.catch_warnings(record=True) as caught, contextlib.suppress(TypeError, ValueError):
        warnings.simplefilter("always")
        eval(statement, scope)
        return all(item.category is not whenever.WheneverDeprecationWarning for item in caught)
    return False
