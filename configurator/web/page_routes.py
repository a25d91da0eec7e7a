"""The page, and the routes that only it uses. These are not public, and change with the page."""

from functools import cache
from importlib.metadata import version

from fastapi import APIRouter, Request, Response
from fastapi.responses import HTMLResponse, JSONResponse
from jinja2 import Environment, PackageLoader
from pydantic import BaseModel, Field

from configurator import limits
from configurator.api.serving import ServerConfigurator
from configurator.quoting.draft import Draft
from configurator.web.bodies import parse_object, read_body, read_object, shaped
from configurator.web.forms import describe_page
from configurator.web.replies import as_file, as_json
from configurator.web.service import Service

router = APIRouter(include_in_schema=False)


class _Question(BaseModel):
    """What Select sends."""

    line: str
    inputs: dict[str, str]


class _Texts(BaseModel):
    """What Validate sends."""

    texts: list[str]
    inputs: dict[str, str] = Field(default_factory=dict)
    parts: bool = False


@router.get("/")
@router.head("/")
async def page() -> Response:
    """The page itself."""
    return HTMLResponse(_frame())


@router.get("/page/setup")
async def setup(request: Request) -> Response:
    """The forms, and all else that the page needs once."""
    return JSONResponse(await Service.of(request).quick(request, describe_page))


@router.post("/page/answer")
async def page_answer(request: Request) -> Response:
    """All that Select shows for one set of inputs."""
    asked = shaped(_Question, await read_object(request))
    return as_json(await Service.of(request).quick(request, ServerConfigurator.overview, asked.line, asked.inputs))


@router.post("/page/verdicts")
async def verdicts(request: Request) -> Response:
    """The verdict on each line of Validate."""
    asked = shaped(_Texts, await read_object(request))
    service = Service.of(request)
    return as_json(await service.document(request, ServerConfigurator.verdicts, asked.texts, asked.inputs, asked.parts))


@router.post("/page/quote")
async def quote(request: Request) -> Response:
    """The draft's lines and totals; or with `?download=`, one of its files."""
    body = await read_body(request, limits.UPLOAD_BYTES)
    return await Service.of(request).batch(request, _answer_draft, body, request.query_params.get("download"))


@router.get("/page/template")
async def template(request: Request) -> Response:
    """An empty request workbook."""
    workbook = await Service.of(request).document(request, ServerConfigurator.request_template)
    return as_file(workbook, "request", "xlsx")


@cache
def _frame() -> str:
    """The page's HTML, which holds no product data."""
    templates = Environment(loader=PackageLoader("configurator.web"), autoescape=True, trim_blocks=True)
    return templates.get_template("page.html").render(version=version("coupling-configurator"))


def _answer_draft(configurator: ServerConfigurator, body: bytes, download: str | None) -> Response:
    """Runs in a worker process. A draft may be megabytes, so it is parsed there too."""
    draft = shaped(Draft, parse_object(body))
    if download:
        return as_file(*configurator.draft_download(draft, download))
    return as_json(configurator.answer_draft(draft))
