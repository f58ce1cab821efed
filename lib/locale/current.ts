// This state lives beside the class, because `Translator.get()` reads it.
export { currentTranslator, fallbackLocale, setCurrentTranslator, setFallbackLocale } from './translator';
