<?php
// Prints the version and the public surface of a PHP Carbon as JSON: names, types and defaults only.
require $argv[1];
error_reporting(E_ERROR);

const CLASSES = ['Carbon', 'CarbonImmutable', 'CarbonInterval', 'CarbonPeriod', 'CarbonPeriodImmutable', 'CarbonTimeZone', 'Factory'];

function declaredParameter(ReflectionParameter $parameter, string $doc): array
{
    preg_match('/@param\s+(\S+)\s+(?:\.\.\.)?\$'.$parameter->name.'\b/', $doc, $tag);
    $declared = (string) $parameter->getType();
    return [
        'name' => $parameter->name,
        'type' => $declared && $declared !== 'mixed' ? $declared : $tag[1] ?? 'mixed',
        'optional' => $parameter->isOptional(),
        'variadic' => $parameter->isVariadic(),
    ];
}

function announcedParameters(string $list): array
{
    preg_match_all('/([\w|?\\\\]+\s+)?(\.\.\.)?\$(\w+)(\s*=)?/', $list, $found, PREG_SET_ORDER | PREG_UNMATCHED_AS_NULL);
    return array_map(fn ($match) => [
        'name' => $match[3],
        'type' => trim($match[1] ?? 'mixed'),
        'optional' => $match[2] || $match[4],
        'variadic' => (bool) $match[2],
    ], $found);
}

function surface(ReflectionClass $class): array
{
    $members = [];
    $docs = '';
    for ($level = $class; $level; $level = $level->getParentClass()) $docs .= $level->getDocComment();

    preg_match_all('/@method\s+(static\s+(?=\S+\s+\w+\())?\S+\s+(\w+)\(([^)]*)\)/', $docs, $tags, PREG_SET_ORDER);
    foreach ($tags as [, $static, $name, $list]) {
        $kind = $static ? 'static' : 'method';
        $members["$kind $name"] = ['kind' => $kind, 'name' => $name, 'magic' => true, 'parameters' => announcedParameters($list)];
    }
    foreach ($class->getMethods(ReflectionMethod::IS_PUBLIC) as $method) {
        $kind = $method->isConstructor() ? 'new' : ($method->isStatic() ? 'static' : 'method');
        $parameters = array_map(fn ($parameter) => declaredParameter($parameter, (string) $method->getDocComment()), $method->getParameters());
        $members["$kind $method->name"] = ['kind' => $kind, 'name' => $method->name, 'parameters' => $parameters];
    }
    preg_match_all('/@property(-read|-write)?\s+(\S+)\s+\$(\w+)/', $docs, $tags, PREG_SET_ORDER);
    foreach ($tags as [, $access, $type, $name]) {
        if ($access !== '-write') $members["get $name"] = ['kind' => 'get', 'name' => $name, 'parameters' => []];
        if ($access !== '-read') $members["set $name"] = ['kind' => 'set', 'name' => $name, 'parameters' => [['name' => $name, 'type' => $type]]];
    }
    foreach ($class->getProperties(ReflectionProperty::IS_PUBLIC) as $property) {
        if (!$property->isStatic()) $members["get $property->name"] = ['kind' => 'get', 'name' => $property->name, 'parameters' => []];
    }
    foreach (array_keys($class->getConstants(ReflectionClassConstant::IS_PUBLIC)) as $name) {
        $members["constant $name"] = ['kind' => 'constant', 'name' => $name, 'parameters' => []];
    }
    return array_map(fn ($member) => ['owner' => $class->getShortName()] + $member, array_values($members));
}

$classes = array_filter(CLASSES, fn ($name) => class_exists("Carbon\\$name"));
echo json_encode([
    'version' => enum_exists('Carbon\Unit') ? 3 : 2,
    'members' => array_merge(...array_map(fn ($name) => surface(new ReflectionClass("Carbon\\$name")), $classes)),
]);
