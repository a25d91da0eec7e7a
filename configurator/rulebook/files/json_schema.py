"""The JSON Schema of rule files, for editors."""

from typing import Any

from pydantic.json_schema import GenerateJsonSchema, JsonSchemaValue
from pydantic_core.core_schema import LiteralSchema

from configurator.rulebook.files.drawing_schema import DrawingSpec, PlotSpec
from configurator.rulebook.files.schema import RuleFile


class WholeRuleFile(RuleFile):
    """A product family, or a method that families share."""

    drawing: DrawingSpec | None = None
    plots: list[PlotSpec] | None = None


class _WithPlaceholders(GenerateJsonSchema):
    """Writes a schema that also fits an entry before it is repeated."""

    def literal_schema(self, schema: LiteralSchema) -> JsonSchemaValue:
        """Under `each`, a word from a fixed list may be written as <name>."""
        return {"anyOf": [super().literal_schema(schema), {"type": "string", "pattern": "^<.+>$"}]}


def json_schema() -> dict[str, Any]:
    """The schema of a whole rule file, drawings and plots included."""
    schema = WholeRuleFile.model_json_schema(schema_generator=_WithPlaceholders)
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **schema, "title": "Rule file"}
