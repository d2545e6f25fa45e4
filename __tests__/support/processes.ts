import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync } from 'node:fs';
import { basename, join } from 'node:path';

export const ROOT = join(__dirname, '../..');
/** A project outside the checkout that has the packed package installed. */
export const USER_PROJECT = process.env.LAZINQ_USER_PROJECT;

/** Runs a command, and returns what it printed. It throws with all the output if the command fails. */
export function run(command, args, cwd = ROOT) {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    timeout: 600_000,
  });
  if (status !== 0)
    throw new Error(`${command} ${args.join(' ')} failed: ${error ?? ''}\n${stdout.slice(-5000)}${stderr}`);
  return stdout.trim();
}

export const node = (args, cwd = ROOT) => run(process.execPath, args, cwd);

/** Copies a file of the tests into the user's project, and returns its name there. */
export function copied(path, name = basename(path)) {
  copyFileSync(join(ROOT, '__tests__', path), join(USER_PROJECT, name));
  return name;
}

/** Runs one of the scripts in the user's project, and returns the JSON that it prints. */
export const runScript = (flags, name, ...args) =>
  JSON.parse(node([...flags, copied(`package/scripts/${name}.mjs`), ...args], USER_PROJECT));

/** Starts a server that prints its address, on a free port. */
export async function serve(script, env = {}) {
  const child = spawn(process.execPath, [script], {
    cwd: ROOT,
    env: { ...process.env, PORT: '0', ...env },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const [printed] = await Promise.race([once(child.stdout, 'data'), once(child, 'exit')]);
  if (child.exitCode !== null) throw new Error(`${script} ended with ${child.exitCode}.`);
  return { origin: /http:\/\/[\d.:]+/.exec(printed)[0], stop: () => child.kill() };
}

/** What `scripts/files.mjs` prints. */
export const FILE_ANSWERS = {
  latest: [[48_000, 49_000].map((time) => ({ time, text: 'née' })), 2000],
  range: 500,
  count: 50_000,
  gzip: 49_999,
  cutOff: true,
  missing: 'ENOENT',
  asSource: [-1, 0],
  followed: ['old', 'new'],
};
