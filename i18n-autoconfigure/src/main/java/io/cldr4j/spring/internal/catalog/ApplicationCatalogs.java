package io.cldr4j.spring.internal.catalog;

import io.cldr4j.translation.internal.source.CatalogResource;
import io.cldr4j.translation.internal.source.CatalogSource;
import io.cldr4j.translation.internal.source.CatalogWarning;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** All catalogs of a Spring application: those in the configured folders, then its message bundles. */
public final class ApplicationCatalogs implements CatalogSource {

    private final CatalogFolders folders;
    private final MessageBundles bundles;

    /**
     * Where the catalogs are.
     *
     * @param localeNames the entries of {@code cldr.locales}
     */
    public record Settings(
            List<String> locations,
            List<String> basenames,
            @Nullable Charset encoding,
            List<String> localeNames) {}

    public ApplicationCatalogs(Settings settings, ClassLoader loader, Supplier<@Nullable Class<?>> applicationClass) {
        ClassPathRoots classPath = new ClassPathRoots(loader, applicationClass);
        this.folders = new CatalogFolders(classPath, settings.locations());
        this.bundles = new MessageBundles(classPath, settings.basenames(), settings.encoding(), settings.localeNames());
    }

    /** Lists the loader's archives for the next instance, which then need not open them all. */
    public static void listArchivesAhead(ClassLoader loader) {
        ClassPathRoots.listAhead(loader);
    }

    @Override
    public List<CatalogResource> list() throws IOException {
        return list(warning -> {});
    }

    @Override
    public List<CatalogResource> list(Consumer<CatalogWarning> unread) throws IOException {
        List<CatalogResource> bundled = bundles.list(unread);
        // A bundle may lie in a catalog folder, as with the basename i18n/messages.
        List<CatalogResource> all = CatalogFolders.without(folders.list(unread), bundled);
        all.addAll(bundled);
        return all;
    }

    /**
     * Whether the application has any catalog of its own besides a base bundle, and besides files that may be meant for
     * another program, as YAML may for its own message source.
     */
    public boolean hasTranslations() {
        try {
            return list().stream()
                    .anyMatch(catalog -> catalog.origin() == CatalogResource.Origin.APPLICATION
                            && !catalog.isOptional()
                            && (catalog.layer() == 0 || catalog.name().locale() != null));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
