// Runs a chain such as `Carbon.now().addDays(3).format('l')` without `eval`: it knows names,
// calls and literals, and reaches nothing but the names that it is given.
const TOKEN = /\s*(?:('(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*")|(-?\d+(?:\.\d+)?)|([\w$]+|\S))/gy;
const KEYWORDS = new Map(Object.entries({ true: true, false: false, null: null }));

/** Members that every object or function has lead out of the package. */
const isForbidden = (name) => name !== 'toString' && (name === 'prototype' || name in Function.prototype);

export function runChain(source, names) {
  const tokens = [...source.trim().replace(/;$/, '').matchAll(TOKEN)];
  const peek = () => tokens[0]?.[3];
  const take = (text) => peek() === text && tokens.shift();

  function next(wanted) {
    if (!tokens.length) throw new SyntaxError(`Expected ${wanted} at the end.`);
    return tokens.shift();
  }

  function list(closer, read) {
    const items = [];
    while (!take(closer)) {
      items.push(read());
      if (!take(',') && peek() !== closer) throw new SyntaxError(`Expected "," or "${closer}".`);
    }
    return items;
  }

  function property() {
    const key = next('a name')[0]
      .trim()
      .replace(/^['"]|['"]$/g, '');
    if (!take(':')) throw new SyntaxError(`Expected ":" after ${key}.`);
    return [key, chain()];
  }

  function first() {
    const [, string, number, word] = next('a value');
    if (string) return string.slice(1, -1).replace(/\\(.)/g, '$1');
    if (number) return Number(number);
    if (word === '[') return list(']', chain);
    if (word === '{') return Object.fromEntries(list('}', property));
    if (KEYWORDS.has(word)) return KEYWORDS.get(word);
    const isNew = word === 'new';
    const name = isNew ? next('a class')[3] : word;
    if (!Object.hasOwn(names, name)) throw new SyntaxError(`Unknown name ${name}.`);
    if (!take('(')) return names[name];
    return isNew ? new names[name](...list(')', chain)) : names[name](...list(')', chain));
  }

  function chain() {
    let value = first();
    while (take('.')) {
      const name = next('a member')[0].trim();
      if (isForbidden(name) || !(name in Object(value))) throw new SyntaxError(`Unknown member ${name}.`);
      if (!take('(')) value = value[name];
      else if (typeof value[name] === 'function') value = value[name](...list(')', chain));
      else throw new SyntaxError(`${name} is a property. Write it without parentheses.`);
    }
    return value;
  }

  const value = chain();
  if (tokens.length) throw new SyntaxError(`Unexpected ${tokens[0][0].trim()}.`);
  return value;
}
