import { ConfigurationTarget, type TextDocument, type Uri, workspace } from "vscode";

export const SECTION = "wordmend";

const SERVER_KEYS = {
  languages: "languages",
  severities: "severities",
  comments: "comments",
  strings: "strings",
  names: "names",
  learn: "learn",
  keyboard: "keyboard",
  rules: "rules",
  limits: "limits",
  wordLists: "word-lists",
  exclude: "exclude",
  ignorePatterns: "ignore-patterns",
};

/** Only what was set, so that our defaults do not override the user's wordmend.toml. */
export function serverSettings(scope: Uri | undefined): Record<string, unknown> {
  const settings = workspace.getConfiguration(SECTION, scope);
  const isSet = (key: string) => {
    const levels = settings.inspect(key);
    const value = levels?.workspaceFolderValue ?? levels?.workspaceValue ?? levels?.globalValue;
    // An empty list of languages chooses none.
    return value != null && !(key === "languages" && Array.isArray(value) && !value.length);
  };
  return Object.fromEntries(
    Object.entries(SERVER_KEYS)
      .filter(([key]) => isSet(key))
      .map(([key, serverKey]) => [serverKey, settings.get(key)]),
  );
}

/** From the user's own settings alone: a folder must never choose what is run. */
export function executableSetting(key: "serverPath" | "pythonPath"): string | undefined {
  return workspace.getConfiguration(SECTION).inspect<string>(key)?.globalValue || undefined;
}

export function disabledFileTypes(document: TextDocument): string[] {
  return workspace.getConfiguration(SECTION, document.uri).get("disabledFileTypes", []);
}

export function isDisabled(document: TextDocument): boolean {
  return disabledFileTypes(document).includes(document.languageId);
}

/** Writes where the setting is made already, or else it would be overridden there. */
export async function update(key: string, value: unknown, scope: Uri | undefined): Promise<void> {
  const settings = workspace.getConfiguration(SECTION, scope);
  const levels = settings.inspect(key);
  let target = ConfigurationTarget.Global;
  if (levels?.workspaceFolderValue !== undefined) target = ConfigurationTarget.WorkspaceFolder;
  else if (levels?.workspaceValue !== undefined) target = ConfigurationTarget.Workspace;
  await settings.update(key, value, target);
}
