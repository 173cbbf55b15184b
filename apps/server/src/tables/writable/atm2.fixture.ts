import type { Samples } from './sample.fixture';

export const atm2: Samples = { network: { devices: [] }, tables: {} };
