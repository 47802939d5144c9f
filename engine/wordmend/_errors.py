"""The errors that bad input causes. Each message names its cause, and is fit to show a user."""


class WordmendError(Exception):
    """Input that wordmend cannot use: a word, a language tag, or a file."""


class DataFileError(WordmendError):
    """A compiled file is missing, damaged, or from another release."""


class MissingLanguageError(WordmendError):
    """A language has no dictionary on this machine."""


class NotReadyError(Exception):
    """A dictionary is being compiled elsewhere. Whoever raises this checks again later."""


class RuleError(WordmendError):
    """A line of a rule file is not in the rule notation."""
