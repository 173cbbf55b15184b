import type { Core, ElementDefinition } from 'cytoscape';

const KEPT = '_definition';

/** What Cytoscape cannot alter on an element that it holds. */
function anchorsOf({ data, position }: ElementDefinition): string {
  return [data.parent, data.source, data.target, position === undefined].join();
}

/** Makes the map hold these elements, and touches only those that differ. */
export function syncElements(cy: Core, definitions: readonly ElementDefinition[]): void {
  const wanted = new Map(definitions.map((definition) => [definition.data.id, definition]));
  cy.batch(() => {
    cy.elements()
      .filter((element) => {
        const next = wanted.get(element.id());
        return !next || anchorsOf(next) !== anchorsOf(element.scratch(KEPT) as ElementDefinition);
      })
      .remove();

    const added: ElementDefinition[] = [];
    for (const definition of definitions) {
      const element = cy.getElementById(definition.data.id ?? '');
      const { data, classes, position } = definition;
      // Cytoscape keeps and alters the objects that it is given.
      if (element.empty())
        added.push({ ...structuredClone(definition), scratch: { [KEPT]: definition } });
      else if (JSON.stringify(element.scratch(KEPT)) !== JSON.stringify(definition)) {
        element.scratch(KEPT, definition);
        element.data(data).classes(classes ?? []);
        if (position && !element.grabbed()) element.position({ ...position });
      }
    }
    cy.add(added);

    // Dragging across a region pans the map, unless the region has been chosen to be moved.
    cy.nodes('.region').panify();
    cy.nodes('.region.chosen').unpanify();
  });
}
