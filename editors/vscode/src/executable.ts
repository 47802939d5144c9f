// Finds the server, or installs the copy that the extension carries.

import { execFile } from "node:child_process";
import { accessSync, constants, existsSync, statSync } from "node:fs";
import { mkdir, readdir, rm, writeFile } from "node:fs/promises";
import { homedir } from "node:os";
import { delimiter, isAbsolute, join } from "node:path";
import { promisify } from "node:util";
import { type ExtensionContext, type OutputChannel, ProgressLocation, window } from "vscode";
import { executableSetting } from "./settings";

const IS_WINDOWS = process.platform === "win32";
const PYTHONS = ["python3", "python", "python3.14", "python3.13", "python3.12", "python3.11", "py"];
const IS_SUITABLE = "import sys, venv, ensurepip; sys.exit(sys.version_info < (3, 11))";
const NO_PYTHON =
  "It needs Python 3.11 or later, with venv. Install that (on Debian and Ubuntu, the package " +
  "python3-venv), or set wordmend.pythonPath. Then run 'wordmend: Restart'.";

function isRunnable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** A relative entry of the PATH is passed over, since it could lead into an untrusted folder. */
function resolve(command: string): string | undefined {
  const written = command.replace(/^~(?=[/\\])/, homedir());
  const folders = (process.env.PATH ?? "").split(delimiter).filter(isAbsolute);
  const name = IS_WINDOWS && !written.endsWith(".exe") ? `${written}.exe` : written;
  return (isAbsolute(name) ? [name] : folders.map((folder) => join(folder, name))).find(isRunnable);
}

export class Executable {
  private readonly storage: string;
  private readonly environment: string;

  constructor(
    private readonly context: ExtensionContext,
    private readonly log: OutputChannel,
  ) {
    this.storage = context.globalStorageUri.fsPath;
    this.environment = join(this.storage, `server-${context.extension.packageJSON.version}`);
  }

  find(): string | undefined {
    const chosen = executableSetting("serverPath");
    if (chosen) {
      const path = resolve(chosen);
      if (!path) throw new Error(`wordmend.serverPath is ${chosen}, which cannot be run.`);
      return path;
    }
    const isInstalled = existsSync(join(this.environment, "complete"));
    return resolve("wordmend") ?? (isInstalled ? resolve(this.script("wordmend")) : undefined);
  }

  async install(): Promise<void> {
    const title = "Installing wordmend";
    const options = { location: ProgressLocation.Notification, title, cancellable: true };
    await window.withProgress(options, async (progress, cancellation) => {
      const abort = new AbortController();
      cancellation.onCancellationRequested(() => abort.abort());
      await mkdir(this.storage, { recursive: true });
      const python = await this.findPython(abort.signal);

      progress.report({ message: "making a private environment" });
      for (const name of await readdir(this.storage)) {
        if (name.startsWith("server-")) await rm(join(this.storage, name), { recursive: true });
      }
      await this.run(python, ["-m", "venv", this.environment], abort.signal);

      // Always a file of ours, never the name: that is a stranger's on PyPI, or nobody's.
      const carried = this.context.asAbsolutePath("dist/server");
      const files = await readdir(carried);
      const pip = (ending: string) => {
        const file = join(carried, files.find((name) => name.endsWith(ending)) ?? ending);
        return this.run(this.script("python"), ["-m", "pip", "install", file], abort.signal);
      };
      progress.report({ message: "installing the server and its dependencies", increment: 20 });
      await pip(".whl").catch(() => {
        progress.report({ message: "building it for this machine, for a minute or two" });
        return pip(".tar.gz");
      });
      await writeFile(join(this.environment, "complete"), "");
    });
  }

  private script(name: string): string {
    return join(this.environment, IS_WINDOWS ? `Scripts/${name}.exe` : `bin/${name}`);
  }

  private async findPython(signal: AbortSignal): Promise<string> {
    const chosen = executableSetting("pythonPath");
    for (const python of (chosen ? [chosen] : PYTHONS).flatMap((name) => resolve(name) ?? [])) {
      try {
        await this.run(python, ["-c", IS_SUITABLE], signal);
        return python;
      } catch {
        // The log has the reason; try the next.
      }
    }
    throw new Error(NO_PYTHON);
  }

  private async run(command: string, args: string[], signal: AbortSignal): Promise<void> {
    this.log.appendLine(`> ${[command, ...args].join(" ")}`);
    const running = promisify(execFile)(command, args, {
      cwd: this.storage,
      signal,
      maxBuffer: 1e8,
    });
    for (const stream of [running.child.stdout, running.child.stderr]) {
      stream?.on("data", (data) => this.log.append(String(data)));
    }
    await running.catch(() => {
      throw new Error(
        signal.aborted ? "The installation was cancelled." : "The installation failed.",
      );
    });
  }
}
