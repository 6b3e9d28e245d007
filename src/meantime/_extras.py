"""Telling users which extra an integration needs."""

import importlib.util


def require(module: str, extra: str, needed_by: str) -> None:
    """Raise ImportError, naming the extra, unless a module is installed."""
    if importlib.util.find_spec(module) is None:
        message = f"{needed_by} needs {module}: install it with pip install 'meantime[{extra}]'"
        raise ModuleNotFoundError(message, name=module)
