"""The page, and the routes that only it uses. These are not public, and change with the page."""

from functools import cache
from importlib.metadata import version

from fastapi import APIRouter, Request, Response
from fastapi.responses import HTMLResponse, JSONResponse
from jinja2 import Environment, PackageLoader
from pydantic import BaseModel, Field

from configurator import limits
from configurator.api import Configurator, context_of
from configurator.documents.batch_template import render_template
from configurator.errors import InputError, quoted
from configurator.results import Validation
from configurator.web.answer import answer
from configurator.web.bodies import read_body, read_object, shaped
from configurator.web.draft_answer import answer_draft, draft_file
from configurator.web.forms import describe_page
from configurator.web.replies import as_file, as_json
from configurator.web.service import Service

router = APIRouter(include_in_schema=False)


class _Question(BaseModel):
    line: str
    inputs: dict[str, str]


class _Texts(BaseModel):
    texts: list[str]
    inputs: dict[str, str] = Field(default_factory=dict)
    parts: bool = False


class _Verdict(BaseModel):
    validation: Validation | None = None
    error: str | None = None


class _Verdicts(BaseModel):
    verdicts: list[_Verdict]


@cache
def _frame() -> str:
    templates = Environment(loader=PackageLoader("configurator.web"), autoescape=True, trim_blocks=True)
    return templates.get_template("page.html").render(version=version("coupling-configurator"))


@router.get("/")
@router.head("/")
async def page() -> Response:
    return HTMLResponse(_frame())


@router.get("/page/setup")
async def setup(request: Request) -> Response:
    return JSONResponse(await Service.of(request).quick(describe_page))


@router.post("/page/answer")
async def page_answer(request: Request) -> Response:
    service, question = Service.of(request), shaped(_Question, await read_object(request))
    if (line := context_of(service.configurator).book.lines.get(question.line)) is None:
        raise InputError(f"this server has no product line {quoted(question.line)}; reload the page", "line")
    return as_json(await service.quick(answer, line, question.inputs))


@router.post("/page/verdicts")
async def verdicts(request: Request) -> Response:
    return as_json(await Service.of(request).document(_judge, shaped(_Texts, await read_object(request))))


@router.post("/page/quote")
async def quote(request: Request) -> Response:
    service, body = Service.of(request), await read_body(request, limits.UPLOAD_BYTES)
    if kind := request.query_params.get("download"):
        return await service.batch(request, draft_file, body, kind)
    return await service.batch(request, answer_draft, body)


@router.get("/page/template")
async def template(request: Request) -> Response:
    return as_file(await Service.of(request).document(_template), "request", "xlsx")


def _template(configurator: Configurator) -> bytes:
    return render_template(context_of(configurator))


def _judge(configurator: Configurator, asked: _Texts) -> _Verdicts:
    if len(asked.texts) > limits.PAGE_DESIGNATIONS:
        raise InputError(f"at most {limits.PAGE_DESIGNATIONS} lines are checked here; open a longer list under Quote")
    # An unknown name is refused once, and not for each text.
    context_of(configurator).book.lines_for(asked.inputs)
    validate = configurator.validate_parts if asked.parts else configurator.validate

    def verdict(text: str) -> _Verdict:
        try:
            return _Verdict(validation=validate(text, **asked.inputs))
        except InputError as error:
            return _Verdict(error=str(error))

    return _Verdicts(verdicts=[verdict(text) for text in asked.texts])
