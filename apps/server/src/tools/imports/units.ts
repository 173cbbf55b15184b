/** Amounts with units, which a file gives in a header, as "PCR (kbit/s)", or in a cell, as "2 Mbit/s". */
import { bitsToCells } from '@atm-console/atm';
import { bare, Unreadable, wholeNumber, type Parser } from './cells';

interface Unit {
  readonly name: string;
  readonly spelling: RegExp;
  /** The amount in the API's own unit. Without this, the unit is that one. */
  readonly convert?: (amount: number) => number;
  /** Its amounts are never in the thousands, so 2.048 is a fraction. */
  readonly isLarge?: boolean;
}
export type Units = readonly Unit[];

const bits = (prefix: string) =>
  new RegExp(`^${prefix}(bps|(b|bits?) ?(/|per )s(ec(ond)?)?|bits?)$`, 'i');
const times = (factor: number) => (amount: number) => Number((amount * factor).toPrecision(12));
const inCells = (factor: number) => (amount: number) => bitsToCells(times(factor)(amount));
const SECOND = /^(s|secs?|seconds)$/i;

export const RATE: Units = [
  { name: 'cells/s', spelling: /^(cps|c\/s|cells?( ?(\/|per |a )s(ec(ond)?)?)?)$/i },
  { name: 'bit/s', spelling: bits(''), convert: inCells(1) },
  { name: 'kbit/s', spelling: bits('k'), convert: inCells(1e3) },
  { name: 'Mbit/s', spelling: bits('m'), convert: inCells(1e6), isLarge: true },
];
export const TOLERANCE: Units = [
  { name: '0.1 µs', spelling: /^(0\.1 ?[μu]s|tenths.*)$/i },
  { name: 'µs', spelling: /^([μu]s(ec)?|microseconds)$/i, convert: times(10) },
  { name: 'ms', spelling: /^(ms(ec)?|milliseconds)$/i, convert: times(10_000), isLarge: true },
];
export const CELLS: Units = [{ name: 'cells', spelling: /^cells?$/i }];
export const OCTETS: Units = [{ name: 'octets', spelling: /^(octets|bytes)$/i }];
export const SECONDS: Units = [{ name: 's', spelling: SECOND }];
export const MILLISECONDS: Units = [
  { name: 'ms', spelling: /^(ms(ec)?|milliseconds)$/i },
  { name: 's', spelling: SECOND, convert: times(1000), isLarge: true },
];

/** "kB/s" and "MBps" count bytes. */
const BYTES = /^[kKM]?B(ps|\/s)$/;

export function unitOf(text: string, units: Units): Unit | undefined {
  const typed = text.normalize('NFKC').trim();
  return BYTES.test(typed) ? undefined : units.find(({ spelling }) => spelling.test(typed));
}

/** A cell that names no unit of its own gets this one. */
export function withUnit(text: string, unit: string | undefined): string {
  return unit && !/[\p{L})]$/u.test(text) ? `${text} (${unit})` : text;
}

export function amount(units: Units): Parser<number> {
  return (cell) => {
    const [, digits, named] =
      /^(.*?\d)\s*(?:\((.+)\)|(\p{L}[\p{L}/ ]*))$/u.exec(bare(cell))?.filter(Boolean) ?? [];
    if (!digits || !named) return wholeNumber(cell);
    const unit = unitOf(named, units);
    if (!unit) {
      const names = units.map(({ name }) => name).join(', ');
      return new Unreadable(`Enter a number, with no unit or one of: ${names}.`);
    }
    if (!unit.convert) return wholeNumber(digits);

    const typed = decimal(digits, unit);
    if (typed instanceof Unreadable) return typed;
    const value = unit.convert(typed);
    return Number.isInteger(value) ? value : new Unreadable('This has too many decimals.');
  };
}

function decimal(text: string, { name, isLarge }: Unit): number | Unreadable {
  const [, mark] = /^[1-9]\d{0,2}([.,])\d{3}$/.exec(text) ?? [];
  if (mark && !(isLarge && mark === '.')) {
    const digits = text.replace(mark, '');
    return new Unreadable(
      `In ${name}, the ${mark === '.' ? 'point' : 'comma'} may mark thousands or a fraction. ` +
        `Write ${digits}, or ${text.replace(mark, '.')}0.`,
    );
  }
  // A power of ten may hide lost digits, but not if some of those shown are decimals.
  const [isDecimal, decimals = '', power = 0] = /^\d*[.,](\d+)(?:e\+(\d+))?$/i.exec(text) ?? [];
  return isDecimal && decimals.length > Number(power)
    ? Number(text.replace(',', '.'))
    : wholeNumber(text);
}
