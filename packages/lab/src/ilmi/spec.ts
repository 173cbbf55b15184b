export interface IlmiSpec {}
