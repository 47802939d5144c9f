// The commands that show or apply the server's code actions.

import {
  type CodeAction,
  commands,
  Position,
  Range,
  Selection,
  type TextDocument,
  window,
  workspace,
} from "vscode";
import { SPELLING } from "./client";
import { whyNotChecked } from "./coverage";
import type { Findings } from "./findings";
import { type Focus, focused } from "./focus";
import { inform, tell } from "./messages";
import type { Server } from "./server";

/** Where a hover was, which need not be where the cursor is. */
export interface Place {
  uri: string;
  line: number;
  character: number;
}

function actions(document: TextDocument, range: Range, kind: string): Thenable<CodeAction[]> {
  return commands.executeCommand("vscode.executeCodeActionProvider", document.uri, range, kind);
}

/** An extension cannot put words into the right-click menu, so that opens this one. */
export async function suggest(server: Server, findings: Findings, place?: Place): Promise<void> {
  const editor = window.visibleTextEditors.find((it) => it.document.uri.toString() === place?.uri);
  if (place && editor) {
    const at = new Position(place.line, place.character);
    const selection = new Selection(at, at);
    await window.showTextDocument(editor.document, { viewColumn: editor.viewColumn, selection });
  }
  const focus = place ? undefined : await focused();
  if (focus) {
    const offered = await actions(focus.document, focus.selection, SPELLING.value);
    const isUnderlined = findings.at(focus.document, focus.selection.start);
    // The editor would only say that there are no code actions of our kind.
    if (!offered.some((it) => isUnderlined || it.edit)) return explain(server, focus);
  }
  await commands.executeCommand("editor.action.codeAction", {
    kind: SPELLING.value,
    apply: "never",
  });
}

export async function explain(server: Server, { document, selection }: Focus): Promise<void> {
  const reason = await whyNotChecked(server, document);
  if (reason) return void inform(`This document is not checked: ${reason}.`);
  const position = { line: selection.start.line, character: selection.start.character };
  const sentence = await server.execute<string>("explain", document.uri, { position });
  if (sentence) inform(sentence);
}

export async function fixAll({ document }: Focus): Promise<void> {
  const [action] = await actions(document, new Range(0, 0, 0, 0), "source.fixAll.wordmend");
  if (action?.edit) await workspace.applyEdit(action.edit);
  else tell("no misspelling here has one clear fix");
}

export async function ignoreLine({ document, selection }: Focus, findings: Findings) {
  const finding = findings.in(document).find((it) => it.range.start.line === selection.active.line);
  if (!finding) return tell("no findings on this line");
  const offered = await actions(document, finding.range, SPELLING.value);
  const edit = offered.find((it) => it.title.startsWith("Ignore this line"))?.edit;
  if (edit) await workspace.applyEdit(edit);
  else tell("this line has no place for a comment");
}
