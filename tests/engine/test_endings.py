"""Which lexer reads a file whose ending several languages share."""

import pytest
from pygments.lexers import find_lexer_class

from wordmend.text.formats import choose_format
from wordmend.text.formats.code import _endings


@pytest.mark.parametrize(
    ("file_name", "text", "name", "is_guessed"),
    [
        ("a.pl", "print keys %a;", "perl", False),
        ("A.PL", "print keys %a;", "perl", False),
        ("a.pl", "% A rule.\rp(X) :- q(X).\r", "prolog", False),
        ("a.pl", "parent(tom, bob).\r\n", "prolog", False),
        ("a.pl", "use strict;\nprint <<A;\np(X) :- q(X).\nA\n", "perl", False),
        ("a.pl", "#!/usr/bin/env swipl\n", "prolog", False),
        ("a.pm", "1;", "perl", False),
        ("a.t", "use v6;\nmy $a;", "perl6", False),
        ("a.r", "a <- 1; b <- 2", "s", False),
        ("a.r", "REBOL [Title: 1]", "rebol", False),
        ("a.m", '#import "a.h"', "objective-c", False),
        ("a.m", "function a = f(b)", "matlab", False),
        ("a.m", "a = 1;", "objective-c", True),
        ("a.v", "module a(b);\nalways @(*) c = b;", "verilog", False),
        ("a.v", "Require Import A.", "rocq prover", False),
        ("a.v", "fn main() {}", "verilog", True),
        ("a.pp", "unit a;", "delphi", False),
        ("a.pp", "class a::b {", "puppet", False),
        ("a.inc", "<?php f();", "php", False),
        ("a.inc", "a b", "c", True),
        ("a.sql", "select 1;", "sql", False),
        ("a.sql", "INSERT INTO `a` VALUES ('b\\'c');", "mysql", False),
        ("a.n", "", "ezhil", True),
        ("a.cs", "", "c#", False),
        ("script", "#!/usr/bin/perl5.36 -w\n", "perl", False),
        ("script", "#!/usr/bin/env -S Rscript --vanilla\n", "s", False),
        ("script", "#!/usr/bin/no-such-program\n", "plain", False),
    ],
)
def test_the_choice(file_name, text, name, is_guessed):
    form = choose_format(None, file_name, text)
    assert (form.name, form.is_guessed) == (name, is_guessed)


def test_a_language_id_is_no_guess():
    assert not choose_format("matlab", "a.m").is_guessed


def test_a_perl_hash_is_no_comment(checker):
    text = "print keys %keybiard; # A wnidow.\n"
    assert [it.word for it in checker.check(text, file_name="a.pl")] == ["wnidow"]


@pytest.mark.parametrize("ending", _endings._ENDINGS)
def test_each_lexer_exists_and_no_sign_is_in_prose(ending):
    usual, signed = _endings._ENDINGS[ending]
    assert all(map(find_lexer_class, (usual.lexer, *signed)))
    assert _endings.lexer_for_ending(ending, "Some words.\n") == usual
