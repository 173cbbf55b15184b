export type IdslTables = Record<never, never>;
