"""A family's own file and its methods, seen as one."""

from typing import Any

from configurator.rulebook.files.rule_file import Source


class Merged:
    """The sections of several files as one. Of two entries with one name or id, the earlier file's holds."""

    def __init__(self, sources: list[Source]) -> None:
        self.sources = sources

    def first(self, section: str) -> Any:
        """The section of the first file that has it, or None."""
        for source in self.sources:
            value = getattr(source.spec, section)
            if value:
                return value
        return None

    def mapping(self, section: str) -> dict[Any, Any]:
        """The entries of a section that holds them by name."""
        merged: dict[Any, Any] = {}
        for source in self.sources:
            for name, entry in getattr(source.spec, section).items():
                merged.setdefault(name, entry)
        return merged

    def with_sources(self, section: str) -> list[tuple[Any, Source]]:
        """The entries of a section that lists them, each with its file. An entry with no id is never replaced."""
        merged = []
        source_of_id: dict[str, Source] = {}
        for source in self.sources:
            for entry in getattr(source.spec, section):
                entry_id = getattr(entry, "id", None)
                if entry_id in source_of_id:
                    if source_of_id[entry_id] is source:
                        raise entry.id.place.error(f"the id {entry_id} stands twice")
                    continue
                if entry_id:
                    source_of_id[entry_id] = source
                merged.append((entry, source))
        return merged

    def entries(self, section: str) -> list[Any]:
        """The entries of a section that lists them."""
        return [entry for entry, _ in self.with_sources(section)]
