"""Each rewrite of the build, on a package of a few lines."""

import ast
import sys
import textwrap
from pathlib import Path

import pytest

import meantime
from compiling import c_edits, declaring, merging, modules

SOURCE = Path(__file__).parents[2] / "src" / "meantime"


@pytest.fixture
def staged(tmp_path):
    """A function from some modules' sources to the merged text. `plain_` ones stay Python."""

    def stage(**sources):
        folder = tmp_path / "meantime"
        folder.mkdir(exist_ok=True)
        (folder / "__init__.py").touch()
        for name, text in sources.items():
            mark = modules.UNCHECKED_MARK if name == "unchecked" else modules.MARK
            mark = "" if name.startswith("plain_") else mark
            (folder / f"{name}.py").write_text(f'{mark}\n"""Doc."""\n{textwrap.dedent(text)}')
        found = modules.read_package(folder)
        return declaring.declared(merging.merged(found), found)

    return stage


def test_calls_between_modules_become_direct_and_locals_keep_their_names(staged):
    text = staged(
        a="from . import b\nfrom .b import g\ndef f(): return b.g(g())\ndef h(b): return b.g",
        b="def g(): return [g for g in ()]",
    )
    assert "return b__g(b__g())" in text
    assert "return b.g" in text
    assert "return [g for g in ()]" in text
    assert text.index("def b__g") < text.index("def a__f")


def test_constants_become_literals_unless_they_are_boxed(staged):
    text = staged(
        a="from . import b\nfrom .b import DAY, OTHER\nZERO: object = 0\nWEEK = 6 * DAY + b.DAY\n"
        "def f(): return WEEK, OTHER, ZERO, BIG\nBIG = 2**40",
        b="DAY, OTHER = 86_400, 'x'",
    )
    assert "return (604800, 'x', a__ZERO, integers.literal(0, 65536, 0))" in text


def test_what_is_hidden_from_type_checkers_is_kept(staged):
    text = staged(a="class Box:\n __slots__ = ()\n if not TYPE_CHECKING:\n  def f(self): ...")
    assert "def f(self)" in text
    assert "TYPE_CHECKING" not in text


def test_an_omitted_argument_is_spelled_for_inspect(staged):
    text = staged(a="UNSET = object()\n@public\ndef f(first=UNSET, *, second=UNSET, third): ...")
    assert "(first=meantime._unset.UNSET, *, second=meantime._unset.UNSET, third)" in text


def test_what_only_type_checkers_read_is_dropped(staged):
    text = staged(
        a="""
        from typing import TYPE_CHECKING, TypeAlias, TypeVar, overload
        from collections.abc import Callable
        import math
        if TYPE_CHECKING:
            import numpy
        T = TypeVar("T")
        Number: TypeAlias = int
        @overload
        def f(x: Callable) -> T: ...
        def f(x: Callable): return math.pi
        """
    )
    assert text.count("def ") == 1
    assert "import math as a__math" in text
    assert not any(word in text for word in ("typing", "Callable", "numpy", "TypeVar", "Number"))


def test_annotations_become_c_types(staged):
    text = staged(
        a="""
        class Box:
            __slots__ = ()
        def f(n: int, big: BigInt, box: Box | None, maybe: int | None) -> tuple[int, bool]:
            words: list[str] = []
        """
    )
    assert "@cython.cfunc\n@cython.returns((cython.longlong, cython.bint))" in text
    assert "locals(n=cython.longlong, big=object, box=Box, maybe=object, words=list)" in text


def test_arithmetic_on_literals_stays_in_c(staged):
    text = staged(a="DAY = 86_400\ndef f(n: int): return n < -DAY * 10**9, n // -DAY")
    assert "n < integers.literal(-1, 11627374, 11599872), n // -86400" in text


def test_only_a_name_or_a_new_object_is_taken_to_be_of_its_class(staged):
    text = staged(
        a="""
        class Box:
            __slots__ = ()
        def f(given):
            known: Box = given
            unknown: Box = given()
        """
    )
    assert "known = cython.cast(Box, given)\n    unknown = given()" in text


def test_module_variables_are_c_variables(staged):
    assert "cython.declare(a___seen=dict)" in staged(a="_seen = {}\ndef f(): return _seen")


def test_a_function_stays_callable_from_python_only_where_that_is_needed(staged):
    text = staged(
        a="def used(): ...\ndef inner(): ...\n@public\ndef named(n: int): ...",
        plain_b="from . import a\na.used()",
    )
    assert "@cython.ccall\n@cython.returns(object)\ndef a__used" in text
    assert "@cython.cfunc\n@cython.returns(object)\n@cython.inline\ndef a__inner" in text
    assert "@public\ndef named(n):" in text
    assert "stand_in('meantime.a', {'used': a__used})" in text


def test_checks_are_dropped_only_where_the_source_says_so(staged):
    text = staged(a="@infallible\ndef f(): ...\ndef g(): ...", unchecked="def h(): ...")
    functions = [ast.unparse(node) for node in ast.parse(text).body if hasattr(node, "name")]
    dropped = [("overflowcheck(False)" in it, "check=False" in it) for it in functions]
    assert dropped == [(True, True), (False, False), (True, False)]


def test_a_class_becomes_an_extension_type(staged):
    text = staged(
        a="""
        class Base(Generic[T]):
            __slots__ = ("_size", "name")
            _size: Int32
            name: str
        @final
        class Thing(Base["Peer"], Mapping[str, int]):
            '''A thing.'''
            __slots__ = ()
            def __new__(cls, size: int = 0) -> Thing: ...
        """
    )
    assert "@cython.no_gc\n@cython.cclass\nclass Base:" in text
    assert "_size = cython.declare(cython.int, visibility='readonly')" in text
    assert "name = cython.declare(str, visibility='public')" in text
    assert "@cython.final\n@cython.collection_type('mapping')\n@cython.cclass" in text
    assert 'class Thing(Base):\n    """Thing(size=0)\n--\n\nA thing."""' in text
    assert "def Thing(cls, size=0):" in text


@pytest.mark.parametrize(
    ("sources", "reason"),
    [
        ({"a": "class Box: ..."}, "needs __slots__"),
        ({"a": "@public\ndef f(): ...", "b": "@public\ndef f(): ..."}, "both define f"),
        ({"a": "@public\ndef f(): ...", "b": "from . import a\ndef g(f): a.f()"}, "hides"),
    ],
)
def test_what_cannot_be_merged_is_refused(staged, sources, reason):
    with pytest.raises(modules.BuildError, match=reason):
        staged(**sources)


PROBE = """
import cython
from cython.cimports.meantime._primitives import integers

@cython.cclass
class Box:
    _field = cython.declare(integers.Int40)

def f(first: cython.longlong = 0, *, second=...):
    raise ValueError(first // 7, first % 7, second)
"""


@pytest.fixture(scope="module")
def cythons_c(tmp_path_factory):
    from Cython.Compiler import Main

    path = tmp_path_factory.mktemp("c") / "probe.py"
    path.write_text(PROBE)
    options = {"compiler_directives": {"binding": False}, "include_path": [str(SOURCE.parent)]}
    Main.compile(str(path), language_level=3, **options)
    return path.with_suffix(".c").read_text(encoding="utf-8")


@pytest.mark.parametrize("edit", c_edits.EDITS)
def test_each_edit_of_the_c_applies_and_the_build_fails_if_it_does_not(cythons_c, edit):
    assert edit(cythons_c) != cythons_c
    with pytest.raises(modules.BuildError, match=edit.__name__):
        c_edits.edited(edit(cythons_c))


@pytest.mark.skipif(not meantime.COMPILED, reason="the pure build has no library")
def test_no_marked_module_runs_as_python():
    for module in modules.read_package(SOURCE).values():
        assert not (module.is_compiled and hasattr(sys.modules[module.name], "__file__"))
