// A language's provider renames to any name, even one that is taken. The server has looked only at
// the file in which the rename starts, so the others are checked here.

import {
  commands,
  type SymbolInformation,
  type TextDocument,
  type TextEdit,
  type Uri,
  type WorkspaceEdit,
  workspace,
} from "vscode";
import type { Server } from "./server";

function textAfter(document: TextDocument, edits: TextEdit[]): string {
  let text = document.getText();
  for (const { range, newText } of [...edits].sort((a, b) =>
    b.range.start.compareTo(a.range.start),
  )) {
    const [start, end] = [document.offsetAt(range.start), document.offsetAt(range.end)];
    text = text.slice(0, start) + newText + text.slice(end);
  }
  return text;
}

/** A file that the edit changes, and whose code has the new name. `known` is a safe edit. */
export async function firstClash(
  server: Server,
  { name, newName }: { name: string; newName: string },
  edit: WorkspaceEdit,
  known: WorkspaceEdit | undefined,
): Promise<Uri | undefined> {
  for (const [uri, edits] of edit.entries()) {
    const document = await workspace.openTextDocument(uri);
    const text = document.getText();
    if (!text.toLowerCase().includes(newName.toLowerCase())) continue;
    if (known?.has(uri) && textAfter(document, known.get(uri)) === textAfter(document, edits))
      continue;
    const question = { text, languageId: document.languageId, name, newName };
    const isFree =
      server.has("checkRename") && (await server.execute("checkRename", uri, question));
    if (!isFree) return uri;
  }
  return undefined;
}

/** A file that the edit leaves alone may still share a scope with it: a base class, or a global. */
export async function declaredElsewhere(
  name: string,
  edit: WorkspaceEdit,
): Promise<Uri | undefined> {
  const symbols = await commands
    .executeCommand<SymbolInformation[] | undefined>("vscode.executeWorkspaceSymbolProvider", name)
    .then(undefined, () => undefined);
  // A provider may write a method as `Type.name()`.
  const bare = (symbol: SymbolInformation) => symbol.name.split("(")[0]?.split(/[.:]/).at(-1);
  return symbols?.find((symbol) => bare(symbol) === name && !edit.has(symbol.location.uri))
    ?.location.uri;
}
