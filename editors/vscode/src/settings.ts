import { homedir } from "node:os";
import { basename, resolve } from "node:path";
import { ConfigurationTarget, extensions, type TextDocument, type Uri, workspace } from "vscode";

export const SECTION = "wordmend";

const SERVER_KEYS = {
  languages: "languages",
  severities: "severities",
  comments: "comments",
  strings: "strings",
  names: "names",
  learn: "learn",
  thorough: "thorough",
  keyboard: "keyboard",
  rules: "rules",
  limits: "limits",
  wordLists: "word-lists",
  exclude: "exclude",
  ignorePatterns: "ignore-patterns",
};
// A folder's own settings can turn these off, and never on.
const PERSONAL_KEYS = { autocorrect: "autocorrect", rememberChoices: "remember-choices" };

function personalSettings(scope: Uri | TextDocument | undefined): Record<string, unknown> {
  const settings = workspace.getConfiguration(SECTION, scope);
  const entries = Object.entries(PERSONAL_KEYS).map(([key, serverKey]) => {
    const { globalLanguageValue, globalValue, ...others } = settings.inspect<boolean>(key) ?? {
      key,
    };
    const ofProject = [
      others.workspaceValue,
      others.workspaceFolderValue,
      others.workspaceLanguageValue,
      others.workspaceFolderLanguageValue,
    ];
    return [serverKey, ofProject.includes(false) ? false : (globalLanguageValue ?? globalValue)];
  });
  return Object.fromEntries(entries);
}

/** Only what was set, so that our defaults do not override the user's wordmend.toml. */
export function serverSettings(scope: Uri | undefined): Record<string, unknown> {
  const settings = workspace.getConfiguration(SECTION, scope);
  const isSet = (key: string) => {
    const levels = settings.inspect(key);
    const value = levels?.workspaceFolderValue ?? levels?.workspaceValue ?? levels?.globalValue;
    // An empty list of languages chooses none.
    return value != null && !(key === "languages" && Array.isArray(value) && !value.length);
  };
  const entries = Object.entries(SERVER_KEYS)
    .filter(([key]) => isSet(key))
    .map(([key, serverKey]) => [serverKey, settings.get(key)]);
  return { ...Object.fromEntries(entries), ...personalSettings(scope), model: modelSetting() };
}

/** Those that are set under a heading such as `"[python]"`. */
export function settingsOfFileType(document: TextDocument): Record<string, unknown> {
  const [settings, personal] = [
    workspace.getConfiguration(SECTION, document),
    personalSettings(document),
  ];
  const entries = Object.entries({ ...SERVER_KEYS, ...PERSONAL_KEYS })
    .filter(([key]) => targetOfFileType(key, document))
    .map(([key, serverKey]) => [
      serverKey,
      serverKey in personal ? personal[serverKey] : settings.get(key),
    ])
    .filter(([key, value]) => !(key === "languages" && Array.isArray(value) && !value.length));
  return Object.fromEntries(entries);
}

function targetOfFileType(key: string, document: TextDocument): ConfigurationTarget | undefined {
  const levels = workspace.getConfiguration(SECTION, document).inspect(key);
  if (levels?.workspaceFolderLanguageValue != null) return ConfigurationTarget.WorkspaceFolder;
  if (levels?.workspaceLanguageValue != null) return ConfigurationTarget.Workspace;
  return levels?.globalLanguageValue != null ? ConfigurationTarget.Global : undefined;
}

/** From the user's own settings alone. The server would look for a relative path in the project. */
export function modelSetting(): string | boolean | undefined {
  const value = workspace.getConfiguration(SECTION).inspect<string | boolean>("model")?.globalValue;
  if (typeof value !== "string") return value ?? undefined;
  return value ? resolve(homedir(), value.replace(/^~(?=[/\\]|$)/, ".")) : undefined;
}

export async function resetModelSetting(): Promise<void> {
  await workspace.getConfiguration(SECTION).update("model", undefined, ConfigurationTarget.Global);
}

/** From the user's own settings alone: a folder must never choose what is run. */
export function executableSetting(key: "serverPath" | "pythonPath"): string | undefined {
  return workspace.getConfiguration(SECTION).inspect<string>(key)?.globalValue || undefined;
}

/** The commit message box cannot be decorated, so its findings are always diagnostics. */
export function showsProblems(document?: TextDocument): boolean {
  const isOn = workspace.getConfiguration(SECTION).get("showInProblems", true);
  return isOn || document?.languageId === "scminput";
}

function disabledFileTypes(uri: Uri): string[] {
  return workspace.getConfiguration(SECTION, uri).get("disabledFileTypes", []);
}

export function isDisabled(document: TextDocument): boolean {
  return disabledFileTypes(document.uri).includes(document.languageId);
}

/** A file has no language id until it is open, so go by the names that each language declares. */
export function isDisabledFile(uri: Uri): boolean {
  const disabled = disabledFileTypes(uri);
  if (!disabled.length) return false;
  const name = basename(uri.path);
  const declared: { id: string; extensions?: string[]; filenames?: string[] }[] =
    extensions.all.flatMap((it) => it.packageJSON.contributes?.languages ?? []);
  return declared.some(
    (it) =>
      disabled.includes(it.id) &&
      (it.filenames?.includes(name) || it.extensions?.some((ending) => name.endsWith(ending))),
  );
}

export async function toggleFileType(document: TextDocument): Promise<void> {
  const others = disabledFileTypes(document.uri).filter((it) => it !== document.languageId);
  const disabled = isDisabled(document) ? others : [...others, document.languageId];
  await update("disabledFileTypes", disabled, document);
}

/** Writes where the setting is made already, or else it would be overridden there. */
export async function update(key: string, value: unknown, document?: TextDocument): Promise<void> {
  const ofFileType = document && targetOfFileType(key, document);
  if (ofFileType)
    return workspace.getConfiguration(SECTION, document).update(key, value, ofFileType, true);
  const settings = workspace.getConfiguration(SECTION, document?.uri);
  const levels = settings.inspect(key);
  let target = ConfigurationTarget.Global;
  if (levels?.workspaceFolderValue !== undefined) target = ConfigurationTarget.WorkspaceFolder;
  else if (levels?.workspaceValue !== undefined) target = ConfigurationTarget.Workspace;
  await settings.update(key, value, target);
}
