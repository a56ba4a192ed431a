package io.cldr4j.catalog.internal.yaml;

import io.cldr4j.catalog.internal.model.Catalog;
import io.cldr4j.catalog.internal.model.CatalogEntry;
import io.cldr4j.catalog.internal.model.FormatException;
import io.cldr4j.catalog.internal.model.MessageKey;
import io.cldr4j.catalog.internal.model.ReadContext;
import io.cldr4j.catalog.internal.yaml.YamlNode.Mapping;
import io.cldr4j.catalog.internal.yaml.YamlNode.Pair;
import io.cldr4j.internal.Limits;
import io.cldr4j.internal.Quote;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads YAML that is flat, nested as Symfony's, or under a locale's root key as Rails'. */
public final class YamlReader {

    private static final Set<String> NORWEGIAN = Set.of("no", "nb");

    private final ReadContext reading;
    private final Function<String, @Nullable Locale> locales;
    private final Map<@Nullable Locale, List<CatalogEntry>> catalogs = new LinkedHashMap<>();

    private YamlReader(ReadContext reading, Function<String, @Nullable Locale> locales) {
        this.reading = reading;
        this.locales = locales;
    }

    /**
     * A catalog for each locale in the file.
     *
     * @param locales gives the locale that a root key names, or null
     */
    public static List<Catalog> read(byte[] file, ReadContext reading, Function<String, @Nullable Locale> locales) {
        requireSnakeYaml();
        YamlReader reader = new YamlReader(reading, locales);
        for (YamlNode root : YamlInput.documents(file)) {
            if (root instanceof Mapping mapping) {
                reader.document(mapping);
            } else if (!(root instanceof YamlNode.Scalar scalar && scalar.text().isEmpty())) {
                throw new FormatException(root.line(), "a YAML catalog has lines of key: text");
            }
        }
        if (reader.catalogs.isEmpty()) {
            reader.entriesOf(reading.locale(null), 1);
        }
        List<Catalog> all = new ArrayList<>();
        reader.catalogs.forEach((locale, entries) -> all.add(Catalog.of(locale, reading.domain(), entries)));
        return all;
    }

    private static void requireSnakeYaml() {
        try {
            Class.forName("org.yaml.snakeyaml.LoaderOptions", false, YamlReader.class.getClassLoader())
                    .getMethod("setCodePointLimit", int.class);
        } catch (ReflectiveOperationException e) {
            throw new FormatException(0, "YAML needs org.yaml:snakeyaml 2 on the class path", e);
        }
    }

    private void document(Mapping root) {
        Locale named = reading.locale(null);
        // Beside the locales, a file may keep texts for them to merge.
        List<Pair> roots = root.pairs().stream()
                .filter(pair -> localeOf(pair) != null || !(pair.value() instanceof Mapping kept && kept.anchored()))
                .toList();
        boolean byLocale = !roots.isEmpty() && roots.stream().allMatch(pair -> localeOf(pair) != null);
        if (byLocale && (named == null || roots.stream().anyMatch(pair -> isInLanguage(localeOf(pair), named)))) {
            roots.forEach(pair -> underLocale(pair, named, roots.size() == 1));
            return;
        } else if (byLocale) {
            Pair first = roots.get(0);
            reading.doubt(
                    first.line(),
                    "The root key " + Quote.of(first.name()) + " is not the locale of the file's name, so it is read"
                            + " as the start of each key",
                    "If it is meant as a locale, correct it or the file's name");
        }
        pairs(root, "", 1, named);
    }

    private void underLocale(Pair root, @Nullable Locale named, boolean alone) {
        Locale locale = named != null && alone ? named : localeOf(root);
        if (named != null && !alone && !named.getLanguage().equals(locale == null ? "" : locale.getLanguage())) {
            reading.skip(
                    root.line(),
                    "the texts under " + Quote.of(root.name()) + " are not in the language of the file's name;"
                            + " name a file of several languages messages.yml");
            return;
        }
        entriesOf(locale, root.line());
        if (root.value() instanceof Mapping texts) {
            pairs(texts, "", 1, locale);
        }
    }

    /** Translation tools leave a bare root key in a file that has no text yet. */
    private @Nullable Locale localeOf(Pair pair) {
        boolean holdsTexts = pair.value() instanceof Mapping
                || (pair.value() instanceof YamlNode.Scalar scalar
                        && scalar.text().isEmpty());
        return holdsTexts ? locales.apply(pair.name()) : null;
    }

    private static boolean isInLanguage(@Nullable Locale one, Locale other) {
        return one != null
                && (one.getLanguage().equals(other.getLanguage())
                        || (NORWEGIAN.contains(one.getLanguage()) && NORWEGIAN.contains(other.getLanguage())));
    }

    private void pairs(Mapping mapping, String prefix, int depth, @Nullable Locale locale) {
        for (Pair pair : mapping.pairs()) {
            value(new Pair(prefix + pair.name(), pair.value(), pair.line()), depth, locale);
        }
    }

    /** Everything is counted here, since an alias repeats all that is below it. */
    private void value(Pair pair, int depth, @Nullable Locale locale) {
        String path = pair.name();
        if (depth > Limits.NESTING) {
            throw new FormatException(pair.line(), "values are nested more than " + Limits.NESTING + " deep");
        } else if (pair.value() instanceof YamlNode.Scalar scalar) {
            MessageKey key = MessageKey.ofJoined(path);
            entriesOf(locale, pair.line())
                    .add(reading.admit(CatalogEntry.builder(key.id())
                            .context(key.context())
                            .keyed(depth > 1 || locale == null)
                            .translation(scalar.text())
                            .line(pair.line())
                            .build()));
        } else if (pair.value() instanceof Mapping mapping) {
            reading.count(pair.line(), path.length());
            pairs(mapping, path + '.', depth + 1, locale);
        } else if (pair.value() instanceof YamlNode.Sequence sequence) {
            reading.count(pair.line(), path.length());
            for (int i = 0; i < sequence.items().size(); i++) {
                YamlNode item = sequence.items().get(i);
                value(new Pair(path + '[' + i + ']', item, item.line()), depth + 1, locale);
            }
        } else if (pair.value() instanceof YamlNode.Unusable unusable) {
            reading.skip(pair.line(), "the value of " + Quote.of(path) + " " + unusable.why());
        }
    }

    private List<CatalogEntry> entriesOf(@Nullable Locale locale, int line) {
        List<CatalogEntry> entries = catalogs.computeIfAbsent(locale, absent -> new ArrayList<>());
        if (catalogs.size() > ReadContext.LOCALES) {
            throw new FormatException(line, "the file names more than " + ReadContext.LOCALES + " locales");
        }
        return entries;
    }
}
