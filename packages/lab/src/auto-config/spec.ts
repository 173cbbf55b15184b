export interface AutoConfigSpec {}
