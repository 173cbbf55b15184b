import { expect, test } from 'vitest';
import { condensed } from './condense';

const vbr = (pcr) => `nrt-VBR, PCR ${pcr} cells/s, MBS 210 cells [atmNoClpScr, QoS class 3]`;

test('a contract that changed alike in both ways is one line, of what changed', () => {
  const change = { before: vbr('3,622'), after: vbr('7,244') };
  expect(
    condensed([
      { field: 'Traffic', ...change },
      { field: 'Backward traffic', ...change },
    ]),
  ).toEqual([
    { field: 'Traffic, both ways', before: 'PCR 3,622 cells/s', after: 'PCR 7,244 cells/s' },
  ]);
});

test('notes, a new category and a removed contract are given whole', () => {
  const lines = [
    { field: 'Notes', before: 'Rack 1, left', after: 'Rack 1, right' },
    { field: 'Traffic', before: vbr(100), after: 'CBR, PCR 100 cells/s' },
    { field: 'Backward traffic', before: vbr(100), after: '' },
  ];
  expect(condensed(lines)).toEqual(lines);
});
