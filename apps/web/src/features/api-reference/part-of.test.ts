import { expect, test } from 'vitest';
import { partOf } from './part-of';

const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const schemas = { Tree: { items: [ref('Tree'), ref('Leaf')] }, Leaf: {}, Stone: {} };
const securitySchemes = { token: { type: 'http' } };
const document = {
  openapi: '3.1.0',
  paths: { '/trees': { get: ref('Tree') }, '/stones': { get: ref('Stone') } },
  components: { schemas, securitySchemes },
};

test('a route keeps the schemas that it needs, also through others or in a circle', () => {
  expect(partOf(document, ['paths', '/trees', 'get'])).toEqual({
    openapi: '3.1.0',
    paths: { '/trees': { get: ref('Tree') } },
    components: { schemas: { Tree: schemas.Tree, Leaf: {} }, securitySchemes },
  });
});

test('the ways to log in need no route', () => {
  expect(partOf(document, ['components', 'securitySchemes'])).toEqual({
    openapi: '3.1.0',
    paths: {},
    components: { schemas: {}, securitySchemes },
  });
});
