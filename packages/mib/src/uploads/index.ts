// Other people's modules, as they are really found: read with tolerance, and added to ours.
export { MibError } from '../compiler/mib-error';
export {
  type Additions,
  compileAdditions,
  isBuiltIn,
  type ModuleSummary,
  sortUpload,
} from './additions';
export { type ModuleText, readMibFile } from './read-file';
