/** Links and stored answers rest on these ids, so a missing or repeated one fails the build. */
export function claimId(locals: App.Locals, id: string | undefined, what: string): string {
  if (!id || !/^[a-z][a-z\d-]*$/.test(id) || /^s\d$/.test(id)) {
    throw new Error(`${what} needs a lasting id such as "first-guess". Got: ${id}.`);
  }
  const taken = (locals.ids ??= new Set());
  if (taken.has(id)) throw new Error(`Two things on this page have the id "${id}". Rename the newer one.`);
  taken.add(id);
  return id;
}

/** The attributes of a question's outermost element. */
export function questionRoot(locals: App.Locals, id: string | undefined): Record<string, string> {
  return { id: `question-${claimId(locals, id, 'A question')}`, 'data-question': id ?? '' };
}
