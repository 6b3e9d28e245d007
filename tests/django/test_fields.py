from .project.events.models import Booking, Event
from .samples import BOOKING, EVENT


def test_every_value_comes_back(db):
    Event.objects.create(**EVENT)
    assert repr(Event.objects.values(*EVENT).get()) == repr(EVENT)


def test_every_interval_comes_back(postgres):
    Booking.objects.create(**BOOKING)
    assert Booking.objects.values(*BOOKING).get() == BOOKING
