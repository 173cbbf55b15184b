import { expect, test } from 'vitest';
import { contractOf, inUnit, RATE_UNITS, trafficProblems, trafficValuesOf } from './values';

function typed(category, unit, traffic) {
  const blank = trafficValuesOf({ traffic: { category } }, unit);
  return { ...blank, traffic: { ...blank.traffic, ...traffic } };
}

test('a bit rate counts 424 bits a cell and is rounded up', () => {
  expect(contractOf(typed('cbr', 'Mbit/s', { pcr: '2' })).traffic.pcr).toBe(4717);
  expect(contractOf(typed('cbr', 'kbit/s', { pcr: '424' })).traffic.pcr).toBe(1000);
});

test('a change of unit never moves a rate by a cell', () => {
  for (let pcr = 1; pcr < 1_500_000; pcr += 997) {
    const values = trafficValuesOf({ traffic: { category: 'cbr', pcr } });
    for (const unit of RATE_UNITS) {
      expect(contractOf({ ...values, ...inUnit(values, unit) }).traffic.pcr).toBe(pcr);
    }
  }
});

test.each([
  ['cells/s', '4.000', 'Do you mean 4000 or 4?'],
  ['cells/s', '4107.5', '4107 or 4108?'],
  ['kbit/s', '2.048', 'Do you mean 2048 or 2.0480?'],
  ['Mbit/s', '2,048', 'Do you mean 2048 or 2.048?'],
])('in %s, “%s” draws a question', (unit, pcr, question) => {
  expect(trafficProblems(typed('cbr', unit, { pcr }))).toEqual({
    'traffic.pcr': expect.stringContaining(question),
  });
});

test('CDVT is typed in microseconds and sent in tenths', () => {
  expect(contractOf(typed('cbr', 'cells/s', { pcr: '10', cdvt: '250' })).traffic.cdvt).toBe(2500);
});

test('what was typed for another category is not sent', () => {
  const values = typed('cbr', 'cells/s', { pcr: '4,107', scr: '5' });
  expect(contractOf(values).traffic).toEqual({ category: 'cbr', pcr: 4107 });
  expect(trafficProblems(values)).toEqual({});
});

test.each(['2,5', '0,500', '1e3', '-4', '2 M'])('“%s” is refused, not read as a rate', (pcr) => {
  expect(trafficProblems(typed('ubr', 'Mbit/s', { pcr }))).toEqual({
    'traffic.pcr': 'Enter a number, such as 1.5.',
  });
});
