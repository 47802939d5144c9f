// Shows the server's findings: as diagnostics, or as squiggles that the Problems panel never sees.

import {
  type Diagnostic,
  type Disposable,
  EventEmitter,
  languages,
  type TextDocument,
  type Uri,
  window,
  workspace,
} from "vscode";
import { isDisabled, SECTION } from "./settings";

export class Findings implements Disposable {
  private readonly byUri = new Map<string, Diagnostic[]>();
  private readonly collection = languages.createDiagnosticCollection("wordmend");
  private readonly squiggle = window.createTextEditorDecorationType({
    textDecoration:
      "underline wavy var(--vscode-editorInfo-foreground) 1px; text-decoration-skip-ink: none",
  });
  private readonly changes = new EventEmitter<void>();
  private readonly subscriptions = [
    window.onDidChangeVisibleTextEditors(() => this.showAll()),
    workspace.onDidChangeConfiguration((it) => it.affectsConfiguration(SECTION) && this.showAll()),
  ];
  readonly onDidChange = this.changes.event;

  set(uri: Uri, found: Diagnostic[]): void {
    const key = uri.toString();
    if (found.length) this.byUri.set(key, found);
    else this.byUri.delete(key);
    const document = workspace.textDocuments.find((it) => it.uri.toString() === key);
    if (document) this.show(document);
    else this.collection.delete(uri);
    this.changes.fire();
  }

  in(document: TextDocument): Diagnostic[] {
    return isDisabled(document) ? [] : (this.byUri.get(document.uri.toString()) ?? []);
  }

  clear(): void {
    this.byUri.clear();
    this.showAll();
  }

  dispose(): void {
    for (const it of [this.collection, this.squiggle, this.changes, ...this.subscriptions]) {
      it.dispose();
    }
  }

  private showAll(): void {
    for (const document of workspace.textDocuments) this.show(document);
    this.changes.fire();
  }

  private show(document: TextDocument): void {
    // The commit message box cannot be decorated.
    const asDiagnostics =
      workspace.getConfiguration(SECTION).get("showInProblems") ||
      document.languageId === "scminput";
    const found = this.in(document);
    this.collection.set(document.uri, asDiagnostics ? found : []);
    const squiggles = asDiagnostics ? [] : found.map(({ range }) => range);
    for (const editor of window.visibleTextEditors) {
      if (editor.document === document) editor.setDecorations(this.squiggle, squiggles);
    }
  }
}
