"""What the commands and environments of LaTeX and its common packages hold. Names are patterns."""

from typing import NamedTuple

GROUP = r"\{(?:[^{}]|\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*+\})*+\})*+\})*+\}"
OPTION = r"\[[^\[\]]*+\]"


def either(names: str) -> str:
    return f"(?:{'|'.join(names.split())})(?![A-Za-z])\\*?"


# Environments that hold code; and those that hold mathematics, a picture or a program's output.
LISTINGS = """
    alltt lstlisting minted [A-Za-z]{0,6}[Vv]erbatim(?:tab|Out)? [a-z]{1,12}code tcblisting
    Sinput Scode Code(?:Input)? py(?:block|console)
"""
PICTURES = "circuitikz (?:pgf|ps)?picture tikzpicture"
PROGRAMS = """
    asy CCSXML code CodeOutput comment filecontents gnuplot Highlighting sage(?:block|silent)
    Soutput thebibliography
"""
NOT_TEXT = f"""
    {PICTURES} {PROGRAMS} algorithmic x{{0,2}}align(?:at|ed)? array d(?:math|group|series|array)
    displaymath empheq (?:IEEE|sub)?eqnarray(?:box)? equation flalign forest gather(?:ed)? math
    mathpar [pbBvV]?matrix multline (?:sub)?numcases prooftree quantikz split tikzcd xy
"""
# Environments whose arguments are all settings.
LAYOUTS = """
    adjustbox (?:long|tall)?tblr (?:long|super|x)tab(?:le|ular) minipage NiceTabular otherlanguage
    lang sub(?:figure|table) tabu(?:lar[xy]?)? wrap(?:figure|table)
"""

# Commands with no text in any of their arguments.
NO_TEXT = r"""
    (?!href)[A-Za-z]{0,12}ref(?:s|range)? [Cc]ref(?:alias|[a-z]{0,10}format) [zx]?label bibitem
    bibliography bibliographystyle addbibresource documentclass usepackage RequirePackage input
    include(?:graphics|only|pdf|svg|standalone)? (?:sub)?import subfile graphicspath lstinputlisting
    inputminted [Vv]erbatim[Ii]nput (?:nolink)?url doi email path texttt code pkg Sexpr SweaveOpts
    SweaveInput (?:[cp]?[Gg]ls|GLS)[A-Za-z]{0,20} (?:[Aa]cr|ACR)(?:short|long|full)(?:pl)?
    [Ii]?[Aa]c(?:[slfa]?p?|fi|[sl]u|used?|reset) setacronymstyle setabbreviationstyle
    setglossarystyle loadglsentries index [vh]space setlength addtolength newlength
    (?:new|set|addto|step|refstep)counter numberwithin counterwithin (?:this)?pagestyle theoremstyle
    pagenumbering (?:row|cell|page)?color definecolor colorlet geometry [a-z]{1,12}setup
    [a-z]{1,8}set(?!\{[A-Za-z]++\s[A-Za-z\s,.']++\})
    use[a-z]{0,12}(?:theme|library) setbeamer[a-z]{1,12} lstdefine(?:style|language)
    setminted tikzstyle ensuremath ce si (?:SI|qty|num)(?:range|list)? unit rule cline cmidrule
    (?:re)?new(?:command|environment) providecommand (?:New|Renew)Document(?:Command|Environment)
    Declare[A-Z][A-Za-z]{0,30} cmd cs env file opt selectlanguage hyphenation
    PassOptionsToPackage set(?:main|sans|mono|math)font fontfamily
    set(?:main|default|other)languages? babel(?:provide|font|tags)
"""
BREAKS = "item par title author date caption chapter (?:sub){0,2}(?:section|paragraph) footnote"
# Commands without an argument that print no word. Any other may stand for one: `\LaTeX`, `\ie`.
DECLARATIONS = """
    bf it em rm sf tt sc sl (?:bf|md)series (?:it|sc|sl|up)shape (?:rm|sf|tt)family normalfont
    tiny [Ss]mall [Ll]arge LARGE [Hh]uge (?:script|footnote|normal)size (?:no)?indent centering
    ragged(?:left|right) (?:small|med|big)skip (?:new|clear)page (?:no)?(?:line|page)break newline
    q?quad [hv]fill xspace protect relax
"""
# Commands whose argument is a part of the sentence, even if it is one word.
IN_SENTENCE = """
    text(?:bf|it|sc|sl|sf|rm|up|md|normal|superscript|subscript)? emph underline uline sout hl ul
    [mfh]box makebox framebox enquote alert structure centerline Make(?:Upper|Lower)case
    (?:frame|sub)title thanks marginpar keywords
"""


class Signature(NamedTuple):
    """What a command's arguments are: `k` a key, `t` text, `p` pairs of `key=value`.

    A last argument of text need not be listed, since it reads as any other text does.
    """

    options: str  # One letter, for each argument in brackets.
    groups: str  # A letter for each argument in braces.
    repeats: bool = False


# The first that matches holds, and these come before NO_TEXT.
SIGNATURES = {
    "citetext": Signature("k", ""),
    "setcitestyle": Signature("k", "k"),
    "[A-Za-z]{0,12}[Cc]ites cite(?:field|list|name)": Signature("t", "k", repeats=True),
    "[A-Za-z]{0,12}[Cc]ite[A-Za-z]{0,12} (?:text|block)cquote": Signature("t", "k"),
    "hyperref todo printglossary printacronyms": Signature("p", ""),
    """href hyperlink hypertarget [Gg]ls(?:link|disp) [Cc]refname acro(?:def)?(?:plural)? newacro
    nomenclature textcolor colorbox foreignlanguage parbox (?:scale|raise|rotate)box captionof
    defcitealias textlang""": Signature("k", "k"),
    "multicolumn multirow fcolorbox resizebox addcontentsline": Signature("k", "kk"),
    "newacronym newabbreviation": Signature("p", "kk"),
    "(?:long)?(?:new|provide)glossaryentry DeclareAcronym": Signature("k", "kp"),
    "hypersetup": Signature("k", "p"),
    "(?:current|sub|below)?pdfbookmark": Signature("k", "tk"),
    "newtheorem": Signature("k", "kt"),
}
# Of pairs, the keys whose values a reader is shown.
SHOWN_KEYS = """
    caption description(?:plural)? first(?:plural)? long(?:-?plural(?:-form)?)? name pdfsubject
    pdftitle plural text title
"""
