import { describe, expect, test } from 'vitest';
import { readRecording } from './recording';

const X = '.1.3.6.1.4.1.32473.1';
const PHYS_ADDRESS = '.1.3.6.1.2.1.2.2.1.6.1';
const DESCR = '.1.3.6.1.2.1.1.1.0';

const read = (content) => readRecording('walk.txt', Buffer.from(content, 'latin1'));
const valuesOf = (content) =>
  read(content).entries.map(({ value: { type, value } }) =>
    value instanceof Uint8Array
      ? `${type} ${Buffer.from(value).toString('hex')}`
      : `${type} ${value}`,
  );
const text = (value) => `OctetString ${Buffer.from(value, 'latin1').toString('hex')}`;

describe('a text walk', () => {
  test.each([
    ['INTEGER: -5', 'Integer -5'],
    ['INTEGER: lowerLayerDown(7)', 'Integer 7'],
    ['INTEGER: 30 seconds', 'Integer 30'],
    ['INTEGER: 21.5 degrees', 'Integer 215'],
    ['Gauge32: 4294967295 cells per second', 'Gauge32 4294967295'],
    ['Counter64: 18446744073709551615', 'Counter64 18446744073709551615'],
    ['Timeticks: (8640001) 1 day, 0:00:00.01', 'TimeTicks 8640001'],
    ['Wrong Type (should be INTEGER): Gauge32: 5', 'Gauge32 5'],
    ['OID: .1.3.6.1.4.1.9', 'ObjectIdentifier 1.3.6.1.4.1.9'],
    ['OID: iso.3.6', 'ObjectIdentifier 1.3.6'],
    ['IpAddress: 192.0.2.1', 'IpAddress 192.0.2.1'],
    ['Network Address: C0:00:02:01', 'IpAddress 192.0.2.1'],
    ['""', 'OctetString '],
    ['STRING: ', 'OctetString '],
    ['STRING: "a \\"b\\" \\\\ caf\xe9"', text('a "b" \\ caf\xe9')],
    [`STRING: "one\n\n${X}.2 = INTEGER: 3\nfour"`, text(`one\n\n${X}.2 = INTEGER: 3\nfour`)],
    ['STRING: one\r\n  two', text('one\r\n  two')],
    ['STRING: "Core" uplink', text('"Core" uplink')],
    ['STRING: 0:1f:6c:d0:34:e7', 'OctetString 001f6cd034e7'],
    ['STRING: 1992-5-26,13:30:15.0,-4:0', 'OctetString 07c8051a0d1e0f002d0400'],
    ['Hex-STRING: 47 00 91 \n81 0A ', 'OctetString 470091810a'],
    ['BITS: C0 20 ilmi(0) registration(1) 10 ', 'OctetString c020'],
    ['Opaque: Float: 1.500000', 'Opaque 9f78043fc00000'],
  ])('reads %j', (printed, expected) => {
    expect(valuesOf(`${X}.1 = ${printed}\n${X}.9 = INTEGER: 1\n`)).toEqual([expected, 'Integer 1']);
  });

  test('tells an address from text that looks like one by its object', () => {
    expect(valuesOf(`${DESCR} = STRING: 1:2:3:4:5:6\n${PHYS_ADDRESS} = STRING: 1:a`)).toEqual([
      text('1:2:3:4:5:6'),
      'OctetString 010a',
    ]);
  });

  test('is sorted, and loses the lines that have no value', () => {
    const { entries, notices } = read(`Cannot find module (IF-MIB): At line 0 in (none)
${X}.10 = INTEGER: 1
iso.3.6.1.4.1.32473.1.9 = STRING: nine
Timeout: No Response from 192.0.2.1
${X}.10 = INTEGER: 2
${X}.11 = No Such Instance currently exists at this OID
${X}.12 = No more variables left in this MIB View (It is past the end of the MIB tree)
End of MIB
`);
    expect(entries.map(({ oid, value }) => [oid.at(-1), String(value.value)])).toEqual([
      [9, 'nine'],
      [10, '2'],
    ]);
    expect(notices).toEqual([
      expect.stringMatching(/^line 4: the walk broke off/),
      'line 2 is overruled by a later value for the same OID',
    ]);
  });

  test('in CRLF cannot show a text’s own line ends, and says so', () => {
    const content = `${DESCR} = STRING: "one\r\ntwo"\r\n`;
    expect(valuesOf(content)).toEqual([text('one\r\ntwo')]);
    expect(read(content).notices).toEqual([expect.stringMatching(/^line 1: .* CRLF/)]);
  });

  test('that was joined from CRLF and LF parts leaves no CR in a text', () => {
    const content = `${X}.1 = STRING: one\r\n${X}.2 = INTEGER: 2\r\n${X}.3 = STRING: a\n${X}.4 = STRING: b\n`;
    expect(valuesOf(content)).toEqual([text('one'), 'Integer 2', text('a'), text('b')]);
  });

  const walk = `${X}.1 = STRING: one\n${X}.2 = INTEGER: 2\n`;
  test.each([
    ['CRLF', walk.replaceAll('\n', '\r\n')],
    ['UTF-8 with a byte-order mark', `\xef\xbb\xbf${walk}`],
    [
      'PowerShell’s UTF-16',
      Buffer.from(`\ufeff${walk.replaceAll('\n', '\r\n')}`, 'utf16le').toString('latin1'),
    ],
  ])('may be saved in %s', (_, content) => {
    expect(valuesOf(content)).toEqual([text('one'), 'Integer 2']);
  });
});

test('an .snmprec file is read', () => {
  const lines = [
    '4|a|b',
    '4x|00ff',
    '4e|a\\x00\\n',
    '64x|c0000201',
    '64|192.0.2.2',
    '5|',
    '70|9',
    '6|1.3.6',
  ];
  const content = lines.map((line, at) => `${X.slice(1)}.${at}|${line}\r\n`).join('');
  expect(valuesOf(`# a comment\n${content}`)).toEqual([
    text('a|b'),
    'OctetString 00ff',
    text('a\0\n'),
    'IpAddress 192.0.2.1',
    'IpAddress 192.0.2.2',
    'Counter64 9',
    'ObjectIdentifier 1.3.6',
  ]);
});

test.each([
  ['what is this', '“what is this” is not of the form'],
  ['IF-MIB::ifDescr.1 = STRING: a', 'Record the walk with “snmpwalk -On”'],
  [`${X}.2 = up`, 'has no type'],
  [`${X}.2 = INTEGER: up`, '“up” is not a whole number'],
  [`${X}.2 = Counter32: 4294967296`, 'out of range for Counter32'],
  [`${X}.2 = Hex-STRING: 0A B`, 'is not pairs of hex digits'],
  [`${X}.2 = IpAddress: 1.2.3.256`, 'is not an IPv4 address'],
  [`${X}.2 = Colour: red`, '“Colour” is not a known type'],
  [`${X}.2 = STRING: "open\nand on`, 'never closed'],
  [`${X}.4294967296 = INTEGER: 1`, 'is not an OID'],
  [`${PHYS_ADDRESS} = STRING: 47.0005.80`, 'does not show its bytes'],
  ['\x1b[2J', '“?[2J”'],
  [`\x1b[32m${X}.2 = INTEGER: 1`, 'a terminal’s codes'],
  [`${X}.2\xc2\xa0=\xc2\xa0INTEGER:\xc2\xa01`, 'no-break spaces'],
])('the bad line %j of a walk is named', (line, cause) => {
  const attempt = () => read(`${X}.1 = INTEGER: 1\n${line}\n`);
  expect(attempt).toThrow(/^walk\.txt, line 2: /);
  expect(attempt).toThrow(cause);
});

test.each([
  ['1.3.6.2|2', 'is not of the form'],
  ['1.3.6.2|99|1', '“99” is not a known type'],
  ['1.3.6.2|2:numeric|rate=1', 'variation modules'],
])('the bad line %j of an .snmprec file is named', (line, cause) => {
  expect(() => read(`1.3.6.1|2|1\n${line}`)).toThrow(new RegExp(`line 2: .*${cause}`));
});

test('an empty file is refused', () => {
  expect(() => read('\n')).toThrow('walk.txt holds no values.');
});
