/**
 * The fields of `after` that differ from `before`. An edit sends no others, or it would undo what
 * a colleague has saved since the form was opened. A field that is an object or a list goes whole.
 */
export function editedFields<Body extends object>(before: Body, after: Body): Partial<Body> {
  const edited = Object.entries(after).filter(
    ([name, value]) =>
      value !== undefined && JSON.stringify(value) !== JSON.stringify(before[name as keyof Body]),
  );
  return Object.fromEntries(edited) as Partial<Body>;
}

/** For a form that writes to a device, where an empty edit leaves no plan to review. */
export function requireEdit<Edit extends object>(edit: Edit): Edit {
  if (Object.keys(edit).length === 0) throw new Error('Nothing has been changed.');
  return edit;
}
