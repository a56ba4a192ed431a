package io.cldr4j.tools.internal.project;

import io.cldr4j.catalog.internal.CatalogName;
import io.cldr4j.internal.locale.LocaleId;
import io.cldr4j.tools.internal.folder.CatalogPath;
import io.cldr4j.tools.internal.folder.FileFaults;
import io.cldr4j.tools.internal.folder.LineEnd;
import io.cldr4j.translation.internal.source.CatalogWarning;
import io.cldr4j.translation.internal.source.UnreadName;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The {@code .properties} files of one entry of {@code spring.messages.basename}.
 *
 * @param resources the resource folder
 * @param basename with {@code /} between its parts, as in {@code messages/messages}
 * @param charset that of {@code spring.messages.encoding}, if it is set
 * @param layer its place among the basenames, from 1
 */
public record Bundle(
        Path resources, String basename, @Nullable Charset charset, int layer) {

    private static final String EXTENSION = ".properties";

    /** The base file, if there is one, and then the locales' files by name. */
    public List<CatalogPath> files() {
        return names().stream().flatMap(name -> named(name).stream()).toList();
    }

    /** The file without a locale. */
    public Optional<CatalogPath> base() {
        return named(stem() + EXTENSION).filter(file -> Files.isRegularFile(file.path()));
    }

    public List<CatalogPath> localeFiles() {
        return files().stream().filter(file -> file.name().locale() != null).toList();
    }

    /** The files that are named like a locale's, but in whose name the application finds no locale. */
    public List<Path> unreadFiles() {
        return names().stream()
                .filter(name -> name.startsWith(stem() + '_')
                        && name.endsWith(EXTENSION)
                        && named(name).isEmpty())
                .map(directory()::resolve)
                .toList();
    }

    /** The files that are named like a locale's, but are in a format that a bundle cannot have. */
    public List<CatalogWarning> otherFormats() {
        return names().stream()
                .flatMap(name -> UnreadName.besideBundle(
                        stem(), name, directory().resolve(name).toString())
                        .stream())
                .toList();
    }

    /** A path as a file of this bundle, whether or not it exists; empty if it is none. */
    public Optional<CatalogPath> file(Path path) {
        Path parent = path.toAbsolutePath().getParent();
        return parent != null && Project.identity(parent).equals(Project.identity(directory()))
                ? named(String.valueOf(path.getFileName()))
                : Optional.empty();
    }

    /**
     * A locale's file: the one that is there, or else a new one under the name that Spring looks for.
     *
     * @throws IllegalArgumentException if no name would be read back as this locale
     */
    public CatalogPath fileFor(Locale locale) {
        String name = stem() + '_' + locale.toLanguageTag().replace('-', '_') + EXTENSION;
        return Stream.concat(localeFiles().stream(), named(name).stream())
                .filter(file -> file.name().locale() != null
                        && LocaleId.areAlike(locale, file.name().locale()))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("No file of the bundle " + basename
                        + " would be read back as " + locale.toLanguageTag() + "."));
    }

    /** The line end for a new file: that of the base file, or else of another. */
    public LineEnd lineEnd() {
        return files().stream()
                .flatMap(file -> LineEnd.of(file.path()).stream())
                .findFirst()
                .orElse(LineEnd.LF);
    }

    /** Whether the application has Spring parse a text even for a call without arguments. */
    public boolean isAlwaysFormatted() {
        return new BootConfiguration(resources, warning -> {}).alwaysFormats();
    }

    private String stem() {
        return basename.substring(basename.lastIndexOf('/') + 1);
    }

    private String prefix() {
        return basename.substring(0, basename.lastIndexOf('/') + 1);
    }

    private Path directory() {
        return resources.resolve(prefix());
    }

    private List<String> names() {
        if (!Files.isDirectory(directory())) {
            return List.of();
        }
        try (Stream<Path> paths = Files.list(directory())) {
            return paths.filter(Files::isRegularFile)
                    .map(path -> String.valueOf(path.getFileName()))
                    .filter(name -> name.startsWith(stem()))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw FileFaults.of(directory(), "listed", e);
        }
    }

    private Optional<CatalogPath> named(String file) {
        return CatalogName.ofBundle(stem(), file)
                .map(name -> new CatalogPath(directory().resolve(file), prefix() + file, name, charset, layer));
    }
}
