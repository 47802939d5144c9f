// Says whether a document was checked, since no findings need not mean no typos.

import type { TextDocument } from "vscode";
import { SCHEMES } from "./client";
import type { Server } from "./server";
import { isDisabled } from "./settings";

export interface Coverage {
  state: "checked" | "partial" | "skipped" | "pending";
  text: string;
}

/** Undefined where the server is too old to say. */
export async function coverageOf(
  server: Server,
  document: TextDocument,
): Promise<Coverage | undefined> {
  if (isDisabled(document)) return { state: "skipped", text: "its file type is turned off" };
  if (!SCHEMES.includes(document.uri.scheme)) {
    return { state: "skipped", text: "it is no file, notebook cell or commit message" };
  }
  return server.has("status") ? server.execute<Coverage>("status", document.uri) : undefined;
}

export async function whyNotChecked(server: Server, document: TextDocument) {
  const coverage = await coverageOf(server, document);
  return coverage?.state === "skipped" ? coverage.text : undefined;
}
