package io.cldr4j.catalog.internal.model;

/**
 * Something in a file that its author may have meant otherwise than it was read.
 *
 * @param fix how to say what is meant
 */
public record Doubt(int line, String problem, String fix) {}
