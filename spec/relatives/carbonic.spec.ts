import { CarbonImmutable, CarbonInterval } from '../../lib';

describe("Carbonic's dates with a time", () => {
  const date = CarbonImmutable.create(2024, 1, 15, 14, 30, 45, 'UTC');

  it('move by named amounts', () => {
    expect(date.add({ hours: 2 }).format('Y-m-d H:i:s')).toBe('2024-01-15 16:30:45');
    expect(date.set({ year: 2030, minute: 0 }).toDateTimeString()).toBe('2030-01-15 14:00:45');
  });

  it('are formatted in any language', () => {
    expect([
      date.format('l, F j, Y'),
      date.locale('es').translatedFormat('l, F j, Y'),
      date.format('H:i A (T)'),
    ]).toEqual(['Monday, January 15, 2024', 'lunes, enero 15, 2024', '14:30 PM (UTC)']);
  });
});

describe("Carbonic's durations", () => {
  it('are read from ISO 8601', () => {
    const words = ['P1Y2M3DT4H5M6S', 'PT2H30M', 'P2W'].map((text) => new CarbonInterval(text).forHumans());
    expect(words).toEqual([
      '1 year 2 months 3 days 4 hours 5 minutes 6 seconds',
      '2 hours 30 minutes',
      '2 weeks',
    ]);
    expect(new CarbonInterval('-P1DT2H').totalHours).toBe(-26);
  });

  it('are told in a number of parts', () => {
    expect(
      new CarbonInterval({ years: 1, months: 6, days: 15 }).forHumans({ parts: 3, skip: ['week'] }),
    ).toBe('1 year 6 months 15 days');
    expect(new CarbonInterval({ minutes: 90 }).cascade().forHumans({ parts: 1 })).toBe('1 hour');
    expect(new CarbonInterval({ seconds: 45 }).locale('pl').forHumans()).toBe('45 sekund');
  });
});
