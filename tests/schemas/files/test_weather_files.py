"""Every expected value is the one written in the test's own file."""

from datetime import datetime, timedelta

import pytest

from schemas.files.sheet import FileError
from schemas.files.weather import read_weather

START = datetime(2023, 2, 1)
TEMPS = [hour / 2 - 10 for hour in range(48)]  # a straight line, which interpolation restores


def table(header, line, temps=TEMPS, start=START):
    lines = (line(start + timedelta(hours=hour), temp) for hour, temp in enumerate(temps))
    return "\n".join([header, *lines])


def iso(when, temp):
    return f"{when:%Y-%m-%d %H:%M},{temp}"


def epw(temps=TEMPS, start=START):
    header = "LOCATION,Testville,-,FRA,x,0,45,5,1,320.0\nDATA PERIODS,1,1,Data,Sunday,1/1,12/31"
    return table(
        header, lambda w, t: f"{w.year},{w.month},{w.day},{w.hour + 1},60,?9,{t},-2", temps, start
    )


@pytest.mark.parametrize(
    "content",
    [
        epw(),
        epw().encode("utf-16"),
        epw([*TEMPS[:5], 99.9, 99.9, *TEMPS[7:]]),
        table("time,temperature_2m (°C)", iso),
        table("Outdoor temperature\n\nTime,Temp °F", lambda w, t: iso(w, t * 1.8 + 32)),
        table("time,T", lambda w, t: iso(w, t + 273.15)),
        table("time,T", lambda w, t: f"{w:%d %b %Y %H:%M},{t}") + "\nTotal,84",
        table("time,T", lambda w, t: "" if w.hour == 2 else iso(w, t)),
        table("Date;Température ext.", lambda w, t: f"{w:%d/%m/%Y %H:%M};{t}".replace(".", ",")),
        table("Date,Time,Dew point,Dry-bulb (C)", lambda w, t: f"{w:%m/%d/%Y,%I:%M %p},0,{t}"),
        table("YEAR,MO,DY,HR,T2M", lambda w, t: f"{w:%Y,%m,%d,%H},{-999 if t == 0 else t}"),
        table("time(UTC),T2m", lambda w, t: f"{w:%Y%m%d:%H%M},{t}") + "\n\nT2m: at 2 m",
        "\n".join(["time,T", *reversed(table("", iso).splitlines())]),
    ],
    ids=lambda content: content[:24],
)
def test_each_form_gives_the_same_hours(content):
    weather = read_weather(content)
    assert (weather.temps_c, weather.start) == (TEMPS, START)


def test_an_epw_gives_its_site_and_notes_its_missing_hours():
    weather = read_weather(epw([0, 99.9, *TEMPS]))
    assert (weather.place, weather.altitude_m) == ("Testville, FRA", 320)
    assert "row 4" in weather.notes[0]


def test_the_calendar_from_the_start_has_29_february_only_if_the_file_has():
    leap = read_weather(epw(start=datetime(2024, 2, 28)))
    assert (leap.start + timedelta(hours=47)).day == 29
    typical = read_weather(epw(start=datetime(2023, 2, 28)).replace("2023", "2024"))
    assert (typical.start + timedelta(hours=47)).day == 1


def test_the_caller_names_the_column_and_its_unit():
    content = table("when,probe", lambda when, temp: iso(when, temp * 1.8 + 32))
    assert read_weather(content, column="PROBE", temp_unit="fahrenheit").temps_c == TEMPS


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (epw([0, *[99.9] * 7, *TEMPS]), "Row 4 starts 7 hours"),
        (epw()[:-4], "Row 50 has 7 fields"),
        (table("time,T", iso, [*TEMPS, 150]), "Row 50, column 'T'"),
        (table("time,T", iso, [41.0] * 24), "too warm for °C"),
        (table("time,T", iso, TEMPS[:5]), "covers 5 h"),
        (table("time,T", iso) + "\n2023-02-01 00:00,3", "Row 50 is 47 h before"),
        (table("time,Temp 1,Temp 2", lambda w, t: f"{iso(w, t)},0"), "Name one"),
        ("Day,Temp\n" + "".join(f"{day},2.5\n" for day in range(365)), "a row for each day"),
        ("date,T\n2023-01-01,3\n2023-01-02,4", "must be hourly"),
        (table("date,T", lambda w, t: f"{w:%d/%m/%Y %H:%M},{t}", TEMPS[:24]), "day or the month"),
    ],
    ids=lambda value: value[:24],
)
def test_a_fault_is_named(content, message):
    with pytest.raises(FileError, match=message):
        read_weather(content)


@pytest.mark.parametrize("comments", ['COMMENTS 1,"Mast\nCOMMENTS 2,x', 'COMMENTS 1,"a" b "c'])
def test_a_stray_quote_in_an_epw_comment_is_harmless(comments):
    assert read_weather(epw().replace("DATA P", f"{comments}\nDATA P")).temps_c == TEMPS


def test_missing_hours_at_either_end_are_left_out():
    weather = read_weather(epw([*[99.9] * 30, *TEMPS, 99.9], START - timedelta(hours=30)))
    assert (weather.temps_c, weather.start) == (TEMPS, START)


def test_a_single_day_keeps_a_missing_first_hour():
    assert read_weather(epw([99.9, *[3] * 23])).temps_c == [3] * 24


@pytest.mark.filterwarnings("error")
def test_one_row_under_a_day_is_too_short():
    with pytest.raises(FileError, match="covers 1 h"):
        read_weather("Day,Temp\n1,3")
