"""The words by which a table names its columns and rows, in the languages most often met."""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache


@lru_cache(maxsize=4096)
def plain(name: str) -> str:
    """A name in lower case, without accents, punctuation and what stands in brackets."""
    bare = re.sub(r"[(\[][^)\]]{0,60}[)\]]", " ", unaccented(name))
    return " ".join(re.findall(r"[^\W_]+", bare))


def unaccented(text: str) -> str:
    """Text in lower case and without accents."""
    return "".join(
        part for part in unicodedata.normalize("NFKD", text.casefold()) if not unicodedata.combining(part)
    )


class Words:
    """The names that mean one thing: ``name in words`` ignores case, accents and punctuation."""

    def __init__(self, *patterns: str) -> None:
        self._pattern = re.compile("|".join(patterns))

    def __contains__(self, name: object) -> bool:
        return isinstance(name, str) and len(name) < 200 and bool(self._pattern.fullmatch(plain(name)))


_WATER_YEAR = r"(water|hydro\w*) ?year|wy"
TIME = Words(
    r"(\w+ )?(date|time|date ?time|time ?stamp|datum|fecha|zeitstempel|zeitpunkt)( \w+){0,2}",
    r"dates|data|dato|zeit|tijd|temps|ημερομηνια|дата|t|period|start|end|from",
    r"[ya]{4} ?mm( ?(dd|jj))?( ?hh\w*)?|year ?month",
    _WATER_YEAR,
)
PERIOD = Words(_WATER_YEAR, r"week|weekday|quarter|season")  # which a table may number beside its times
END = Words(r"(.* )?(end|ending|ende|to|until|bis|fin)( .*)?")
PARTS = {
    "year": Words(r"year|yr|yyyy|jahr|jaar|annee|anno|ano|aaaa|rok|ετοσ|год"),
    "month": Words(r"month|mnth|monat|maand|mois|mese|mes|miesiac|μηνασ|месяц"),
    "day": Words(r"day|day of month|tag|dag|jour|giorno|dia|dzien|ημερα|день"),
    "day of year": Words(r"doy|yday|jday|day of (the )?year|julian day"),
    "hour": Words(
        r"hour( ending| beginning)?|hh|hhmm|stunde|uhrzeit|zeit|uur|tijd|heure|ora|hora|time( \w+)?|ωρα|час"
    ),
    "minute": Words(r"minute|minuut|minuto"),
    "second": Words(r"second|sekunde"),
}
# These may as well name a station or a unit, so they count only if their numbers fit.
SHORT_PARTS = {
    "year": Words("y|yy|an"),
    "month": Words("m|mm|mo|mon|mth"),
    "day": Words("d|dd|da|dy|jj|date"),
    "hour": Words("h|hrs?"),
    "minute": Words("min|mi|mn|mm"),
    "second": Words("sec|ss"),
}
_STATION = (
    r"stations?|stn|sta|site|gauge|gage|location|poste|estacion|estacao|stazione|climate|σταθμοσ|станция"
)
STATION_ID = Words(
    rf"(.* )?({_STATION}) ?(id|no|nr|num|number|nummer|code)|(id|num|code|codigo|cod) ?({_STATION})",
    r"stn|staid",
)
STATION = Words(_STATION, r"id|code|codigo")
STATION_NAME = Words(rf"({_STATION}) ?(name|naam)|name|naam|nom|nom usuel|nombre|nome")
IDS = (STATION_ID, STATION, STATION_NAME)  # best first
VARIABLE = Words(r"(variable|parameter|param|element|var|datatype|quantity)( (name|code|id))?")
VALUE = Words(r"value|data value|wert|messwert|waarde|valeur|valor|valore")
LONGITUDE = Words(r"lon|long|lng|longitude|longitud|longitudine")
LATITUDE = Words(r"lat|latitude|latitud|latitudine")
HEIGHT = Words(r"elevation|elev|altitude|altitud|alti|alt|hohe|hoogte")
COORDINATE = Words(r"x|y|z|easting|northing|wkt|geom|geometry")
FLAG = Words(
    r"(.* )?(flags?|quality|qualitat|qualite|qualifiers?|qc|status|attributes)( code| level)?",
    r".* cd|[mqs]flag|qual|qn( \d+)?|state of value",
)
REMARK = Words(
    r"(.* )?symbol|grade|sym|eor|units?|einheit|source|product code",
    r"remarks?|comments?|notes?|bemerkung(en)?|opmerking(en)?|observaciones|commentaires?",
)
COUNTER = Words(r"id|index|row|record|no|nr|n|x")
SUMMARY = Words(
    r"(.* )?(totals?|subtotal|sum|mean|average|min|max|minimum|maximum|annual|summe|mittel)( .*)?",
    r"(std?|standard) ?(dev(iation)?)?|sd|median|variance|count",
    r"ann|avg|gesamt|totaal|totale|somme|moyenne|media|anual|year|jahr",
)
UNIT = Words(r"|mm|cm|m|in|inch(es)?|(deg ?)?[cfk]|m3 s|m s|l s|cfs|ft3 s|mm [dh]|mm day|hpa|units?|einheit")
# A table with columns of two of these kinds is one station's weather, and not a network.
QUANTITIES = (
    Words(r"(total )?(rain(fall)?|precip(itation)?|prcp|rr|niederschlag|neerslag|pluie)( mm)?"),
    Words(r"((max|min|mean|air) )?(temp(eratur[ea]?)?|t ?(max|min|mean|avg))( c)?"),
    Words(r"flow|discharge|runoff|abfluss|debit|caudal"),
    Words(r"wind( ?speed)?|(relative )?humidity|pressure|pet|evaporation|stage|(water )?level"),
)

_MONTHS = (
    "january januar janner januari janvier enero gennaio janeiro ιανουαριοσ ιανουαριου",
    "february februar februari fevrier febrero febbraio fevereiro φεβρουαριοσ φεβρουαριου",
    "march marz maerz mrz maart mrt mars marzo marco μαρτιοσ μαρτιου",
    "april avril abril aprile απριλιοσ απριλιου",
    "may mai mei mayo maggio maio maj μαιοσ μαιου",
    "june juni juin junio giugno junho ιουνιοσ ιουνιου",
    "july juli juillet julio luglio julho ιουλιοσ ιουλιου",
    "august augustus aout agosto αυγουστοσ αυγουστου",
    "september septembre septiembre settembre setembro σεπτεμβριοσ σεπτεμβριου",
    "october oktober octobre octubre ottobre outubro οκτωβριοσ οκτωβριου",
    "november novembre noviembre novembro νοεμβριοσ νοεμβριου",
    "december dezember decembre diciembre dicembre dezembro δεκεμβριοσ δεκεμβριου",
)


def is_id(name: str) -> bool:
    """Whether a column is named as the stations' ids. 'Station (101)' is the name of one station."""
    return any(name in words for words in IDS) and not re.search(r"\d", name)


@lru_cache(maxsize=4096)
def month_named(name: str) -> int:
    """The month, 1 to 12, whose name starts with these three or more letters; else 0."""
    word = plain(name)
    months = [
        number
        for number, names in enumerate(_MONTHS, 1)
        if any(one.startswith(word) for one in names.split())
    ]
    return months[0] if len(word) >= 3 and len(months) == 1 else 0
