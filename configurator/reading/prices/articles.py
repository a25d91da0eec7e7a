"""Files the article numbers of a price list's rows."""

from configurator.jobs.parts import part_key
from configurator.language import say
from configurator.pricing.articles import Articles, ItemKey
from configurator.pricing.tariff import ANY, FASTENER
from configurator.reading.prices.refusal import note_at
from configurator.reading.prices.rows import PriceRow
from configurator.rulebook.family import Part

LONGEST_ARTICLE = 60  # characters


class ArticleFiler:
    """Takes each number that names one thing, and notes why it does not take another."""

    def __init__(self) -> None:
        self.articles = Articles()
        self.notes: list[str] = []

    def add(self, row: PriceRow, item: ItemKey) -> None:
        """Files the row's number, if it has one."""
        if not row.article:
            return
        if len(row.article) > LONGEST_ARTICLE:
            self._note(
                row, say("the article number was not used: it is longer than {limit} characters", limit=LONGEST_ARTICLE)
            )
        elif not self.articles.add(item, row.article):
            self._note(
                row,
                say("the article number differs from that of an earlier row for the same item, so the item has none"),
            )

    def add_part(self, row: PriceRow, item: ItemKey, entries: list[Part]) -> None:
        """Files the number of a part, which may be any of these entries of the family's rule file."""
        if not row.article or not entries:
            return
        _, size, _, variant = item
        if part_key(row.texts["part"]) == FASTENER:
            self._note(row, say("the article number was not used: the row is for every screw; give each its own row"))
            return
        if size == ANY and all(entry.spec.kind != FASTENER for entry in entries):
            self._note(row, say("the article number was not used: the row is for every size; give each its own row"))
            return
        if variant == ANY and row.texts["part"].isdigit() and all(map(_always_has_a_variant, entries)):
            self._note(
                row, say("the article number was not used: the row is for every variant; name one under Variant")
            )
            return
        self.add(row, item)

    def _note(self, row: PriceRow, what: str) -> None:
        """Says what became of the row's number."""
        self.notes.append(note_at(row.place, what))


def _always_has_a_variant(entry: Part) -> bool:
    """Whether the part's number alone never says which piece is meant."""
    return "variant" in entry.texts and "variant_when" not in entry.figures
