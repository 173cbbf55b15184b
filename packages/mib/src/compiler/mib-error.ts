export interface Place {
  readonly file: string;
  readonly line: number;
}

/** A fault in MIB text. The message starts with "file:line:". */
export class MibError extends Error implements Place {
  override readonly name = 'MibError';
  readonly file: string;
  readonly line: number;

  constructor({ file, line }: Place, reason: string) {
    super(`${file}:${line}: ${reason}`);
    this.file = file;
    this.line = line;
  }
}
