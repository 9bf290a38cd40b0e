"""The words by which a row's label says that it is a total, a group or a result."""

import re

from lpscalc.reading.table.wording import wording


def _words(text: str) -> set[str]:
    return set(text.split())


TOTAL = {"total", "subtotal", "sum", "summe", "gesamt", "suma"}
OF_EVERYTHING = {"all", "overall", "combined", "entire", "whole", "project", "accumulated", "aggregate", "flow", "adf"}
NO_MORE = OF_EVERYTHING | _words(
    "grand flow average daily design adf adwf sewage wastewater length pump zone source fitting fixture unit k "
    "minor loss coefficient count number system site development pipe main force equivalent reach segment lot edu "
    "page carried brought forward to station above per population area dry weather"
)
PART_OF_A_JOB = _words(
    "residential commercial industrial institutional domestic non phase basin branch line existing proposed future "
    "offsite onsite off on north south east west suction discharge valve bend trunk sewer upstream downstream"
)
_GROUP = re.compile(r"(?i)(?:phase|stage|(?:sub\W?)?basin|group|area|section|zone|line|branch)\W+\w{1,3}")
WORKED = re.compile(
    r"(?:(?:design|peak|peaking|peaked|maximum|max|average|avg|hour|hourly|daily|day|wet|dry|weather)\W+)+"
    r"(?:flow|factor)\b.*|p\.?f\.?|adf|phf|say|use|check|peak|mean|average|maximum|minimum",
    re.I,
)
CARRIED = re.compile(r"(?i)(?:carried|brought) (?:forward|fwd\.?|over)|[bc]/f")
A_RESULT = re.compile(
    r"(?i)capacit|allow(?:able|ed)|available|remaining|velocity|head ?loss|\btdh\b|percent|margin|required|limit|permit"
)
A_FITTING = re.compile(r"(?i)bend|\bell|\btee|valve|exit|entrance|reducer|increaser|wye|cross|coupling|meter|\d")
NUMBERING = re.compile(r"\w*\d\w*|\b\w\b")
# Most labels need no closer look. A 'tot lot' is a playground.
TELLING = re.compile(rf"(?i)[σ∑]|factor|cum|\btot(?:\.|$)|{'|'.join(sorted(TOTAL | OF_EVERYTHING))}")


def names_a_group(label: str) -> bool:
    words = set(re.findall(r"\w+", label[:100].casefold()))
    return bool(_GROUP.fullmatch(label) or (words & PART_OF_A_JOB and words <= PART_OF_A_JOB | NO_MORE))


def names_these(label: str, parts: list[str]) -> bool:
    """As 'Basin 1' names 'Basin 1A' and 'Basin 1B', and as 'Lots 1-3' names 'Lot 1' to 'Lot 3'."""
    ends = [re.findall(r"\d+", part)[-1:] for part in (parts[0], parts[-1])]
    if span := re.search(r"(\d+) ?(?:[-–+&]|to|and|thru|through) ?(\d+)$", label):
        return ends == [[span[1]], [span[2]]]
    return bool(label) and all(re.match(rf"{re.escape(label)}(?!\d).", part) for part in parts)


def has_total(label: str) -> bool:
    return bool(TELLING.search(label) and wording(label).words & TOTAL)
