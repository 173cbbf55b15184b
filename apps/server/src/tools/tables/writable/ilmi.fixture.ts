import { atmSwitch, endSystem } from '@atm-console/lab';
import type { Samples } from './sample.fixture';

const PREFIX = '47000580ffe100000000000001';

/** ATM-FORUM-ADDR-REG, which has all that ILMI lets a manager write. */
export const ilmi: Samples = {
  network: { devices: [atmSwitch('switch', { ilmi: { edition: 'ilmi4.0' } }), endSystem('host')] },
  tables: {
    atmfAddressTable: {
      device: 'switch',
      create: { atmfAddressPort: 1, atmfAddressAtmAddress: `${PREFIX}0020481a3c5100` },
    },
    atmfNetPrefixTable: {
      device: 'host',
      create: { atmfNetPrefixPort: 0, atmfNetPrefixPrefix: PREFIX },
    },
  },
};
