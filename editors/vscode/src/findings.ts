// Shows the server's findings: as diagnostics, or as squiggles that the Problems panel never sees.

import {
  type Diagnostic,
  type Disposable,
  EventEmitter,
  languages,
  type Position,
  type TextDocument,
  Uri,
  window,
  workspace,
} from "vscode";
import { isDisabled, isDisabledFile, SECTION, showsProblems } from "./settings";

function openDocument(uri: Uri): TextDocument | undefined {
  return workspace.textDocuments.find((it) => it.uri.toString() === uri.toString());
}

export class Findings implements Disposable {
  private readonly byUri = new Map<string, Diagnostic[]>();
  private readonly collection = languages.createDiagnosticCollection("wordmend");
  private readonly squiggle = window.createTextEditorDecorationType({
    textDecoration:
      "underline wavy var(--vscode-editorInfo-foreground) 1px; text-decoration-skip-ink: none",
  });
  private readonly changes = new EventEmitter<Uri | undefined>();
  private readonly subscriptions = [
    window.onDidChangeVisibleTextEditors((editors) => {
      for (const { document } of editors) this.show(document.uri);
    }),
    workspace.onDidChangeConfiguration((it) => it.affectsConfiguration(SECTION) && this.showAll()),
  ];
  /** Fires with the document whose findings changed, or with none if any may have. */
  readonly onDidChange = this.changes.event;

  set(uri: Uri, found: Diagnostic[]): void {
    const key = uri.toString();
    if (found.length) this.byUri.set(key, found);
    else this.byUri.delete(key);
    this.show(uri);
    this.changes.fire(uri);
  }

  in(document: TextDocument): Diagnostic[] {
    return isDisabled(document) ? [] : (this.byUri.get(document.uri.toString()) ?? []);
  }

  at(document: TextDocument, position: Position): Diagnostic | undefined {
    return this.in(document).find((it) => it.range.contains(position));
  }

  /** After a check of the workspace, this has files that are not open too. */
  all(): [Uri, Diagnostic[]][] {
    const uris = [...this.byUri.keys()].sort().map((it) => Uri.parse(it));
    return uris.map((uri) => [uri, this.of(uri)]);
  }

  clear(): void {
    this.byUri.clear();
    this.collection.clear();
    this.showAll();
  }

  dispose(): void {
    for (const it of [this.collection, this.squiggle, this.changes, ...this.subscriptions]) {
      it.dispose();
    }
  }

  private of(uri: Uri): Diagnostic[] {
    const document = openDocument(uri);
    if (document) return this.in(document);
    return isDisabledFile(uri) ? [] : (this.byUri.get(uri.toString()) ?? []);
  }

  private showAll(): void {
    for (const key of this.byUri.keys()) this.show(Uri.parse(key));
    for (const { document } of window.visibleTextEditors) this.show(document.uri);
    this.changes.fire(undefined);
  }

  private show(uri: Uri): void {
    const document = openDocument(uri);
    const asDiagnostics = showsProblems(document);
    const found = this.of(uri);
    this.collection.set(uri, asDiagnostics && found.length ? found : undefined);
    const squiggles = asDiagnostics ? [] : found.map(({ range }) => range);
    for (const editor of window.visibleTextEditors) {
      if (editor.document === document) editor.setDecorations(this.squiggle, squiggles);
    }
  }
}
