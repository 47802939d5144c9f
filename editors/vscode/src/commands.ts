import { appendFile, mkdir } from "node:fs/promises";
import { dirname } from "node:path";
import {
  type CodeAction,
  commands,
  Disposable,
  Range,
  Selection,
  type TextEditor,
  Uri,
  window,
  workspace,
} from "vscode";
import type { Findings } from "./findings";
import type { Facts, Server } from "./server";
import { disabledFileTypes, isDisabled, update } from "./settings";

type Scope = "user" | "workspace";

const WORD = /[\p{L}\p{M}]+(?:['’][\p{L}\p{M}]+)*/u;
const SHIPPED_LANGUAGES = ["en-US", "en-GB", "en-CA", "en-AU"];

function languageName(tag: string): string | undefined {
  try {
    return new Intl.DisplayNames("en", { type: "language" }).of(tag);
  } catch {
    return undefined; // A dictionary's file may have any name.
  }
}

function tell(message: string): void {
  window.setStatusBarMessage(`wordmend: ${message}`, 5000);
}

class Commands {
  constructor(
    private readonly server: Server,
    private readonly findings: Findings,
  ) {}

  async add({ document, selection }: TextEditor, scope: Scope): Promise<void> {
    const range = selection.isEmpty
      ? (this.findings.in(document).find((it) => it.range.contains(selection.active))?.range ??
        document.getWordRangeAtPosition(selection.active, WORD))
      : selection;
    const word = range
      ? document
          .getText(range)
          .trim()
          .replace(/['’]s$/, "")
      : await window.showInputBox({ prompt: "The word to add" });
    if (word) await this.server.execute("addWord", document.uri, { word, scope });
  }

  async addAll({ document }: TextEditor): Promise<void> {
    const facts = await this.server.execute<Facts>("describe", document.uri);
    const choices = [
      { label: "Workspace dictionary", scope: "workspace" },
      { label: "Personal dictionary", scope: "user" },
    ];
    const choice = facts?.workspace ? await window.showQuickPick(choices) : choices[1];
    if (!choice) return;
    const { scope } = choice;
    const added = await this.server.execute<string[]>("addUnknownWords", document.uri, { scope });
    if (added) tell(added.length ? `added ${added.join(", ")}` : "no unknown words here");
  }

  async fixAll({ document }: TextEditor): Promise<void> {
    const [action] = await commands.executeCommand<CodeAction[]>(
      "vscode.executeCodeActionProvider",
      document.uri,
      new Range(0, 0, 0, 0),
      "source.fixAll.wordmend",
    );
    if (action?.edit) await workspace.applyEdit(action.edit);
    else tell("no misspelling here has one clear fix");
  }

  next(editor: TextEditor): void {
    const found = this.findings.in(editor.document);
    const next = found.find((it) => it.range.start.isAfter(editor.selection.start)) ?? found[0];
    if (next) {
      editor.selection = new Selection(next.range.start, next.range.end);
      editor.revealRange(next.range);
    } else tell("no findings here");
  }

  async open(scope: Scope): Promise<void> {
    const facts = await this.server.execute<Facts>(
      "describe",
      window.activeTextEditor?.document.uri,
    );
    const path = facts?.[scope];
    if (!path) return tell("this document is in no workspace");
    await mkdir(dirname(path), { recursive: true });
    await appendFile(path, "", { flag: "ax" }).catch(() => {}); // Only if it is missing.
    await window.showTextDocument(Uri.file(path));
  }

  async chooseLanguage(): Promise<void> {
    const uri = window.activeTextEditor?.document.uri;
    const tags =
      (await this.server.execute<Facts>("describe", uri))?.available ?? SHIPPED_LANGUAGES;
    const items = tags.map((label) => ({ label, description: languageName(label) }));
    const choice = await window.showQuickPick(items, { placeHolder: "Check spelling in" });
    if (choice) await update("languages", [choice.label], uri);
  }

  async toggleFileType({ document }: TextEditor): Promise<void> {
    const others = disabledFileTypes(document).filter((it) => it !== document.languageId);
    const disabled = isDisabled(document) ? others : [...others, document.languageId];
    await update("disabledFileTypes", disabled, document.uri);
  }
}

export function registerCommands(server: Server, findings: Findings): Disposable {
  const all = new Commands(server, findings);
  const whenRunning = (run: () => unknown) => () =>
    server.state === "running" ? run() : window.showWarningMessage("wordmend is not running.");
  const inEditor = (run: (editor: TextEditor) => unknown) =>
    whenRunning(() => window.activeTextEditor && run(window.activeTextEditor));
  const handlers = {
    addToDictionary: inEditor((editor) => all.add(editor, "user")),
    addToWorkspace: inEditor((editor) => all.add(editor, "workspace")),
    addAll: inEditor((editor) => all.addAll(editor)),
    fixAll: inEditor((editor) => all.fixAll(editor)),
    next: inEditor((editor) => all.next(editor)),
    toggleFileType: inEditor((editor) => all.toggleFileType(editor)),
    openDictionary: whenRunning(() => all.open("user")),
    openWorkspaceDictionary: whenRunning(() => all.open("workspace")),
    chooseLanguage: () => all.chooseLanguage(),
    restart: () => server.restart(),
  };
  return Disposable.from(
    ...Object.entries(handlers).map(([id, run]) => commands.registerCommand(`wordmend.${id}`, run)),
  );
}
