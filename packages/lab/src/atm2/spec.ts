export interface Atm2Spec {}
