// Which argument counts a spec function's handler turns down, found by running its tests of argc for each count.
import { parseDefinition } from '../../syntax/c/definition.js';
import { cleanCode } from '../../syntax/c/lexical.js';
import type { SyntaxNode } from '../../syntax/c/parser.js';
import { blank, type Place, type Span, withText } from '../../text/span.js';

/** Counts run from 0 to this one, which stands for "that many or more". */
export const MANY = 12;
export const COUNTS = Array.from({ length: MANY + 1 }, (_, count) => count);

export interface Arity {
  /** The counts that the handler does not plainly turn down. */
  accepted: number[];
  /** Whether every test was understood, so that it does take each of those counts. */
  exact: boolean;
  /** Its first test. */
  place: Place;
}

/** A handler's logic, reduced to what depends on the count. */
type Step =
  | { kind: 'work' | 'fail' | 'return-null' | 'return' }
  | { kind: 'if'; test: Test; consequence: Step[]; alternative: Step[] };
/** Undefined where the count alone does not decide. */
type Test = (count: number) => boolean | undefined;

const COMPARISONS: Record<string, (a: number, b: number) => boolean> = {
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
};

export function handlerArity(handler: Span): Arity | undefined {
  const code = cleanCode(handler);
  const definition = parseDefinition(withText(code, code.text.replace(/\bATTRIBUTE_UNUSED\b/g, blank)));
  const matches = definition.query('argument-tests');
  const { parameters, body } = matches.find((match) => match.body) ?? {};
  const argc = /(\w+)\s*,/.exec(parameters?.text ?? '')?.[1];
  if (!argc || !body) return undefined;
  const tests = matches.filter(({ left, right }) => left?.text === argc || right?.text === argc);
  const steps = stepsOf(body, argc);
  const verdicts = COUNTS.map((count) => run(steps, count, { worked: false }));
  const accepted = COUNTS.filter((count) => verdicts[count] !== 'rejects');
  if (accepted.length === 0 || accepted.length === COUNTS.length) return undefined;
  const exact = tests.every(({ left, right }) => left?.type === 'number_literal' || right?.type === 'number_literal');
  return { accepted, exact, place: definition.placeOf(tests[0]?.left?.parent ?? body) };
}

function stepsOf(node: SyntaxNode | null | undefined, argc: string): Step[] {
  if (!node || node.type === 'declaration') return [];
  if (node.type === 'compound_statement' || node.type === 'else_clause') {
    return node.namedChildren.flatMap((child) => stepsOf(child, argc));
  }
  if (node.type === 'if_statement') {
    const branch = (field: string) => stepsOf(node.childForFieldName(field), argc);
    const test = testOf(node.childForFieldName('condition'), argc);
    return [{ kind: 'if', test, consequence: branch('consequence'), alternative: branch('alternative') }];
  }
  const { text } = node;
  if (/^(?:gcc_)?assert\b/.test(text)) {
    const test = testOf(node.firstNamedChild?.childForFieldName('arguments')?.firstNamedChild, argc);
    return [{ kind: 'if', test, consequence: [], alternative: [{ kind: 'fail' }] }];
  }
  if (/^(?:fatal\w*|abort|error|gcc_unreachable|internal_error)\s*\(/.test(text)) return [{ kind: 'fail' }];
  if (/^return\s*\(?\s*(?:NULL|nullptr|0)\s*\)?\s*;/.test(text)) return [{ kind: 'return-null' }];
  return [{ kind: /\b(?:return|goto)\b/.test(text) ? 'return' : 'work' }];
}

function testOf(node: SyntaxNode | null | undefined, argc: string): Test {
  if (node?.type === 'parenthesized_expression') return testOf(node.firstNamedChild, argc);
  if (node?.text === argc) return (count) => count !== 0;
  const operator = node?.childForFieldName('operator')?.text ?? '';
  if (operator === '!') {
    const inner = testOf(node?.childForFieldName('argument'), argc);
    return (count) => (inner(count) === undefined ? undefined : !inner(count));
  }
  const sides = [node?.childForFieldName('left'), node?.childForFieldName('right')];
  if (operator === '&&' || operator === '||') {
    const decisive = operator === '||';
    const tests = sides.map((side) => testOf(side, argc));
    return (count) => {
      const values = tests.map((test) => test(count));
      return values.includes(decisive) ? decisive : values.includes(undefined) ? undefined : !decisive;
    };
  }
  const [left = '', right = ''] = sides.map((side) => side?.text ?? '');
  const compare = COMPARISONS[operator];
  if (compare && left === argc && /^\d+$/.test(right)) return (count) => compare(count, Number(right));
  if (compare && right === argc && /^\d+$/.test(left)) return (count) => compare(Number(left), count);
  return () => undefined;
}

/** Undefined if the steps run to their end. Returning NULL turns a count down only if nothing was done first. */
function run(steps: Step[], count: number, state: { worked: boolean }): 'rejects' | 'accepts' | undefined {
  for (const step of steps) {
    if (step.kind === 'if') {
      const holds = step.test(count);
      if (holds === undefined) {
        state.worked = true;
        const branches = [step.consequence, step.alternative];
        if (branches.some((branch) => run(branch, count, state) === 'accepts')) return 'accepts';
        continue;
      }
      const verdict = run(holds ? step.consequence : step.alternative, count, state);
      if (verdict) return verdict;
    } else if (step.kind === 'work') state.worked = true;
    else return step.kind === 'fail' || (step.kind === 'return-null' && !state.worked) ? 'rejects' : 'accepts';
  }
  return undefined;
}
