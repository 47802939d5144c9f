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
import type { Findings } from "./findings";
import type { Focus } from "./focus";
import { tell } from "./messages";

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
export async function suggest(place?: Place): Promise<void> {
  const editor = window.visibleTextEditors.find((it) => it.document.uri.toString() === place?.uri);
  if (place && editor) {
    const at = new Position(place.line, place.character);
    const selection = new Selection(at, at);
    await window.showTextDocument(editor.document, { viewColumn: editor.viewColumn, selection });
  }
  await commands.executeCommand("editor.action.codeAction", {
    kind: SPELLING.value,
    apply: "never",
  });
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
