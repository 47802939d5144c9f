// Explains a squiggle that is not a diagnostic, for which VS Code has no hover of its own.

import { type Disposable, Hover, languages, MarkdownString } from "vscode";
import { SCHEMES } from "./client";
import type { Findings } from "./findings";
import type { Place } from "./fixes";
import { showsProblems } from "./settings";

/** `appendText` is not enough: it leaves addresses and entities as they are. */
function asText(text: string): MarkdownString {
  return new MarkdownString(text.replace(/[!-/:-@[-`{-~]/g, "\\$&"));
}

function menuLink(place: Place): MarkdownString {
  const query = encodeURIComponent(JSON.stringify([place]));
  const link = new MarkdownString(
    `[Spelling Suggestions…](<command:wordmend.showSuggestions?${query}>)`,
  );
  link.isTrusted = { enabledCommands: ["wordmend.showSuggestions"] };
  return link;
}

export function offerHover(findings: Findings): Disposable {
  return languages.registerHoverProvider(
    SCHEMES.map((scheme) => ({ scheme })),
    {
      provideHover(document, position) {
        const finding = !showsProblems(document) && findings.at(document, position);
        if (!finding) return undefined;
        const { line, character } = finding.range.start;
        const link = menuLink({ uri: document.uri.toString(), line, character });
        return new Hover([asText(finding.message), link], finding.range);
      },
    },
  );
}
