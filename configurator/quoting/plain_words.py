"""A message as a customer should read it: with labels in place of the rules' names, and no advice on flags."""

import re
from collections.abc import Mapping

from configurator.language import ENGLISH, spoken
from configurator.rulebook.book import RuleBook
from configurator.rulebook.expressions.working import name_in_words
from configurator.rulebook.family import Family

GREEK = {"alpha": "α", "beta": "β", "eta": "η", "theta": "θ", "phi": "φ", "psi": "ψ", "omega": "ω"}
QUOTATION = re.compile(r"""(?<!\w)'[^']+'(?!\w)|"[^"]+"|„[^“]+“|“[^”]+”|«[^»]+»""")
_NAME = re.compile(r"(?<![\w-])[A-Za-z]\w*(?:-\w+)*")
_SYMBOL = re.compile(rf"(?:[A-Za-z]|[A-Z][A-Za-z])\d?(?:_(?:[A-Za-z\d]{{1,4}}|{'|'.join(GREEK)}))?")
_FLAG = re.compile(r"(?<![\w-])--[a-z]")
_CLAUSE = re.compile(r"(?<=[;.?])(?= )")


class PlainWords:
    """The words for the names that rules use among themselves."""

    def __init__(self, inputs: Mapping[str, str], others: Mapping[str, str]) -> None:
        self.inputs = inputs
        self.words = {**others, **inputs}

    @staticmethod
    def of(book: RuleBook, family: Family | None = None) -> "PlainWords":
        """That of a book. Where product lines give one name different meanings, the family's holds."""
        common = book.derived(_words_of)
        if family is None:
            return common
        inputs = {name: spec.words for name, spec in book.line_of(family).inputs.items()}
        return PlainWords({**common.inputs, **inputs}, {**common.words, **_labels_in(family)})

    def plain(self, text: str, keeps_symbols: bool = False) -> str:
        """The message in plain words. A symbol such as F_r loses its low line, unless it is kept to be set."""
        text = without_flags(text)
        quotations = [found.span() for found in QUOTATION.finditer(text)]

        def in_words(found: re.Match[str]) -> str:
            name = found[0]
            is_quoted = any(start < found.start() < end for start, end in quotations)
            if name not in self.words or (is_quoted and "_" not in name):
                return name
            if is_symbol(name) and name not in self.inputs:
                return name if keeps_symbols else _written_symbol(name)
            return self._said(name)

        return _NAME.sub(in_words, text)

    def inputs_named_in(self, text: str) -> list[str]:
        """The words for the inputs that a message names outside its quotations, each once."""
        rest = QUOTATION.sub(" ", text)
        names = _NAME.findall(rest)
        named = [self.inputs[name] for name in names if name in self.inputs]
        if spoken() != ENGLISH:
            # These messages give the labels. The longest goes first, as it may hold a shorter one.
            for words in sorted(self.inputs.values(), key=len, reverse=True):
                rest, count = re.subn(rf"(?<![\w-]){re.escape(words)}(?![\w-])", " ", rest, flags=re.IGNORECASE)
                if count:
                    named.append(words)
        return list(dict.fromkeys(named))

    def _said(self, name: str) -> str:
        """A name of one word stays where it may be a word of the sentence, as "brake" or "cardan" is."""
        words = self.words[name]
        if not name.isalpha():
            return words
        is_abbreviation = name.upper() in words.split()
        if is_abbreviation or (spoken() != ENGLISH and name not in words.split()):
            return words
        return name


def is_symbol(name: str) -> bool:
    """Whether a catalogue could print it in a formula, as it does F_r, K1 or eta."""
    return name in GREEK or _SYMBOL.fullmatch(name) is not None


def inside_sentence(label: str) -> str:
    """A label or a title in the middle of a sentence. German nouns and abbreviations keep their capital."""
    if spoken() == "de" or not label[1:2].islower():
        return label
    return label[:1].lower() + label[1:]


def without_flags(text: str) -> str:
    """The message without the clauses that name a flag of the command line."""
    if not _FLAG.search(text):
        return text
    kept = "".join(clause for clause in _CLAUSE.split(text) if not _FLAG.search(clause)).strip()
    if kept.endswith(";"):
        return kept.rstrip("; \xa0") + "."
    return kept


def _written_symbol(name: str) -> str:
    """A symbol with its index on the line."""
    if "_" not in name:
        return name
    return "".join(GREEK.get(part, part) for part in name.split("_"))


def _words_of(book: RuleBook) -> PlainWords:
    """The labels of all inputs and values, and the titles of the families."""
    others: dict[str, str] = {}
    for family in book.families.values():
        others |= _labels_in(family)
        if "-" in family.id:
            others[family.id] = family.title
    return PlainWords({name: spec.words for name, spec in book.inputs.items()}, others)


def _labels_in(family: Family) -> dict[str, str]:
    """The words for those of a family's names that no one could take for a word."""
    labels = {}
    for name, definition in family.definitions.items():
        if "_" in name and " " not in name:  # A name with a blank is one that no rule file wrote.
            labels[name] = inside_sentence(definition.label or name_in_words(family.names, name).replace("_", " "))
    return labels
