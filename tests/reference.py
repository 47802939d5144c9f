"""The search by brute force: try every rule at every place, and keep what turns out to be words.

It reads the rule notation for itself, so it checks the parser too.
"""

import re


def applications(rule, typed, at, alphabet):
    """Where the rule's input ends if it starts at `at`, with each text that it can write."""
    source, target = rule
    if source == ".":
        pattern = "(?<=.)(?=.)"
    else:
        pattern = ""
        for symbol in re.findall(r"\*[a-z]?|\\?.", source):
            if len(symbol) == 2 and symbol[0] == "*":
                name = symbol[1]
                pattern += f"(?P={name})" if f"<{name}>" in pattern else f"(?P<{name}>[^ ])"
            else:
                pattern += {"*": "[^ ]", "_": " "}.get(symbol, symbol[-1])
    match = re.compile(pattern).match(typed, at)
    if not match:
        return []
    texts = [""]
    for symbol in re.findall(r"\*[a-z]?|\\?.", target):
        if symbol[0] == "*":
            choices = [match[symbol[1]]] if symbol[1:] else alphabet
        else:
            choices = [{".": "", "_": " "}.get(symbol, symbol[-1])]
        texts = [text + choice for text in texts for choice in choices]
    return [(match.end(), text) for text in texts]


def search(typed, rules, priors, bound):
    """The least cost of each phrase within the bound. `priors` maps every word to its prior."""
    alphabet = sorted(set("".join(priors)))
    prefixes = {word[:length] for word in priors for length in range(len(word) + 1)}

    def can_become_words(text):
        *finished, last = text.split(" ")
        return last in prefixes and all(word in priors for word in finished)

    best = {(0, ""): 0}
    agenda = [(0, "")]
    while agenda:
        at, text = item = agenda.pop()
        moves = [(at + 1, typed[at], 0)] if at < len(typed) else []
        for rule, cost in rules:
            moves += [(*applied, cost) for applied in applications(rule, typed, at, alphabet)]
        for end, written, cost in moves:
            is_cheaper = best[item] + cost < best.get((end, text + written), bound + 1)
            if is_cheaper and can_become_words(text + written):
                best[end, text + written] = best[item] + cost
                agenda.append((end, text + written))
    totals = {
        text: cost + sum(priors[word] for word in text.split(" "))
        for (at, text), cost in best.items()
        if at == len(typed) and all(word in priors for word in text.split(" "))
    }
    return {text: total for text, total in totals.items() if total <= bound}
