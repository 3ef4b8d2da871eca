/** Stands for a variable that has the member's name. */
export const SHORTHAND = Symbol('shorthand');

type Value = string | number | readonly number[] | typeof SHORTHAND | undefined;

/** The members of an object literal, as TypeScript. Those that are undefined are left out. */
export function members(options: Readonly<Record<string, Value>>): string[] {
  return Object.entries(options).flatMap(([name, value]) => {
    if (value === undefined) return [];
    if (value === SHORTHAND) return name;
    if (typeof value === 'object') return `${name}: [${value.join(', ')}]`;
    return typeof value === 'string' ? `${name}: '${value}'` : `${name}: ${value}`;
  });
}

/** An object literal on one line, or nothing if it would be empty. */
export function literal(options: Readonly<Record<string, Value>>): string {
  const listed = members(options);
  return listed.length > 0 ? `{ ${listed.join(', ')} }` : '';
}
