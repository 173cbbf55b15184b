import { Cursor } from '../compiler/cursor';
import { collectWarnings, MibError, type Warn, type Warning } from '../compiler/mib-error';
import { parseModule } from '../compiler/parser';
import type { ParsedModule } from '../compiler/syntax-tree';
import { countLines, Tokenizer, type CommentStyle, type Source } from '../compiler/tokenizer';
import { hasLostLineBreaks, withoutComments } from './lost-line-breaks';
import { tidy } from './tidy';

const maxLength = 5 * 2 ** 20;
const maxModulesInFile = 200;
/** How far before DEFINITIONS a module's name is looked for, comments aside. */
const maxHeaderLength = 400;

const lostLineBreaks = 'the text has lost its line breaks, so the end of each comment';

/** One module, cut out of its file and cleaned: all that is needed to compile it again. */
export interface ModuleText extends Required<Source> {
  readonly name: string;
  /** That of its file, if whoever decoded the file has noted it. */
  readonly encoding?: string;
  /** What was tolerated in reading it. */
  readonly warnings: readonly Warning[];
}

/** Finds the modules in a file, whatever surrounds them. Throws a `MibError`. */
export function readMibFile(file: string, content: string): ModuleText[] {
  if (content.length > maxLength) throw new MibError({ file, line: 1 }, 'the file is above 5 MB');
  const { warn, warnings } = collectWarnings();
  const lines = tidy(file, content, warn).split('\n');
  const flattened = new Set<number>();
  const text = lines
    .map((line, index) => {
      if (!hasLostLineBreaks(line)) return line;
      const place = { file, line: index + 1 };
      flattened.add(place.line);
      warn(place, `${lostLineBreaks} is inferred from the grammar`);
      return withoutComments(line, (message) => warn(place, message));
    })
    .join('\n');

  try {
    const modules = cutModules({ file, text }, warn);
    return modules.map((module) => ({ ...module, warnings: [...warnings, ...module.warnings] }));
  } catch (error) {
    if (!(error instanceof MibError) || !flattened.has(error.line)) throw error;
    const advice = 'Find a copy that has its line breaks';
    throw new MibError(error, `${lostLineBreaks} is ambiguous (${error.reason}). ${advice}`);
  }
}

function cutModules({ file, text }: Source, warn: Warn): ModuleText[] {
  const bare = text.replace(/--.*/g, (comment) => ' '.repeat(comment.length));
  const modules: ModuleText[] = [];
  let [offset, line] = [0, 1];
  for (;;) {
    const start = nextHeader(bare, offset);
    const skipped = bare.slice(offset, start);
    if (start === undefined && modules.length === 0) {
      throw new MibError(
        { file, line },
        'no module is found: none starts "NAME DEFINITIONS ::= BEGIN"',
      );
    }
    if (/\S/.test(skipped)) {
      const place = { file, line: line + countLines(skipped.slice(0, skipped.search(/\S/))) };
      warn(
        place,
        `there is text ${modules.length > 0 ? 'after' : 'before'} a module; it is left out`,
      );
    }
    if (start === undefined) return modules;
    line += countLines(skipped);
    if (modules.length === maxModulesInFile) {
      throw new MibError({ file, line }, `the file has more than ${maxModulesInFile} modules`);
    }

    const { module, length, warnings } = parseLeniently({ file, line, text: text.slice(start) });
    offset = start + length;
    const own = text.slice(start, offset);
    modules.push({ name: module.name.text, file, line, text: own, warnings });
    line += countLines(own);
  }
}

/** Where the name of the next module stands, in a text whose comments are blanked out. */
function nextHeader(bare: string, from: number): number | undefined {
  const keywords = /\bDEFINITIONS\s*::=\s*BEGIN\b/g;
  keywords.lastIndex = from;
  const found = keywords.exec(bare);
  if (!found) return undefined;
  const before = bare.slice(from, found.index).trimEnd();
  const tail = before.slice(-maxHeaderLength);
  const name = tail.search(/[A-Za-z][\w-]*\s*(\{[^{}]*\})?$/);
  return name < 0 ? found.index : from + before.length - tail.length + name;
}

/**
 * Parses the module that a text starts with. Many authors take a comment to run to the end of its
 * line even past a second "--", so a module that fails by the standard is read their way.
 */
export function parseLeniently(source: Source): {
  module: ParsedModule;
  length: number;
  warnings: Warning[];
} {
  const attempt = (style: CommentStyle) => {
    const { warn, warnings } = collectWarnings();
    const tokenizer = new Tokenizer(source, style, warn);
    try {
      const module = parseModule(new Cursor(tokenizer.draw, warn));
      return { module, length: tokenizer.offset, warnings };
    } catch (error) {
      if (error instanceof MibError) return error;
      throw error;
    }
  };
  const standard = attempt('standard');
  if (!(standard instanceof MibError)) return standard;
  const loose = attempt('whole-line');
  if (loose instanceof MibError) throw loose.line > standard.line ? loose : standard;
  const message = 'a comment goes on after a second "--"; comments are read to the end of the line';
  return {
    ...loose,
    warnings: [{ file: source.file, line: standard.line, message }, ...loose.warnings],
  };
}
