"""Which notes on a file only report what was read. Any other is a guess or a doubt.

A note is kept as plain text, in results and in requests sent again, so its words must tell.
"""

import re

_REPORT = re.compile(
    r"(Sheet '.{0,61}?': )?("
    r"Read |Ratings are at |The values of .* can only be in |No price in |Skipped, as |"
    r"Left out, for want of |Readings that share an hour |The file has 29 February|"
    r"(Sheet '.{0,61}?', r|R)ow \d+ (repeats|is another) )",
    re.DOTALL,
)
_UNIT_DOUBT = re.compile(r"(Sheet '.{0,61}?': )?Under '.*' was read as ", re.DOTALL)


def only_reports(note: str) -> bool:
    return bool(_REPORT.match(note))


def doubts_a_unit(note: str) -> bool:
    return bool(_UNIT_DOUBT.match(note))
