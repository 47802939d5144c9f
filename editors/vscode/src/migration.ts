import { type Memento, workspace } from "vscode";
import { inform } from "./messages";
import type { Server } from "./server";

const OFFERED = "offeredCSpellWords";
const ENTRY = /^!?[\p{L}\p{N}](?:[^\s#]*[\p{L}\p{M}\p{N}])?$/u;

/** Offers, once, to copy the user's cspell words. They stay where they are too. */
export async function offerCSpellWords(server: Server, memory: Memento): Promise<void> {
  const listed = workspace.getConfiguration("cSpell").inspect("userWords")?.globalValue;
  const entries = (Array.isArray(listed) ? listed : [])
    .flatMap((it) => (typeof it === "string" ? it.replace(/[*+~]/g, "").split(/\s+/) : []))
    .filter((it) => ENTRY.test(it));
  if (server.state !== "running" || !entries.length || memory.get(OFFERED)) return;
  await memory.update(OFFERED, true);
  const offer = `Import your ${entries.length} cSpell words into wordmend's personal dictionary?`;
  if (!(await inform(offer, "Import"))) return;

  for (const entry of entries) {
    // cspell ignores case, and so does an entry of ours that is in lower case.
    for (const word of new Set([entry, entry.toLowerCase()])) {
      const command = word.startsWith("!") ? "forbidWord" : "addWord";
      const argument = { word: word.replace(/^!/, ""), scope: "user" };
      if ((await server.execute(command, undefined, argument)) === undefined) {
        return memory.update(OFFERED, false); // The server has said why; ask again next time.
      }
    }
  }
  inform(`wordmend imported ${entries.join(", ")}.`);
}
