"""Weighs the prose around a whole or a user's own product, to which words that are otherwise harmless may matter."""

import re

from configurator.context import Context
from configurator.designation.own_words import usages
from configurator.designation.sentence import Sentence
from configurator.designation.tokens import key_of
from configurator.errors import quoted
from configurator.jobs.wholes.narrowing import has_narrowing_word, narrows
from configurator.language import say
from configurator.reading.messages.blocks import Budget
from configurator.reading.messages.prose.counting import tidied
from configurator.reading.messages.prose.findings import Findings
from configurator.reading.messages.prose.remarks import Remark
from configurator.reading.messages.prose.seals import SEAL, unsealed
from configurator.reading.messages.prose.wholes import canonical, find_wholes
from configurator.reading.messages.prose.wishes import Wish, hold_all
from configurator.reading.messages.prose.wording import Wording
from configurator.rulebook.book import RuleBook
from configurator.rulebook.family import Family

_WORD = re.compile(r"[^\W\d_]+")


def settle_wholes(context: Context, findings: Findings, budget: Budget) -> None:
    """Holds each whole that a sentence may change, and hands on the sentences that only its row can judge."""
    wishes_of: dict[Family, list[Wish]] = {}
    for wish in findings.items:
        budget.check_time()
        _set_harmless_words_apart(context, wish)
        family = _family_of(context, wish)
        if family and (family.components or family.id not in context.book.built_in):
            wishes_of.setdefault(family, []).append(wish)
    for family, wishes in wishes_of.items():
        for remark in findings.prose:
            budget.check_time()
            _weigh(context, remark, family, wishes)


def _family_of(context: Context, wish: Wish) -> Family | None:
    """The one that its labelled lines are for, or that of its designation."""
    if wish.family:
        return wish.family
    spans = find_wholes(context, wish.typed if wish.table else unsealed(wish.text))
    if spans:
        return spans[0].family
    family_id, _ = min(wish.products, default=("", ""))
    return context.book.families.get(family_id)


def _weigh(context: Context, remark: Remark, family: Family, wishes: list[Wish]) -> None:
    """A sentence that says something to any product has gone to its items already."""
    wording = remark.wording
    cause = _objection(context, remark, family) if family.components else None
    if cause:
        hold_all(wishes, cause)
    elif not wording.says_something and _may_choose(context, wording.text):
        for wish in wishes:
            wish.remarks.append(wording.text)


def _may_choose(context: Context, text: str) -> bool:
    """Whether it has a word such as `only`, or a word of a user's own product, such as `red`."""
    if has_narrowing_word(text, context.lexicon):
        return True
    return bool(usages(Sentence(text, context.lexicon), context.book.users_families))


def _objection(context: Context, remark: Remark, whole: Family) -> str | None:
    """Why the sentence holds back a whole of this family."""
    keys = _keys_of(remark.wording.text)
    for name, spelling in context.book.derived(_unread_inputs):
        if name in whole.inputs and spelling in keys:
            return say(
                "{quote} was not read as an input; put it with the other figures of the item, as {label}",
                quote=remark.quote,
                label=quoted(f"{whole.inputs[name].label}: …"),
            )
    if narrows(remark.wording.text, context.lexicon, whole):
        return say("{quote} may hold for only some of its components", quote=remark.quote)
    return None


def _unread_inputs(book: RuleBook) -> list[tuple[str, str]]:
    """Each spelling of each input that only wholes have. The reader of remarks knows none of them."""
    known: set[str] = set()
    for family in book.families.values():
        if not family.components:
            known.update(family.inputs)
    spellings = []
    for family in book.families.values():
        for name, spec in family.inputs.items():
            if name not in known:
                spellings += [(name, _keys_of(text)) for text in (name, spec.label, *spec.names) if _WORD.search(text)]
    return spellings


def _keys_of(text: str) -> str:
    """Its words, each between blanks, so that one text can be looked for in another."""
    return f" {' '.join(map(key_of, _WORD.findall(text)))} "


def _set_harmless_words_apart(context: Context, wish: Wish) -> None:
    """Nothing may follow a closing `none`. Words that would be harmless behind a component become a remark."""
    seal = SEAL.match(wish.text)
    if seal is None or seal.end() == len(wish.text):
        return
    designation, behind = unsealed(seal[0]), wish.text[seal.end() :]
    if canonical(context, designation + behind):
        return
    names = Wording(designation, context.lexicon).names
    plain = canonical(context, designation)
    if not names or plain is None:
        return
    end = names[-1].end
    if canonical(context, designation[:end] + behind + designation[end:]) == plain:
        wish.text = seal[0]
        wish.remarks.append(tidied(behind))
