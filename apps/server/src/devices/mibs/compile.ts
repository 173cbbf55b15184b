import { MAX_MIB_BYTES, type MibUpload } from '@atm-console/contract';
import {
  compileAdditions,
  MibError,
  readMibFile,
  type Additions,
  type ModuleText,
} from '@atm-console/mib/uploads';
import { Problem } from '../../platform/problem';
import { uploadedText } from '../../platform/uploaded-text';

const describe = ({ file, line, reason }: MibError) => `${file}, line ${line}: ${reason}.`;

/** Does some compiling, and turns a fault in the text into an answer that starts with `lead`. */
export function orProblem<T>(status: 409 | 422, lead: string, compile: () => T): T {
  try {
    return compile();
  } catch (error) {
    throw error instanceof MibError ? new Problem(status, lead + describe(error)) : error;
  }
}

export function readFiles({ files, encoding }: MibUpload): ModuleText[] {
  const decoded = files.map(({ name, content }) => {
    if (/[^\w+/=\s-]/.test(content))
      throw new Problem(422, `The content of ${name} is not base64.`);
    return { name, bytes: Buffer.from(content, 'base64'), encoding };
  });
  if (decoded.reduce((sum, { bytes }) => sum + bytes.length, 0) > MAX_MIB_BYTES) {
    throw new Problem(413, `The upload is above the limit of ${MAX_MIB_BYTES / 2 ** 20} MB.`);
  }
  return decoded.flatMap((file) => {
    const { text, encoding } = uploadedText(file, 'Upload the modules as plain text.');
    const modules = orProblem(422, '', () => readMibFile(file.name, text));
    return modules.map((module) => ({ ...module, encoding }));
  });
}

/**
 * Compiles what was accepted once. A later version of the console may have one of the modules built
 * in, and must still start, so whatever no longer compiles is set aside with the reason.
 */
export function compileStored(texts: readonly ModuleText[]): {
  additions: Additions;
  problems: Map<string, string>;
} {
  const problems = new Map<string, string>();
  for (;;) {
    const usable = texts.filter(({ name }) => !problems.has(name));
    try {
      return { additions: compileAdditions(usable), problems };
    } catch (error) {
      if (!(error instanceof MibError)) throw error;
      const before = usable.filter(({ file, line }) => file === error.file && line <= error.line);
      const blamed = before.at(-1) ?? usable.at(-1);
      if (!blamed) throw error;
      problems.set(blamed.name, describe(error));
    }
  }
}
