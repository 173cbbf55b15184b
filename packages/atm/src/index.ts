export * from './address';
export * from './descriptors';
export * from './identifiers';
export * from './rates';
export * from './release-causes';
export * from './traffic';
