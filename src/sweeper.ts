// Cleaning up after a process that a signal has ended. JavaScript cannot handle a signal while it is busy, so the
// command handles none and dies at once. A small shell outlives it, and sweeps up when its pipe from us closes.
import { type ChildProcess, spawn } from 'node:child_process';
import { resolve } from 'node:path';

/** Each line replaces the last of its kind. Git has children too, as when a partial clone fetches. */
const SCRIPT = `
stop() {
  for pid do
    below=$(pgrep -P "$pid")
    kill "$pid"
    stop $below
  done
}
children= scratch=
while read -r kind value; do
  case $kind in
    children) children=$value ;;
    scratch) scratch=$value ;;
  esac
done
[ -z "$scratch" ] || rm -f -- "$(printf %b "$scratch")"
stop $children
`;

let wanted = false;
let sweeper: ChildProcess | undefined;
const children = new Set<number>();

function start(): ChildProcess {
  const shell = spawn('/bin/sh', ['-c', SCRIPT], {
    cwd: '/',
    // Out of reach of the signals that a terminal sends to our whole group.
    detached: true,
    // It holds our standard error open, so that whoever reads that to its end has waited for the sweep.
    stdio: ['pipe', 'ignore', 'ignore', 2],
  });
  // With no shell, as on Windows, the work goes on unguarded.
  shell.on('error', () => {});
  shell.stdin?.on('error', () => {});
  shell.unref();
  return shell;
}

function tell(kind: 'children' | 'scratch', value: string): void {
  sweeper ??= start();
  sweeper.stdin?.write(`${kind} ${value}\n`);
}

function watch(child: ChildProcess): void {
  const { pid } = child;
  if (pid === undefined) return;
  const report = () => tell('children', [...children].join(' '));
  children.add(pid);
  report();
  child.once('exit', () => {
    children.delete(pid);
    report();
  });
}

/** From now on, this thread's children and scratch files are swept up after the process. Not for a program that is not ours. */
export function sweepAfterExit(): void {
  wanted = true;
}

/** Starts a child that ends with this process. */
export function swept<Child extends ChildProcess>(startChild: () => Child): Child {
  if (!wanted) return startChild();
  // The shell comes first: it takes a while to start, and the child would be unguarded meanwhile.
  sweeper ??= start();
  const child = startChild();
  watch(child);
  return child;
}

/** Names the scratch file that is about to be written. There is one at a time. */
export function sweepScratch(path: string): void {
  if (wanted) tell('scratch', resolve(path).replaceAll('\\', '\\\\').replaceAll('\n', '\\n'));
}
