"""A family's own file and its methods, seen as one."""

from typing import Any

from configurator.rulebook.files.rule_file import Source


class Merged:
    """The sections of several files as one. Of two entries with one name or id, the earlier file's holds."""

    def __init__(self, sources: list[Source]) -> None:
        self.sources = sources

    def first(self, section: str) -> Any:
        return next((value for source in self.sources if (value := getattr(source.spec, section))), None)

    def mapping(self, section: str) -> dict[Any, Any]:
        merged: dict[Any, Any] = {}
        for source in self.sources:
            for name, entry in getattr(source.spec, section).items():
                merged.setdefault(name, entry)
        return merged

    def with_sources(self, section: str) -> list[tuple[Any, Source]]:
        merged: dict[object, tuple[Any, Source]] = {}
        for source in self.sources:
            for entry in getattr(source.spec, section):
                key = getattr(entry, "id", None) or object()
                if merged.setdefault(key, (entry, source))[1] is source and merged[key][0] is not entry:
                    raise entry.id.place.error(f"the id {key} stands twice")
        return list(merged.values())

    def entries(self, section: str) -> list[Any]:
        return [entry for entry, _ in self.with_sources(section)]
