"""What the build writes for editors, on a package of a few lines."""

import ast

import pytest

from compiling import modules, stubs


@pytest.fixture
def package(tmp_path):
    def read(**sources):
        (tmp_path / "pack").mkdir()
        for name, text in sources.items():
            (tmp_path / "pack" / f"{name}.py").write_text(text)
        return modules.read_package(tmp_path / "pack")

    return read


def test_the_stub_leads_to_each_public_name_and_no_other(package):
    found = package(
        __init__='"""Doc."""\nfrom .a import A, hidden\nONE = A.ONE\nif LATE:\n'
        "    from .late import *\n__all__ = ['A', 'ONE', 'B']",
        a="",
        late="from .b import Inner as B",
        b="",
    )
    assert stubs.package_stub("pack", found).splitlines() == [
        '"""Doc."""',
        "from .a import A as A",
        "from .b import Inner as B",
        "ONE = A.ONE",
        "__all__ = ['A', 'ONE', 'B']",
    ]


def test_the_stub_has_the_version_but_not_its_value(package):
    found = package(__init__="__version__ = '1.2'\n__all__ = []")
    assert stubs.package_stub("pack", found).splitlines()[1:] == [
        "__version__: str",
        "__all__ = []",
    ]


def test_a_name_that_the_stub_would_lose_fails_the_build(package):
    with pytest.raises(modules.BuildError, match="exports A"):
        stubs.package_stub("pack", package(__init__="A, B = 1, 2\n__all__ = ['A']"))


@pytest.mark.parametrize(
    ("method", "note"),
    [
        ("def f(self) -> a.A", "pack.A"),
        ("def f(self) -> A | None", "(pack.A | None)"),
        ("def f(self) -> list[A]", "builtins.list[pack.A]"),
        ("def f(self) -> list[Hidden]", "list"),
        ("def f(self) -> datetime.date", "datetime.date"),
        ("def f(self) -> Literal[-1, 1]", "int"),
        ("def f(self) -> BigInt", "int"),
        ("def f(self) -> A: ...\n def f(self) -> int: ...\n def f(self)", "(pack.A | int)"),
        ("def f(self) -> A | Hidden", ""),
        ("def f(self) -> object", ""),
        ("def f(self)", ""),
        ("def _f(self) -> A", ""),
        ("@property\n def f(self) -> A", ""),
    ],
)
def test_a_compiled_method_notes_a_result_that_users_can_name(package, method, note):
    source = f'class A:\n {method}:\n  """Doc.\n\n  More.\n  """'
    found = package(__init__="__all__ = ['A']", a=f"{modules.MARK}\n{source}", plain=source)
    stubs.note_return_types("pack", found)
    compiled, plain = (found[name].tree.body[0].body[-1] for name in ("pack.a", "pack.plain"))
    assert ast.get_docstring(compiled) == "Doc.\n\nMore." + (note and f"\n\n:rtype: {note}")
    assert ast.get_docstring(plain) == "Doc.\n\nMore."
