"""What the package returns and raises."""

from typing import NamedTuple


class KuzureError(ValueError):
    """An option, a model or a dictionary that cannot be used. The message names the file, the line and the cause."""


class PartOfSpeech(NamedTuple):
    """A word's tag, by default from JUMAN's tag set. A part that does not apply is ``*``."""

    tag: str
    sub_tag: str
    conjugation_type: str
    conjugation_form: str

    def __str__(self) -> str:
        return ",".join(self)

    def __repr__(self) -> str:
        return tuple.__repr__(self)


class Token(NamedTuple):
    """A word of analysed text."""

    # src/Kuzure.Native/PythonTokens.cs fills the fields in this order.
    surface: str
    """The word as typed: ``text[start:end]``."""
    lemma: str
    """The dictionary form of the normal form."""
    key: str
    """What to count and search by: the same for each spelling and form of a word."""
    reading: str
    """The reading of the normal form, or ``*`` if it is not known."""
    normal: str
    """The word as a dictionary would spell it. It may be empty, or several words."""
    start: int
    end: int
    pos: PartOfSpeech
    unknown: bool
    """Whether the word is in no dictionary, so that its tag is a guess."""

    def __str__(self) -> str:
        return self.surface


class VariantPlace(NamedTuple):
    """Where a word starts. Both numbers count from 1."""

    line: int
    column: int


class VariantForm(NamedTuple):
    """One spelling of a word; its dictionary form, if it conjugates."""

    text: str
    places: list[VariantPlace]


class VariantEdit(NamedTuple):
    """The change that gives one place the preferred spelling."""

    line: int
    column: int
    old: str
    new: str
    safety: str
    """``certain``, ``doubtful``, or ``manual`` if it cannot be made as it is."""


class VariantGroup(NamedTuple):
    """The spellings of one word that a text uses, with the one to keep first."""

    preferred: str
    kind: str
    forms: list[VariantForm]
    edits: list[VariantEdit]
