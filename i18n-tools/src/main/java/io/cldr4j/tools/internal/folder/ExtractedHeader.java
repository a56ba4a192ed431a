package io.cldr4j.tools.internal.folder;

import io.cldr4j.catalog.internal.model.Catalog;
import io.cldr4j.catalog.internal.model.Header;

/** What tells a POT that {@code extract} wrote from one of a person or another tool. */
public final class ExtractedHeader {

    private static final String FIELD = "X-Generator";
    private static final String GENERATOR = "cldr4j extract";

    private ExtractedHeader() {}

    public static Header create() {
        return Header.NONE.with(FIELD, GENERATOR);
    }

    public static boolean isOn(Catalog template) {
        return GENERATOR.equals(template.header().get(FIELD));
    }
}
