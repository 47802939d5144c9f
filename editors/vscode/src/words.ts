// The commands that change or open a dictionary. The server says which words each one took.

import { appendFile, mkdir, readFile } from "node:fs/promises";
import { dirname } from "node:path";
import { type QuickPickItem, Uri, window } from "vscode";
import type { Findings } from "./findings";
import { type Focus, focused } from "./focus";
import { counted, plain, tell } from "./messages";
import type { Server } from "./server";

export type Scope = "user" | "workspace";

/** `fix` is the word that it may be a typo of. */
interface UnknownWord {
  word: string;
  fix: string | null;
}

interface Choice {
  typed: string;
  chosen: string;
  count: number;
}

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

  async add(scope: Scope): Promise<void> {
    const focus = await focused();
    const word = await this.wordAt(focus, "The word to add");
    // With it, the server can refuse a word that is underlined only for its place in the sentence.
    const start = focus && this.findings.at(focus.document, focus.selection.start)?.range.start;
    const position = start && { line: start.line, character: start.character };
    if (word) await this.server.execute("addWord", focus?.document.uri, { word, scope, position });
  }

  async forbid(): Promise<void> {
    const focus = await focused();
    const word = await this.wordAt(focus, "The word to forbid");
    const scope = word && (await this.askForScope(focus?.document.uri));
    if (scope) await this.server.execute("forbidWord", focus?.document.uri, { word, scope });
  }

  async forgetChoices(): Promise<void> {
    const choices = await this.server.execute<Choice[]>("listChoices");
    if (!choices) return;
    if (!choices.length) return tell("no choice is remembered");
    const items = choices.map(({ typed, chosen, count }) => ({
      label: plain(`${typed} → ${chosen}`),
      description: counted(count, "time"),
      typed,
    }));
    const options = {
      placeHolder: "Tick the slips whose fixes are to be forgotten",
      canPickMany: true,
    } as const;
    const words = (await window.showQuickPick(items, options))?.map(({ typed }) => typed);
    if (words?.length) await this.server.execute("forgetChoices", undefined, { words });
  }

  /** Without a scope, it asks for one. */
  async addAll(uri: Uri, scope?: Scope): Promise<void> {
    const unknown = await this.server.execute<UnknownWord[]>("listUnknownWords", uri);
    if (!unknown) return;
    if (!unknown.length) return tell("no unknown words here");
    scope ??= await this.askForScope(uri);
    if (!scope) return;
    const items = unknown
      .sort((a, b) => Number(Boolean(a.fix)) - Number(Boolean(b.fix)))
      .map(({ word, fix }) => ({
        label: plain(word),
        description: fix ? plain(`a typo of ${fix}?`) : undefined,
        picked: !fix,
        word,
      }));
    const placeHolder = `The words to add to the ${NAMES[scope].toLowerCase()}`;
    const ticked = await window.showQuickPick(items, { placeHolder, canPickMany: true });
    const words = ticked?.map(({ word }) => word);
    if (words) await this.server.execute("addUnknownWords", uri, { scope, words });
  }

  async remove(): Promise<void> {
    const focus = await focused();
    const uri = focus?.document.uri;
    const facts = await this.server.describe(uri);
    const items: (QuickPickItem & { word: string; scope?: Scope })[] = (facts?.ignored ?? []).map(
      (word) => ({ label: plain(word), description: "Ignored for now", word }),
    );
    for (const scope of SCOPES) {
      for (const entry of await entriesOf(facts?.[scope])) {
        const word = entry.replace(/^!\s*|\s*->.*/g, "");
        const description = word === entry ? NAMES[scope] : `${NAMES[scope]}, forbidden`;
        items.push({ label: plain(word), description, word, scope });
      }
    }
    if (!items.length) return tell("your dictionaries have no words");

    const here = focus && this.atCursor(focus)?.toLowerCase();
    const isHere = ({ word }: { word: string }) => Number(word.toLowerCase() === here);
    items.sort((a, b) => isHere(b) - isHere(a));
    const choice = await window.showQuickPick(items, { placeHolder: "The word to remove" });
    if (!choice) return;
    const { word, scope } = choice;
    await this.server.execute(scope ? "removeWord" : "stopIgnoring", uri, { word, scope });
  }

  async open(scope: Scope): Promise<void> {
    const path = (await this.server.describe(window.activeTextEditor?.document.uri))?.[scope];
    if (!path) return tell("this document is in no workspace");
    await mkdir(dirname(path), { recursive: true });
    await appendFile(path, "", { flag: "ax" }).catch(() => {}); // Only if it is missing.
    await window.showTextDocument(Uri.file(path));
  }

  private async askForScope(uri?: Uri): Promise<Scope | undefined> {
    if (!(await this.server.describe(uri))?.workspace) return "user";
    const choices = SCOPES.map((scope) => ({ label: NAMES[scope], scope }));
    return (await window.showQuickPick(choices))?.scope;
  }

  private async wordAt(focus: Focus | undefined, prompt: string): Promise<string | undefined> {
    return (focus && this.atCursor(focus)) ?? window.showInputBox({ prompt });
  }

  private atCursor({ document, selection }: Focus): string | undefined {
    const range = selection.isEmpty
      ? (this.findings.at(document, selection.active)?.range ??
        document.getWordRangeAtPosition(selection.active, WORD))
      : selection;
    const text = range && document.getText(range);
    return text?.trim().replace(/['’]s$/, "");
  }
}
