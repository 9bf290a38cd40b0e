"""The document as PDF. Typst gets it as data, so no user's text is ever read as markup."""

import mimetypes
import re
from collections.abc import Iterator
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

from lpscalc.core.blocks import BADGES, Block
from lpscalc.publish import alt_text, appendix_pages, pandoc
from lpscalc.publish.arrangement import arranged, spreads
from lpscalc.publish.compact import condensed
from lpscalc.publish.document import Chapter, Document
from lpscalc.publish.long_tables import in_parts
from lpscalc.publish.page_breaks import float_of, keeps_with_next
from lpscalc.publish.typesetter import rich, typesetter
from lpscalc.publish.widths import LONGEST_WORD

ASSETS = Path(__file__).with_name("assets")
_UNDATED = "2000-01-01"  # PDF/A needs a date, and the clock would change the bytes
_MEDIA_TYPES = {".yaml": "application/yaml", ".yml": "application/yaml"}
_NUMERIC_EXPONENT = re.compile(r"\^\(([\d.]+) / ([\d.]+)\)")  # such as 2/3, which is set on one line


def _prepared(blocks: list[Block], math: dict[str, str], compact: bool) -> list[Block]:
    blocks = condensed(arranged(blocks, compact)) if compact else arranged(blocks)
    prepared = []
    for index, block in enumerate(blocks):
        if block["type"] == "equation":
            sides = {key: block[key] for key in ("symbol", "formula", "numbers", "result")}
            spoken = {key: alt_text.linear(latex or "") for key, latex in sides.items()}
            block = block | {key: math.get(latex) for key, latex in sides.items()} | {"spoken": spoken}
        elif block["type"] == "figure":
            block = block | {"float": float_of(blocks, index), "alt": alt_text.of_figure(block)}
        prepared.append(block | {"values": None, "sticky": keeps_with_next(blocks, index, compact)})
    return prepared


def _chapter(chapter: Chapter, math: dict[str, str], compact: bool) -> list[Block]:
    heading = {"type": "chapter", "number": chapter.number, "title": chapter.title, "anchor": chapter.anchor}
    forms = [_prepared([heading, *blocks], math, compact) for blocks in (chapter.blocks, *chapter.shorter)]
    return [{"type": "page", "forms": forms}] if chapter.one_page else forms[0]


def _appendices(document: Document, files: dict[str, bytes]) -> Iterator[dict[str, Any]]:
    """Each of their pages. What it shows is added to `files`."""
    for letter, appendix in document.appendices.items():
        if appendix.is_pdf:
            file, (content, sizes) = f"appendix-{letter}.pdf", appendix_pages.flattened(appendix)
        else:
            (picture,) = appendix_pages.pictures(appendix)
            file, content = f"appendix-{letter}.{picture.format}", picture.content
            sizes = [(picture.width, picture.height)]
        files[file] = content
        for page, (width, height) in enumerate(sizes, 1):
            yield {
                "file": file,
                "page": page,
                "landscape": width > height,
                "title": appendix_pages.heading(letter, appendix),
                "caption": appendix_pages.caption(letter, appendix, page, len(sizes)),
            }


def _contents(document: Document) -> Iterator[Block]:
    for chapter in document.chapters:
        yield {"level": 1, "number": chapter.number, "title": chapter.title}
        steps = (block for block in chapter.blocks if block["type"] == "step" and block["number"])
        yield from ({"level": 2, "number": step["number"], "title": step["title"]} for step in steps)
    for each in document.appendices.items():
        yield {"level": 1, "number": "", "title": appendix_pages.heading(*each)}


def write_pdf(document: Document) -> tuple[bytes, list[str]]:
    """The PDF, and the characters that its fonts could not print."""
    math = {
        latex: _NUMERIC_EXPONENT.sub(r"^(\1 \\/ \2)", code)
        for latex, code in pandoc.math(document.latex(), "typst").items()
    }
    date = datetime.fromisoformat((document.details.get("date", _UNDATED) + "-01")[:10]).replace(tzinfo=UTC)
    types = mimetypes.MimeTypes().types_map[True] | _MEDIA_TYPES  # Python's own table, not the machine's
    files = {f"attachment-{index}": content for index, content in enumerate(document.attachments.values())}
    blocks = [block for chapter in document.chapters for block in _chapter(chapter, math, document.compact)]
    data = {
        **{key: getattr(document, key) for key in ("kind", "details", "paper", "cover", "seal", "date")},
        "facts": document.facts,
        "logo": document.logo is not None,
        "day": [date.year, date.month, date.day],
        "attachments": [
            [name, types.get(Path(name).suffix.lower(), "application/octet-stream")] for name in document.attachments
        ],
        "contents": rich(list(_contents(document))),
        "appendices": list(_appendices(document, files)),
    }
    files["logo.png"] = document.logo or b""
    style = {key: getattr(document, key) for key in ("compact", "paper", "banner")}
    with typesetter() as typst:
        typst.add(files | {path.name: path.read_bytes() for path in ASSETS.glob("*.typ")})
        typst.add_data("style.json", style | {"badges": BADGES, "longest_word": LONGEST_WORD})
        typst.add_data("footer.json", document.footer)
        blocks = in_parts(blocks, data, typst)
        typst.add_data("document.json", data | {"spreads": spreads(rich(blocks))})
        # Typst does not claim PDF/A for pages that it takes from another PDF.
        parted = any(block["type"] == "pages" for block in blocks)
        placed = parted or any(appendix.is_pdf for appendix in document.appendices.values())
        pdf = typst.compile("package.typ", format="pdf", pdf_standards="1.7" if placed else "a-3b", timestamp=date)
        if parted:
            typst.forget()
        return pdf, sorted(typst.lacking)


def rasterised(svg: str) -> bytes:
    """A figure as PNG, for programs that cannot show SVG."""
    source = b'#set page(width: auto, height: auto, margin: 0pt)\n#image("figure.svg")'
    with typesetter() as typst:
        typst.add({"figure.typ": source, "figure.svg": svg.encode()})
        return typst.compile("figure.typ", format="png", ppi=200)
