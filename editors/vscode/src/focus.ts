// Finds the editor that has the keyboard. `activeTextEditor` is never the commit message box, but
// the editor behind it.

import {
  CodeAction,
  CodeActionKind,
  commands,
  languages,
  Selection,
  type TextDocument,
  window,
  workspace,
} from "vscode";

export interface Focus {
  document: TextDocument;
  selection: Selection;
}

const BOXES = ["vscode-scm", "comment"]; // For a commit message, and for a review.
const PROBE = CodeActionKind.Empty.append("wordmend.focus");
const PATIENCE = 3000; // Milliseconds. A read-only editor never asks for code actions.

/** Undefined if there is no such editor, or if it cannot be told which one it is. */
export async function focused(): Promise<Focus | undefined> {
  const editor = window.activeTextEditor;
  const boxes = workspace.textDocuments.filter(({ uri }) => BOXES.includes(uri.scheme));
  return boxes.some((box) => editor || box.getText()) ? probe() : editor;
}

/** No API names that editor, but a request for code actions comes from it. */
function probe(): Promise<Focus | undefined> {
  return new Promise((resolve) => {
    const finish = (focus?: Focus) => {
      clearTimeout(timer);
      // Later, since the editor drops the answer of a provider that is gone.
      setTimeout(() => provider.dispose(), PATIENCE);
      resolve(focus);
    };
    const timer = setTimeout(finish, PATIENCE);
    const provider = languages.registerCodeActionsProvider(
      "*",
      {
        provideCodeActions(document, range, { only }) {
          if (!only || !PROBE.contains(only)) return [];
          finish({ document, selection: new Selection(range.start, range.end) });
          return [new CodeAction("wordmend", PROBE)]; // With none, the editor would say so.
        },
      },
      { providedCodeActionKinds: [PROBE] },
    );
    commands.executeCommand("editor.action.codeAction", { kind: PROBE.value, apply: "first" });
  });
}
