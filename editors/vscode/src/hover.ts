// Says why a word is underlined. A squiggle that is no diagnostic gets its message and menu too.

import { type Disposable, Hover, languages, MarkdownString } from "vscode";
import { SCHEMES } from "./client";
import type { Findings } from "./findings";
import type { Place } from "./fixes";
import type { Server } from "./server";
import { showsProblems } from "./settings";

interface Why {
  contents: { value: string };
}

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

export function offerHover(server: Server, findings: Findings): Disposable {
  return languages.registerHoverProvider(
    SCHEMES.map((scheme) => ({ scheme })),
    {
      async provideHover(document, position) {
        const finding = findings.at(document, position);
        if (!finding) return undefined;
        const { line, character } = finding.range.start;
        const params = { position: { line, character } };
        const answer = server.has("explain") && (await server.ask<Why>("hover", document, params));
        const why = answer ? [asText(answer.contents.value)] : [];
        if (showsProblems(document)) return new Hover(why, finding.range);
        const link = menuLink({ uri: document.uri.toString(), line, character });
        return new Hover([asText(finding.message), ...why, link], finding.range);
      },
    },
  );
}
