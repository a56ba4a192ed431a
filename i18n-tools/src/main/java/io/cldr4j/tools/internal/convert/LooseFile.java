package io.cldr4j.tools.internal.convert;

import io.cldr4j.catalog.CatalogException;
import io.cldr4j.catalog.internal.CatalogFile;
import io.cldr4j.catalog.internal.CatalogFormat;
import io.cldr4j.catalog.internal.CatalogName;
import io.cldr4j.catalog.internal.json.JsonShape;
import io.cldr4j.catalog.internal.model.Catalog;
import io.cldr4j.tools.internal.folder.CatalogFolder;
import io.cldr4j.tools.internal.folder.CatalogPath;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A file that need not lie in a catalog folder, with what its path suggests.
 *
 * @param domain null unless the path has the shape of a catalog's, since {@code draft.po} names no domain
 * @param placed whether it lies in {@code <locale>/LC_MESSAGES} or a catalog folder, so that its path gives its locale
 */
record LooseFile(
        Path path,
        CatalogFormat format,
        @Nullable Locale locale,
        @Nullable String domain,
        boolean template,
        boolean placed) {

    static LooseFile of(Path path, CatalogFolder catalogs) {
        String file = String.valueOf(path.getFileName());
        CatalogFormat format = CatalogFormat.ofFile(file)
                .orElseThrow(
                        () -> new IllegalArgumentException(
                                "The extension of " + path
                                        + " names no format. Use .po, .pot, .mo, .json, .arb, .xlf, .xliff, .properties, .yml or .yaml."));
        if (file.toLowerCase(Locale.ROOT).endsWith(".pot")) {
            String domain = CatalogName.of(file).map(CatalogName::domain).orElse(null);
            return new LooseFile(path, format, null, domain, true, false);
        }
        Optional<CatalogName> placed = localized(path, 3).or(() -> inCatalogFolder(path, catalogs));
        Optional<CatalogName> name = placed.or(() -> localized(path, 1)).or(() -> localized(path, 2));
        return name.map(found -> new LooseFile(path, format, found.locale(), found.domain(), false, placed.isPresent()))
                .orElseGet(() -> new LooseFile(
                        path, file.equals(CatalogName.STORE) ? CatalogFormat.STORE : format, null, null, false, false));
    }

    /**
     * This file as a target. Three formats are kept in a {@code messages.json}, so what it holds decides, and else where it
     * lies and what it is made from.
     */
    LooseFile byContent(CatalogFormat input, CatalogFolder catalogs) {
        if (format != CatalogFormat.JSON && format != CatalogFormat.STORE) {
            return this;
        }
        CatalogFormat held = heldFormat();
        if (held == CatalogFormat.STORE) {
            return new LooseFile(path, held, null, null, false, false);
        }
        Path full = path.toAbsolutePath().normalize();
        boolean copied = input == CatalogFormat.EXTENSION
                && full.endsWith(CatalogName.STORE)
                && !full.equals(catalogs.root()
                        .resolve(CatalogName.STORE)
                        .toAbsolutePath()
                        .normalize());
        boolean extension = held == CatalogFormat.EXTENSION
                || (held == null && (copied || JsonShape.isExtensionPath(full.toString())));
        return extension ? new LooseFile(path, CatalogFormat.EXTENSION, locale, domain, false, placed) : this;
    }

    private @Nullable CatalogFormat heldFormat() {
        try {
            return Files.isRegularFile(path) ? read().format() : null;
        } catch (CatalogException e) {
            // JSON that is no catalog is treated as its name says.
            return format;
        }
    }

    /** Reads the file with the locale that it names inside. Whether JSON is a store is told by its content. */
    CatalogFile read() {
        CatalogFormat byExtension = format == CatalogFormat.STORE ? CatalogFormat.JSON : format;
        return read(byExtension);
    }

    CatalogFile read(CatalogFormat as) {
        // Only the name tells a YAML file's root key from its first key.
        Locale named = as == CatalogFormat.YAML ? locale : null;
        return new CatalogPath(path, path.toString(), new CatalogName(as, named, Catalog.DEFAULT_DOMAIN, template))
                .read();
    }

    /** The name by which the application knows a file in the project's catalog folder, or in one of the usual name. */
    private static Optional<CatalogName> inCatalogFolder(Path path, CatalogFolder catalogs) {
        Path full = path.toAbsolutePath().normalize();
        Path root = catalogs.root().toAbsolutePath().normalize();
        return Stream.iterate(full.getParent(), Objects::nonNull, Path::getParent)
                .filter(folder -> folder.equals(root) || folder.endsWith("i18n"))
                .findFirst()
                .flatMap(folder -> CatalogName.of(folder.relativize(full).toString()))
                .filter(name -> name.locale() != null);
    }

    private static Optional<CatalogName> localized(Path path, int levels) {
        Path full = path.toAbsolutePath().normalize();
        int count = full.getNameCount();
        String tail = full.subpath(Math.max(0, count - levels), count).toString();
        // As a language, "in" is a retired code; as the name of a file or folder, it is the opposite of "out".
        boolean hasIn = levels < 3 && tail.matches("(.*[/\\\\])?in[./\\\\].*");
        return CatalogName.of(tail)
                .filter(name -> name.locale() != null && count >= levels)
                .filter(name -> !hasIn || !Locale.forLanguageTag("id").equals(name.locale()));
    }
}
