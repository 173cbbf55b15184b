import { descriptorFor } from '@atm-console/atm';
import type { Dialect } from './dialect';
import { rfc1695 } from './rfc1695';

/** The second ATM-MIB, which adds columns to the first. */
export const rfc2515: Dialect = {
  ...rfc1695,
  name: 'rfc2515',
  descriptors: {
    ...rfc1695.descriptors,
    category: 'atmServiceCategory',
    frameDiscard: 'atmTrafficFrameDiscard',
    indexNext: 'atmTrafficDescrParamIndexNext',
  },
  links: {
    vc: { ...rfc1695.links.vc, cast: 'atmVclCastType', kind: 'atmVclConnKind' },
    vp: { ...rfc1695.links.vp, cast: 'atmVplCastType', kind: 'atmVplConnKind' },
  },
  descriptorFor,
};
