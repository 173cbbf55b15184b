export interface TopologyTables {}
