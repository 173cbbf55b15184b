export interface PnniSpec {}
