import { idslShelf } from '@atm-console/lab';
import type { Samples } from './sample.fixture';

const PREFIX = '39840f8001bc00000000000010';

export const iisp: Samples = {
  network: { devices: [idslShelf('shelf', { lineCount: 1, iisp: { prefix: PREFIX } })] },
  tables: {
    pgIISPMIBObjects: {
      device: 'shelf',
      edit: { pgIISPAtmAddrPrefix: '39840f8001bc00000000000002' },
    },
    pgIISPRouteAddrTable: {
      device: 'shelf',
      create: {
        pgIISPRouteAddrIndex: 1,
        pgIISPRouteAddrAddress: '39840f80'.padEnd(40, '0'),
        pgIISPRouteAddrPrefixLength: 25,
        pgIISPRouteAddrIfIndex: 201,
      },
      edit: { pgIISPRouteAddrIfIndex: 401 },
    },
    pgIISPNetPrefixTable: {
      device: 'shelf',
      create: { pgIISPNetPrefixIndex: 1, pgIISPNetPrefixPort: 401, pgIISPNetPrefixPrefix: PREFIX },
      edit: { pgIISPNetPrefixLength: 100 },
    },
  },
};
