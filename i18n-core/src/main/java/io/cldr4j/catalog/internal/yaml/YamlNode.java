package io.cldr4j.catalog.internal.yaml;

import java.util.List;

/** A value of a YAML file. An alias is the very node that it names. */
sealed interface YamlNode {

    int line();

    /** A scalar as it is spelled, whatever type YAML would give it; empty for null. */
    record Scalar(String text, int line) implements YamlNode {}

    /** A mapping, with what its merge keys bring. A name that stands twice is there twice. */
    record Mapping(List<Pair> pairs, boolean anchored, int line) implements YamlNode {}

    record Sequence(List<YamlNode> items, int line) implements YamlNode {}

    /** A value that cannot be a message. */
    record Unusable(String why, int line) implements YamlNode {}

    /** @param line that of the name */
    record Pair(String name, YamlNode value, int line) {}
}
