"""File endings that several languages share: what each usually means, and signs of the others.

Pygments' own priorities take `.pl` for Prolog, in which Perl's `%hash` is a comment.
"""

import re
from typing import NamedTuple

_HEAD = 20_000  # Signs are sought in so much of the text.


class Choice(NamedTuple):
    """A lexer's name, and whether it was picked among several with no decisive evidence."""

    lexer: str
    is_guessed: bool = False


# What starts a line, after its indent, in one language and in none that shares an ending with it.
_SIGNS = {
    "Common Lisp": r"\((?:def[a-z]++|in-package)\s",
    "C": r"\#[ ]?(?:include[ ]?[<\"]|ifn?def[ ]|define[ ]\w)|(?:__)?kernel[ ]void\b",
    "D": r"(?:module|import)[ ][\w.]++[ ]?[;:]",
    "Delphi": r"(?i:(?:unit|program|library)[ ][\w.]++;|\{\$(?:mode|ifn?def|define|i)[ ])",
    "Forth": r":[ ]\S++[ ]\([ ]|\\[ ]",
    "F#": r"let[ ]|open[ ][A-Z]|(?:module|namespace)[ ]",
    "GAP": r"(?:Declare|Install)[A-Z]\w++\(",
    "GAS": r"\.(?:globa?l|section|text|p2align|type)\b",
    "GLSL": r"\#version[ ]\d|(?:uniform|varying|precision)[ ]\w++[ ]\w|void[ ]main[ ]?\(",
    "IDL": r"(?i:pro[ ]\w++[ ]?(?:,|$))",
    "INI": r"\[Version\]",
    "Lean": r"import[ ](?:data|tactic|algebra)\.|begin$",
    "Makefile": r"[\w./$()-]++[ ]*+[:+?]=|ifn?eq[ ]|[\w./-]+\.o:|(?:TEMPLATE|TARGET)[ ]*+=",
    "Mathematica": r"\(\*[ ]|(?:BeginPackage|Needs)\[",
    "Matlab": r"function[ ][\[\w]|classdef[ ]|%[%{ ]",
    "MySQL": r"/\*!\d{5}|\)[ ]ENGINE[ ]?=|(?i:(?:create[ ]table|insert[ ]into)[ a-z]*+`)",
    "NASM": r"%(?:macro|define|include|ifn?def)[ ]|(?i:section[ ]\.)",
    "Objective-C": r"\#[ ]?(?:import|include)[ ]?[<\"]|@(?:interface|implementation|import)\b",
    "Octave": r"end(?:function|if|for|while)\b",
    "OpenEdge ABL": r"(?i:def(?:ine)?[ ](?:var|input|temp-table)|using[ ]progress\.)",
    "PHP": r"<\?php\b",
    "POVRay": r"\#declare[ ]",
    "Pawn": r"(?:stock|native|forward)[ ][\w:]++\(",
    "Perl": r"use[ ](?:strict|warnings|v?5|Test::)|package[ ][\w:]++;|my[ ][$@%(]|sub[ ]\w++[ ]?\{",
    "Perl6": r"use[ ]v6\b|unit[ ](?:module|class|role|grammar)[ ]",
    "Prolog": r":-[ ]?[a-z]|[a-z]\w*+(?:\([^\n]{0,200}\))?[ ]*+(?::-|-->)"
    r"|[a-z]\w*+\([^\n$]{1,200}\)\.$",
    "Promela": r"(?:active[ ])?proctype[ ]",
    "Puppet": r"(?:class|define|node)[ ][\w:'\"]++[^\n]{0,200}[({]"
    r"|ensure[ ]*+=>|[\w:]++[ ]\{[ ]['\"$]",
    "REBOL": r"(?i:rebol)\s*+\[",
    "Rocq Prover": r"(?:Require|Theorem|Lemma|Definition|Inductive|Fixpoint)[ ]|Proof\.",
    "SQL+Jinja": r"\{[%\#]|[^\n{]*+\{\{[ ]?(?:ref|config|source|var)\(",
    "Scala": r"(?:import[ ][\w$]++\.|(?:object|val|case[ ]class)[ ])",
    "SuperCollider": r"SynthDef\(|s\.boot|\w++[ ]?:[ ]?\w++[ ]?\{",
    "TADS 3": r"\#charset[ ]|\#include[ ]<(?:adv3|tads)",
    "TeX": r"\\(?:NeedsTeXFormat|ProvidesClass|LoadClass|contentsline)\b",
    "Transact-SQL": r"GO$|(?i:declare[ ]@|set[ ]nocount[ ])",
    "VB.net": r"Attribute[ ]VB_|Option[ ]Explicit|(?:Public|Private)[ ](?:Sub|Function)[ ]",
    "World of Warcraft TOC": r"\#\#[ ]Interface:",
    "ca65 assembler": r"\.(?:segment|proc|setcpu)\b",
    "verilog": r"endmodule\b|`(?:timescale|define|include)\b|module[ ]\w++\s*+[(;\#]",
}

# For each ending: the lexer for a text with no sign, and those whose signs are tried, in order.
_ENDINGS: dict[str, tuple[Choice, tuple[str, ...]]] = {
    ".as": (Choice("ActionScript 3"), ()),
    ".asm": (Choice("NASM", True), ("NASM", "ca65 assembler", "GAS")),
    ".bas": (Choice("QBasic", True), ("VB.net",)),
    ".cl": (Choice("Common Lisp", True), ("Common Lisp", "C")),
    ".cls": (Choice("TeX", True), ("TeX", "VB.net", "OpenEdge ABL")),
    ".d": (Choice("D", True), ("D", "Makefile")),
    ".feature": (Choice("Gherkin"), ()),
    ".fs": (Choice("F#"), ("F#", "GLSL", "Forth")),
    ".gd": (Choice("GDScript"), ("GAP",)),
    ".hs": (Choice("Haskell"), ()),
    ".i": (Choice("SWIG", True), ()),
    ".inc": (Choice("C", True), ("PHP", "Delphi", "NASM", "POVRay", "Pawn", "C", "Makefile")),
    ".inf": (Choice("INI", True), ("INI",)),
    ".lean": (Choice("Lean4"), ("Lean",)),
    ".m": (Choice("Objective-C", True), ("Objective-C", "Octave", "Mathematica", "Matlab")),
    ".mm": (Choice("Objective-C++"), ()),
    ".p": (Choice("OpenEdge ABL", True), ("OpenEdge ABL", "Delphi", "Pawn")),
    ".pl": (Choice("Perl"), ("Perl6", "Perl", "Prolog")),
    ".pm": (Choice("Perl"), ("Perl6", "Perl", "Promela")),
    ".pp": (Choice("Puppet", True), ("Delphi", "Puppet")),
    ".pro": (Choice("Makefile", True), ("Prolog", "IDL", "Makefile")),
    ".prolog": (Choice("Prolog"), ()),
    ".r": (Choice("S"), ("REBOL",)),
    ".s": (Choice("GAS", True), ("ca65 assembler", "GAS", "NASM")),
    ".sc": (Choice("Scala", True), ("Scala", "SuperCollider")),
    ".sql": (Choice("SQL"), ("SQL+Jinja", "MySQL", "Transact-SQL")),
    ".t": (Choice("Perl", True), ("Perl6", "Perl", "TADS 3")),
    ".toc": (Choice("TeX", True), ("TeX", "World of Warcraft TOC")),
    ".ttl": (Choice("Turtle"), ()),
    ".v": (Choice("verilog", True), ("verilog", "Rocq Prover")),
    ".xslt": (Choice("XSLT"), ()),
}


def lexer_for_ending(ending: str, text: str) -> Choice | None:
    """None if the ending, in lower case, is not one of those that are shared."""
    if ending not in _ENDINGS:
        return None
    usual, signed = _ENDINGS[ending]
    head = text[:_HEAD].replace("\r\n", "\n").replace("\r", "\n")
    for lexer in signed:
        if re.search(rf"^[ \t]*+(?:{_SIGNS[lexer]})", head, re.MULTILINE | re.VERBOSE):
            return Choice(lexer)
    return usual
