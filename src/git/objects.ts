import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { DocdriftError, messageOf } from '../errors.js';
import { refuseOversize } from '../size-limit.js';
import { swept } from '../sweeper.js';
import { discard } from './discard.js';

interface Request {
  id: string;
  name: string;
  /** Gives the memory for its content. */
  room(size: number): Buffer;
  resolve(object: { id: string; content: Buffer } | undefined): void;
  reject(error: unknown): void;
}

const fresh = (size: number): Buffer => Buffer.allocUnsafe(size);

/**
 * Git must be able to keep the delta bases of all of GCC's source, or it unpacks them again for each commit. To make up for
 * that, it maps less of a pack at a time.
 */
const SETTINGS = ['deltaBaseCacheLimit=208m', 'packedGitWindowSize=16m', 'packedGitLimit=192m'].flatMap((setting) => [
  '-c',
  `core.${setting}`,
]);

/** Reads objects through one long-lived `git cat-file --batch`. Requests may overlap; git answers in order. */
export class ObjectReader {
  private child: ChildProcessWithoutNullStreams | undefined;
  private waiting: Request[] = [];
  private header = '';
  /** The object being received, with room for the newline that follows it. */
  private body: Buffer | undefined;
  private id = '';
  private received = 0;

  constructor(private readonly directory: string) {}

  /** Undefined if the repository lacks the object. `name` is for messages. */
  read(id: string, name: string, room = fresh): Promise<Buffer | undefined> {
    return new Promise((resolve, reject) =>
      this.send({ id, name, room, resolve: (object) => resolve(object?.content), reject }),
    );
  }

  /** The id that an expression such as `HEAD^{commit}` stands for. */
  idOf(expression: string): Promise<string | undefined> {
    return new Promise((resolve, reject) =>
      this.send({ id: expression, name: expression, room: fresh, resolve: (object) => resolve(object?.id), reject }),
    );
  }

  close(): void {
    this.fail(new DocdriftError('the repository was closed during a read'));
  }

  private send(request: Request): void {
    this.child ??= this.start();
    this.waiting.push(request);
    const { stdin } = this.child;
    // Requests that come together go out in one write.
    if (!stdin.writableCorked) {
      stdin.cork();
      process.nextTick(() => stdin.uncork());
    }
    stdin.write(`${request.id}\n`);
  }

  private start(): ChildProcessWithoutNullStreams {
    const child = swept(() => spawn('git', [...SETTINGS, 'cat-file', '--batch'], { cwd: this.directory }));
    let complaint = '';
    const died = (reason: string) => {
      if (child === this.child) this.fail(new DocdriftError(`git cannot read ${this.waiting[0]?.name}: ${reason}`));
    };
    child.stderr.on('data', (chunk) => {
      complaint = `${complaint}${chunk}`.slice(-1000);
    });
    // A write to a dead git fails too; 'close' has the reason.
    child.stdin.on('error', () => {});
    child.on('error', (error) => died(messageOf(error)));
    child.on('close', () => died(complaint.trim() || 'git cat-file stopped'));
    child.stdout.on('data', (chunk: Buffer) => {
      try {
        if (child === this.child) this.receive(chunk);
      } catch (error) {
        this.refuseFirst(error);
      }
      discard(chunk);
    });
    return child;
  }

  private receive(chunk: Buffer): void {
    for (let at = 0; at < chunk.length; ) {
      if (this.body) {
        const copied = chunk.copy(this.body, this.received, at);
        at += copied;
        this.received += copied;
        if (this.received < this.body.length) return;
        this.waiting.shift()?.resolve({ id: this.id, content: this.body.subarray(0, -1) });
        this.body = undefined;
        continue;
      }
      const end = chunk.indexOf(10, at);
      this.header += chunk.toString('latin1', at, end < 0 ? chunk.length : end);
      if (end < 0) return;
      at = end + 1;
      const [id = '', , digits] = this.header.split(' ');
      const size = Number(digits);
      this.id = id;
      this.header = '';
      if (Number.isNaN(size)) this.waiting.shift()?.resolve(undefined);
      else {
        refuseOversize(this.waiting[0]?.name ?? 'an object', size);
        this.body = (this.waiting[0]?.room ?? fresh)(size + 1);
        this.received = 0;
      }
    }
  }

  /** Ends the process, and gives the requests that it has not answered. The next read starts another. */
  private stop(): Request[] {
    this.child?.kill();
    this.child = undefined;
    this.header = '';
    this.body = undefined;
    return this.waiting.splice(0);
  }

  /** Gives up on one object. A new git answers the others sooner than this one could send the rest of it. */
  private refuseFirst(error: unknown): void {
    const [first, ...others] = this.stop();
    first?.reject(error);
    for (const request of others) this.send(request);
  }

  private fail(error: unknown): void {
    for (const request of this.stop()) request.reject(error);
  }
}
