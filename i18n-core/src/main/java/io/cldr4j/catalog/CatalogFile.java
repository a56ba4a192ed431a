package io.cldr4j.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.cldr4j.catalog.gettext.MoReader;
import io.cldr4j.catalog.gettext.PoReader;
import io.cldr4j.catalog.gettext.PoWriter;
import io.cldr4j.catalog.model.Catalog;
import io.cldr4j.catalog.model.FormatException;
import io.cldr4j.catalog.model.Reading;
import io.cldr4j.catalog.model.Skipped;
import io.cldr4j.catalog.properties.PropertiesReader;
import io.cldr4j.catalog.properties.PropertiesWriter;
import io.cldr4j.internal.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The content of one file. Most hold one catalog; XLIFF may hold one for each target language, and
 * {@code messages.json} holds a template for each domain and a catalog for each locale in it.
 *
 * <p>A file that was read remembers its bytes. Writers take from them whatever the model has no place for, so that
 * nothing is lost in the file's own format.
 */
public final class CatalogFile {

    private final CatalogFormat format;
    private final String file;
    private final List<Catalog> catalogs;
    private final List<Skipped> skipped;
    private final byte @Nullable [] original;
    private final @Nullable Charset propertiesCharset;

    private CatalogFile(
            CatalogFormat format,
            String file,
            List<Catalog> catalogs,
            List<Skipped> skipped,
            byte @Nullable [] original,
            @Nullable Charset propertiesCharset) {
        this.format = format;
        this.file = file;
        this.catalogs = List.copyOf(catalogs);
        this.skipped = skipped;
        this.original = original;
        this.propertiesCharset = propertiesCharset;
    }

    /** A file that does not exist yet. */
    public static CatalogFile of(CatalogFormat format, String fileForErrors, List<Catalog> catalogs) {
        return new CatalogFile(format, fileForErrors, catalogs, List.of(), null, null);
    }

    /**
     * Reads a file with all its comments, and leaves the stream open.
     *
     * @param propertiesCharset null for UTF-8, and Latin-1 where that fails
     * @throws CatalogException if the file cannot be read at all
     */
    public static CatalogFile read(
            CatalogName name, String fileForErrors, InputStream in, @Nullable Charset propertiesCharset) {
        return read(name, fileForErrors, in, propertiesCharset, true);
    }

    static CatalogFile read(
            CatalogName name, String file, InputStream in, @Nullable Charset propertiesCharset, boolean annotated) {
        try {
            byte[] bytes = in.readNBytes(Limits.CATALOG_BYTES + 1);
            if (bytes.length > Limits.CATALOG_BYTES) {
                throw new FormatException(
                        0, "the file is larger than " + (Limits.CATALOG_BYTES >> 20) + " MB; split it into domains");
            }
            Reading reading = new Reading(name.locale(), name.domain(), annotated);
            CatalogFormat format = name.format();
            List<Catalog> catalogs = switch (format) {
                case PO -> List.of(PoReader.read(bytes, reading));
                case MO -> List.of(MoReader.read(bytes, reading));
                case PROPERTIES -> List.of(PropertiesReader.read(bytes, propertiesCharset, reading));
                default -> throw new FormatException(0, format.label() + " cannot be read yet");
            };
            if (name.template()) {
                Catalog pot = catalogs.get(0);
                catalogs = List.of(new Catalog(null, pot.sourceLocale(), pot.domain(), pot.header(), pot.entries()));
            }
            return new CatalogFile(
                    format, file, catalogs, reading.skipped(), annotated ? bytes : null, propertiesCharset);
        } catch (FormatException e) {
            throw new CatalogException(file, e.line(), e.why(), e.getCause());
        } catch (IOException e) {
            throw new CatalogException(file, 0, "the file cannot be read: " + e, e);
        }
    }

    /** The format, as the content shows it. */
    public CatalogFormat format() {
        return format;
    }

    public List<Catalog> catalogs() {
        return catalogs;
    }

    /** The bad entries that were left out of the catalogs. */
    public List<Skipped> skipped() {
        return skipped;
    }

    /** This file with other messages in it. */
    public CatalogFile withCatalogs(List<Catalog> catalogs) {
        return new CatalogFile(format, file, catalogs, skipped, original, propertiesCharset);
    }

    /**
     * The file in UTF-8. The same content always gives the same bytes.
     *
     * @throws CatalogException if the format cannot hold a text, or is MO
     */
    public byte[] toBytes() {
        try {
            String text = switch (format) {
                case PO -> PoWriter.write(only(), original);
                case PROPERTIES -> PropertiesWriter.write(only(), original, propertiesCharset);
                case MO -> throw new FormatException(0, "MO files are only read; write a PO file instead");
                default -> throw new FormatException(0, format.label() + " cannot be written yet");
            };
            return text.getBytes(UTF_8);
        } catch (FormatException e) {
            throw new CatalogException(file, e.line(), e.why(), e.getCause());
        }
    }

    private Catalog only() {
        if (catalogs.size() != 1) {
            throw new FormatException(0, format.label() + " holds one locale and one domain, not " + catalogs.size());
        }
        return catalogs.get(0);
    }
}
