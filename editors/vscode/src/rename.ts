// Renames through the language's own provider, which knows the name's uses in other files.

import {
  commands,
  Position,
  Range,
  type TextDocument,
  Uri,
  type WorkspaceEdit,
  workspace,
} from "vscode";
import type { WorkspaceEdit as EditAsSent } from "vscode-languageclient";
import { declaredElsewhere, firstClash } from "./clashes";
import { counted, reasonOf, tell, warn } from "./messages";
import type { Server } from "./server";

/** As the server sends it. `fallback` renames within the file, where that is known to be safe. */
export interface Rename {
  uri: string;
  position: { line: number; character: number };
  name: string;
  newName: string;
  fallback: EditAsSent | null;
  isShared?: boolean; // Other files may use the name.
  choice?: object; // What to remember once it is done.
}

/** The edit is empty where the language has no provider. A provider's refusal is thrown. */
async function askProvider(uri: Uri, at: Position, { name, newName }: Rename) {
  const symbol = await commands.executeCommand<{ placeholder: string } | undefined>(
    "vscode.prepareRename",
    uri,
    at,
  );
  // The provider's name can be longer than ours, as with `$name` or `#name`.
  const whole = symbol?.placeholder.includes(name) ? symbol.placeholder : name;
  return commands.executeCommand<WorkspaceEdit | undefined>(
    "vscode.executeDocumentRenameProvider",
    uri,
    at,
    whole.replace(name, () => newName),
  );
}

export async function rename(server: Server, request: Rename): Promise<void> {
  const { name, newName, position } = request;
  const document = await workspace.openTextDocument(Uri.parse(request.uri));
  const { version } = document;
  const at = new Position(position.line, position.character);
  const unchanged = (why: string, ...buttons: string[]) =>
    warn(`"${name}" was not renamed, and nothing was changed. ${why}`, ...buttons);

  const written = document.getText(new Range(at, at.translate(0, name.length)));
  if (written !== name) return void unchanged("It has moved.");

  const fallback = await server.asEdit(request.fallback);
  // The provider may know of a use that we do not, so going on without it is the user's choice.
  const goesOnAlone = (why: string) =>
    unchanged(why, ...(fallback ? ["Rename in This File Only"] : []));
  let provided: WorkspaceEdit | undefined;
  try {
    provided = await askProvider(document.uri, at, request);
  } catch (refusal) {
    if (!(await goesOnAlone(`The language's extension says: ${reasonOf(refusal)}`))) return;
  }
  if (!provided?.size) provided = undefined;
  const versions = new Map<TextDocument, number>([[document, version]]);
  if (provided) {
    for (const [uri] of provided.entries()) {
      const changed = await workspace.openTextDocument(uri);
      if (!versions.has(changed)) versions.set(changed, changed.version);
    }
    const clash = await firstClash(server, request, provided, fallback);
    if (clash) {
      const why = `${workspace.asRelativePath(clash)} already has the name "${newName}".`;
      if (request.isShared) return void unchanged(why);
      if (!(await goesOnAlone(why))) return;
      provided = undefined;
    }
  }
  const edit = provided ?? fallback;
  if (!edit) return void unchanged("No installed extension can find all its uses.");
  const namesake = request.isShared && (await declaredElsewhere(newName, edit));
  if (namesake) {
    const why = `${workspace.asRelativePath(namesake)} declares "${newName}" too, which may clash.`;
    if (!(await unchanged(why, "Rename Anyway"))) return;
  }
  if ([...versions].some(([changed, before]) => changed.version !== before)) {
    return void unchanged("A file was edited meanwhile.");
  }
  if (!(await workspace.applyEdit(edit, { isRefactoring: true }))) {
    return void unchanged("The editor refused the edit.");
  }
  if (request.choice) server.execute("rememberChoice", document.uri, request.choice);
  tell(`renamed to ${newName} in ${provided ? counted(edit.size, "file") : "this file only"}`);
}
