"""The quick reader of the usual shape gives what the full one gives."""

import pytest
from hypothesis import given, strategies as st

from meantime import Date, Instant, OffsetDateTime, PlainDateTime, ZonedDateTime


@pytest.mark.parametrize("cls", [Date, PlainDateTime, Instant, OffsetDateTime, ZonedDateTime])
@given(st.data())
@pytest.mark.filterwarnings("ignore::meantime.ImplicitDisambiguationWarning")
def test_the_shortcut_agrees_with_the_full_grammar(cls, data):
    class Unusual(str):
        """Only an exact `str` takes the shortcut."""

    def outcome(text):
        try:
            return repr(cls.parse_iso(text))
        except ValueError as error:
            return type(error), str(error)

    text = str(data.draw(st.from_type(cls)))
    for at in range(len(text) + 1):
        slip = data.draw(st.sampled_from(["", *"0123469:.+-Z []!"]))
        for changed in (text[:at] + slip + text[at + 1 :], text[:at] + slip + text[at:], text[:at]):
            assert outcome(changed) == outcome(Unusual(changed))
