/**
 * Remembers what `make` returns for the most recent `limit` keys. The keys come from users, so the
 * cache must not grow without bound. Nothing is kept for a key that throws or gives `undefined`.
 */
export function memoize<Key, Value>(make: (key: Key) => Value, limit = 500): (key: Key) => Value {
  const values = new Map<Key, Value>();
  return (key) => {
    let value = values.get(key);
    if (value === undefined) {
      value = make(key);
      if (value === undefined) return value;
      if (values.size >= limit) values.delete(values.keys().next().value as Key);
      values.set(key, value);
    }
    return value;
  };
}
