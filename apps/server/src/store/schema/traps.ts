export type TrapTables = Record<never, never>;
