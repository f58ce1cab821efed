import type { TakesNumberSecond } from '../../../support/bind-statics';

/** Whether a static of intervals takes one value, and then something that the index of `Array.from` would spoil. */
export const takesIntervalIndex: TakesNumberSecond = (name) =>
  /^(?:make|instance|parseFromLocale|diff|getDateIntervalSpec)$/.test(name) && 'orMeant';
