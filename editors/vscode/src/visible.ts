// Tells the server which part of a document is in sight, so that the language model starts there.

import { Disposable, type Range, type TextEditor, window } from "vscode";
import { SCHEMES } from "./client";
import type { Server } from "./server";

const REST = 150; // Milliseconds without scrolling.

/** Folded lines lie between the ranges, and do not count. */
function middleLine(ranges: readonly Range[]): number | undefined {
  const lines = ranges.flatMap(({ start, end }) =>
    Array.from({ length: end.line - start.line + 1 }, (_, row) => start.line + row),
  );
  return lines[Math.floor(lines.length / 2)];
}

export function reportVisible(server: Server): Disposable {
  const moved = new Set<TextEditor>();
  let timer: NodeJS.Timeout | undefined;

  function send(): void {
    for (const { document, visibleRanges } of server.has("noteVisible") ? moved : []) {
      const line = middleLine(visibleRanges);
      if (line !== undefined) server.execute("noteVisible", document.uri, { line });
    }
    moved.clear();
  }

  function note(editor: TextEditor | undefined): void {
    if (!editor || !SCHEMES.includes(editor.document.uri.scheme)) return;
    moved.add(editor);
    clearTimeout(timer);
    timer = setTimeout(send, REST);
  }

  return Disposable.from(
    window.onDidChangeTextEditorVisibleRanges(({ textEditor }) => note(textEditor)),
    window.onDidChangeActiveTextEditor(note),
    server.onDidChange(() => window.visibleTextEditors.forEach(note)),
    { dispose: () => clearTimeout(timer) },
  );
}
