// The masks of WML's `format` and of `-wap-input-format`, such as `NNN\-*N`.

const CHARACTERS: Record<string, RegExp> = {
  A: /[^\p{Ll}\p{N}]/u,
  a: /[^\p{Lu}\p{N}]/u,
  N: /\d/,
  n: /\P{L}/u,
  X: /\P{Ll}/u,
  x: /\P{Lu}/u,
  M: /./su,
  m: /./su,
};
/** Places for one character each, and then perhaps one code with a count or a star. */
const MASK = /^((?:[AaNnXxMm]|\\.)*)(?:(\*|[1-9]\d{0,3})([AaNnXxMm]))?$/su;
const LONGEST_MASK = 255;

/** The standard has a browser ignore a mask that is not valid. */
export function isInputFormat(format: string): boolean {
  return format !== '' && format.length <= LONGEST_MASK && MASK.test(format);
}

function parse(format: string) {
  const [, fixed = '', count = '0', code = 'M'] = MASK.exec(format) ?? [];
  const places: string[] = fixed.match(/\\.|./gsu) ?? [];
  return { places, code, length: count === '*' ? Infinity : places.length + Number(count) };
}

/** Leaves out the characters that do not fit, and puts in the mask's literal ones. */
export function typeInFormat(format: string, before: string, typed: string): string {
  const { places, code, length } = parse(format);
  const value = [...before];

  for (const character of typed) {
    const literals: string[] = [];
    const next = () => places[value.length + literals.length] ?? code;
    while (next().startsWith('\\') && next() !== `\\${character}`) {
      literals.push(next().slice(1));
    }
    const fits = CHARACTERS[next()]?.test(character) ?? true;
    if (fits && value.length + literals.length < length) {
      value.push(...literals, character);
    }
  }

  const rest = places.slice(value.length);
  const isAtEnd = value.length > 0 && rest.every((place) => place.startsWith('\\'));
  return [...value, ...(isAtEnd ? rest.map((place) => place.slice(1)) : [])].join('');
}

/** A field may be left empty, but not half filled. */
export function fillsFormat(format: string, value: string): boolean {
  return value === '' || [...value].length >= parse(format).places.length;
}
