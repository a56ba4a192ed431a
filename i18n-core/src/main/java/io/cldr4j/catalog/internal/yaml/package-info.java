/** Reads YAML bundles with SnakeYAML, which is optional: only {@code YamlInput} refers to it. */
@NullMarked
package io.cldr4j.catalog.internal.yaml;

import org.jspecify.annotations.NullMarked;
