// Completion and hover for the keys of wordmend.toml, with no need of a TOML extension.

import { CompletionItem, CompletionItemKind, Disposable, Hover, languages } from "vscode";
import schema from "../../../wordmend.schema.json";

const FILES = { pattern: "**/wordmend.toml" };
const KEY = /[a-z-]+/;
const DESCRIPTIONS = new Map(
  Object.entries({ ...schema.properties, ...schema.definitions }).map(([key, { description }]) => [
    key,
    description,
  ]),
);

export function offerSchemaHelp(): Disposable {
  return Disposable.from(
    languages.registerCompletionItemProvider(FILES, {
      provideCompletionItems(document, position) {
        const before = document.lineAt(position).text.slice(0, position.character);
        if (!/^\s*[a-z-]*$/.test(before)) return [];
        const range = document.getWordRangeAtPosition(position, KEY);
        return [...DESCRIPTIONS].map(([key, documentation]) =>
          Object.assign(new CompletionItem(key, CompletionItemKind.Property), {
            insertText: `${key} = `,
            documentation,
            range,
          }),
        );
      },
    }),
    languages.registerHoverProvider(FILES, {
      provideHover(document, position) {
        const range = document.getWordRangeAtPosition(position, KEY);
        const description = range && DESCRIPTIONS.get(document.getText(range));
        return description ? new Hover(description, range) : undefined;
      },
    }),
  );
}
