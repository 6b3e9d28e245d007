import pytest

from meantime import Instant, TimeZoneNotFoundError, ZonedDateTime, clear_tzcache, hours

from .files import tzif

TWO_TYPES = [(3600, 0, "AAA"), (7200, 1, "BBB")]


@pytest.fixture
def install(tmp_path, tzpath):
    tzpath(tmp_path)

    def write(data):
        (tmp_path / "Test").write_bytes(data)
        clear_tzcache()

    return write


def offset_at(timestamp):
    return Instant.from_timestamp(timestamp).to_tz("Test").offset


@pytest.mark.parametrize("version", [b"\0", b"2", b"3", b"4", b"5", b"9", b"A"])
def test_each_version_is_read(install, version):
    install(tzif([(1000, 1), (2000, 0)], TWO_TYPES, version=version))
    assert [offset_at(t).total("hours") for t in (999, 1000, 1999, 2000, 10**10)] == [1, 2, 2, 1, 1]


def test_what_a_later_version_appends_is_ignored(install):
    install(tzif(footer="AAA-1", version=b"5") + b"\xffmore\n")
    assert offset_at(0) == hours(1)


@pytest.mark.parametrize(
    ("text", "amount"),
    [  # the SAVE column of the database's source
        ("1945-06-01T12[Europe/Paris]", 2),
        ("1945-06-01T12[Europe/Jersey]", 2),
        ("1940-07-01T12[Europe/Paris]", 1),
        ("1942-06-01T12[Europe/Kyiv]", 1),
        ("1924-01-01T12[America/Montevideo]", 0.5),
        ("1943-01-01T12[America/Montevideo]", 0.5),
        ("1979-01-01T12[Pacific/Rarotonga]", 0.5),
        ("1977-06-01T12[Asia/Tehran]", 1),
        ("2007-06-01T12[America/Indiana/Winamac]", 1),
    ],
)
def test_dst_amounts_where_standard_time_changed_too(text, amount):
    assert ZonedDateTime(text).dst_offset() == hours(amount)


def test_leap_seconds_are_taken_out_of_transition_times(install):
    install(tzif([(1002, 1)], TWO_TYPES, leaps=[(100, 1), (200, 2)]))
    assert (offset_at(999), offset_at(1000)) == (hours(1), hours(2))


def test_transitions_beyond_the_supported_years_do_no_harm(install):
    install(tzif([(-(2**63), 1), (2**63 - 1, 0)], TWO_TYPES, "AAA-1BBB,M3.5.0,M10.5.0"))
    assert offset_at(0) == hours(2)
    assert Instant.from_timestamp(0).to_tz("Test").next_transition() is None


@pytest.mark.parametrize(
    ("footer", "first_change"),
    [
        ("AAA-1BBB,M3.5.0,M10.5.0/3", "2024-03-31T03:00:00+02:00"),
        ("AAA-1BBB,J60,J300", "2024-03-01T03:00:00+02:00"),
        ("AAA-1BBB,59,300", "2024-02-29T03:00:00+02:00"),
        ("<-02>2<-01>,M3.5.0/-1,M10.5.0/0", "2024-03-31T00:00:00-01:00"),
        ("AAA-2BBB,M3.4.4/26,M10.5.0", "2024-03-29T03:00:00+03:00"),
        ("AAA-10:30BBB-11,M10.1.0,M4.1.0", "2024-04-07T01:30:00+10:30"),
        ("AAA+0:44:30BBB,M1.1.1/0:00:01,J200", "2024-07-19T01:00:00-00:44:30"),
    ],
)
def test_footer_rules(install, footer, first_change):
    install(tzif(footer=footer))
    change = ZonedDateTime(2024, 1, 15, tz="Test").next_transition()
    assert change.format_iso(tz_id_display="omit") == first_change


def test_daylight_saving_all_year(install):
    install(tzif([(0, 1)], [(-18_000, 0, "EST"), (-14_400, 1, "EDT")], "EST5EDT,0/0,J365/25", b"3"))
    for year in (1971, 2024, 9000):
        for hour in (0, 1):
            new_year = ZonedDateTime(year, 1, 1, hour, tz="Test", disambiguation="raise")
            assert (new_year.offset, new_year.next_transition()) == (hours(-4), None)


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "header is missing"),
        (b"not a zone", "header is missing"),
        (tzif(version=b"1"), "version"),
        (tzif([(2, 0), (1, 0)]), "ascending"),
        (tzif([(1, 5)]), "does not define"),
        (tzif(types=[]), "does not define"),
        (tzif(types=[(86_400, 0, "AAA")]), "within 24 hours"),
        (tzif(types=[(0, 2, "AAA")]), "malformed"),
        (tzif(types=[(0, 0, "é")]), "malformed"),
        (tzif(footer="5"), "abbreviation"),
        (tzif(footer="<AAA5"), "abbreviation"),
        (tzif(footer="AAA"), "number"),
        (tzif(footer="AAA24"), "24 hours"),
        (tzif(footer="AAA1BBB"), "one start and one end"),
        (tzif(footer="AAA1BBB,M13.1.0,J1"), "1 to 12"),
        (tzif(footer="AAA1BBB,J1/168,J2"), "0 to 167"),
    ],
)
def test_a_corrupt_file_is_a_clear_error(install, data, cause):
    install(data)
    with pytest.raises(TimeZoneNotFoundError, match=f"'Test' is corrupt.*{cause}"):
        offset_at(0)


def test_every_truncation_is_refused(install):
    data = tzif([(1000, 1)], TWO_TYPES, "AAA-1")
    for length in range(len(data)):
        install(data[:length])
        with pytest.raises(TimeZoneNotFoundError, match="corrupt"):
            offset_at(0)
