<?php
// Reads {now, locale, probes} as JSON, and prints PHP Carbon's answer to each probe.
require $argv[1];
error_reporting(E_ERROR);

['now' => $now, 'locale' => $locale, 'probes' => $probes] = json_decode(stream_get_contents(STDIN), true);
date_default_timezone_set('UTC');
Carbon\Carbon::setTestNow($now);

function answer(string $locale, array $probe): mixed
{
    [$class, $maker, $text] = $probe['make'];
    $value = ("Carbon\\$class")::$maker($text)->locale($locale);
    try {
        foreach ($probe['steps'] as $step) {
            $value = is_string($step) ? $value->$step : $value->{$step[0]}(...array_slice($step, 1));
        }
    } catch (InvalidArgumentException) {
        return 'throws';
    }
    return $value;
}

$answers = array_map(fn ($probe) => answer($locale, $probe), $probes);
echo json_encode($answers, JSON_UNESCAPED_UNICODE | JSON_INVALID_UTF8_SUBSTITUTE);
