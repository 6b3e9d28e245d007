"""Reading the package: which modules are compiled, what they import, and in what order."""

import ast
from pathlib import Path

MARK = "# compiled"
UNCHECKED_MARK = "# compiled, without overflow checks"


class BuildError(Exception):
    """The source, or Cython's output, has a shape that the build does not handle."""


class Module:
    """One source file."""

    def __init__(self, name, path):
        self.name = name
        text = path.read_text(encoding="utf-8")
        self.tree = ast.parse(text, str(path))
        first_line = text.partition("\n")[0]
        self.is_compiled = first_line in (MARK, UNCHECKED_MARK)
        self.checks_overflow = first_line != UNCHECKED_MARK
        #: A primitive's `.py` is the pure twin of the C that its `.pxd` declares.
        self.has_c_twin = path.with_suffix(".pxd").exists()
        self.package = name if path.name == "__init__.py" else name.rpartition(".")[0]


def read_package(folder):
    """Return the modules under a package's folder, by dotted name."""
    modules = {}
    for path in sorted(Path(folder).rglob("*.py")):
        parts = path.relative_to(Path(folder).parent).with_suffix("").parts
        name = ".".join(parts).removesuffix(".__init__")
        modules[name] = Module(name, path)
    return modules


def imported_names(module, statements, modules):
    """Map each name that some statements import from the package to (module, member or None)."""
    found = {}
    for node in statements:
        if isinstance(node, ast.ImportFrom):
            above = module.package.rsplit(".", node.level - 1)[0] if node.level else None
            source = ".".join(filter(None, [above, node.module]))
            for alias in node.names if source in modules else ():
                inner = f"{source}.{alias.name}"
                target = (inner, None) if inner in modules else (source, alias.name)
                found[alias.asname or alias.name] = target
    return found


def compiled_in_order(modules):
    """List the compiled modules, each after those that importing it would have run first."""
    ordered, seen = [], set()

    def visit(module):
        if module.name not in seen:
            seen.add(module.name)
            for name, _ in imported_names(module, module.tree.body, modules).values():
                visit(modules[name])
            ordered.extend([module] * module.is_compiled)

    for module in modules.values():
        if module.is_compiled:
            visit(module)
    return ordered


def used_by_uncompiled(modules):
    """Return every (module, member) that a module which stays Python refers to."""
    used = set()
    for module in modules.values():
        if not module.is_compiled:
            nodes = list(ast.walk(module.tree))
            names = imported_names(module, nodes, modules)
            used.update(names.values())
            for node in nodes:
                if isinstance(node, ast.Attribute) and getattr(node.value, "id", None) in names:
                    used.add((names[node.value.id][0], node.attr))
    return used


def decorators(node):
    """Return the names of a definition's decorators, without the prefix of a merge."""
    return [ast.unparse(each).rpartition("__")[2] for each in getattr(node, "decorator_list", ())]
