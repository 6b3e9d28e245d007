"""The one way in which a module loads late: as `_late.name`, when that is first read.

`import meantime` loads every value type and ISO text. What is listed here is slow to import, or
needs an extra. These modules must form no import cycle, or one thread could see a module that
another has half loaded.
"""

import sys

TYPE_CHECKING = False  # spares importing `typing` at start-up
if TYPE_CHECKING:
    from . import _late_names as public_names
    from ._arithmetic import distances
    from ._interop import numpy_scalars
    from ._text import advice
    from ._text.human import (
        durations as human_durations,
        lenient,
        lenient_cache,
        lenient_keywords,
        lenient_locales,
        lenient_zones,
        locales,
        relative,
    )
    from ._text.internet import http
    from ._text.patterns import partial as partial_patterns, strftime, syntax as pattern_syntax
    from ._values import conversions, operators
    from ._zones import suggestions, tzinfos
    from .django import (
        _admin_hooks as django_admin_hooks,
        _rest_framework_hooks as rest_framework_hooks,
    )
    from .pydantic import _schemas as pydantic_schemas

    __all__ = [
        "advice",
        "conversions",
        "operators",
        "partial_patterns",
        "relative",
        "distances",
        "django_admin_hooks",
        "rest_framework_hooks",
        "lenient_cache",
        "http",
        "human_durations",
        "lenient",
        "lenient_keywords",
        "lenient_locales",
        "lenient_zones",
        "locales",
        "numpy_scalars",
        "pattern_syntax",
        "public_names",
        "pydantic_schemas",
        "strftime",
        "suggestions",
        "tzinfos",
    ]
else:
    _MODULES = {
        "public_names": "_late_names",
        "conversions": "_values.conversions",
        "operators": "_values.operators",
        "partial_patterns": "_text.patterns.partial",
        "relative": "_text.human.relative",
        "distances": "_arithmetic.distances",
        "lenient_cache": "_text.human.lenient_cache",
        "numpy_scalars": "_interop.numpy_scalars",
        "advice": "_text.advice",
        "human_durations": "_text.human.durations",
        "lenient": "_text.human.lenient",
        "lenient_keywords": "_text.human.lenient_keywords",
        "lenient_locales": "_text.human.lenient_locales",
        "lenient_zones": "_text.human.lenient_zones",
        "locales": "_text.human.locales",
        "http": "_text.internet.http",
        "strftime": "_text.patterns.strftime",
        "pattern_syntax": "_text.patterns.syntax",
        "suggestions": "_zones.suggestions",
        "tzinfos": "_zones.tzinfos",
        "pydantic_schemas": "pydantic._schemas",
        "django_admin_hooks": "django._admin_hooks",
        "rest_framework_hooks": "django._rest_framework_hooks",
    }

    def __getattr__(name):
        if name not in _MODULES:
            raise AttributeError(name)
        module = globals()[name] = __import__(f"meantime.{_MODULES[name]}", fromlist=["*"])
        return module


def keep_earlier(name: str) -> None:
    """Called by a subpackage as it loads: if it has loaded before, that copy takes its place.

    `mock.patch.dict(sys.modules)` forgets what was loaded inside it, and a class must exist once.
    """
    parent, _, attribute = name.rpartition(".")
    earlier = vars(sys.modules[parent]).get(attribute)
    if earlier is not None:
        sys.modules[name] = earlier
        for member in list(vars(earlier).values()):
            if isinstance(member, type(sys)) and member.__name__.startswith(name + "."):
                sys.modules[member.__name__] = member
