import type { Samples } from './sample.fixture';

export const pnni: Samples = { network: { devices: [] }, tables: {} };
