import {
  Carbon,
  CarbonImmutable,
  InvalidArgumentError,
  InvalidDateError,
  InvalidFormatError,
  UnknownUnitError,
} from '../../../lib';
import { call, forEachClass, show } from './support';

forEachClass(({ Class, at, sample }) => {
  describe('strict mode', () => {
    it('is on until it is turned off', () => {
      expect(Class.isStrictModeEnabled()).toBe(true);
      Class.useStrictMode(false);
      expect(Class.isStrictModeEnabled()).toBe(false);
    });

    it('when off, makes creators give false, except createStrict and parse', () => {
      Class.useStrictMode(false);
      expect([
        Class.create(2020, -1),
        Class.createSafe(2023, 2, 29),
        Class.createFromFormat('Y', 'x'),
      ]).toEqual([false, false, false]);
      expect(() => Class.createStrict(2020, -1)).toThrow(InvalidDateError);
      expect(() => Class.parse('soon')).toThrow(InvalidFormatError);
    });

    it('when off, ignores unknown names but not bad values', () => {
      Class.useStrictMode(false);
      expect(sample().get('eon')).toBe(undefined);
      expect(sample().isSameUnit('eon' as any)).toBe(false);
      expect(
        show(
          sample()
            .set('eon', 1)
            .addUnit('eon' as any),
        ),
      ).toBe(show(sample()));
      expect(() => sample().addDays(NaN)).toThrow(InvalidArgumentError);
      expect(() => sample().sub('1 day', 1)).toThrow(UnknownUnitError);
      expect(() => sample().add(2, 'P1D' as any)).toThrow(UnknownUnitError);
    });

    it('gives way to the setting of a date', () => {
      expect(sample().settings({ strictMode: false }).get('eon')).toBe(undefined);
      Class.useStrictMode(false);
      expect(() => sample().settings({ strictMode: true }).get('eon')).toThrow(UnknownUnitError);
    });
  });

  describe.each([
    ['Months', 'monthOverflow', '2023-01-31', '03-03'],
    ['Years', 'yearOverflow', '2024-02-29', '03-01'],
  ])('the overflow of %s', (unit, setting, start, overflowed) => {
    const added = (date = at(start)) => call(date, `add${unit}`).format('m-d');

    it('is switched off and reset for all dates', () => {
      call(Class, `use${unit}Overflow`, false);
      expect([call(Class, `shouldOverflow${unit}`), added()]).toEqual([false, '02-28']);
      call(Class, `reset${unit}Overflow`);
      expect([call(Class, `shouldOverflow${unit}`), added()]).toEqual([true, overflowed]);
    });

    it('is switched on by a call without a value', () => {
      call(Class, `use${unit}Overflow`, false);
      call(Class, `use${unit}Overflow`);
      expect(added()).toBe(overflowed);
    });

    it('gives way to the setting of a date', () => {
      call(Class, `use${unit}Overflow`, false);
      expect(added(at(start).settings({ [setting]: true }))).toBe(overflowed);
    });
  });

  it('applies the weekend to checks, arithmetic and differences', () => {
    expect(Class.getWeekendDays()).toEqual([6, 0]);
    Class.setWeekendDays(['Friday', Class.SATURDAY, 6]);
    expect(Class.getWeekendDays()).toEqual([5, 6]);
    expect([at('friday').isWeekend(), at('sunday').isWeekend()]).toEqual([true, false]);
    expect([
      sample().addWeekday().dayName,
      sample().nextWeekday().dayName,
      sample().nextWeekendDay().dayName,
    ]).toEqual(['Sunday', 'Sunday', 'Friday']);
    expect(at('2021-08-19').diffInWeekendDays('2021-08-21')).toBe(1);
    expect(
      at('friday')
        .settings({ weekendDays: [0] })
        .isWeekend(),
    ).toBe(false);
  });

  it('hands out copies of its lists', () => {
    Class.getWeekendDays().push(1);
    Class.getDays().reverse();
    expect(Class.getWeekendDays()).toEqual([6, 0]);
    expect(Class.getDays()).toEqual([
      'Sunday',
      'Monday',
      'Tuesday',
      'Wednesday',
      'Thursday',
      'Friday',
      'Saturday',
    ]);
  });

  it('moves the first and the last day of the week, together or apart', () => {
    const week = () => [sample().startOfWeek().dayName, sample().endOfWeek().dayName];
    expect(week()).toEqual(['Monday', 'Sunday']);
    Class.setWeekStartsAt(Class.FRIDAY);
    expect(week()).toEqual(['Friday', 'Thursday']);
    Class.setWeekEndsAt('Tuesday');
    expect(week()).toEqual(['Friday', 'Tuesday']);
    expect([Class.getWeekStartsAt(), Class.getWeekEndsAt()]).toEqual([5, 2]);
  });

  it('takes the week from the global locale, or from the one asked for', () => {
    expect([Class.getWeekStartsAt('ar_EG'), Class.getWeekEndsAt('ar_EG')]).toEqual([6, 5]);
    Class.setLocale('en_US');
    expect(sample().startOfWeek().dayName).toBe('Sunday');
  });

  it('moves midday', () => {
    Class.setMidDayAt(13);
    expect([
      Class.getMidDayAt(),
      sample().midDay().hour,
      at('13:00').isMidday(),
      at('12:00').isMidday(),
    ]).toEqual([13, 13, true, false]);
  });

  it('turns the flags of differences for humans on and off', () => {
    Class.enableHumanDiffOption(Class.ONE_DAY_WORDS);
    expect(Class.getHumanDiffOptions()).toBe(Class.NO_ZERO_DIFF | Class.ONE_DAY_WORDS);
    Class.disableHumanDiffOption(Class.NO_ZERO_DIFF);
    expect([Class.now().subDay().fromNow(), Class.now().fromNow()]).toEqual(['yesterday', '0 seconds ago']);
  });

  it.each<[string, unknown]>([
    ['setWeekendDays', [0, 1, 2, 3, 4, 5, 6]],
    ['setWeekendDays', 6],
    ['setWeekStartsAt', 'someday'],
    ['setMidDayAt', 24],
    ['setToStringFormat', 5],
    ['serializeUsing', {}],
    ['setHumanDiffOptions', 'all'],
    ['enableHumanDiffOption', 'all'],
    ['useStrictMode', 'no'],
    ['useMonthsOverflow', 'no'],
    ['useYearsOverflow', 'no'],
  ])('refuses %s(%j)', (name, value) => {
    expect(() => call(Class, name, value)).toThrow(InvalidArgumentError);
  });
});

it('shares the switches between the two classes', () => {
  CarbonImmutable.setMidDayAt(11);
  expect(Carbon.now().midDay().hour).toBe(11);
});
