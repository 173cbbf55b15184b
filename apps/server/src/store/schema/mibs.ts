export interface MibTables {}
