// Counting the parameters of a prototype, in C++ or in Texinfo.

/** How many arguments a call may have. There is no `most` where the list ends in dots. */
export interface Arity {
  least: number;
  most?: number;
}

const LONGEST_LIST = 1000;

function parametersOf(list: string): string[] | undefined {
  const parameters: string[] = [];
  let depth = 0;
  let start = 1;
  for (let index = 0; index < list.length; index++) {
    const mark = list[index];
    if (mark === '(' || mark === '{' || mark === '<') depth++;
    else if (mark === ')' || mark === '}' || mark === '>') depth--;
    if (depth === 0 || (depth === 1 && mark === ',')) {
      parameters.push(list.slice(start, index).trim());
      start = index + 1;
    }
    if (depth === 0) return parameters;
  }
  return undefined;
}

/** Of the list that follows a name, which ends at `index`. Undefined if none follows. */
export function arityAt(text: string, index: number): Arity | undefined {
  const list = text.slice(index, index + LONGEST_LIST).replace(/^(?:\s|@(?=[ \t]*\n))+/, '');
  const written = list.startsWith('(') ? parametersOf(list) : undefined;
  if (!written) return undefined;
  const parameters = written.filter((parameter) => !/^(?:void|@var\{void\})?$/.test(parameter));
  const least = parameters.filter((parameter) => !/=|\.\.\./.test(parameter)).length;
  return parameters.some((parameter) => parameter.includes('...')) ? { least } : { least, most: parameters.length };
}

const atMost = ({ most }: Arity): number => most ?? Number.POSITIVE_INFINITY;

/** Whether some call suits both. */
export const agree = (a: Arity, b: Arity): boolean => a.least <= atMost(b) && b.least <= atMost(a);

export function inWords({ least, most }: Arity): string {
  if (most === undefined) return `at least ${least}`;
  return least === most ? `${least}` : `${least} to ${most}`;
}
