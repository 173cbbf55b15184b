import { expect, test } from 'vitest';
import { explainRelease } from './release-causes';

test('a common cause comes with what to check', () => {
  expect(explainRelease(3)).toEqual({
    cause: 3,
    meaning: 'No route to the address',
    check: expect.stringContaining('first 13 bytes'),
  });
});

test('an unknown cause is still shown by its number', () => {
  expect(explainRelease(120, 'ab01')).toMatchObject({ cause: 120, diagnostic: '0xab 0x01' });
});

test.each([
  [1, '81', 'The condition is permanent'],
  [3, '82', 'The condition is transient'],
  [37, '8491', 'Refused: forward PCR, backward SCR'],
  [82, '00010120', 'VPCI 1, VCI 288'],
  [96, '59', 'Information element 0x59'],
  [102, '333033', 'Timer T303'],
  [102, '00', '0x00'],
])('reads the diagnostic of cause %i, %s', (cause, hex, diagnostic) => {
  expect(explainRelease(cause, hex).diagnostic).toBe(diagnostic);
});
