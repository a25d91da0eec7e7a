"""Messages as sentences, for the documents that show them."""


def as_sentence(text: str) -> str:
    """With a capital and a full stop. A first word that is an input's name or a quotation keeps its case."""
    words = text.split()
    if not words:
        return ""
    if words[0].partition("'")[0].isalpha():
        text = text[0].upper() + text[1:]
    if text.endswith((".", "?")):
        return text
    return text + "."
