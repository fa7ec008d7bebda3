"""What the headings of a weather table mean, in the words and codes of the weather services."""

import re
from functools import lru_cache

from schemas.files.sheet import Row, text_of
from schemas.files.table import words

_TEMPERATURE = r"(\bt\b|\btemp|\btmp|lampotila)"
# From the most telling heading to the least.
_AIR = [
    re.compile(pattern)
    for pattern in (
        r"dry ?bulb|\b(t ?2 ?m|2t|tt (tu|10)|tre200[hs]0|t ?(ext|out|air|amb|dry|db|aussen)|oat|"
        r"temperature (2 ?m|seche)|dbt|air ?t(emp\w*|[cf])?|"
        r"(luft|lucht|aussen|buiten|ute)temp\w*)\b|"
        rf"(?=.*{_TEMPERATURE})(?=.*\b(out(door|side)?|ext(erieure?|ernal|erior)?|air[e]?|aria|"
        r"ambient|aussen|luft|ilman|2 ?m)\b)",
        r"\btemp(erature|eratur|eratuur|eratura|s)?[cfk]?\b|\btmp[cf]?\b|lampotila|temp[cf]$",
        r"^(t|ta|te|tt|tl|ttt|tas|tc|tf|theta|θ|t ?(avg|mean|moy|m))( 1 ?5 ?m)?( (avg|mean|moy))?"
        r"( in)?( 0 1| 1 10)?( (deg|grad)? ?[cfk])?$",
        r"^(deg ?)?[cf]$|^(celsius|fahrenheit|kelvin)$",
    )
]
# Stems, since headings are run together: HOURLYDewPointTempF, Taupunkttemperatur.
_NOT_AIR = re.compile(
    r"dew|dwp|ros[ée]e|taupunkt|dauwpunt|daggpunkt|kastepiste|rocio|rugiada|wet ?b|feuchtk|"
    r"feuchttemp|soil|boden|bodem|suelo|\b(wet|humide|sol|frost point|sea|sst|skin)\b"
)
_OTHER = re.compile(
    r"\b(ground|grass|water|eau|wasser|mer|indoor|inside|int|interieure?|innen\w*|raum\w*|room|"
    r"apparent|feels?|feelslike|ressentie|gefuhlte?|chill|index|sky|flag|source|uncert|temps|units?|"
    r"quality|qualite|qc|code|status|road|chaussee|module|panel|cell|cpu|battery|logger|globe|"
    r"radiant|virtual|potential|std|sd|stdev|anomaly|departure|humidity|pressure|supply|return|"
    r"flow|setpoint|\d+ ?cm|\d+ ?hpa)\b|temp\w* (q|j|in)$|^in temp"
)
_EXTREME = re.compile(
    r"(?<!\d )\bmin\b|\b(max|mini|maxi|minim\w+|maxim\w+|hi|high(est)?|lo|low(est)?|ylin|alin)\b"
)
_MEAN = re.compile(r"\b(mean|avg|average|moy|moyenne|mittel\w*|gem|keski\w*)\b")
_NOT_HOURLY = re.compile(r"daily|monthly|normal")
_SCALES = {
    "tenths": r"\b(0 1|1 10) ?(deg\w*|grad\w*|c\b|celsius)|\b(tenths?|dixiemes?|zehntel\w*)\b|"
    r"\bc ?x ?10\b",
    "fahrenheit": r"\b(deg|tmp)?f\b|temp(erature)?f\b|fahrenheit",
    "kelvin": r"\b(deg|temp)?k\b|kelvin",
    "celsius": r"\b(deg|tmp|grad|airt)?c\b|temp(erature)?c\b|celsius|centigrade",
}
# Codes that their service gives in one unit only: DWD, MeteoSwiss, and SAM's weather files.
_CELSIUS_CODES = re.compile(r"tt (tu|10)|tre200[hs]0|tdry")
DEW_POINT = re.compile(r"dew|dwp|rosee|taupunkt|^(td|d2m|tde200[hs]0)\b")
HUMIDITY = re.compile(r"humid(ity|ite)|\bhum\b|feuchte|^(u|rh|rhum|relh|rf|ure200[hs]0)\b")
STATION = re.compile(r"stn|stations?( (id|abbr|name|code))?|num poste|numer sta|climate id|src id")


def plain(heading: str) -> str:
    """With the words of `AirTemp` set apart."""
    return words(re.sub(r"(?<=[a-z]{2})(?=[A-Z])", " ", heading[:200].replace("ß", "ss")))


@lru_cache(maxsize=1024)
def air_rank(heading: str) -> tuple[bool, int, bool] | None:
    """Lower is surer. None if it is not the air's temperature, or is an extreme of it."""
    text = re.sub(r"above (the )?ground", "", plain(heading))
    if _NOT_AIR.search(text) or _OTHER.search(text) or _EXTREME.search(text):
        return None
    rank = next((rank for rank, pattern in enumerate(_AIR) if pattern.search(text)), None)
    if rank is None:
        return None
    return bool(_NOT_HOURLY.search(text)), rank, not _MEAN.search(text)


def is_not_air(legend: str) -> bool:
    return bool(_NOT_AIR.search(plain(legend)))


def scale_in(text: str) -> str | None:
    text = plain(text)
    return next((scale for scale, key in _SCALES.items() if re.search(key, text)), None)


def scale_of_code(name: str) -> str | None:
    return "celsius" if _CELSIUS_CODES.fullmatch(plain(name)) else None


def legend_of(name: str, around: list[Row]) -> str:
    """What the text around a table says of a column: `T = ...`, or a cell under `T Units`."""
    name = name.lstrip("# ")
    if not name:
        return ""
    starts = re.compile(rf"[#*\s]*(?:long_name\W+)?{re.escape(name)}(?:\s*[=:]|\s)\s*(.+)")
    units = f"{plain(name)} units"
    for row, below in zip(around, [*around[1:], None], strict=False):
        cells = [text_of(cell)[:300] for cell in row.cells[:100]]
        for at, cell in enumerate(cells):
            if below and cell.endswith("nits") and plain(cell) == units:
                return text_of(below.cell(at))
        if found := starts.match(" ".join(cells)):
            return found[1]
    return ""
