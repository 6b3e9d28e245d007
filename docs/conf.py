"""Sphinx settings. The reference is read from the source, which has the annotations."""

import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parent.parent / "src"))

project = html_title = "meantime"
extensions = ["myst_parser", "sphinx.ext.autodoc"]
html_theme = "furo"
html_show_copyright = False
myst_heading_anchors = 3
default_role = "code"
highlight_language = "none"
add_module_names = False
maximum_signature_line_length = 90
toc_object_entries_show_parents = "hide"
autodoc_member_order = "groupwise"
autodoc_preserve_defaults = True


def show_real_forms(app, what, name, member, options, signature, returns):
    """Leave a constructor's forms to the docstring that lists them, and hide a private marker."""
    if what == "class" and f"  {member.__name__}(source, /" in (member.__doc__ or ""):
        return "", None
    return signature and signature.replace("UNSET", "..."), returns


def setup(app):
    """Connect the hook."""
    app.connect("autodoc-process-signature", show_real_forms)
