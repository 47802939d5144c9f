// Installs the server that the extension carries into a private Python environment.

import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, realpathSync } from "node:fs";
import { mkdir, mkdtemp, readdir, readFile, rename, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { promisify } from "node:util";
import { type ExtensionContext, type OutputChannel, ProgressLocation, window } from "vscode";
import { IS_WINDOWS, resolve } from "./programs";
import { executableSetting } from "./settings";

const PREFIX = "server-";
const COMPLETE = "complete";
const EXTRA = "neural";
const UNFINISHED = "unfinished-";
const PYTHONS = ["python3", "python", "python3.14", "python3.13", "python3.12", "python3.11", "py"];
const IS_SUITABLE = "import sys, venv, ensurepip; sys.exit(sys.version_info < (3, 11))";
const NO_PYTHON =
  "It needs Python 3.11 or later, with venv. Install that (on Debian and Ubuntu, the package " +
  "python3-venv), or set wordmend.pythonPath. Then run 'wordmend: Restart'.";

// Lists the extra's packages as the carried file declared them: to name that file again could build
// the server again. It also puts their folder on Python's path, which ignores it until it exists.
const PREPARE_EXTRA = `
import importlib.metadata, os, pathlib, re, sys, sysconfig
lines = importlib.metadata.requires("wordmend")
found = (re.fullmatch('(.+)(?:; | and )extra == "${EXTRA}"', it) for it in lines)
pathlib.Path(sys.argv[1]).write_text("\\n".join(it[1] for it in found if it))
site = sysconfig.get_path("purelib")
pathlib.Path(site, "${EXTRA}.pth").write_text(os.path.relpath(sys.argv[2], site))
`;

/** Runs a Python under a message, and says whether it succeeded. */
type Step = (message: string, python: string, args: string[], scratch?: string) => Promise<boolean>;

export interface Installed {
  folder: string;
  command: string;
  /** Whether it came from the wheel that this extension carries. */
  isCurrent: boolean;
  works: boolean;
}

function script(environment: string, name: string): string {
  return join(environment, IS_WINDOWS ? `Scripts/${name}.exe` : `bin/${name}`);
}

export class Environment {
  private readonly storage: string;
  private readonly carried: string;

  constructor(
    context: ExtensionContext,
    private readonly log: OutputChannel,
  ) {
    this.storage = context.globalStorageUri.fsPath;
    this.carried = context.asAbsolutePath("dist/server");
  }

  /** The carried server if it is installed, or else the one that another extension left. */
  async find(): Promise<Installed | undefined> {
    const complete = (await this.folders()).filter((it) => existsSync(join(it, COMPLETE)));
    if (!complete[0]) return undefined;
    const current = await this.currentFolder();
    const folder = complete.includes(current) ? current : complete[0];
    // The import also fails where another version of Python has taken the old one's place.
    const works = await this.run(script(folder, "python"), ["-c", "import wordmend_server"]);
    return { folder, command: script(folder, "wordmend"), isCurrent: folder === current, works };
  }

  /** An older environment stays until the new one is complete, so a failure loses nothing. */
  async install(): Promise<void> {
    await this.withProgress("Installing wordmend", async (step, signal) => {
      await mkdir(this.storage, { recursive: true });
      const folder = await this.currentFolder();
      const old = await this.find();
      const hadExtra = old !== undefined && existsSync(join(old.folder, EXTRA));

      // Always a file of ours, never the name: that is a stranger's on PyPI, or nobody's.
      const pip = async (message: string, ending: string) =>
        step(message, script(folder, "python"), ["-m", "pip", "install", await this.file(ending)]);
      // A new Python may have no packages for the extra, and a server without it is better than none.
      const keepExtra = async () =>
        (await this.installExtra(folder, step)) || !(old?.works || signal.aborted);
      let succeeded = false;
      // A dependency may have no build for one Python, and have one for the next.
      for await (const python of this.pythons(signal)) {
        await rm(folder, { recursive: true, force: true });
        succeeded =
          (await step("making a private environment", python, ["-m", "venv", folder])) &&
          ((await pip("installing the server and its dependencies", ".whl")) ||
            (await pip("building it for this machine, for a minute or two", ".tar.gz"))) &&
          (!hadExtra || (await keepExtra()));
        if (succeeded) break;
        await this.remove(folder);
      }
      if (!succeeded) return false;
      await writeFile(join(folder, COMPLETE), "");
      for (const other of await this.folders()) if (other !== folder) await this.remove(other);
      return true;
    });
  }

  /** Installs the extra `neural`. The environment's server can go on running. */
  addExtra(folder: string): Promise<void> {
    return this.withProgress("wordmend", (step) => this.installExtra(folder, step));
  }

  /** Into a folder that gets its name last, since pip does not undo an interrupted installation. */
  private async installExtra(folder: string, step: Step): Promise<boolean> {
    const message = "installing the packages that run the language model";
    const python = script(folder, "python");
    const extra = join(folder, EXTRA);
    // A window may have closed in the middle.
    for (const name of await readdir(folder)) {
      if (name.startsWith(UNFINISHED)) await this.remove(join(folder, name));
    }
    const work = await mkdtemp(join(folder, UNFINISHED));
    const [list, target] = [join(work, "requirements.txt"), join(work, EXTRA)];
    const pip = ["-m", "pip", "install", "--target", target, "--requirement", list];
    try {
      const succeeded =
        (await step(message, python, ["-c", PREPARE_EXTRA, list, extra])) &&
        (await step(message, python, pip, work));
      // Without the list, another window has cleared this work away and taken over.
      if (!succeeded || !existsSync(list)) return false;
      await rm(extra, { recursive: true, force: true });
      await rename(target, extra);
      return true;
    } finally {
      await this.remove(work);
    }
  }

  /** Throws unless the work says that it succeeded. */
  private async withProgress(
    title: string,
    work: (step: Step, signal: AbortSignal) => Promise<boolean>,
  ): Promise<void> {
    const options = { location: ProgressLocation.Notification, title, cancellable: true };
    await window.withProgress(options, async (progress, cancellation) => {
      const abort = new AbortController();
      cancellation.onCancellationRequested(() => abort.abort());
      const step: Step = async (message, python, args, scratch) => {
        progress.report({ message });
        return !abort.signal.aborted && this.run(python, args, abort.signal, scratch);
      };
      if (!(await work(step, abort.signal))) {
        throw new Error(`The installation ${abort.signal.aborted ? "was cancelled" : "failed"}.`);
      }
    });
  }

  private async folders(): Promise<string[]> {
    const names = await readdir(this.storage).catch(() => []);
    return names.filter((it) => it.startsWith(PREFIX)).map((it) => join(this.storage, it));
  }

  /** Named for the wheel's content, since two builds can have one version number. */
  private async currentFolder(): Promise<string> {
    const wheel = await readFile(await this.file(".whl"));
    const digest = createHash("sha256").update(wheel).digest("hex");
    return join(this.storage, PREFIX + digest.slice(0, 12));
  }

  private async file(ending: string): Promise<string> {
    const name = (await readdir(this.carried)).find((it) => it.endsWith(ending));
    return join(this.carried, name ?? ending);
  }

  /** On Windows this fails while a server runs from there; the next installation tries again. */
  private async remove(folder: string): Promise<void> {
    await rm(join(folder, COMPLETE), { force: true });
    const options = { recursive: true, force: true, maxRetries: 3 }; // A cancelled pip may be writing.
    await rm(folder, options).catch((it) => this.log.appendLine(`${it}`));
  }

  /** Each suitable one, once. It throws if there is none. */
  private async *pythons(signal: AbortSignal): AsyncGenerator<string> {
    const chosen = executableSetting("pythonPath");
    const found = (chosen ? [chosen] : PYTHONS).flatMap((name) => resolve(name) ?? []);
    const distinct = found.filter(
      (it, at) => found.findIndex((other) => realpathSync(other) === realpathSync(it)) === at,
    );
    let hasOne = false;
    for (const python of distinct) {
      if (!signal.aborted && (await this.run(python, ["-c", IS_SUITABLE], signal))) {
        hasOne = true;
        yield python;
      }
    }
    if (!(hasOne || signal.aborted)) throw new Error(NO_PYTHON);
  }

  /** Whether Python succeeded. The log has its output, and `scratch` its temporary files. */
  private async run(
    python: string,
    pythonArgs: string[],
    signal?: AbortSignal,
    scratch?: string,
  ): Promise<boolean> {
    // The editor's PYTHONPATH may lead into a project, and pip hands it on to its own processes.
    const args = ["-I", ...pythonArgs];
    this.log.appendLine(`> ${[python, ...args].join(" ")}`);
    try {
      const env = { ...process.env, PYTHONPATH: undefined, ...(scratch && { TMPDIR: scratch }) };
      const options = { cwd: this.storage, env, signal, maxBuffer: 1e8 };
      const running = promisify(execFile)(python, args, options);
      for (const stream of [running.child.stdout, running.child.stderr]) {
        stream?.on("data", (data) => this.log.append(String(data)));
      }
      await running;
      return true;
    } catch (failure) {
      this.log.appendLine(`failed: ${(failure as NodeJS.ErrnoException).code}`);
      return false;
    }
  }
}
