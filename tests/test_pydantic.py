from pydantic import BaseModel

from meantime import TimeDelta, ZonedDateTime


def test_a_model_round_trips_json():
    class Event(BaseModel):
        start: ZonedDateTime
        duration: TimeDelta

    text = '{"start":"2023-02-23T20:00:00+01:00[Europe/Amsterdam]","duration":"PT2H30M"}'
    assert Event.model_validate_json(text).model_dump_json() == text
