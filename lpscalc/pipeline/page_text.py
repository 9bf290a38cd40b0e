"""Has a PDF carry the text of its own pages, so that a release with another layout can tell if one was edited."""

import json
import zlib
from io import BytesIO
from typing import Any

from lpscalc.core.appendix import opened_pdf

PAGES = "pages.json"
UNFILLED = b"[]"
"""What the attachment holds until the pages are laid out."""


def text_of(textpage: Any) -> str:
    """pdfium gives a hyphen at the end of a line as a mark of its own."""
    return " ".join(textpage.get_text_range().replace("\ufffe", "-").replace("\u200b", "").split())


def with_page_text(pdf: bytes) -> bytes:
    texts = []
    with opened_pdf(pdf) as document:
        for page in document:
            texts.append(text_of(page.get_textpage()))
            page.close()
    return _with_attachment(pdf, PAGES, json.dumps(texts, ensure_ascii=False, indent=0).encode())


def _with_attachment(pdf: bytes, name: str, content: bytes) -> bytes:
    """Appends an update that replaces one attachment. pypdf's writer would first load every object of a long file."""
    from pypdf import PdfReader
    from pypdf.generic import DictionaryObject, NameObject, NumberObject, StreamObject

    reader = PdfReader(BytesIO(pdf))
    entry: Any = next(each.pdf_object for each in reader.attachment_list if each.name == name)
    reference = entry["/EF"].raw_get("/F")
    stream: Any = StreamObject()
    stream.update(reference.get_object())
    stream.set_data(zlib.compress(content))
    stream[NameObject("/Filter")] = NameObject("/FlateDecode")
    stream["/Params"][NameObject("/Size")] = NumberObject(len(content))
    trailer = DictionaryObject(reader.trailer)
    trailer[NameObject("/Prev")] = NumberObject(int(pdf[pdf.rindex(b"startxref") :].split()[1]))

    update = BytesIO()
    update.write(b"\n%d 0 obj\n" % reference.idnum)
    stream.write_to_stream(update)
    update.write(b"\nendobj\n")
    table = len(pdf) + update.tell()
    update.write(b"xref\n0 1\n0000000000 65535 f \n%d 1\n%010d 00000 n \ntrailer\n" % (reference.idnum, len(pdf) + 1))
    trailer.write_to_stream(update)
    update.write(b"\nstartxref\n%d\n%%%%EOF\n" % table)
    return pdf + update.getvalue()
