export interface LaneSpec {}
