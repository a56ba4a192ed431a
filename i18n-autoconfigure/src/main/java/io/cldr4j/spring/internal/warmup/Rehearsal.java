package io.cldr4j.spring.internal.warmup;

import io.cldr4j.Cldr;

/** A bean that goes through a feature once in the background, so that its classes are loaded for the first request. */
public interface Rehearsal {

    /** A source text whose rendering loads what most messages need. Its argument is {@code n}. */
    String MESSAGE = "{n, plural, one {# item} other {# items}}";

    /** @param scratch an English backend without catalogs, whose calls no listener or meter hears of */
    void rehearse(Cldr scratch);
}
