"""The note as a PDF."""

from tests.helpers import example
from tests.notes.reader import pages_of

NAMES = {"installer": "Chauffage & Fils\n3 rue du Four", "customer": "Ferme des Tilleuls"}


def test_the_pdf_has_the_words_of_the_page(desk):
    job_id = desk.calculate("chimney", example("chimney"))
    response = desk.get(job_id, format="pdf", lang="fr", **NAMES)
    assert response.mimetype == "application/pdf"
    assert f'"chimney-{job_id[:8]}.pdf"' in response.headers["Content-Disposition"]
    first, *_ = pages = pages_of(response.data)
    note = desk.note(job_id, lang="fr")
    assert note.by_id("verdict").all("strong")[0].text in first
    assert "Chauffage & Fils 3 rue du Four" in first
    assert "Ferme des Tilleuls" in first
    for caption in note.all("figcaption"):
        assert caption.text in " ".join(pages)
