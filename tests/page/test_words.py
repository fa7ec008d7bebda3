"""The page has French for all that it shows, and its tables name what exists."""

import json

import pytest
from babel.messages.pofile import escape

import hearthcalc
from schemas.catalogue import CALCULATIONS
from service.app import create_app
from service.notes.language import catalogue
from service.page.starts import TEMPLATES, templates_in
from service.page.steps import FIRST, STEPS
from service.page.words import PageLanguage
from tests.harness import ROOT
from tests.notes.test_french import figures_in
from tests.page.texts import english_texts
from workers.settings import Settings

PO = "service/page/fr"
FRENCH = PageLanguage("fr")


@pytest.fixture(scope="module")
def document(tmp_path_factory):
    unused = f"unix://{tmp_path_factory.mktemp('page')}/none"
    return create_app(Settings(redis_url=unused)).test_client().get("/openapi.json").json


@pytest.fixture(scope="module")
def texts(document):
    return english_texts(document)


def test_every_text_has_its_translation(texts):
    if missing := [text for text in texts if text not in FRENCH.translations]:
        entries = "\n".join(f'msgid {escape(text)}\nmsgstr ""\n' for text in missing)
        pytest.fail(f"Paste these into a file of {PO}, and translate them.\n\n{entries}", False)


def test_no_entry_is_dead_or_in_the_notes_too(texts):
    wanted = set(texts) - catalogue("fr").keys()
    if spare := sorted(FRENCH.own.keys() - wanted):
        pytest.fail(f"Remove these from {PO}:\n" + "\n".join(map(escape, spare)), False)


def test_a_translation_keeps_its_figures():
    assert [en for en, fr in FRENCH.own.items() if figures_in(en) != figures_in(fr)] == []


def test_the_steps_name_fields_that_exist(document):
    for name, steps in STEPS.items():
        fields = [field for step in steps for field in step.fields]
        assert len(set(fields)) == len(fields)
        assert set(fields) <= CALCULATIONS[name].schema.fields.keys()
        for component, first in FIRST[name].items():
            assert set(first) <= document["components"]["schemas"][component]["properties"].keys()


def test_the_templates_are_the_examples_and_hold_in_french():
    files = {"Stove": "stove", "Pellet boiler": "pellet-boiler"}
    read = {t: json.loads((ROOT / f"examples/{n}.json").read_bytes()) for t, n in files.items()}
    assert read.items() <= TEMPLATES["installation"].items()
    for template in templates_in(FRENCH)["installation"]:
        request = CALCULATIONS["installation"].schema.load(template["request"])
        assert request["rooms"][0]["name"] == "Séjour"
        result = hearthcalc.calculate("installation", template["request"])
        assert result["passed"]
        assert result["bill"]["total"] > 0
