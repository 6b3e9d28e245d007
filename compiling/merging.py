"""Joining the compiled modules into one, so that the C compiler sees every call."""

import ast
import re

from .modules import BuildError, compiled_in_order, decorators, imported_names, used_by_uncompiled

CONSTANT_NAME = re.compile(r"_?[A-Z][A-Z0-9_]*")
SCOPES = (ast.FunctionDef, ast.Lambda, ast.ListComp, ast.SetComp, ast.DictComp, ast.GeneratorExp)


def is_for_type_checkers(node):
    """Tell whether a statement means nothing at run time."""
    if isinstance(node, ast.If):
        return ast.unparse(node.test) == "TYPE_CHECKING"
    if isinstance(node, ast.ImportFrom):
        return node.module in ("__future__", "typing")
    if isinstance(node, ast.Assign):
        return ast.unparse(node.value).startswith("TypeVar(")
    if isinstance(node, ast.AnnAssign):
        return ast.unparse(node.annotation) == "TypeAlias"
    return "overload" in decorators(node)


def assigned_names(node):
    """Return the names that a statement stores."""
    names = [each for each in ast.walk(node) if isinstance(each, ast.Name)]
    return [name.id for name in names if isinstance(name.ctx, ast.Store)]


def local_names(scope):
    """Return the names that are local to a function or a comprehension."""
    if not hasattr(scope, "args"):
        return {name for each in scope.generators for name in assigned_names(each.target)}
    names = {each.arg for each in ast.walk(scope.args) if isinstance(each, ast.arg)}
    waiting, outer = list(ast.iter_child_nodes(scope)), set()
    while waiting:
        node = waiting.pop()
        if isinstance(node, ast.Global):
            outer.update(node.names)
        elif isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store):
            names.add(node.id)
        elif isinstance(node, ast.ExceptHandler | ast.FunctionDef):
            names.add(node.name)
        if not isinstance(node, SCOPES):
            waiting += ast.iter_child_nodes(node)
    return names - outer


class ConstantsOf:
    """Stands for a module while the constants of another are evaluated."""

    def __init__(self, namespaces, module):
        self._find = lambda: namespaces.constants(module)

    def __getattr__(self, name):
        if name not in self._find():
            raise NameError(name)
        return self._find()[name]


class Namespaces:
    """What each module's global names become: a literal, or a name that is unique in the merge."""

    def __init__(self, modules):
        self.modules = modules
        self._constants = {}

    def imports(self, module):
        """Map what a module imports from the package, for its annotations too."""
        return imported_names(module, ast.walk(module.tree), self.modules)

    def constants(self, module):
        """Evaluate the upper-case names that hold an integer or a string."""
        if module.name in self._constants:
            return self._constants[module.name]
        found = self._constants[module.name] = {}
        scope = {"__builtins__": {}}
        for name, (source, member) in self.imports(module).items():
            if member is None:
                scope[name] = ConstantsOf(self, self.modules[source])
            elif CONSTANT_NAME.fullmatch(member) and member in self.constants(self.modules[source]):
                scope[name] = self.constants(self.modules[source])[member]
        for node in module.tree.body:
            names = assigned_names(node) if isinstance(node, ast.Assign | ast.AnnAssign) else []
            is_boxed = ast.unparse(getattr(node, "annotation", node)) in ("object", "BigInt")
            if names and all(map(CONSTANT_NAME.fullmatch, names)) and not is_boxed:
                targets = getattr(node, "targets", None) or [node.target]
                try:
                    exec(ast.unparse(ast.Assign(targets, node.value, lineno=0)), scope)
                except NameError:  # it calls a function, or holds an object
                    continue
                if all(type(scope[name]) in (int, str) for name in names):
                    found.update({name: scope[name] for name in names})
        return found

    def own_names(self, module):
        """Map the names that a module defines to their names in the merge."""
        prefix = module.name.partition(".")[2].replace(".", "_").lstrip("_") + "__"
        names = {}
        for node in module.tree.body:
            if is_for_type_checkers(node):
                continue
            if isinstance(node, ast.ClassDef) or "public" in decorators(node):
                names[node.name] = node.name  # users see these
            elif isinstance(node, ast.FunctionDef):
                names[node.name] = prefix + node.name
            elif isinstance(node, ast.Import | ast.ImportFrom):
                bound = [alias.asname or alias.name for alias in node.names]
                names.update({name: prefix + name for name in bound})
            elif isinstance(node, ast.Assign | ast.AnnAssign):
                targets = getattr(node, "targets", None) or [node.target]
                names.update({it: prefix + it for each in targets for it in assigned_names(each)})
        return names

    def member(self, module, name):
        """Return the expression for a member of a module, or None if Python must look it up."""
        if name in self.constants(module):
            return ast.Constant(self.constants(module)[name])
        if module.has_c_twin:
            return ast.Attribute(ast.Name(module.name.rpartition(".")[2]), name)
        if module.is_compiled and name in self.own_names(module):
            return ast.Name(self.own_names(module)[name])
        return None


class Renamer(ast.NodeTransformer):
    """Rewrites one module's references to globals, and drops what only type checkers read."""

    def __init__(self, module, namespaces):
        self.module, self.namespaces = module, namespaces
        self.imports, self.own = namespaces.imports(module), namespaces.own_names(module)
        self.constants = namespaces.constants(module)
        self.scopes = []

    def is_local(self, name):
        """Tell whether a name is that of a local variable at this point."""
        return any(name in scope for scope in self.scopes)

    def visit(self, node):
        """Rewrite a node in its scope."""
        if is_for_type_checkers(node):
            return None
        if not isinstance(node, SCOPES):
            return super().visit(node)
        if isinstance(node, ast.FunctionDef) and not self.scopes:
            node.name = self.own[node.name]
        names = local_names(node)
        outside = [getattr(node, name, None) for name in ("args", "returns")]
        outside = [part and self.visit(part) for part in outside]  # annotations and defaults
        self.scopes.append(names)
        if hasattr(node, "args"):
            node.args, node.returns = None, None
        self.generic_visit(node)
        if outside[0]:
            node.args, node.returns = outside
        self.scopes.pop()
        return node

    def visit_ClassDef(self, node):
        """Rewrite a class, whose own attributes keep their names."""
        self.scopes.append(set())
        self.generic_visit(node)
        self.scopes.pop()
        return node

    def visit_If(self, node):
        """Keep what is hidden from type checkers, without the test."""
        self.generic_visit(node)
        return node.body if ast.unparse(node.test) == "not TYPE_CHECKING" else node

    def visit_Global(self, node):
        """Rename the variables of a `global` statement."""
        return ast.Global([self.own[name] for name in node.names])

    def visit_Attribute(self, node):
        """Turn `module.member` into the member itself."""
        name = getattr(node.value, "id", None)
        if name in self.imports and not self.is_local(name) and self.imports[name][1] is None:
            if found := self.resolved(self.imports[name][0], node.attr):
                return found
        return self.generic_visit(node)

    def visit_Name(self, node):
        """Turn a global into its literal or its new name."""
        in_class_body = self.scopes == [set()] and isinstance(node.ctx, ast.Store)
        if self.is_local(node.id) or in_class_body:
            return node
        if node.id in self.constants:
            return ast.Constant(self.constants[node.id])
        source, member = self.imports.get(node.id, (None, None))
        found = member and self.resolved(source, member)
        return found or ast.Name(self.own.get(node.id, node.id), node.ctx)

    def resolved(self, source, member):
        """Return the expression for a member, making sure that no local variable hides it."""
        found = self.namespaces.member(self.namespaces.modules[source], member)
        if isinstance(found, ast.Name) and self.is_local(found.id):
            raise BuildError(f"in {self.module.name}, a variable hides {source}.{member}")
        return found

    def absolute_imports(self, node):
        """Yield an import as statements that bind the new names."""
        for alias in node.names:
            name = alias.asname or alias.name
            renamed = [ast.alias(alias.name, self.own[name])]
            if isinstance(node, ast.Import):
                yield ast.Import(renamed)
            elif name not in self.imports:
                yield ast.ImportFrom(node.module, renamed, 0)
            else:
                source, member = self.imports[name]
                yield ast.ImportFrom(source if member else source.rpartition(".")[0], renamed, 0)

    def statements(self):
        """Return the module's body, without its docstring and its constants."""
        body = []
        for node in self.module.tree.body[1:]:
            if isinstance(node, ast.Import | ast.ImportFrom) and not is_for_type_checkers(node):
                body += self.absolute_imports(node)
            elif isinstance(node, ast.Assign | ast.AnnAssign):
                if not self.constants.keys() & assigned_names(node):
                    body.append(self.visit(ast.parse(ast.unparse(node)).body[0]))
            else:
                body.append(self.visit(ast.parse(ast.unparse(node)).body[0]))
        return [node for node in body if node is not None]


def stand_in(module, members, namespaces):
    """Make the statement that lets Python modules import some members of a merged module."""
    found = {name: namespaces.member(module, name) for name in sorted(members)}
    entries = [f"{name!r}: {ast.unparse(node)}" for name, node in found.items() if node]
    return ast.parse(f"stand_in({module.name!r}, {{{', '.join(entries)}}})").body[0]


def merged(modules):
    """Return each compiled module with its statements, in the order in which they must run."""
    namespaces, used = Namespaces(modules), used_by_uncompiled(modules)
    sections, owners = [], {}
    for module in compiled_in_order(modules):
        for name in namespaces.own_names(module).values():
            if owners.setdefault(name, module) is not module:
                raise BuildError(f"{module.name} and {owners[name].name} both define {name}")
        members = [member for source, member in used if source == module.name and member]
        body = Renamer(module, namespaces).statements()
        sections.append((module, [*body, stand_in(module, members, namespaces)]))
    return sections
