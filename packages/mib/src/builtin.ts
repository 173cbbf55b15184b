import { Catalogue, GrowingCatalogue } from './catalogue';
import { data } from './generated/data';

/** The modules in mibs/, as `npm run catalogue` last compiled them. */
export const catalogue: Catalogue = new Catalogue(data);

/** The same, for one console to add its uploaded modules to. */
export function createCatalogue(): GrowingCatalogue {
  return new GrowingCatalogue(data);
}
