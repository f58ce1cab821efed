import { Carbon, InvalidArgumentError, InvalidFormatError } from '../../../lib';
import { forEachClass, show } from './support';

const REAL = '2030-01-01 00:00:00';

beforeEach(() => {
  jest.useFakeTimers({ now: Date.UTC(2030, 0, 1) });
  Carbon.setTestNow();
});

afterEach(() => jest.useRealTimers());

forEachClass(({ Class, at, sample }) => {
  const now = () => show(Class.now());

  describe('setTestNow', () => {
    it('freezes every reading of now, but not that of Date', () => {
      Class.setTestNow('2003-08-14 12:00');
      jest.advanceTimersByTime(1000);
      expect([now(), show(Class.getTestNow()), Class.hasTestNow()]).toEqual([
        '2003-08-14 12:00:00',
        '2003-08-14 12:00:00',
        true,
      ]);
      expect(show(at('next wednesday'))).toBe('2003-08-20 00:00:00');
      expect(show(Class.createFromFormat('H:i', '08:30'))).toBe('2003-08-14 08:30:00');
      expect(at('2003-07-14').diffForHumans()).toBe('1 month ago');
      expect(Date.now()).toBe(Date.UTC(2030, 0, 1, 0, 0, 1));
    });

    it.each([undefined, null, false] as const)('goes back to the real clock with %p', (value) => {
      Class.setTestNow('2003-08-14');
      Class.setTestNow(value);
      expect([now(), Class.getTestNow(), Class.hasTestNow()]).toEqual([REAL, null, false]);
    });

    it('keeps the instant of the date, and not the object or its zone', () => {
      const date = sample();
      Class.setTestNow(date);
      date.addYear();
      Class.now().addYear();
      expect(now()).toBe('2021-08-19 12:37:52.654321');
    });

    it('asks a function each time, which sees the real clock', () => {
      Class.setTestNow((real) => real.addYears(Class.now().year - 2029));
      jest.advanceTimersByTime(1000);
      expect(now()).toBe('2031-01-01 00:00:01');
    });

    it('keeps the clock as it was when the date is bad', () => {
      Class.setTestNow('2003-08-14');
      expect(() => Class.setTestNow('soon')).toThrow(InvalidFormatError);
      expect(now()).toBe('2003-08-14 00:00:00');
    });
  });

  describe('setTestNowAndTimezone', () => {
    it('makes the zone of the date, or the given one, the default until it is undone', () => {
      Class.setTestNowAndTimezone(sample());
      expect(now()).toBe('2021-08-19 14:37:52.654321 CEST');
      Class.setTestNowAndTimezone('2003-08-14 12:00', 'Asia/Tokyo');
      expect(now()).toBe('2003-08-14 12:00:00 JST');
      Class.setTestNowAndTimezone();
      expect(now()).toBe(REAL);
    });
  });

  describe.each([
    ['withTestNow', (date: string, run: () => unknown) => Class.withTestNow(date, run)],
    ['travelTo', (date: string, run: () => unknown) => Class.travelTo(date, null, run)],
  ])('%s with a callback', (_, during) => {
    it('returns its value, and nests', () => {
      const seen = during('2001-01-01', () => [now(), during('+1 year', now), now()]);
      expect(seen).toEqual(['2001-01-01 00:00:00', '2002-01-01 00:00:00', '2001-01-01 00:00:00']);
      expect(now()).toBe(REAL);
    });

    it('restores the clock after a throw or a rejection', async () => {
      expect(() => during('2001-01-01', () => at('soon'))).toThrow(InvalidFormatError);
      await expect(during('2001-01-01', async () => at('soon'))).rejects.toThrow(InvalidFormatError);
      expect(now()).toBe(REAL);
    });

    it('lasts until its promise settles', async () => {
      expect(await during('2001-01-01', () => Promise.resolve().then(now))).toBe('2001-01-01 00:00:00');
      expect(now()).toBe(REAL);
    });

    it('restores the clock when two callbacks end out of order', async () => {
      const wait = (ms: number) => () => new Promise((done) => setTimeout(done, ms));
      const both = [during('2001-01-01', wait(10)), during('2002-01-01', wait(20))];
      await jest.advanceTimersByTimeAsync(10);
      expect(Class.now().year).toBe(2002);
      await jest.advanceTimersByTimeAsync(10);
      await Promise.all(both);
      expect(Class.hasTestNow()).toBe(false);
    });

    it('undoes what the callback itself did to the clock', () => {
      during('2001-01-01', () => Class.setTestNow('1999-01-01'));
      expect(now()).toBe(REAL);
    });

    it('refuses a callback that is not a function', () => {
      expect(() => during('2001-01-01', 5 as any)).toThrow(InvalidArgumentError);
      expect(now()).toBe(REAL);
    });
  });

  describe('travel', () => {
    it('keeps ticking until travelBack', () => {
      Class.travelTo('2003-08-14 12:00');
      jest.advanceTimersByTime(2000);
      Class.travel({ minutes: 5 });
      jest.advanceTimersByTime(1000);
      expect(now()).toBe('2003-08-14 12:05:03');
      Class.travelBack();
      expect(now()).toBe('2030-01-01 00:00:03');
    });

    it('stands still with freeze', () => {
      const seen = Class.travel('1 day', { freeze: true }, () => {
        jest.advanceTimersByTime(1000);
        return now();
      });
      expect([seen, now()]).toEqual(['2030-01-02 00:00:00', '2030-01-01 00:00:01']);
    });
  });

  describe('sleep', () => {
    it('moves a test clock on at once', async () => {
      Class.setTestNow('2003-08-14 12:00');
      await Class.sleep(90.5);
      expect(now()).toBe('2003-08-14 12:01:30.500000');
    });

    it('waits on the real clock', async () => {
      const woken = jest.fn();
      void Class.sleep(2).then(woken);
      await jest.advanceTimersByTimeAsync(1999);
      expect(woken).not.toHaveBeenCalled();
      await jest.advanceTimersByTimeAsync(1);
      expect(woken).toHaveBeenCalled();
    });
  });
});

describe('the test clock', () => {
  it('stays real after travelBack() during an async callback', async () => {
    await Carbon.withTestNow('2003-08-14', async () => {
      await null;
      Carbon.travelBack();
    });
    expect(Carbon.hasTestNow()).toBe(false);
  });

  it('is left alone by a function that throws in setTestNowAndTimezone', () => {
    Carbon.setTestNow('2024-05-15');
    const broken = () => {
      throw new Error('no time');
    };
    expect(() => Carbon.setTestNowAndTimezone(broken)).toThrow('no time');
    expect(Carbon.now().toDateString()).toBe('2024-05-15');
  });
});
