// How a member of PHP is written here: the tables "Syntax" and "Names that mean something else" of
// docs/porting-from-php.md.
import { isOnClass } from './syntax.mjs';

const method = (name) => ({ js: (target, args) => `${target}.${name}(${args.join(', ')})` });
const reader = (text) => ({ js: (target) => `${target}.${text}` });
const setByName = (name) => ({ js: (target, args) => `${target}.set('${name}', ${args.join(', ')})` });
const cast = { js: (target) => `String(${target})` };
const noArguments = (spelling) => ({ ...spelling, maxArguments: 0 });
const nativeDate = (name) => ({
  js: (target) => `Math.floor(${target}.${name}().getTime() / 1000)`,
  php: (target) => `${target}->${name}()->getTimestamp()`,
});

const SETTERS_OF_DATE = {
  setMonth: 'setMonths',
  setHours: 'setHour',
  setMinutes: 'setMinute',
  setSeconds: 'setSecond',
  setMilliseconds: 'setMillisecond',
};
const FIELD = /^(year|month|day|hour|minute|second|milli|millisecond|micro|microsecond)s?$/;

const SPELLINGS = {
  date: {
    ...Object.fromEntries(Object.entries(SETTERS_OF_DATE).map(([php, js]) => [`method ${php}`, method(js)])),
    'method __toString': cast,
    'method timezone': method('tz'),
    'method toString': reader(String.raw`format('D M d Y H:i:s \\G\\M\\TO')`),
    'method valueOf': method('getTimestampMs'),
    'method toDate': nativeDate('toDate'),
    'method toDateTime': nativeDate('toDateTime'),
    'method toISOString': noArguments(method('jsonSerialize')),
    'method toJSON': method('jsonSerialize'),
    'method meridiem': {
      js: (target, [isLower]) => `${target}.${isLower === 'true' ? 'meridiem' : 'upperMeridiem'}`,
    },
    'method tz': {},
    'get tz': reader('timezone'),
    'get utc': reader('isUtc()'),
    'set tz': {},
  },
  interval: { 'method __toString': cast },
  period: {
    'method __toString': cast,
    'method getIterator': {
      js: (target) => `[...${target}]`,
      php: (target) => `iterator_to_array(${target}, false)`,
    },
    'method map': {
      js: (target, [callback]) => `[...${target}.map(${callback})]`,
      php: (target, [callback]) => `iterator_to_array(${target}->map(${callback}), false)`,
    },
    'get start': reader('getStartDate()'),
    'get end': reader('getEndDate()'),
    'get interval': reader('getDateInterval()'),
    'get recurrences': reader('getRecurrences()'),
    ...Object.fromEntries(
      ['monthly', 'quarterly', 'yearly'].map((name) => [`static ${name}`, namedArguments(name)]),
    ),
  },
  zone: { 'method __toString': cast },
};

function namedArguments(name) {
  const keys = ['start', 'end', 'recurrences', 'anchorDay', 'mode', 'options'];
  return {
    js: (target, args) => `${target}.${name}({${args.map((arg, at) => `${keys[at]}: ${arg}`).join(', ')}})`,
  };
}

/** `date`, `interval`, `period`, `zone` or `factory`. */
export function familyOf(owner) {
  return /Interval|Period|Zone|Factory/.exec(owner)?.[0].toLowerCase() ?? 'date';
}

function shapeOf(holder, name) {
  for (let level = holder; level; level = Object.getPrototypeOf(level)) {
    const descriptor = Object.getOwnPropertyDescriptor(level, name);
    if (descriptor) return typeof descriptor.value === 'function' ? 'method' : 'property';
  }
  return undefined;
}

/** `->hour(9)` and `->hours(9)`, where the name is a property here. */
function fluentSetter(prototype, family, name) {
  const setter = `set${name[0].toUpperCase()}${name.slice(1)}`;
  const own = (family === 'date' && SETTERS_OF_DATE[setter]) || setter;
  const write = shapeOf(prototype, own) ? method(own) : setByName(name);
  if (family !== 'date' || FIELD.test(name)) return { ...write, minArguments: 1 };
  return {
    js: (target, args) => (args.length === 0 || args[0] === 'null' ? reader(name) : write).js(target, args),
  };
}

/** The printers of a member, `{}` if it is written as in PHP, or undefined if it is missing here. */
export function spellingOf(api, { owner, kind, name }) {
  const family = familyOf(owner);
  const special = SPELLINGS[family]?.[`${kind} ${name}`];
  if (special || kind === 'new') return special ?? {};
  const holder = isOnClass(kind) ? api[owner] : api[owner].prototype;
  const shape = shapeOf(holder, name);
  if (kind === 'method' && (shape === 'property' || (family === 'date' && FIELD.test(name)))) {
    return fluentSetter(holder, family, name);
  }
  if (shape === 'method' && kind === 'get') return method(name);
  if (shape === 'method' && kind === 'set')
    return { js: (target, args) => `void ${setByName(name).js(target, args)}` };
  return shape && {};
}
