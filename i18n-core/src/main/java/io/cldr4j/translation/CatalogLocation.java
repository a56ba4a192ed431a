package io.cldr4j.translation;

import io.cldr4j.internal.Internal;
import java.io.IOException;
import java.util.List;

/**
 * A place with catalogs: a folder, or a location on the class path.
 *
 * @hidden
 */
@Internal
@FunctionalInterface
public interface CatalogLocation {

    /** The catalogs that are there now. Within one origin, an earlier one wins. */
    List<CatalogResource> list() throws IOException;
}
