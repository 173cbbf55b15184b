export interface IispSpec {}
