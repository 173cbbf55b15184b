import { Catalogue } from './catalogue';
import { data } from './generated/data';

/** The modules in mibs/, as `npm run catalogue` last compiled them. */
export const catalogue: Catalogue = new Catalogue(data);
