package io.cldr4j.catalog.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.cldr4j.catalog.CatalogException;
import io.cldr4j.catalog.internal.gettext.MoReader;
import io.cldr4j.catalog.internal.gettext.PoReader;
import io.cldr4j.catalog.internal.gettext.PoWriter;
import io.cldr4j.catalog.internal.json.ArbReader;
import io.cldr4j.catalog.internal.json.ArbWriter;
import io.cldr4j.catalog.internal.json.JsonReader;
import io.cldr4j.catalog.internal.json.JsonShape;
import io.cldr4j.catalog.internal.json.JsonWriter;
import io.cldr4j.catalog.internal.json.MessageObjects;
import io.cldr4j.catalog.internal.json.StoreReader;
import io.cldr4j.catalog.internal.json.StoreWriter;
import io.cldr4j.catalog.internal.model.Catalog;
import io.cldr4j.catalog.internal.model.Doubt;
import io.cldr4j.catalog.internal.model.FormatException;
import io.cldr4j.catalog.internal.model.ReadContext;
import io.cldr4j.catalog.internal.model.Skipped;
import io.cldr4j.catalog.internal.properties.PropertiesReader;
import io.cldr4j.catalog.internal.properties.PropertiesWriter;
import io.cldr4j.catalog.internal.xliff.XliffReader;
import io.cldr4j.catalog.internal.xliff.XliffWriter;
import io.cldr4j.catalog.internal.yaml.YamlReader;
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

    private record Content(CatalogFormat format, List<Catalog> catalogs) {}

    private final String file;
    private final Content content;
    private final ReadContext reading;
    private final byte @Nullable [] original;
    private final @Nullable Charset propertiesCharset;

    private CatalogFile(
            String file,
            Content content,
            ReadContext reading,
            byte @Nullable [] original,
            @Nullable Charset propertiesCharset) {
        this.file = file;
        this.content = content;
        this.reading = reading;
        this.original = original;
        this.propertiesCharset = propertiesCharset;
    }

    /** A file that does not exist yet. */
    public static CatalogFile of(CatalogFormat format, String fileForErrors, List<Catalog> catalogs) {
        return new CatalogFile(
                fileForErrors, new Content(format, List.copyOf(catalogs)), ReadContext.again(), null, null);
    }

    /**
     * Reads a file with all its comments, and leaves the stream open.
     *
     * @param path names the file in errors, and shows whether it is where a browser extension keeps its messages
     * @param propertiesCharset null for UTF-8, and Latin-1 where that fails
     * @throws CatalogException if the file cannot be read at all
     */
    public static CatalogFile read(CatalogName name, String path, InputStream in, @Nullable Charset propertiesCharset) {
        return read(name, path, in, propertiesCharset, true);
    }

    static CatalogFile read(
            CatalogName name, String file, InputStream in, @Nullable Charset propertiesCharset, boolean annotated) {
        try {
            byte[] bytes = in.readNBytes(Limits.CATALOG_BYTES + 1);
            if (bytes.length > Limits.CATALOG_BYTES) {
                throw new FormatException(
                        0, "the file is larger than " + (Limits.CATALOG_BYTES >> 20) + " MB; split it into domains");
            }
            ReadContext reading = new ReadContext(name.locale(), name.domain(), annotated);
            ConflictLines.in(name.format(), bytes)
                    .forEach(each -> reading.doubt(each.line(), each.problem(), each.fix()));
            Content content = parse(name, file, bytes, propertiesCharset, reading);
            return new CatalogFile(file, content, reading, annotated ? bytes : null, propertiesCharset);
        } catch (FormatException e) {
            throw new CatalogException(file, e.line(), e.why(), e.getCause());
        } catch (IOException e) {
            throw new CatalogException(file, 0, "the file cannot be read: " + e, e);
        }
    }

    private static Content parse(
            CatalogName name, String file, byte[] bytes, @Nullable Charset propertiesCharset, ReadContext reading) {
        CatalogFormat format = name.format();
        return switch (format) {
            case PO -> {
                Catalog catalog = PoReader.read(bytes, reading);
                yield new Content(format, List.of(name.template() ? catalog.withLocale(null) : catalog));
            }
            case MO -> new Content(format, List.of(MoReader.read(bytes, reading)));
            case STORE, JSON, NESTED_JSON, FORMATJS, EXTENSION -> parseJson(name, file, bytes, reading);
            case ARB -> new Content(format, List.of(ArbReader.read(bytes, reading)));
            case XLIFF, XLIFF_2 -> {
                XliffReader.Content xliff = XliffReader.read(bytes, reading);
                yield new Content(xliff.version2() ? CatalogFormat.XLIFF_2 : CatalogFormat.XLIFF, xliff.catalogs());
            }
            case PROPERTIES -> new Content(format, List.of(PropertiesReader.read(bytes, propertiesCharset, reading)));
            case YAML ->
                new Content(format, YamlReader.read(bytes, reading, key -> FileLocales.ofRootKey(key, name.locale())));
        };
    }

    private static Content parseJson(CatalogName name, String file, byte[] bytes, ReadContext reading) {
        JsonShape shape = JsonShape.of(bytes, file);
        if (name.format() == CatalogFormat.STORE && shape == JsonShape.EXTENSION) {
            throw new FormatException(
                    1,
                    "this is a browser extension's messages.json, and here the name means the store for all locales;"
                            + " move it into a folder named after its locale, as in de/messages.json");
        } else if (name.format() == CatalogFormat.STORE || (name.locale() == null && StoreReader.recognizes(bytes))) {
            return new Content(CatalogFormat.STORE, StoreReader.read(bytes, reading));
        } else if (shape == JsonShape.FORMATJS) {
            return new Content(CatalogFormat.FORMATJS, List.of(MessageObjects.FORMATJS.read(bytes, reading)));
        } else if (shape == JsonShape.EXTENSION) {
            return new Content(CatalogFormat.EXTENSION, List.of(MessageObjects.EXTENSION.read(bytes, reading)));
        } else if (shape == JsonShape.TEXTS_OR_OBJECTS) {
            reading.doubt(
                    1,
                    "The file is read as nested keys, but it may have an object for each message, as FormatJS's or a"
                            + " browser extension's has",
                    "If so, remove the members that FormatJS does not write, or name it like _locales/de/messages.json;"
                            + " if not, write its keys with dots");
        }
        Catalog catalog = JsonReader.read(bytes, reading);
        return new Content(
                JsonReader.isNested(catalog) ? CatalogFormat.NESTED_JSON : CatalogFormat.JSON, List.of(catalog));
    }

    /** The format, as the content shows it. */
    public CatalogFormat format() {
        return content.format();
    }

    public List<Catalog> catalogs() {
        return content.catalogs();
    }

    /** The bad entries that were left out of the catalogs. */
    public List<Skipped> skipped() {
        return reading.skipped();
    }

    /** What was read, but perhaps not as it was meant. */
    public List<Doubt> doubts() {
        return reading.doubts();
    }

    /** The kinds of content that only the file's own format can keep: elements, attributes and members, by name. */
    public List<String> unmodelled() {
        return reading.unmodelled();
    }

    /** This file with other messages in it. */
    public CatalogFile withCatalogs(List<Catalog> catalogs) {
        return new CatalogFile(
                file, new Content(format(), List.copyOf(catalogs)), reading, original, propertiesCharset);
    }

    /**
     * The file in UTF-8. The same content always gives the same bytes.
     *
     * @throws CatalogException if the format cannot hold a text, or is MO or YAML
     */
    public byte[] toBytes() {
        try {
            String text = switch (format()) {
                case PO -> PoWriter.write(only(), original);
                case MO -> throw new FormatException(0, "MO files are only read; write a PO file instead");
                case STORE -> StoreWriter.write(catalogs(), original);
                case JSON -> JsonWriter.write(only(), false, original);
                case NESTED_JSON -> nestedJson();
                case ARB -> ArbWriter.write(only(), original);
                case XLIFF -> XliffWriter.write(catalogs(), false, original);
                case XLIFF_2 -> XliffWriter.write(catalogs(), true, original);
                case PROPERTIES -> PropertiesWriter.write(only(), original, propertiesCharset);
                case FORMATJS -> MessageObjects.FORMATJS.write(only(), original);
                case EXTENSION -> MessageObjects.EXTENSION.write(only(), original);
                case YAML -> throw new FormatException(0, "YAML files are only read; write PO or JSON instead");
            };
            return text.getBytes(UTF_8);
        } catch (FormatException e) {
            throw new CatalogException(file, 0, e.why(), e.getCause());
        }
    }

    /** A new file stays flat if its nested keys would be read back as objects for messages. */
    private String nestedJson() {
        String nested = JsonWriter.write(only(), true, original);
        return original != null || JsonShape.of(nested.getBytes(UTF_8), file) == JsonShape.TEXTS
                ? nested
                : JsonWriter.write(only(), false, null);
    }

    private Catalog only() {
        if (catalogs().size() != 1) {
            throw new FormatException(
                    0,
                    format().label() + " holds one locale and one domain, not "
                            + catalogs().size());
        }
        return catalogs().get(0);
    }
}
