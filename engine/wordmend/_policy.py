"""Every cut-off on a classifier's output, with its reason.

Each is a probability, unless its name says otherwise. They all follow from one order of costs: a
wrong change is worse than a false alarm, and a false alarm is worse than a miss.
"""

# The probability that a word outside the dictionaries is a typo.

# From here it is a `misspelling`, since a typo is the likelier reading.
LIKELY_TYPO = 0.5
# The same in other languages. Their training text has many typos that count as right.
LIKELY_TYPO_ABROAD = 0.4
# Below this it passes unreported, if there is evidence that it is a word. Such evidence often fits
# a typo too, and an `unknown-word` fails no check, so this is low.
UNLIKELY_TYPO = 0.05
# The same in other languages, whose dictionaries lack far more of what people rightly write.
UNLIKELY_TYPO_ABROAD = 0.15
# From here it is an obvious typo, and its likeliest fix leads the menu sooner.
OBVIOUS_TYPO = 0.9
# Below this an unknown word is so seldom a typo that its menu opens with "Add".
PROBABLY_RIGHT = 0.05
# From here "Add all" holds a word back however far its fix is: a listed typo is hidden for good.
TOO_DOUBTFUL_TO_ADD = 0.12
# From here an editor shows a finding before the project is indexed, which seldom turns it.
STANDS_WITHOUT_INDEX = 0.75

# The same, for a part of a name that code uses or prose mentions.

# The project has the name with that part mended, which is evidence that the classifier lacks.
TYPO_BESIDE_RIGHT_NAME = 0.4
# The same for a name of one word, whose mended form may be in the project by chance.
TYPO_BESIDE_RIGHT_WORD = 0.93
# A word in a code span, with nothing in the project to compare it with.
TYPO_IN_CODE_SPAN = 0.95
# A word in an option with two dashes. Most options are another program's, and must stay so.
TYPO_IN_LONG_OPTION = 0.9
# A word in the name of a file, which is judged without the project. It is costly to rename one.
TYPO_IN_FILE_NAME = 0.9

# The probability that a real word stands for another.

# From here it is a `wrong-word`. Most are never fixed, so training counts many as right.
LIKELY_CONFUSION = 0.45
# The same for a single word, which needs less, since the sentence model then has to confirm it.
WORTH_CONFIRMING = 0.3
# In another language nothing confirms it, and its odds were learned from manuals alone. So it is a
# `grammar` finding from the first of these, and a `wrong-word` only from the second.
LIKELY_CONFUSION_ABROAD, SURE_CONFUSION_ABROAD = 0.6, 0.93

# Either of those probabilities.

# From here a finding fails a project that is set up for another checker, which would not have
# reported it. In projects that pass such a checker, most findings below this are false alarms.
FAILS_BESIDE_OTHER_CHECKER = 0.9
# The same for a word that is written like a name. Another project's name is often near a word.
NAME_FAILS_BESIDE_OTHER_CHECKER = 0.99

# The probability that a change which the sentence model proposes mends a slip.

# From here it is a `grammar` finding. That fails nothing, and most findings are well above this.
LIKELY_SLIP = 0.36
# A confused word fails a check only if this classifier too finds a slip the likelier reading.
# Between the two it is a `grammar` finding, and below the second it is dismissed.
CONFIRMS_CONFUSION, DISMISSES_CONFUSION = 0.5, 0.2
# From here, with the large model's say, a word for its lookalike is a `wrong-word` by itself.
SURE_LOOKALIKE = 0.75
# Below these log-odds of the tagger's, the trees are not asked. They would hardly ever agree.
LOG_ODDS_WORTH_WEIGHING = -3.0
# Below these of the trees', the large model is not asked, since each question costs a pass.
LOG_ODDS_WORTH_ASKING = -3.0

# The probability that a candidate is the word that was meant.

# From here it leads its menu, and `--fix` may write it.
SURE_FIX = 0.75
# For an obvious typo it leads from here. The search's order suits a weak speller's wild try better.
LIKELY_FIX = 0.5

# How likely a typo must be before `--fix` changes it. Nearly all false alarms can be read as some
# word. One that cannot is a typo more often than its probability says, since training counts each
# typo that nobody has fixed as right.
FIXED_WITHOUT_READING, FIXED_WITH_READING, FIXED_WITH_OTHER_SENSE = 0.55, 0.86, 0.95
# Where it may be a name, a hyphenated term or quoted code.
FIXED_IN_RISKY_PLACE = 0.95
