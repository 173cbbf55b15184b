export { parseBodies, takesFile } from './bodies';
export { answerError, answerNotFound } from './errors';
export { after, API_PREFIX, createRouter, type ChangeRequest, type Router } from './router';
export { refuseSlips } from './slips';
export { parseOrRefuse, validatorCompiler } from './validation';
