"""The ids that cspell gives to kinds of file. They are VS Code's."""

from fnmatch import fnmatchcase
from pathlib import PurePath

# Endings and names. An ending is also an id of its own, as `go` and `css` are.
_NAMES = {
    "asciidoc": ".adoc .asc",
    "bat": ".cmd",
    "c": ".i",
    "clojure": ".clj .cljc .cljs .cljx .edn",
    "cmake": "CMakeLists.txt",
    "coffeescript": ".coffee .cson .iced",
    "cpp": ".c++ .c++m .cc .ccm .cppm .cxx .cxxm .h .h++ .h.in .hh .hpp .hpp.in .ii",
    "csharp": ".cake .cs .csx",
    "diff": ".patch .rej",
    "dockercompose": "*docker*compose*.yaml *docker*compose*.yml compose.yaml compose.yml",
    "dockerfile": ".containerfile Dockerfile Dockerfile.* Dockerfile.dev",
    "elixir": ".ex .exs",
    "fsharp": ".fs .fsi .fsscript .fsx",
    "git-commit": "COMMIT_EDITMSG",
    "groovy": ".gradle .gvy .jenkinsfile .nf Jenkinsfile Jenkinsfile*",
    "handlebars": ".hbs .hjs",
    "haskell": ".hs .lhs",
    "html": ".asp .aspx .ejs .htm .jshtm .jsp .mdoc .rhtml .shtml .volt .vue .xht",
    "ini": ".conf",
    "jade": ".pug",
    "javascript": ".cjs .es6 .js .mjs .pac",
    "javascriptreact": ".jsx",
    "jinja": ".j2 .jinja2",
    "json": ".babelrc .bowerrc .code-profile .css.map .eslintrc .geojson .har .ipynb",
    "jsonc": ".babelrc .code-workspace .color-theme.json .eslintrc .eslintrc.json",
    "julia": ".jl",
    "kotlin": ".kt",
    "latex": ".ctx .ltx .tex",
    "makefile": ".mak .mk Makefile",
    "markdown": ".markdn .md .mdown .mdtext .mdtxt .mdwn .mkd .workbook",
    "objective-c": ".m",
    "ocaml": ".eliom .eliomi .ml .mli .mll .mly",
    "perl": ".PL .pl .pm .pod .psgi .t",
    "php": ".ctp .php4 .php5 .phtml",
    "plaintext": ".txt",
    "powershell": ".ps1 .psd1 .psm1 .psrc .pssc",
    "properties": ".cfg .conf .directory .editorconfig .gitattributes .gitconfig .npmrc",
    "protobuf": ".proto .txtpb .textproto .textpb .pbtxt",
    "python": ".cpy .gyp .gypi .ipy .py .pyi .pyt .pyw .rpy",
    "restructuredtext": ".rst",
    "ruby": ".erb .gemspec .podspec .rake .rb .rbi .rbx .rjs .ru Gemfile",
    "rust": ".rs",
    "scala": ".sbt .sc",
    "shellscript": ".Xsession .bash .bash_aliases .bash_login .bash_logout .bash_profile",
    "terraform": ".hcl .tf .tf.json .tfvars",
    "tex": ".bbx .cbx .cls .sty",
    "typescript": ".cts .mts .ts",
    "typescriptreact": ".tsx",
    "vb": ".bas .brs .vba .vbs",
    "xml": ".ascx .atom .axaml .axml .bpmn .config .cpt .csl .csproj .csproj.user",
    "yaml": ".cff .eyaml .eyml .yaml-tmlanguage .yaml-tmpreferences .yaml-tmtheme",
}


def file_types(name: str) -> list[str]:
    ending = PurePath(name).suffix.lower()
    found = [
        file_type
        for file_type, names in _NAMES.items()
        if any(
            pattern == ending or (pattern[0] != "." and fnmatchcase(name, pattern))
            for pattern in names.split()
        )
    ]
    return [*found, ending[1:]] if ending else found or ["plaintext"]
