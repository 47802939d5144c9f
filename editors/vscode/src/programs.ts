// Finds programs on this machine.

import { accessSync, constants, existsSync, statSync } from "node:fs";
import { open } from "node:fs/promises";
import { homedir } from "node:os";
import { delimiter, isAbsolute, join } from "node:path";

export const IS_WINDOWS = process.platform === "win32";

function isRunnable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** A relative entry of the PATH is passed over, since it could lead into an untrusted folder. */
export function resolve(command: string): string | undefined {
  const written = command.replace(/^~(?=[/\\])/, homedir());
  const folders = (process.env.PATH ?? "").split(delimiter).filter(isAbsolute);
  const name = IS_WINDOWS && !written.endsWith(".exe") ? `${written}.exe` : written;
  return (isAbsolute(name) ? [name] : folders.map((folder) => join(folder, name))).find(isRunnable);
}

/** Whether a script's first line names a program that is gone, as after an upgrade of Python. */
export async function lacksInterpreter(script: string): Promise<boolean> {
  const file = await open(script).catch(() => undefined);
  if (!file) return false;
  const { buffer, bytesRead } = await file.read().finally(() => file.close());
  const interpreter = /^#! *(\/\S+)/.exec(buffer.toString("utf8", 0, bytesRead))?.[1];
  return interpreter !== undefined && !existsSync(interpreter);
}
