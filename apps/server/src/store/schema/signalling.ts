export interface SignallingTables {}
