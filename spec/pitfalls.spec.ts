// Faults and surprises that users of other date libraries report, each with the right answer.
import { execFileSync } from 'node:child_process';
import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { Carbon, CarbonImmutable, CarbonPeriod, InvalidArgumentError, OverflowMode } from '../lib';

/** The value of an expression in a process of its own, since a test cannot change its host's zone. */
function onHost(zone: string, expression: string) {
  const contents = `import { Carbon } from '../lib'; console.log(JSON.stringify(${expression}));`;
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: __dirname },
    bundle: true,
    write: false,
  });
  const options = { input: outputFiles[0].text, env: { ...process.env, TZ: zone } };
  return JSON.parse(execFileSync(process.execPath, options).toString());
}

const days = (period: Iterable<Carbon>) => [...period].map((date) => date.toDateString());

const CLASSES = Object.entries({ Carbon, CarbonImmutable }) as [string, typeof Carbon][];

describe("the host's clock changes", () => {
  it('do not leak into a date in another zone', () => {
    const times = `[
      new Date('2025-03-09T07:00Z').getHours(),
      Carbon.parse('2025-03-09T02:30Z').utc().format('H:i'),
      Carbon.parse('2025-03-09T01:30Z').tz('Europe/Paris').format('H:i P'),
      Carbon.parse('2025-03-08 02:30', 'Asia/Tokyo').addDay().format('d H:i P'),
    ]`;
    expect(onHost('America/New_York', times)).toEqual([3, '02:30', '02:30 +01:00', '09 02:30 +09:00']);
  });
});

describe.each(CLASSES)('%s', (_, Class) => {
  describe('in a zone', () => {
    it('reads the offset at an instant, not at the wall time with the same digits', () => {
      expect(Class.parse('2025-03-09T05:00Z').tz('America/New_York').format('P')).toBe('-05:00');
    });

    it('steps back across a gap by elapsed time', () => {
      let date = Class.parse('2025-03-09 03:30', 'America/New_York');
      const times = [1, 2, 3].map(() => (date = date.subHour()).format('H:i'));
      expect(times).toEqual(['01:30', '00:30', '23:30']);
    });

    it('steps forward through a repeated hour without sticking', () => {
      let date = Class.parse('2025-11-02 00:30', 'America/New_York');
      const times = [1, 2, 3].map(() => (date = date.addHour()).format('H:i T'));
      expect(times).toEqual(['01:30 EDT', '01:30 EST', '02:30 EST']);
    });

    it('keeps the time of day when a day is 23 hours long', () => {
      const start = Class.parse('2025-03-29 12:00', 'Europe/Paris');
      const next = start.copy().addDay();
      expect(next.format('H:iP')).toBe('12:00+02:00');
      expect(start.diffInHours(next)).toBe(23);
    });

    it('keeps the sign and the seconds of an offset of less than an hour', () => {
      const date = Class.parse('1971-06-01 12:00', 'Africa/Monrovia');
      expect(date.offset).toBe(-2670);
      expect(date.toISOString()).toBe('1971-06-01T12:44:30.000Z');
    });

    it('prints the abbreviation that Intl lacks', () => {
      expect(Class.now('Asia/Tokyo').format('T')).toBe('JST');
    });
  });

  describe('reading text', () => {
    it('takes a bare date as midnight in the zone', () => {
      expect(Class.parse('2025-01-15', 'Asia/Tokyo').format('c')).toBe('2025-01-15T00:00:00+09:00');
    });

    it('takes the narrow space that toLocaleString writes', () => {
      expect(Class.parse('9:30\u202fPM').format('H:i')).toBe('21:30');
    });

    it('fills a missing day from today as PHP does, unless the format starts with "!"', () => {
      Carbon.setTestNow('2025-03-31 12:00');
      expect(Class.createFromFormat('Y-m', '2025-04').toDateString()).toBe('2025-05-01');
      expect(Class.createFromFormat('!Y-m', '2025-04').toDateString()).toBe('2025-04-01');
    });

    it("keeps the microseconds of PostgreSQL's output", () => {
      const date = Class.parse('2025-01-15 10:00:00.000250+00');
      expect(date.format('Y-m-d H:i:s.u')).toBe('2025-01-15 10:00:00.000250');
      expect(Class.parse('2025-01-15 10:00:00.00025+00').eq(date)).toBe(true);
    });

    it.each(['de-LU', 'de_LU', 'DE'])('speaks German for the locale %s', (locale) => {
      expect(Class.parse('2025-03-05').locale(locale).isoFormat('dddd D MMMM')).toBe('Mittwoch 5 März');
    });
  });

  describe('in arithmetic', () => {
    it('never rounds the end of a day into the next', () => {
      expect(Class.parse('1970-01-01').endOfDay().getTime()).toBe(86_399_999);
      expect(Class.parse('1969-12-31').endOfDay().getTime()).toBe(-1);
    });

    it('overflows a short month unless told not to', () => {
      expect(Class.parse('2025-05-31').addMonth().toDateString()).toBe('2025-07-01');
      expect(Class.parse('2025-05-31').addMonthNoOverflow().toDateString()).toBe('2025-06-30');
    });

    it('counts the real days of a difference', () => {
      expect(Class.parse('2025-03-01').diff('2025-04-01').totalDays).toBe(31);
    });

    it('adds a number that comes as text', () => {
      expect(Class.parse('2025-01-15').addDays('2').toDateString()).toBe('2025-01-17');
    });

    it.each(['two', NaN, Infinity])('refuses the amount %p and changes nothing', (amount) => {
      const date = Class.parse('2025-01-15');
      expect(() => date.addDays(amount as number)).toThrow(InvalidArgumentError);
      expect(date.toISOString()).toBe('2025-01-15T00:00:00.000Z');
    });
  });

  describe('among other code', () => {
    // The ecosystem project checks lodash's cloneDeep.
    it('keeps its instant, and loses its zone, through structuredClone', () => {
      const clone = structuredClone(Class.parse('2025-01-15 09:00', 'Asia/Tokyo'));
      expect(Class.instance(clone).format('c')).toBe('2025-01-15T00:00:00+00:00');
    });

    it('takes a Date of another realm wherever it takes a date', () => {
      const foreign = runInNewContext("new Date('2025-01-15T00:00Z')");
      expect(foreign).not.toBeInstanceOf(Date);
      const made = [new Class(foreign), Class.parse(foreign), Class.instance(foreign), Class.make(foreign)];
      expect(days(made as Carbon[])).toEqual(Array(4).fill('2025-01-15'));
      const date = Class.parse('2025-01-13');
      expect([date.lt(foreign), date.diffInDays(foreign), date.diff(foreign).totalDays]).toEqual([
        true,
        2,
        2,
      ]);
      expect(date.diffForHumans(foreign)).toBe('2 days before');
      expect(days(CarbonPeriod.create(date, foreign))).toEqual(['2025-01-13', '2025-01-14', '2025-01-15']);
      Carbon.setTestNow(foreign);
      expect(Class.now().toDateString()).toBe('2025-01-15');
    });
  });
});

describe('calendar periods', () => {
  it('go from month to month without drift', () => {
    const period = CarbonPeriod.monthly({ start: '2025-01-31', recurrences: 3 });
    expect(days(period)).toEqual(['2025-01-31', '2025-02-28', '2025-03-31']);
  });

  it.each([
    [OverflowMode.AnchorDay, ['2025-02-28', '2026-02-28', '2027-02-28', '2028-02-29']],
    [OverflowMode.NoOverflow, ['2025-02-28', '2026-02-28', '2027-02-28', '2028-02-28']],
    [OverflowMode.Overflow, ['2025-03-01', '2026-03-01', '2027-03-01', '2028-03-01']],
  ])('step by years in the mode %s', (mode, later) => {
    const period = CarbonPeriod.yearly({ start: '2024-02-29', recurrences: 5, mode });
    expect(days(period)).toEqual(['2024-02-29', ...later]);
  });
});

describe('fake timers', () => {
  afterEach(() => jest.useRealTimers());

  it.each(['before', 'after'])(
    'set the clock when installed %s the import, and the methods survive',
    (when) => {
      jest.isolateModules(() => {
        if (when === 'after') require('../lib');
        jest.useFakeTimers({ now: Date.UTC(2030, 0, 15) });
        const fresh = require('../lib');
        expect(fresh.Carbon.now('Asia/Tokyo').addDay().format('Y-m-d H:i')).toBe('2030-01-16 09:00');
      });
    },
  );
});
