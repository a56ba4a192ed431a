package io.cldr4j.translation.internal.source;

import io.cldr4j.catalog.internal.CatalogName;
import io.cldr4j.translation.internal.source.CatalogResource.Origin;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Says what each file of one catalog folder is, wherever the folder lies.
 *
 * @param folder its path or URL
 * @param unread hears of the application's files that look like catalogs and have no catalog's name
 */
public record FolderFiles(String folder, Origin origin, Consumer<CatalogWarning> unread) {

    /** @param path under the folder, with slashes */
    public Optional<CatalogResource> resource(
            String path, String description, long version, CatalogResource.Content content) {
        Optional<CatalogName> name = CatalogName.of(path);
        if (name.isEmpty() && origin != Origin.DEPENDENCY) {
            UnreadName.of(path, description).ifPresent(unread);
        }
        return name.map(found -> CatalogResource.file(found, description, origin, version, content)
                .at(folder, path));
    }
}
