"""Splits, tags, reads and normalises Japanese as people type it.

>>> import kuzure
>>> kuzure.normalize("きょーがっこーはないよっ。")
'きょうがっこうはないよ。'

The module's functions are the methods of an `Analyzer` with the built-in model and no options.
"""

from ._analyzer import Analyzer
from ._types import KuzureError, PartOfSpeech, Token, VariantEdit, VariantForm, VariantGroup, VariantPlace

__version__ = "0.1.0"

__all__ = [
    "Analyzer",
    "KuzureError",
    "PartOfSpeech",
    "Token",
    "VariantEdit",
    "VariantForm",
    "VariantGroup",
    "VariantPlace",
    "analyze",
    "analyze_many",
    "find_variants",
    "keys",
    "normalize",
    "normalize_many",
    "read",
    "read_many",
    "sentences",
    "unify",
]

_default = Analyzer()

analyze = _default.analyze
analyze_many = _default.analyze_many
find_variants = _default.find_variants
keys = _default.keys
normalize = _default.normalize
normalize_many = _default.normalize_many
read = _default.read
read_many = _default.read_many
sentences = _default.sentences
unify = _default.unify

# Pickles and tracebacks then name the public module, so the private ones are free to change.
for _public in (Analyzer, KuzureError, PartOfSpeech, Token, VariantEdit, VariantForm, VariantGroup, VariantPlace):
    _public.__module__ = __name__
