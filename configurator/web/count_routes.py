"""The public route that counts assemblies."""

from typing import Any

from fastapi import APIRouter, Request, Response

from configurator.api import Configurator
from configurator.context import Context
from configurator.results import Count
from configurator.web.job_routes import run_job
from configurator.web.replies import as_json
from configurator.web.schemas import Schema, body_of, flat_object, input_schemas
from configurator.web.service import Service

router = APIRouter()


def request_schemas(context: Context) -> dict[str, Schema]:
    """The body of this route, for the OpenAPI schema. Other routes have the same."""
    return {"Inputs": flat_object(input_schemas(context.book))}


@router.post("/count", response_model=Count, openapi_extra=body_of("Inputs"))
async def count(request: Request) -> Response:
    """The exact number of assemblies that have the pins and pass the duty. Any input may be left out."""
    return as_json(await run_job(request, Service.document, _count))


def _count(configurator: Configurator, body: dict[str, Any]) -> Count:
    """The body is the inputs."""
    return configurator.count_by_family(**body)
