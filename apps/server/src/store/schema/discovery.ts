export interface DiscoveryTables {}
