// Connects each command's id to its code. The language client registers the server's own commands,
// such as `wordmend.removeWord`, so those ids are taken.

import { commands, Disposable, type TextEditor, type Uri, window } from "vscode";
import { whyNotChecked } from "./coverage";
import type { Findings } from "./findings";
import { explain, fixAll, ignoreLine, type Place, suggest } from "./fixes";
import { type Focus, focused } from "./focus";
import { chooseLanguage, installLanguage } from "./languages";
import { tell, warn } from "./messages";
import { installModel } from "./model";
import { checkWorkspace, list, step } from "./navigation";
import { type Rename, rename } from "./rename";
import type { Server } from "./server";
import { toggleFileType } from "./settings";
import { type Scope, Words } from "./words";

export function registerCommands(server: Server, findings: Findings): Disposable {
  const words = new Words(server, findings);
  const whenRunning = (run: () => unknown) => () =>
    server.state === "running" ? run() : warn("wordmend is not running.");
  const inEditor = (run: (editor: TextEditor) => unknown) =>
    whenRunning(() => window.activeTextEditor && run(window.activeTextEditor));
  // These would find nothing in a document that is not checked, as if it had no typos.
  const ifChecked =
    <Where extends Focus>(run: (where: Where) => unknown) =>
    async (where: Where) => {
      const reason = await whyNotChecked(server, where.document);
      return reason ? tell(`this document is not checked: ${reason}`) : run(where);
    };
  const atFocus = (run: (focus: Focus) => unknown) =>
    whenRunning(async () => {
      const focus = await focused();
      return focus ? run(focus) : tell("put the cursor in a document first");
    });
  const handlers = {
    addToDictionary: whenRunning(() => words.add("user")),
    addToWorkspace: whenRunning(() => words.add("workspace")),
    addAll: atFocus(ifChecked(({ document }) => words.addAll(document.uri))),
    chooseWords: (uri: Uri, scope: Scope) => words.addAll(uri, scope),
    removeFromDictionary: whenRunning(() => words.remove()),
    openDictionary: whenRunning(() => words.open("user")),
    openWorkspaceDictionary: whenRunning(() => words.open("workspace")),
    showSuggestions: (place?: Place) => suggest(server, findings, place),
    forbid: whenRunning(() => words.forbid()),
    showChoices: whenRunning(() => words.forgetChoices()),
    why: atFocus((focus) => explain(server, focus)),
    fixAll: atFocus(ifChecked(fixAll)),
    ignoreThisLine: atFocus(ifChecked((focus) => ignoreLine(focus, findings))),
    rename: (request: Rename) => rename(server, request),
    next: inEditor(ifChecked((editor) => step(editor, findings, "next"))),
    previous: inEditor(ifChecked((editor) => step(editor, findings, "previous"))),
    listFindings: whenRunning(() => list(findings)),
    checkAll: whenRunning(() => checkWorkspace(server, findings)),
    toggleFileType: inEditor((editor) => toggleFileType(editor.document)),
    chooseLanguage: () => chooseLanguage(server),
    installLanguage: whenRunning(() => installLanguage(server)),
    installLanguageModel: whenRunning(() => installModel(server)),
    restart: () => server.restart(),
  };
  return Disposable.from(
    ...Object.entries(handlers).map(([id, run]) => commands.registerCommand(`wordmend.${id}`, run)),
  );
}
