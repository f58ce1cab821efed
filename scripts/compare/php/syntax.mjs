// A call is one structure, printed as PHP and as JavaScript.
//
//   call  { now, zone, switches, head, steps }: the last step is compared, the others make its receiver
//   step  { kind, name, args, spelling?, keepsReceiver? }: kind is new, static, constant, method, get or set
//   term  a JSON value, a Code or a Chain

export const DEFAULTS = { now: '2024-05-15T13:45:30.250000Z', zone: 'UTC' };

/** A term that is written out for each language. */
export class Code {
  constructor(type, js, php) {
    Object.assign(this, { type, js, php });
  }
}

/** A term that is made by calls on a class. */
export class Chain {
  constructor(type, head, steps) {
    Object.assign(this, { type, head, steps });
  }
}

export const step = (kind, name, ...args) => ({ kind, name, args });
export const constant = (owner, name) => new Code(owner, `${owner}.${name}`, `${owner}::${name}`);

export function print(term, language) {
  if (term instanceof Code) return term[language];
  if (term instanceof Chain) return printChain(term, language);
  if (typeof term === 'string') return `'${term.replace(/['\\]/g, '\\$&')}'`;
  if (Array.isArray(term)) return `[${term.map((item) => print(item, language)).join(', ')}]`;
  if (typeof term !== 'object' || term === null) return String(term);
  const pairs = Object.entries(term).map(([key, item]) => {
    const name = language === 'js' && /^\w+$/.test(key) ? key : `'${key}'`;
    return `${name}${language === 'js' ? ':' : ' =>'} ${print(item, language)}`;
  });
  return language === 'js' ? `{${pairs.join(', ')}}` : `[${pairs.join(', ')}]`;
}

function printStep(target, { kind, name, args, spelling }, language) {
  const printed = args.map((arg) => print(arg, language));
  if (spelling?.[language]) return spelling[language](target, printed);
  const list = printed.join(', ');
  if (kind === 'new') return language === 'js' ? `new ${target}(${list})` : `(new ${target}(${list}))`;
  const member = `${target}${language === 'js' ? '.' : isOnClass(kind) ? '::' : '->'}${name}`;
  if (kind === 'set')
    return language === 'js' ? `void (${member} = ${list})` : `[${member} = ${list}, null][1]`;
  return kind === 'get' || kind === 'constant' ? member : `${member}(${list})`;
}

export const isOnClass = (kind) => kind === 'new' || kind === 'static' || kind === 'constant';

/** Evaluates to what `body` makes of the receiver, which it names `r`. */
function withReceiver(target, language, body) {
  return language === 'js' ? `((r) => ${body('r')})(${target})` : `(fn ($r) => ${body('$r')})(${target})`;
}

export function printChain({ head, steps }, language) {
  return steps.reduce((target, next) => {
    if (!next.keepsReceiver) return printStep(target, next, language);
    return withReceiver(target, language, (r) => `[${printStep(r, next, language)}, ${r}][1]`);
  }, head);
}

/** What evaluate.php and evaluate.mjs read. */
export function requestOf(
  { now = DEFAULTS.now, zone = DEFAULTS.zone, switches = [], head, steps },
  language,
) {
  const hasReceiver = steps.length > 1;
  const statements = (part) => switches.map((item) => print(item[part], language)).join('; ');
  return {
    now,
    zone,
    setUp: statements('on'),
    receiver: hasReceiver ? printChain({ head, steps: steps.slice(0, -1) }, language) : 'null',
    call: printStep(hasReceiver ? { js: 'r', php: '$r' }[language] : head, steps.at(-1), language),
    tearDown: statements('off'),
  };
}

/** The call with its surroundings, for people. */
export function describe(call, language = 'js') {
  const { now, zone, setUp } = requestOf(call, language);
  const notes = [now !== DEFAULTS.now && `now ${now}`, zone !== DEFAULTS.zone && `zone ${zone}`].filter(
    Boolean,
  );
  return `${setUp && `${setUp}; `}${printChain(call, language)}${notes.length > 0 ? `  [${notes.join(', ')}]` : ''}`;
}
