import { addTopics, type Topic } from '../../support/topics';

/**
 * Adds topics to the class beneath the lite `Carbon`, which all lite classes share. A piece reaches it through
 * the entry's own export, so that the entry loads no further file.
 */
export const addPiece = (Carbon: Topic, topics: readonly Topic[]): void =>
  addTopics(Object.getPrototypeOf(Carbon), topics);
