"""What every part of the schema is built from."""

from typing import Annotated, Any

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, PlainValidator

from configurator.rulebook.files.yaml_file import Located


def as_text(value: Any) -> Located:
    """A scalar of a rule file, which knows its line. Raises ValueError for a list or a mapping."""
    if not isinstance(value, Located):
        raise ValueError("expected text; put quotes around text that starts with { or [")
    return value


def _as_list(value: Any) -> Any:
    """Lets one text stand for a list of one."""
    if isinstance(value, str):
        return [value]
    return value


Text = Annotated[Located, PlainValidator(as_text, json_schema_input_type=str | float | bool)]
Texts = Annotated[list[Text], BeforeValidator(_as_list, json_schema_input_type=Text | list[Text])]
Aliases = dict[Text, Texts]


def short_for(key: str, model: Any) -> BeforeValidator:
    """Lets plain text stand for an entry that has only `key`."""

    def written_out(value: Any) -> Any:
        if isinstance(value, str):
            return {key: value}
        return value

    return BeforeValidator(written_out, json_schema_input_type=Text | model)


class Entry(BaseModel):
    """A mapping in a rule file. It refuses a key that it does not declare."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    each: dict[str, list[Text]] | None = Field(None, description="Repeat this entry, filling in <name> from each list.")
