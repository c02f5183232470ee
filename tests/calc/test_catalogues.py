import re

import pytest

from kvalitet.core.catalogue import LANGUAGES, entries, flatten
from kvalitet.core.resources import PACKAGE
from kvalitet_site.support import wording
from kvalitet_site.tables import all_tables

CATALOGUES = (*PACKAGE.rglob("messages"), *PACKAGE.rglob("messages.toml"))
PACKAGES = sorted(".".join(path.parent.relative_to(PACKAGE).parts) for path in CATALOGUES)


def assert_translated(found):
    for key, texts in found.items():
        assert set(texts) == set(LANGUAGES), key
        assert len({frozenset(re.findall(r"\{(\w+)", text)) for text in texts.values()}) == 1, key
        assert all(text.count("$") % 2 == 0 for text in texts.values()), key


@pytest.mark.parametrize("package", PACKAGES)
def test_each_message_has_both_languages_with_the_same_parameters(package):
    assert_translated(entries(package))


def test_the_site_and_the_tables_are_translated():
    assert_translated(wording.entries())
    for table in all_tables():
        assert_translated({f"{table.slug}: {key}": texts for key, texts in flatten(table.about)})


@pytest.mark.parametrize("package", PACKAGES)
def test_each_key_in_the_source_is_in_its_catalogue(package):
    for path in PACKAGE.rglob("*.py"):
        source = path.read_text("utf-8")
        if f'\nt = Catalogue("{package}")' in source:
            assert set(re.findall(r'\bt\(\s*"([^"]+)"', source)) <= set(entries(package)), path.name
