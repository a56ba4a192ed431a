package io.cldr4j.time.pattern;

/** One step of a pattern. */
public sealed interface Token permits Field, Literal {}
