export { standardDialect } from './dialect';
export { rfc1695 } from './rfc1695';
export { rfc2515 } from './rfc2515';
export type { StandardTables } from './tables';
