"""What every part of the schema is built from."""

from typing import Annotated, Any

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, PlainValidator

from configurator.rulebook.files.yaml_file import Located


def as_text(value: Any) -> Located:
    if not isinstance(value, Located):
        raise ValueError("expected text; put quotes around text that starts with { or [")
    return value


Text = Annotated[Located, PlainValidator(as_text, json_schema_input_type=str | float | bool)]
Texts = Annotated[
    list[Text],
    BeforeValidator(
        lambda value: [value] if isinstance(value, str) else value, json_schema_input_type=Text | list[Text]
    ),
]
Aliases = dict[Text, Texts]


def short_for(key: str, model: Any) -> BeforeValidator:
    """Lets plain text stand for an entry that has only `key`."""
    return BeforeValidator(
        lambda value: {key: value} if isinstance(value, str) else value, json_schema_input_type=Text | model
    )


class Entry(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    each: dict[str, list[Text]] | None = Field(None, description="Repeat this entry, filling in <name> from each list.")
