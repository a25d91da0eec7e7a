"""The headings and fixed words of a data sheet."""

from configurator.language import say


def sheet_words(designation: str, catalogue: str, fingerprint: str) -> dict[str, str]:
    """By the names under which datasheet.typ asks for them. It fills in the numbers of the pages itself."""
    return {
        "title": say("Data sheet {designation}", designation=designation),
        "origin": say("Catalogue: {catalogue} · Rules {fingerprint}", catalogue=catalogue, fingerprint=fingerprint),
        "page": say("Page {page} of {pages}", page="{page}", pages="{pages}"),
        "disclaimer": say(
            "Worked out from the catalogue by a configurator. "
            "This is not the maker’s own document, and no approval by the maker."
        ),
        "data_sheet": say("Data sheet"),
        "outline": say("Outline"),
        "order_text": say("Order text"),
        "passed": say("passed"),
        "failed": say("FAILED"),
        "not_checked": say("not checked"),
        "on_request": say("on request"),
        "ratings": say("Ratings and figures"),
        "drawing": say("Outline drawing"),
        "dimensions": say("Dimensions in mm"),
        "mounting": say("Mounting"),
        "plot": say("Plot"),
        "given": say("Duty, as given"),
        "assumed": say("Assumed"),
        "warnings": say("Warnings"),
        "advice": say("Advice"),
        "checks": say("Checks"),
        "check": say("Check and source"),
        "formula": say("Formula and working"),
        "required": say("Required"),
        "available": say("Available"),
        "used": say("Used"),
        "verdict": say("Verdict"),
        "margins": say("Margins: how far each figure alone may rise"),
        "input": say("Input"),
        "now": say("Now"),
        "at_most": say("At most"),
        "reserve": say("Reserve"),
        "stopped_by": say("Stopped by"),
        "steps": say("Figures behind the checks"),
        "parts": say("Parts"),
        "components": say("Components"),
        "bill": say("Bill of material"),
        "part": say("Part"),
        "quantity": say("Qty"),
        "name": say("Name"),
        "material": say("Material"),
        "mass": say("Mass each"),
        "remarks": say("Remarks"),
        "our_number": say("An item number of this sheet, and no part number. Order the part by its name."),
        "errata": say("Corrections to the catalogue"),
        "order": say("Order or project"),
        "checked_by": say("Checked by"),
        "date": say("Date"),
    }
