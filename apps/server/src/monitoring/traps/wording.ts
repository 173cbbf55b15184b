import type { Trap } from '@atm-console/contract';
import type { DecodedTrap } from './decode';
import type { TrapRules } from './registry';

const MAX_SUMMARY_LENGTH = 200;

export type Words = Pick<Trap, 'tone' | 'summary'>;

export const fault = (summary: string): Words => ({ tone: 'fault', summary });
export const recovery = (summary: string): Words => ({ tone: 'recovery', summary });
export const notice = (summary: string): Words => ({ tone: 'notice', summary });

/** A trap's summary for an operator. A trap with no handler is described by its MIB. */
export function wordsFor(
  { handlers }: TrapRules,
  oid: string,
  { name, help, values }: DecodedTrap,
): Words {
  if (!name) return { tone: 'unknown', summary: `Trap ${oid}` };
  return handlers.get(name)?.words(values) ?? notice(firstSentence(help) || name);
}

/** A vendor's description may run to pages. */
function firstSentence(help = ''): string {
  const [sentence = ''] = help.split(/(?<=[a-z)]{2}\.) /, 1);
  return sentence.length > MAX_SUMMARY_LENGTH
    ? `${sentence.slice(0, MAX_SUMMARY_LENGTH)}…`
    : sentence;
}
