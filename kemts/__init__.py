"""Korean history prose into English, by rule. The names here are the whole public interface."""

from kemts.errors import KemtsError
from kemts.results import Link, Sentence, Translation
from kemts.translator import Translator

__all__ = ["KemtsError", "Link", "Sentence", "Translation", "Translator"]
