// The language picker.

import { basename } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { type QuickPickItem, QuickPickItemKind, type TextDocument, window } from "vscode";
import { plain, tell, warn } from "./messages";
import type { Facts, Server } from "./server";
import { update } from "./settings";

const ANY_ENGLISH = "Any English";
const SHIPPED = ["en-US", "en-GB", "en-CA", "en-AU"];
const SEPARATOR = { label: "", kind: QuickPickItemKind.Separator };

/** A language is a tag, or the path of a dictionary. */
function shortNames(languages: string[]): string {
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

/** What a document is checked in. */
export function nameOf({ isAnyEnglish, languages }: Facts): string {
  return isAnyEnglish ? ANY_ENGLISH : shortNames(languages);
}

/** With no language, any English is right. Nothing is written where it would have no effect. */
async function use(server: Server, languages: string[], document?: TextDocument): Promise<void> {
  let facts = await server.describe(document?.uri);
  if (facts?.isChosenByProject) {
    return void warn(
      `This project's own settings choose ${nameOf(facts)}, so nothing was changed. ` +
        "Change the languages in its wordmend.toml, pyproject.toml or other checker's settings.",
    );
  }
  await update("languages", languages.length ? languages : undefined, document);
  // The server does not say when it has read the new settings.
  for (let attempt = 0; attempt < 50; attempt++) {
    facts = await server.describe(document?.uri);
    const active = facts?.isAnyEnglish === false ? facts.languages : [];
    if (
      facts?.isAnyEnglish === undefined ||
      (active.length === languages.length && languages.every((it) => active.includes(it)))
    )
      return;
    await sleep(100);
  }
  if (facts)
    warn(
      `${nameOf(facts)} is still in use. Your own wordmend.toml, or another of your settings, chooses it.`,
    );
}

export async function installLanguage(server: Server): Promise<void> {
  const document = window.activeTextEditor?.document;
  const uri = document?.uri;
  const facts = await server.describe(uri);
  const tags = facts?.installable?.filter((it) => !facts.available?.includes(it));
  if (!tags?.length) return tell("this server has no more languages to install");
  const options = { placeHolder: "Download and check spelling in", matchOnDescription: true };
  const tag = (await window.showQuickPick(tags.map(itemFor), options))?.tag;
  if (tag && (await server.execute("addLanguage", uri, { tag })) !== undefined) {
    await use(server, [tag], document);
  }
}

export async function chooseLanguage(server: Server): Promise<void> {
  const document = window.activeTextEditor?.document;
  const uri = document?.uri;
  const facts = await server.describe(uri);
  const active = !facts || facts.isAnyEnglish ? [] : facts.languages;
  const installed = [...new Set([...active, ...(facts?.available ?? SHIPPED)])].map(itemFor);

  async function chooseSeveral(): Promise<void> {
    const chosen = await window.showQuickPick(
      installed.map((it) => ({ ...it, picked: active.includes(it.tag) })),
      { placeHolder: "Accept the words of", canPickMany: true, matchOnDescription: true },
    );
    const tags = chosen?.map((it) => it.tag);
    if (tags) await use(server, tags, document);
  }

  const items: (QuickPickItem & { run?: () => Promise<void> })[] = [
    {
      label: `$(${active.length ? "blank" : "check"}) ${ANY_ENGLISH}`,
      description:
        "The default: American, British, Canadian and Australian spellings are all right",
      run: () => use(server, [], document),
    },
    ...installed.map(({ label, description, tag }) => ({
      label: `$(${active.includes(tag) ? "check" : "blank"}) ${label}`,
      description,
      run: () => use(server, [tag], document),
    })),
    SEPARATOR,
    { label: "$(checklist) Several at Once…", run: chooseSeveral },
  ];
  if (facts?.installable) {
    // Always shown, since it is the answer when the typed language is not in the list.
    const label = "$(cloud-download) Add Another Language…";
    items.push({ label, alwaysShow: true, run: () => installLanguage(server) });
  }
  const options = { placeHolder: "Check spelling in", matchOnDescription: true };
  await (await window.showQuickPick(items, options))?.run?.();
}
