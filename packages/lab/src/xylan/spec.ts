export interface XylanSpec {}
