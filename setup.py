"""Build script: compiles every module that has a `.pxd`, or none of them.

Cython reads a staged copy of the source, changed only where plain typed Python and a C
extension type part ways (see `adapt`). docs/architecture.md gives the reasons.
"""

import ast
import os
import platform
import re
import sys
import sysconfig
import tempfile
from pathlib import Path

from setuptools import Distribution, Extension, setup
from setuptools.command.build_ext import build_ext
from setuptools.errors import BaseError, CCompilerError

SOURCE = Path("src")
PRIMITIVES = SOURCE / "meantime" / "_primitives"
C_FLAGS = [
    "-O3",
    "-g0",
    "-ffp-contract=off",  # floats must round as they do in the pure build
    "-fno-builtin-memset",  # GCC's inline form is slow for a few dozen bytes
    "-fno-plt",
    *["-Wno-unused-function", "-Wno-unused-variable", "-Wno-uninitialized"],  # generated code
]
SHARED_FILES = ("*.pxd", "*.h", "__init__.py")
# Compiled modules use these only in annotations, or through their `.pxd`.
UNNEEDED_IMPORTS = ("typing", "collections.abc", "_options", "_primitives")
FREE_LIST = "@cython.freelist(4)"
ARGUMENT_ARRAY = "PyObject* values["
OWNED_DEFAULT = re.compile(
    r"(if \(!(values\[\d+\])\) \2 = "  # the whole statement, the slot, and the default
    r"__Pyx_NewRef\(([(PyObject *)]+(?:Py_|__pyx_mstate_global->)\w+\)+)\);)"
)
DIRECTIVES = {
    "language_level": 3,
    "annotation_typing": False,
    "infer_types": True,
    "overflowcheck": True,
    "binding": False,
    "embedsignature": True,
    "embedsignature.format": "clinic",
    "auto_pickle": False,
    "autotestdict": False,
}


class Rewriter:
    """Edits source text by syntax node, so that every line keeps its number."""

    def __init__(self, source):
        self.lines = source.encode().split(b"\n")
        self.edits = []

    def replace(self, line, start, end, text):
        """Plan to replace some bytes of a line."""
        self.edits.append((line - 1, start, end, text.encode()))

    def replace_node(self, node, text):
        """Plan to replace a node that stands on one line."""
        self.replace(node.lineno, node.col_offset, node.end_col_offset, text)

    def result(self, blanked):
        """Apply the edits and empty the lines numbered in `blanked`."""
        for line, start, end, text in sorted(self.edits, reverse=True):
            self.lines[line] = self.lines[line][:start] + text + self.lines[line][end:]
        kept = (b"" if number in blanked else line for number, line in enumerate(self.lines, 1))
        return b"\n".join(kept).decode()


def adapt(source):
    """Return `source` as Cython needs it."""
    rewriter, blanked = Rewriter(source), set()
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Name) and node.id == "UNSET":
            rewriter.replace_node(node, "...")  # a constant, so signatures can show it
        if isinstance(node, ast.ImportFrom) and node.module == "__future__":
            rewriter.replace_node(node, f"{ast.unparse(node)}; import cython")
        if is_only_for_python(node):
            first = min(part.lineno for part in [node, *getattr(node, "decorator_list", ())])
            blanked.update(range(first, node.end_lineno + 1))
        if isinstance(node, ast.ClassDef):
            adapt_class(node, rewriter)
    return rewriter.result(blanked)


def is_only_for_python(node):
    """Tell whether a statement serves only type checkers or the pure build."""
    if isinstance(node, ast.ImportFrom):
        return node.col_offset == 0 and node.module in UNNEEDED_IMPORTS
    if isinstance(node, ast.If):
        return ast.unparse(node.test) == "TYPE_CHECKING"
    if isinstance(node, ast.Assign):
        return ast.unparse(node.value).startswith("TypeVar(")
    return "overload" in map(ast.unparse, getattr(node, "decorator_list", ()))


def adapt_class(node, rewriter):
    """Translate `@final`, drop type parameters, and hand `__new__` to `objects.publish`."""
    for decorator in node.decorator_list:
        if ast.unparse(decorator) == "final":
            # The two blank lines above a class make room. Ours form no reference cycles.
            rewriter.replace(decorator.lineno - 2, 0, 0, "" if node.bases else FREE_LIST)
            rewriter.replace(decorator.lineno - 1, 0, 0, "@cython.no_gc")
            rewriter.replace_node(decorator, "cython.cclass")
    for base in node.bases:
        if isinstance(base, ast.Subscript):
            name = ast.unparse(base.value)
            rewriter.replace_node(base, "" if name == "Generic" else name)
    for method in node.body:
        if getattr(method, "name", None) != "__new__" or method.decorator_list:
            continue
        start = method.col_offset + len("def ")
        rewriter.replace(method.lineno, start, start + len("__new__"), "constructor")
        for argument in ast.walk(method.args):
            if isinstance(argument, ast.arg):
                argument.annotation = None
        signature = ast.unparse(method.args).removeprefix("cls, ").replace("UNSET", "...")
        docstring = node.body[0]
        start = docstring.col_offset + len('"""')
        rewriter.replace(docstring.lineno, start, start, f"{node.name}({signature})\\n--\\n\\n")


def borrow_defaults(code):
    """Edit Cython's C so that argument parsers borrow the defaults, which the module keeps alive.

    Counting a reference to each of a dozen defaults is a quarter of the time of `add(hours=1)`.
    Code of any other shape than the expected one is left as it is.
    """
    parsers = code.split(ARGUMENT_ARRAY)
    for number, parser in enumerate(parsers):
        for line, slot, default in set(OWNED_DEFAULT.findall(parser)):
            if parser.count(f" = {slot};") == 1:
                parser = parser.replace(line, "")
                parser = parser.replace(f" = {slot};", f" = {slot} ? {slot} : {default};")
        parsers[number] = parser
    return ARGUMENT_ARRAY.join(parsers)


def compiled_sources():
    """Return the files to compile. A primitive's `.py` is its pure twin, so it is not one."""
    modules = [path.with_suffix(".py") for path in SOURCE.rglob("*.pxd")]
    return sorted(path for path in modules if path.parent != PRIMITIVES)


def stage(path, root):
    """Write the adapted copy of a file under `root`."""
    text = path.read_text(encoding="utf-8")
    if path.suffix == ".py" and path.name != "__init__.py":
        text = adapt(text)
    target = root / path.relative_to(SOURCE)
    write_if_changed(target, text)
    return target


def write_if_changed(target, text):
    """Leave an unchanged file alone, so that a second build redoes only what it must."""
    if not target.exists() or target.read_text(encoding="utf-8") != text:
        target.parent.mkdir(parents=True, exist_ok=True)
        target.write_text(text, encoding="utf-8")


class BuildFromStagedCopy(build_ext):
    """Translates the staged source to C, then compiles it on every core."""

    def run(self):
        """Build all extensions."""
        from Cython.Build import cythonize

        root = Path(self.build_temp) / "staged"
        shared = [stage(path, root) for kind in SHARED_FILES for path in SOURCE.rglob(kind)]
        newest = max(path.stat().st_mtime for path in shared)
        staged = [str(stage(Path(extension.sources[0]), root)) for extension in self.extensions]
        for translated in root.rglob("*.c"):  # Cython does not follow relative cimports
            if translated.stat().st_mtime < newest:
                translated.unlink()
        self.parallel = os.cpu_count() or 1
        cythonize(
            staged,
            include_path=[str(root)],
            compiler_directives=DIRECTIVES,
            nthreads=self.parallel if sys.platform == "linux" else 0,
            quiet=True,
        )
        for extension, source in zip(self.extensions, staged, strict=True):
            translated = Path(source).with_suffix(".c")
            write_if_changed(translated, borrow_defaults(translated.read_text(encoding="utf-8")))
            extension.sources = [str(translated)]
        super().run()


def has_compiler():
    """Tell whether a C file that includes Python.h compiles here."""
    with tempfile.TemporaryDirectory() as folder:
        source = Path(folder) / "probe.c"
        source.write_text("#include <Python.h>\nPyMODINIT_FUNC PyInit_probe(void) { return 0; }\n")
        command = build_ext(Distribution({"ext_modules": [Extension("probe", [str(source)])]}))
        command.build_lib = command.build_temp = folder
        command.ensure_finalized()
        try:
            command.run()
        except (BaseError, CCompilerError, OSError) as error:
            print(f"meantime: no working C compiler ({error}); installing uncompiled")
            return False
    return True


def should_compile():
    """Decide between the two builds."""
    return (
        os.environ.get("MEANTIME_PURE", "0") in ("", "0")
        and platform.python_implementation() == "CPython"
        and not sysconfig.get_config_var("Py_GIL_DISABLED")
        and not {"editable_wheel", "develop"} & set(sys.argv)
        and has_compiler()
    )


def extensions():
    """Describe one extension for each compiled source."""
    return [
        Extension(
            ".".join(path.relative_to(SOURCE).with_suffix("").parts),
            [path.as_posix()],
            include_dirs=[str(PRIMITIVES)],
            depends=[header.as_posix() for header in PRIMITIVES.glob("*.h")],
            extra_compile_args=[] if sys.platform == "win32" else C_FLAGS,
        )
        for path in compiled_sources()
    ]


if __name__ == "__main__":
    setup(
        ext_modules=extensions() if should_compile() else [],
        cmdclass={"build_ext": BuildFromStagedCopy},
    )
