// The commands that lead to findings: in this document, or in the whole workspace.

import {
  commands,
  DiagnosticSeverity,
  Selection,
  type TextEditor,
  TextEditorRevealType,
  window,
  workspace,
} from "vscode";
import type { Findings } from "./findings";
import { counted, inform, plain, tell } from "./messages";
import type { Server } from "./server";
import { showsProblems } from "./settings";

/** Goes round at either end of the document. */
export function step(editor: TextEditor, findings: Findings, way: "next" | "previous"): void {
  const ranges = findings.in(editor.document).map((it) => it.range);
  const { start } = editor.selection;
  const range =
    way === "next"
      ? (ranges.find((it) => it.start.isAfter(start)) ?? ranges[0])
      : (ranges.filter((it) => it.start.isBefore(start)).at(-1) ?? ranges.at(-1));
  if (range) {
    editor.selection = new Selection(range.start, range.end);
    editor.revealRange(range, TextEditorRevealType.InCenterIfOutsideViewport);
  } else tell("no findings here");
}

/** Unlike the Problems panel, this has the hints too. */
export async function list(findings: Findings): Promise<void> {
  const items = findings.all().flatMap(([uri, found]) =>
    found.map(({ message, range }) => ({
      label: plain(message),
      description: plain(`${workspace.asRelativePath(uri)}:${range.start.line + 1}`),
      uri,
      range,
    })),
  );
  if (!items.length) return tell("no findings");
  const options = { placeHolder: "Go to a finding", matchOnDescription: true };
  const choice = await window.showQuickPick(items, options);
  if (choice) await window.showTextDocument(choice.uri, { selection: choice.range });
}

export async function checkWorkspace(server: Server, findings: Findings): Promise<void> {
  if (!workspace.workspaceFolders?.length) return tell("no folder is open");
  const result = await server.execute<{ files: number }>("checkWorkspace");
  if (!result) return;
  // The server's count includes the file types that are turned off here.
  const all = findings.all().flatMap(([, found]) => found);
  const count = all.length;
  const hints = all.filter((it) => it.severity === DiagnosticSeverity.Hint).length;
  const summary =
    `wordmend checked ${counted(result.files, "file")}: ${counted(count, "finding")}.` +
    (hints && showsProblems()
      ? ` The Problems panel leaves out ${counted(hints, "hint")} among them.`
      : "");
  if (!count) return void inform(summary);
  if (showsProblems()) await commands.executeCommand("workbench.action.problems.focus");
  if (await inform(summary, "List")) await list(findings);
}
