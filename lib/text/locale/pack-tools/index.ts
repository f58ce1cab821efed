export * from './date-words';
export * from './define-pack';
export * from './duration-words';
export * from './inflection';
export * from './pack-registry';
export * from './plural-rules';
export * from './typed-words';
