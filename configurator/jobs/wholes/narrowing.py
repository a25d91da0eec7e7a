"""Finds words beside a whole that ask for only some of it, as `motor coupling only` does.

Beside one product such words are harmless, so the reader of remarks lets them pass.
"""

import re
from collections.abc import Collection

from configurator.designation.lexicon import Lexicon
from configurator.designation.sentence import Sentence
from configurator.designation.tokens import key_of
from configurator.designation.words import Role
from configurator.rulebook.components.component import Component
from configurator.rulebook.family import Family

_END_OF_A_CLAUSE = re.compile(r"[;!?|\n]|[,.]\s")
_NARROWING: tuple[Role, ...] = ("apart", "doubts")
_SHORTEST_TELLING_WORD = 4
"""The "de" of a French label names no component."""


def has_narrowing_word(text: str, lexicon: Lexicon) -> bool:
    """Whether it has a word such as "only" or "without"."""
    return has_role(Sentence(text, lexicon), _NARROWING)


def narrows(remark: str, lexicon: Lexicon, whole: Family) -> bool:
    """Whether the remark names some components and not all, or has such a word in a clause about one."""
    components = list(whole.components.values())
    sentence = Sentence(remark, lexicon)
    named = [component for component in components if _starts_a_word(sentence, component.labels)]
    if 0 < len(named) < len(components):
        return True
    words = [word for component in components for word in _words_of(component)]
    for text in clauses_of(remark):
        clause = Sentence(text, lexicon)
        if has_role(clause, _NARROWING) and (has_role(clause, ["wholes"]) or _starts_a_word(clause, words)):
            return True
    return False


def clauses_of(remark: str) -> list[str]:
    """The stretches between its commas, full stops and the like."""
    return _END_OF_A_CLAUSE.split(remark)


def _words_of(component: Component) -> list[str]:
    """Each word of its labels, in any language."""
    return [word for label in component.labels for word in label.split() if len(word) >= _SHORTEST_TELLING_WORD]


def _starts_a_word(sentence: Sentence, texts: list[str]) -> bool:
    """Whether one of the texts stands in the sentence, with any ending."""
    keys = tuple(filter(None, map(key_of, texts)))
    return any(sentence.key.startswith(keys, token.start) for token in sentence.tokens)


def has_role(sentence: Sentence, roles: Collection[Role]) -> bool:
    """Whether any word has one of these roles."""
    return any(found.word.role in roles for token in sentence.tokens for found in sentence.words_at(token.start))
