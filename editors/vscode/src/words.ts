// The commands that change or open a dictionary.

import { appendFile, mkdir, readFile } from "node:fs/promises";
import { dirname } from "node:path";
import { type TextEditor, Uri, window } from "vscode";
import type { Findings } from "./findings";
import { plain, tell } from "./messages";
import type { Server } from "./server";

type Scope = "user" | "workspace";

const WORD = /[\p{L}\p{M}]+(?:['’][\p{L}\p{M}]+)*/u;
const NAMES = { workspace: "Workspace dictionary", user: "Personal dictionary" };
const SCOPES: Scope[] = ["workspace", "user"];

function decode(bytes: Buffer): string {
  const marks: Record<string, string> = { fffe: "utf-16le", feff: "utf-16be" };
  try {
    const encoding = marks[bytes.toString("hex", 0, 2)] ?? "utf-8";
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

/** Newest first, since a mistake is usually the last word added. Only the server writes a list. */
async function entriesOf(path: string | null | undefined): Promise<string[]> {
  const text = path ? await readFile(path).then(decode, () => "") : "";
  const entries = text.split(/[\r\n]+/).map((line) => line.replace(/#.*/, "").trim());
  return [...new Set(entries.filter(Boolean).reverse())];
}

export class Words {
  constructor(
    private readonly server: Server,
    private readonly findings: Findings,
  ) {}

  async add(editor: TextEditor, scope: Scope): Promise<void> {
    const word =
      this.atCursor(editor) ?? (await window.showInputBox({ prompt: "The word to add" }));
    if (word) await this.server.execute("addWord", editor.document.uri, { word, scope });
  }

  async addAll({ document }: TextEditor): Promise<void> {
    const facts = await this.server.describe(document.uri);
    const choices = SCOPES.map((scope) => ({ label: NAMES[scope], scope }));
    const choice = facts?.workspace ? await window.showQuickPick(choices) : choices[1];
    if (!choice) return;
    const { scope } = choice;
    const added = await this.server.execute<string[]>("addUnknownWords", document.uri, { scope });
    if (added) tell(added.length ? `added ${added.join(", ")}` : "no unknown words here");
  }

  async remove(): Promise<void> {
    const editor = window.activeTextEditor;
    const uri = editor?.document.uri;
    const facts = await this.server.describe(uri);
    const items = [];
    for (const scope of SCOPES) {
      for (const entry of await entriesOf(facts?.[scope])) {
        const word = entry.replace(/^!\s*/, "");
        const description = word === entry ? NAMES[scope] : `${NAMES[scope]}, forbidden`;
        items.push({ label: plain(word), description, word, scope });
      }
    }
    if (!items.length) return tell("your dictionaries have no words");

    const here = editor && this.atCursor(editor)?.toLowerCase();
    const isHere = ({ word }: { word: string }) => Number(word.toLowerCase() === here);
    items.sort((a, b) => isHere(b) - isHere(a));
    const choice = await window.showQuickPick(items, { placeHolder: "The word to remove" });
    if (!choice) return;
    const { word, scope } = choice;
    const wasListed = await this.server.execute<boolean>("removeWord", uri, { word, scope });
    if (wasListed !== undefined) tell(wasListed ? `removed ${word}` : `${word} is not listed`);
  }

  async open(scope: Scope): Promise<void> {
    const path = (await this.server.describe(window.activeTextEditor?.document.uri))?.[scope];
    if (!path) return tell("this document is in no workspace");
    await mkdir(dirname(path), { recursive: true });
    await appendFile(path, "", { flag: "ax" }).catch(() => {}); // Only if it is missing.
    await window.showTextDocument(Uri.file(path));
  }

  private atCursor({ document, selection }: TextEditor): string | undefined {
    const range = selection.isEmpty
      ? (this.findings.at(document, selection.active)?.range ??
        document.getWordRangeAtPosition(selection.active, WORD))
      : selection;
    const text = range && document.getText(range);
    return text?.trim().replace(/['’]s$/, "");
  }
}
