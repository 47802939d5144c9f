"""Derive the word lists in dictionaries/en/ from registry packages.

    apt-get install scowl hunspell-en-us
    python dictionaries/derive_english.py        # also needs npm and wordmend

dictionaries/README.md gives the format, and the reason for each choice.
"""

import re
import shutil
import subprocess
import tarfile
import tempfile
from collections.abc import Iterable
from pathlib import Path

from wordmend.lexicon import without_accents

HERE = Path(__file__).parent
SCOWL = Path("/usr/share/dict/scowl")
SCOWL_NOTICE = Path("/usr/share/doc/scowl/copyright")
HUNSPELL = Path("/usr/share/hunspell/en_US.dic")
CUSS = "cuss@2.2.0"
CSPELL_ENGLISH = "@cspell/dict-en-gb-mit@3.1.32"
CSPELL_TRIE = "cspell-trie@9.7.0"

MAX_SIZE = 60
SECOND_SPELLING = 70
LARGEST_VARIANT = 80

# How a British spelling differs from the American one: a pattern, and what stands for it.
DIFFERENCES = [
    ("ou(?=[rls])", "o"), ("(?<=[iy])s", "z"), ("re", "er"), ("r(?=ed|ing)", "er"), ("ll", "l"),
    ("l", "ll"), ("[ao]e", "e"), ("(?<=n)c", "s"), ("(?<=g)ue", ""), ("(?<=g)e", ""),
    ("(?<=m)me", ""), ("(?<=[^aeiou])e(?=able|ing|ment|$)", ""), ("ey", "ay"), ("ough", "ow"),
    ("ph", "f"), ("sc", "sk"), ("que", "ck"), ("tt", "t"), ("pp", "p"), ("(?<=o)s(?=[iy])", "z"),
    ("(?<=n)ium", "um"), ("py", "pa"), ("aero", "air"), ("oeuvre", "euver"), ("eller", "el"),
    ("augh", "af"),
]  # fmt: skip

# For each language, its own SCOWL category, then those with spellings that are also right.
CATEGORIES = {
    "en-US": ("american", "variant_1"),
    "en-GB": ("british", "british_z", "british_variant_1"),
    "en-CA": ("canadian", "canadian_variant_1"),
    "en-AU": ("australian", "australian_variant_1"),
}

# Not words, but right beside a hyphen (pre-war, blue-ish), after an apostrophe, or as a phrase,
# which is written with a hyphen for its space.
BOUND_FORMS = """
    afro- anglo- bi- bio- co- counter- crypto- cyber- de- dis- eco- electro- euro- franco- geo-
    hyper- indo- infra- inter- intra- iso- mis- neo- neuro- poly- pre- proto- pseudo- quasi- retro-
    sino- socio- supra- trans- tri- un- uni- -er -esque -ing -ish -ism -ly -ness -th
    'em 'til 'tis 'twas Ph.D a-fortiori a-posteriori a-priori ad-hoc ad-hominem ad-infinitum
    ad-nauseam bona-fide de-facto de-jure en-masse en-route et-al et-cetera faux-pas in-situ
    in-vitro in-vivo inter-alia laissez-faire modus-operandi per-annum per-capita per-diem per-se
    post-hoc pro-bono pro-rata prima-facie vice-versa vis-a-vis
"""

# Model-labelled corrections to the ratings in `cuss`: words that it is sure of, though their usual
# sense is harmless, and words that it is unsure of, though their usual sense is not.
HARMLESS = """
    barf beanbag bong booties bung chug chunky clansman clansmen clanswoman clanswomen cockfight
    cocky craps cumquat dipstick dope dumb faeces flange gables geez geezer hoes idiot jeez jig
    jigger kumquat limy looser loser niggle niggled niggling nip pansies pansy pollock poo poop
    pooping puke reefer rigger scallywag slave smut sooty spit spunky stringer stupid sucker tang
    testes tinker triplex vomit welfare whiz whop yank
    assess cummings dix eros fatah klansman twinkies willie
"""
OFFENSIVE = """
    bastard bitch boob clit cock dagoes dick dildo dyke fag illegals mick mulattoes negroes pussy
    shag sodomite tit turd
    abo arsed arsing blackman buggering cunnilingus cybersex dyked dyking faggoting fagoting fart
    farted farting gypper gypping gypster hebe jewess lez masturbated niggardly pimping porno
    scumbag sodomised sodomising sodomized sodomizing shagged spastic spaz tranny willy wtf wussy
    crappier crappiest crapped crapping cocked cocking negress shylock kkk
"""

Sizes = dict[str, int]


def read_scowl(pattern: str, largest: int = MAX_SIZE) -> Sizes:
    sizes: Sizes = {}
    for path in SCOWL.glob(pattern):
        if (size := int(path.suffix[1:])) <= largest:
            include(sizes, path.read_text("utf-8").split(), size)
    if not sizes:
        raise SystemExit(f"no {SCOWL / pattern}: install Debian's scowl")
    return sizes


def include(sizes: Sizes, words: Iterable[str], size: int) -> None:
    for word in words:
        sizes[word] = min(size, sizes.get(word, size))


def derive_language(categories: tuple[str, ...], supplement: set[str]) -> Sizes:
    own, *variants = categories
    sizes: Sizes = {}
    for pattern in ("english-*", f"{own}-*", "special-roman-numerals.*"):
        for word, size in read_scowl(pattern).items():
            include(sizes, [word], size)
    include(sizes, read_scowl("special-hacker.*"), MAX_SIZE)
    for category in variants:
        include(sizes, read_scowl(f"{category}-*"), SECOND_SPELLING)

    for word, size in list(sizes.items()):
        include(sizes, [without_accents(word)], size)
    include(sizes, [w for w in supplement if without_accents(w) in sizes], SECOND_SPELLING)
    contraction = re.compile(r"(I|[a-z]{2,})('(ll|d|ve|re|t))+")
    include(sizes, filter(contraction.fullmatch, supplement), SECOND_SPELLING)
    acronym = re.compile("[A-Z]+[A-RT-Z]")
    acronyms = filter(acronym.fullmatch, read_scowl("english-abbreviations.*"))
    include(sizes, (word + "s" for word in acronyms), SECOND_SPELLING)
    include(sizes, BOUND_FORMS.split(), SECOND_SPELLING)

    # A lone letter is never reported, and as a suggestion it is noise: `t eh` for `teh`.
    return {word: size for word, size in sizes.items() if len(word) > 1 or word in {"a", "I"}}


def plural(noun: str) -> str:
    if noun.endswith(("s", "ch", "sh")):
        return noun + "es"
    return re.sub("(?<![aeou])y$", "ie", noun) + "s"


def never_offered(cuss_source: str, words: set[str]) -> set[str]:
    sure = set(re.findall(r"^\s+'?([a-z]+)'?: 2\b", cuss_source, re.MULTILINE))
    flagged = re.findall(r"^(\w+)/\S*!", HUNSPELL.read_text("utf-8"), re.MULTILINE)
    harmless = {stem + ending for stem in HARMLESS.split() for ending in ("", "s")}
    stems = (sure | {it.lower() for it in (*flagged, *OFFENSIVE.split())}) - harmless
    forms = (
        form for it in stems for form in (it, it + "s", plural(it), it + "es" * (it[-1] == "o"))
    )
    inflected = {form + ending for form in forms for ending in ("", "'s")} - harmless
    # In a longer word, these roots cannot be mistaken for anything else.
    root = re.compile(
        r"fuck|cunt|^(bull|horse|chicken|dip)?shit(?!ake|zu)|^(bitch|wank(?!el)|slut|whor[ei])"
    )
    # Capitals do not make a slur harmless.
    blocked = {it for it in words if it.lower() in inflected or root.search(it.lower())}
    return blocked | set(BOUND_FORMS.split())


def american_spellings(word: str) -> set[str]:
    """Those that one or two of the regular differences lead to."""

    def changed(form: str) -> set[str]:
        return {
            form[: at.start()] + american + form[at.end() :]
            for british, american in DIFFERENCES
            for at in re.finditer(british, form)
        }

    once = changed(word)
    return once.union(*map(changed, once)) - {word}


def variant_lines() -> list[str]:
    """Each spelling that is not right in every English, with its twin in another if it has one."""
    shared = read_scowl("english-words.*", LARGEST_VARIANT)
    american = read_scowl("american-words.*", LARGEST_VARIANT).keys() - shared.keys()
    categories = {it for tag in CATEGORIES for it in CATEGORIES[tag]} - {"american"}
    others = {it for name in categories for it in read_scowl(f"{name}-words.*", LARGEST_VARIANT)}
    # A rare word counts only with a twin. Without one, it could be anything.
    usual = {
        it for tag in CATEGORIES for name in CATEGORIES[tag] for it in read_scowl(f"{name}-words.*")
    }
    lines, paired = [], set()
    for word in sorted(others - american - shared.keys()):
        twin = min(american_spellings(word) & american, default="")
        lines += [f"{word}\t{twin}"] if twin or word in usual else []
        paired.add(twin)
    lines += [f"\t{word}" for word in (american & usual) - paired]
    return [line for line in lines if "'" not in line and line.islower()]


def unpack(package: str, folder: Path) -> Path:
    folder.mkdir()
    subprocess.run(["npm", "pack", "--silent", package], cwd=folder, check=True)
    with tarfile.open(next(folder.glob("*.tgz"))) as archive:
        archive.extractall(folder, filter="data")
    return folder / "package"


def write_lines(name: str, lines: Iterable[str]) -> None:
    text = "".join(f"{line}\n" for line in sorted(lines))
    (HERE / "en" / name).write_text(text, "utf-8", newline="\n")


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        cuss = unpack(CUSS, Path(scratch, "cuss"))
        cspell = unpack(CSPELL_ENGLISH, Path(scratch, "cspell"))
        reader = ["npx", "--yes", CSPELL_TRIE, "reader", "en_GB.trie.gz", "-o", "words.txt"]
        subprocess.run(reader, cwd=cspell, check=True)
        supplement = set((cspell / "words.txt").read_text("utf-8").split())
        cuss_source = (cuss / "index.js").read_text("utf-8")
        shutil.copy(SCOWL_NOTICE, HERE / "licenses/scowl.txt")
        shutil.copy(cuss / "license", HERE / "licenses/cuss.txt")
        shutil.copy(cspell / "LICENSE", HERE / "licenses/cspell-dicts.txt")

    languages = {tag: derive_language(CATEGORIES[tag], supplement) for tag in CATEGORIES}
    lines = {
        tag: {f"{word}\t{size}" for word, size in sizes.items()} for tag, sizes in languages.items()
    }
    common = set.intersection(*lines.values())
    write_lines("common.txt", common)
    for tag in languages:
        write_lines(f"{tag}.txt", lines[tag] - common)
    write_lines("variants.txt", variant_lines())
    write_lines("never-offered.txt", never_offered(cuss_source, set().union(*languages.values())))


if __name__ == "__main__":
    main()
