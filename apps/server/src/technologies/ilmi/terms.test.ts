import { describe, expect, it } from 'vitest';
import { layer2Protocol, layer3Protocol } from './auto-config/protocols';
import { conflictsBetween, layerTerms, runningTerms } from './terms';
import { abrOf, directionOf } from './traffic';

const layer = (values = {}) =>
  layerTerms(
    Object.fromEntries(
      Object.entries({
        MaxVpiBits: 8,
        MaxVciBits: 14,
        UniType: 'private',
        UniVersion: 'version4point0',
        DeviceType: 'node',
        IlmiVersion: 'version4point0',
        NniSigVersion: 'pnniVersion1point0',
        ...values,
      }).map(([name, value]) => [`atmfAtmLayer${name}`, value]),
    ),
  );
const USER = { DeviceType: 'user', NniSigVersion: 'unsupported' };
const running = (atmIntfActualSide, atmIntfActualType = 'atmfUni3Dot1') =>
  runningTerms({ atmIntfActualSide, atmIntfActualType });

describe('the two ends of a trunk', () => {
  it.each([
    ['two like switches', layer(), layer(), []],
    ['a switch and an end system', layer(), layer(USER), []],
    ['a public and a private switch', layer({ UniType: 'public' }), layer(), []],
    ['an end that reports nothing', layer(), {}, []],
    ['unlike bits', layer({ MaxVpiBits: 12 }), layer({ MaxVciBits: 10 }), ['vpiBits', 'vciBits']],
    ['unlike UNIs', layer(), layer({ UniVersion: 'version3point0' }), ['uniVersion']],
    ['an agent from before ILMI 4.0', layer(), layer({ IlmiVersion: undefined }), ['ilmiVersion']],
    ['PNNI and IISP', layer(), layer({ NniSigVersion: 'iisp' }), ['nniSignalling']],
    ['two end systems', layer(USER), layer(USER), ['deviceType']],
    [
      'two public switches',
      layer({ UniType: 'public' }),
      layer({ UniType: 'public' }),
      ['uniType'],
    ],
    ['user and network sides', running('user'), running('network'), []],
    ['two symmetric ends', running('symmetric'), running('symmetric'), []],
    ['two network sides', running('network'), running('network'), ['side']],
    ['a symmetric end and a user side', running('symmetric'), running('user'), ['side']],
    ['unlike signalling', running('user', 'atmfUni4Dot0'), running('network'), ['signalling']],
    ['ends that have not settled', running('other', 'autoConfig'), running('other'), []],
  ])('%s', (_, a, b, terms) => {
    expect(conflictsBetween(a, b).map(({ term }) => term)).toEqual(terms);
    expect(conflictsBetween(b, a)).toEqual(conflictsBetween(a, b));
  });

  it('names the highest identifier that both can use', () => {
    const [{ effect }] = conflictsBetween(layer(), layer({ MaxVciBits: 10 }));
    expect(effect).toContain('A VCI above 1,023');
  });
});

describe('ILMI’s traffic descriptors', () => {
  const read = (type, parameters, more = {}) =>
    directionOf('atmfVcc', 'Receive', {
      atmfVccReceiveTrafficDescriptorType: `1.3.6.1.4.1.353.1.4.${type}`,
      ...Object.fromEntries(
        parameters.map((value, i) => [`atmfVccReceiveTrafficDescriptorParam${i + 1}`, value]),
      ),
      ...more,
    });

  it.each([
    [1, [], {}, { category: 'ubr' }],
    [
      3,
      [900, 50],
      { atmfVccBestEffortIndicator: 'false' },
      { category: 'cbr', pcr: 900, cdvt: 50 },
    ],
    [3, [900], { atmfVccBestEffortIndicator: 'true' }, { category: 'ubr', pcr: 900 }],
    [3, [900], { atmfVccReceiveQoSClass: 1 }, { category: 'cbr', pcr: 900 }],
    [
      6,
      [900, 400, 30],
      { atmfVccReceiveQoSClass: 2 },
      { category: 'rtVbr', pcr: 900, scr: 400, mbs: 30 },
    ],
    [
      8,
      [900, 400, 30, 7],
      { atmfVccServiceCategory: 'nrtVbr' },
      { category: 'nrtVbr', pcr: 900, scr: 400, mbs: 30, cdvt: 7 },
    ],
    [9, [900, 50, 100], {}, { category: 'abr', pcr: 900, cdvt: 50, mcr: 100 }],
  ])('type %i with %j and %j', (type, parameters, more, traffic) => {
    expect(read(type, parameters, more).traffic).toEqual(traffic);
  });

  it('shows the bare parameters of an unknown type', () => {
    expect(read(77, [900])).toMatchObject({
      traffic: null,
      settings: [{ value: '1.3.6.1.4.1.353.1.4.77' }, { label: 'Parameter 1', value: '900' }],
    });
  });

  it('turns ABR’s labels into figures', () => {
    const values = {
      Rif: 'rifOne',
      Rdf: 'rdfOneOver512',
      Cdf: 'cdf0',
      Trm: 'trm0point78125',
      Adtf: 50,
    };
    const row = Object.entries(values).map(([name, value]) => [`atmfVpcAbrTransmit${name}`, value]);
    const shown = abrOf('atmfVpc', Object.fromEntries(row)).map(({ value }) => value);
    expect(shown).toEqual(['1', '1/512', '0', '0.78125 ms', '500 ms']);
  });
});

it.each([
  [layer2Protocol, '0c', 'LLC'],
  [layer2Protocol, 'ec', 'LLC'],
  [layer2Protocol, '1005', 'Code 1005'],
  [layer3Protocol, '00', 'None'],
  [layer3Protocol, '0b', 'Named in each frame'],
  [layer3Protocol, '0bcc', 'IPv4'],
  [layer3Protocol, '0b800080c20007', 'Bridged Ethernet'],
  [layer3Protocol, '0b80080007809b', 'SNAP 080007809b'],
])('names the protocol code %#', (read, hex, name) => expect(read(hex)).toBe(name));
