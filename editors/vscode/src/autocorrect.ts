// Asks the server about each word as its separator is typed, and never waits for the answer.
// VS Code's own on-type formatting needs another setting, and would displace the language's.

import { setTimeout as sleep } from "node:timers/promises";
import {
  type Disposable,
  Range,
  type TextDocument,
  type TextDocumentChangeEvent,
  WorkspaceEdit,
  window,
  workspace,
} from "vscode";
import type { TextEdit } from "vscode-languageclient";
import { SCHEMES } from "./client";
import type { Server } from "./server";
import { isDisabled } from "./settings";

const NEW_LINE = /^\r?\n[^\p{L}]*$/u; // With its indentation, or the start of a comment.
const WORD_CHARACTER = /[\p{L}\p{N}]/u;
const RETRY = 30; // Milliseconds. The editor refuses an edit if a key has got in before it.
const MOST_RETRIES = 200;

/** Where a separator was typed. It moves with the text, and is lost if it is deleted. */
interface Separator {
  document: TextDocument;
  offset?: number;
}

/** With a stop on each side, one undo takes back the correction and nothing that was typed. */
function replace(document: TextDocument, range: Range, fix: string): Thenable<boolean> {
  const editor = window.visibleTextEditors.find((it) => it.document === document);
  if (editor) return editor.edit((builder) => builder.replace(range, fix));
  const edit = new WorkspaceEdit();
  edit.replace(document.uri, range, fix);
  return workspace.applyEdit(edit);
}

export function offerAutocorrect(server: Server): Disposable {
  const pending = new Set<Separator>();

  function follow({ document, contentChanges }: TextDocumentChangeEvent): void {
    for (const separator of [...pending].filter((it) => it.document === document)) {
      for (const { rangeOffset, rangeLength, text } of contentChanges) {
        if (separator.offset === undefined || rangeOffset > separator.offset) continue;
        const isBefore = rangeOffset + rangeLength <= separator.offset;
        separator.offset = isBefore ? separator.offset + text.length - rangeLength : undefined;
      }
    }
  }

  async function correct(separator: Separator, ch: string): Promise<void> {
    await sleep(0); // The language client sends the change first.
    const { document, offset } = separator;
    if (offset === undefined) return;
    const { line, character } = document.positionAt(offset);
    const head = document.lineAt(line).text.slice(0, character);
    const position =
      ch === "\n" ? { line: line + 1, character: 0 } : { line, character: character + 1 };
    const options = { tabSize: 4, insertSpaces: true };
    const params = { position, ch, options };
    const [edit] = (await server.ask<TextEdit[]>("onTypeFormatting", document, params)) ?? [];
    if (!edit) return;

    const tail = head.slice(edit.range.start.character);
    const length = edit.range.end.character - edit.range.start.character;
    for (let attempt = 0; attempt < MOST_RETRIES && !document.isClosed; attempt++) {
      if (separator.offset === undefined) return;
      const end = document.positionAt(separator.offset);
      const now = document.lineAt(end).text.slice(0, end.character);
      const from = end.character - tail.length;
      if (!now.endsWith(tail) || WORD_CHARACTER.test(now.charAt(from - 1))) return;
      const range = new Range(end.line, from, end.line, from + length);
      if (await replace(document, range, edit.newText)) return;
      await sleep(RETRY);
    }
  }

  return workspace.onDidChangeTextDocument(async (event) => {
    follow(event);
    const { document, contentChanges, reason } = event;
    const [change] = contentChanges;
    if (!change || contentChanges.length > 1 || reason || change.rangeLength > 1) return;
    const ch = NEW_LINE.test(change.text) ? "\n" : change.text;
    const isTypedIn =
      document === window.activeTextEditor?.document || document.languageId === "scminput";
    const isChecked = SCHEMES.includes(document.uri.scheme) && !isDisabled(document);
    if (!(server.separators.includes(ch) && isTypedIn && isChecked)) return;
    const separator = { document, offset: change.rangeOffset };
    pending.add(separator);
    await correct(separator, ch).finally(() => pending.delete(separator));
  });
}
