// The language picker.

import { basename } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { type QuickPickItem, QuickPickItemKind, type Uri, window } from "vscode";
import { plain, tell, warn } from "./messages";
import type { Server } from "./server";
import { update } from "./settings";

const SHIPPED = ["en-US", "en-GB", "en-CA", "en-AU"];
const SEPARATOR = { label: "", kind: QuickPickItemKind.Separator };

/** A language is a tag, or the path of a dictionary. */
export function shortNames(languages: string[]): string {
  return plain(languages.map((it) => basename(it, ".lexicon")).join(", "));
}

function fullName(tag: string): string | undefined {
  try {
    return new Intl.DisplayNames("en", { type: "language" }).of(tag);
  } catch {
    return undefined; // A dictionary's file may have any name.
  }
}

function itemFor(tag: string) {
  return { label: shortNames([tag]), description: fullName(tag), tag };
}

/** A project's settings win over the editor's, and then the choice would seem to do nothing. */
async function use(server: Server, languages: string[], uri?: Uri): Promise<void> {
  await update("languages", languages, uri);
  if (!languages.length) return;
  let active: string[] | undefined;
  // The server does not say when it has read the new settings.
  for (let attempt = 0; attempt < 20; attempt++) {
    active = (await server.describe(uri))?.languages;
    if (!active || languages.every((it) => active?.includes(it))) return;
    await sleep(100);
  }
  warn(
    `This project's own settings choose ${shortNames(active ?? [])}, and they win here. ` +
      "Change the languages in its wordmend.toml, pyproject.toml or cspell file.",
  );
}

export async function installLanguage(server: Server): Promise<void> {
  const uri = window.activeTextEditor?.document.uri;
  const facts = await server.describe(uri);
  const tags = facts?.installable?.filter((it) => !facts.available?.includes(it));
  if (!tags?.length) return tell("this server has no more languages to install");
  const options = { placeHolder: "Download and check spelling in", matchOnDescription: true };
  const tag = (await window.showQuickPick(tags.map(itemFor), options))?.tag;
  if (tag && (await server.execute("addLanguage", uri, { tag })) !== undefined) {
    await use(server, [tag], uri);
  }
}

export async function chooseLanguage(server: Server): Promise<void> {
  const uri = window.activeTextEditor?.document.uri;
  const facts = await server.describe(uri);
  const active = facts?.languages ?? [];
  const installed = [...new Set([...active, ...(facts?.available ?? SHIPPED)])].map(itemFor);

  async function chooseSeveral(): Promise<void> {
    const chosen = await window.showQuickPick(
      installed.map((it) => ({ ...it, picked: active.includes(it.tag) })),
      { placeHolder: "Accept the words of", canPickMany: true, matchOnDescription: true },
    );
    const tags = chosen?.map((it) => it.tag);
    if (tags) await use(server, tags, uri);
  }

  const items: (QuickPickItem & { run?: () => Promise<void> })[] = [
    ...installed.map(({ label, description, tag }) => ({
      label: `$(${active.includes(tag) ? "check" : "blank"}) ${label}`,
      description,
      run: () => use(server, [tag], uri),
    })),
    SEPARATOR,
    { label: "$(checklist) Several at Once…", run: chooseSeveral },
    { label: "$(discard) Use the Default", run: () => use(server, [], uri) },
  ];
  if (facts?.installable) {
    // Always shown, since it is the answer when the typed language is not in the list.
    const label = "$(cloud-download) Add Another Language…";
    items.push({ label, alwaysShow: true, run: () => installLanguage(server) });
  }
  const options = { placeHolder: "Check spelling in", matchOnDescription: true };
  await (await window.showQuickPick(items, options))?.run?.();
}
