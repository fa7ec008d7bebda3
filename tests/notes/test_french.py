"""The French catalogue holds every text that a note can show, and nothing else."""

from string import Formatter

import pytest
from babel.messages.pofile import escape, read_po

from service.notes.language import Language, catalogue
from service.notes.messages import reworded
from tests.harness import ROOT
from tests.notes.texts import english_texts

PO = "a file of service/notes/fr"


@pytest.fixture(scope="module")
def texts():
    return english_texts()


def figures_in(text):
    return {(name, spec) for _, name, spec, _ in Formatter().parse(text) if name is not None}


def test_every_text_has_its_translation(texts):
    if missing := [text for text in texts if text not in catalogue("fr")]:
        entries = "\n".join(f'msgid {escape(text)}\nmsgstr ""\n' for text in missing)
        pytest.fail(
            f"Paste these into {PO} and write the French in each msgstr, keeping what is in "
            f"braces. To change a label's English, see schemas/labels.\n\n{entries}",
            pytrace=False,
        )


def test_no_entry_is_dead(texts):
    with (ROOT / "service/notes/fr/stored.po").open("rb") as file:
        stored = {message.id for message in read_po(file)}
    if dead := sorted(catalogue("fr").keys() - set(texts) - stored):
        listed = "\n".join(map(escape, dead))
        advice = (
            f"Remove them from {PO}, or move them to stored.po if a release's results hold them"
        )
        pytest.fail(f"No new note shows these. {advice}:\n{listed}", pytrace=False)


def test_a_translation_keeps_its_figures():
    wrong = [en for en, fr in catalogue("fr").items() if figures_in(en) != figures_in(fr)]
    assert not wrong, f"In {PO}, each msgstr needs the same {{figures}} as its msgid."


def test_a_stored_message_is_translated_with_its_figures():
    message = "In sections[0] the gas goes over halfway to the ambient, so one mean temperature "
    message += "overstates the outer faces. Split the section."
    assert reworded(message, Language("fr")).startswith("Dans le tronçon\u00a01, les fumées")
    message = "The flue is checked at 12.5 kW, but the appliance gives 1.2e+03 kW."
    french = "Le conduit est vérifié à 12,5 kW, alors que l’appareil fournit 1\u202f200 kW."
    assert reworded(message, Language("fr")) == french


def test_a_message_with_no_translation_stays_in_english():
    assert reworded("Something {new} at 5.5 %.", Language("fr")) == "Something {new} at 5.5 %."
