export interface AddressTables {}
