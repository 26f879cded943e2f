"""The note as DOCX, with Word's own equations, heading styles and fields.

The XML is written directly: libraries for DOCX have no equations, frames or fields.
"""

from detmash.note.docx.package import docx_of

__all__ = ["docx_of"]
