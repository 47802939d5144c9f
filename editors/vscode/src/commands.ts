// Connects each command's id to its code. The language client registers the server's own commands,
// such as `wordmend.removeWord`, so those ids are taken.

import { commands, Disposable, type TextEditor, window } from "vscode";
import type { Findings } from "./findings";
import { fixAll, ignoreLine, type Place, suggest } from "./fixes";
import { chooseLanguage, installLanguage } from "./languages";
import { warn } from "./messages";
import { installModel } from "./model";
import { checkWorkspace, list, step } from "./navigation";
import { type Rename, rename } from "./rename";
import type { Server } from "./server";
import { toggleFileType } from "./settings";
import { Words } from "./words";

export function registerCommands(server: Server, findings: Findings): Disposable {
  const words = new Words(server, findings);
  const whenRunning = (run: () => unknown) => () =>
    server.state === "running" ? run() : warn("wordmend is not running.");
  const inEditor = (run: (editor: TextEditor) => unknown) =>
    whenRunning(() => window.activeTextEditor && run(window.activeTextEditor));
  const handlers = {
    addToDictionary: inEditor((editor) => words.add(editor, "user")),
    addToWorkspace: inEditor((editor) => words.add(editor, "workspace")),
    addAll: inEditor((editor) => words.addAll(editor)),
    removeFromDictionary: whenRunning(() => words.remove()),
    openDictionary: whenRunning(() => words.open("user")),
    openWorkspaceDictionary: whenRunning(() => words.open("workspace")),
    showSuggestions: (place?: Place) => suggest(place),
    fixAll: inEditor(fixAll),
    ignoreThisLine: inEditor((editor) => ignoreLine(editor, findings)),
    rename: (request: Rename) => rename(server, request),
    next: inEditor((editor) => step(editor, findings, "next")),
    previous: inEditor((editor) => step(editor, findings, "previous")),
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
