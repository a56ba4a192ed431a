package io.cldr4j.translation.internal.source;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;

/** A place with catalogs, such as a folder or Spring's bundles. */
@FunctionalInterface
public interface CatalogSource {

    /** The catalogs that are there now. Within one origin, an earlier one wins. */
    List<CatalogResource> list() throws IOException;

    /** Likewise, and names the files that look like catalogs and are left out. */
    default List<CatalogResource> list(Consumer<CatalogWarning> unread) throws IOException {
        return list();
    }
}
