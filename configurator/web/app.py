"""The application, put together."""

import mimetypes
from importlib import import_module
from importlib.metadata import version
from typing import Literal

import anyio.to_thread
from fastapi import Depends, FastAPI, Request
from fastapi.staticfiles import StaticFiles
from pydantic import BaseModel, Field

from configurator.api import context_of
from configurator.desk.errors import EditConflictError
from configurator.web import (
    count_routes,
    job_routes,
    list_routes,
    office_routes,
    page_routes,
    quoting_routes,
    stored_routes,
    storing_routes,
)
from configurator.web.desk_bodies import explain_conflict
from configurator.web.guard import Guard
from configurator.web.languages import PARAMETER, SCHEMA, Speaking, refuse_unusable_language
from configurator.web.problems import explain_errors
from configurator.web.schemas import REFUSALS, Schema
from configurator.web.service import Service
from configurator.web.settings import Settings

_PREFIX = "/api/v1"
_PUBLIC = (count_routes, job_routes, quoting_routes, storing_routes, stored_routes, office_routes)
_DESCRIPTION = "Selects and validates products by their rule files. A verdict is 200, and unusable input is 422."


class Health(BaseModel):
    """The server is up, with these rules."""

    status: Literal["ok"]
    rules: str = Field(description="The fingerprint of the rules. Copies that share it give the same verdicts.")
    prices: Literal["none", "current", "stale"] = Field(
        description="`stale`: the price list has changed and cannot be used, so the server keeps the old one."
    )


async def health(request: Request) -> Health:
    """Answers without a token, for load balancers."""
    watch = Service.of(request).prices
    configurator = await anyio.to_thread.run_sync(watch.current)
    reply = Health(status="ok", rules=configurator.fingerprint, prices="none")
    if watch.problem:
        reply.prices = "stale"
    elif configurator.price_file:
        reply.prices = "current"
    return reply


class _Api(FastAPI):
    """An application whose request bodies come from the rule files."""

    def openapi(self) -> Schema:
        """The schema, made once."""
        if self.openapi_schema:
            return self.openapi_schema
        schema = super().openapi()
        service = self.state.service
        for routes in _PUBLIC:
            schema["components"]["schemas"] |= routes.request_schemas(context_of(service.configurator))
        _describe_language(schema)
        schema["components"]["securitySchemes"] = {"token": {"type": "http", "scheme": "bearer"}}
        schema["security"] = [{"token": []}]
        if not service.access.needs_token:
            schema["security"].insert(0, {})  # An empty entry makes the token optional.
        return schema


def _describe_language(schema: Schema) -> None:
    """Every route of the API takes the parameter, though none declares it."""
    for path, operations in schema["paths"].items():
        if path.startswith(_PREFIX):
            for operation in operations.values():
                operation.setdefault("parameters", []).append({"name": PARAMETER, "in": "query", "schema": SCHEMA})


def create_app(settings: Settings | None = None) -> FastAPI:
    """The application. Without settings, it takes those of the server that started this process."""
    settings = settings or Settings.handed_over()
    app = _Api(
        title="Configurator",
        version=version("coupling-configurator"),
        description=_DESCRIPTION,
        docs_url=None,  # both viewers load from a CDN
        redoc_url=None,
        redirect_slashes=False,
        generate_unique_id_function=lambda route: route.name,
    )
    app.state.service = Service(settings)
    import_module("ortools.sat.python.cp_model")  # or the first selections would wait for it
    app.get("/healthz", openapi_extra={"security": []})(health)
    app.head("/healthz", include_in_schema=False)(health)
    for routes in _PUBLIC:
        app.include_router(
            routes.router, prefix=_PREFIX, responses=REFUSALS, dependencies=[Depends(refuse_unusable_language)]
        )
    app.include_router(page_routes.router)
    app.include_router(list_routes.router)
    # Some Windows systems register .js as plain text, which a browser will not run as a module.
    mimetypes.add_type("text/javascript", ".js")
    app.mount("/static", StaticFiles(packages=[("configurator.web", "static")]))
    app.add_middleware(Guard, settings=settings, access=app.state.service.access)
    app.add_middleware(Speaking, default=settings.language)
    explain_errors(app)
    app.add_exception_handler(EditConflictError, explain_conflict)
    return app
