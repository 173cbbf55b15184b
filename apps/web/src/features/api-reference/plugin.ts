import type { ComponentType, createElement } from 'react';

type FieldProps = { description?: string };

/** Swagger UI brings its own React, and only that can make its elements. */
interface System {
  React: { createElement: typeof createElement };
}

/** A request from here carries the user's session, and a write would skip the review of its plan. */
function canTry(_state: unknown, path: string, method: string): boolean {
  // The stream of events never ends, so its answer would never show.
  return method === 'get' && path !== '/events';
}

/** A parameter's field has no name of its own for a screen reader. */
function labelled(Field: ComponentType<FieldProps>, { React }: System) {
  return (props: FieldProps) =>
    React.createElement(
      'label',
      { 'aria-label': props.description },
      React.createElement(Field, props),
    );
}

/** What the console changes in Swagger UI. */
export const consolePlugin = {
  statePlugins: { spec: { wrapSelectors: { allowTryItOutFor: () => canTry } } },
  wrapComponents: { JsonSchemaForm: labelled },
};
