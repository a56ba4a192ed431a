package io.cldr4j.tools.cli;

import static io.cldr4j.testing.CatalogFiles.write;
import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.text.MessageFormat;
import io.cldr4j.Cldr;
import io.cldr4j.Translator;
import io.cldr4j.catalog.internal.CatalogFile;
import io.cldr4j.catalog.internal.CatalogFormat;
import io.cldr4j.catalog.internal.CatalogName;
import io.cldr4j.catalog.internal.model.Catalog;
import io.cldr4j.catalog.internal.model.CatalogEntry;
import io.cldr4j.catalog.internal.model.MessageKey;
import io.cldr4j.tools.internal.folder.CatalogPath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.yaml.snakeyaml.Yaml;

/**
 * Whatever a team does with the commands, a reader keeps each translation whose source text is unchanged. The judge is
 * a running {@link Cldr}, held to what ICU prints for the translator's last words. {@code -Dseeds=500} tries more.
 */
class NothingLostTest {

    private static final int STEPS = 30;
    private static final List<String> LOCALES = List.of("de", "pl");
    private static final List<String> KEYS = List.of("cart", "cart.title", "cart.empty", "pay.now");

    private static final List<String> TEXTS = List.of(
            "Open",
            "Open now",
            "Delete this photo",
            "Delete these photos",
            "Type %d for the day",
            "100% sure: a = b",
            "Done. Thank you.",
            "Seat {n}",
            "{n, plural, one {# seat} other {# seats}}");

    private static final List<String> ENDINGS = List.of(
            "",
            " Größe \"żółć\" & <mehr>",
            " it's C:\\new",
            " zwei\nZeilen",
            " %d oder %s ",
            " {n}: #",
            " {n, plural, one {# Platz} other {# Plätze}}");

    /** A file's name, with {@code %s} for its locale, and then the flags that choose the format. */
    private static final List<String> FORMATS = List.of(
            "%s.po",
            "%s.xlf",
            "%s.xlf --xliff-version 2.0",
            "%s.json --flat",
            "%s.json --nested",
            "%s.arb",
            "%s.properties",
            "store/messages.json",
            "_locales/%s/messages.json");

    @TempDir
    Path folder;

    private Random random;
    private boolean inStore;
    private int serial;
    private final List<String> history = new ArrayList<>();

    /** The marked texts in the code, and those that the catalogs were last merged with. */
    private final Set<MessageKey> code = new TreeSet<>();

    private final Set<MessageKey> merged = new TreeSet<>();

    /** The last translation that anyone gave, by locale. It outlives its text, which may return. */
    private final Map<String, Map<MessageKey, String>> given = Map.of("de", new HashMap<>(), "pl", new HashMap<>());

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("seeds", 8));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aReaderKeepsEveryTranslation(int seed) throws IOException {
        random = new Random(31L * seed + 7);
        inStore = seed % 2 == 1;
        start();
        for (int step = 0; step < STEPS; step++) {
            String locale = any(LOCALES);
            switch (random.nextInt(11)) {
                case 0 -> editCode();
                case 1 -> extractAndMerge();
                case 2 -> translate(locale);
                case 3 -> saveInAnEditor(locale);
                case 4 -> importTheTemplate(locale);
                case 5 -> importByHand(locale);
                case 6, 7 -> outAndBack(locale, bundle(locale));
                default -> outAndBack(locale, catalog(locale));
            }
            judge();
        }
    }

    @Test
    void extractAndMergeKeepWhatOnlyTheCatalogCanSay() {
        write(folder, "templates/page.html", """
                <p th:text="${#i18n.t('thousand', {count: 2})}"></p>
                <p th:utext="#{Welcome}"></p><p th:text="#{cart.title}"></p>""");
        String po = """
                msgid ""
                msgstr "Content-Type: text/plain; charset=UTF-8\\n"

                #: templates/page.html:1
                msgid "thousand"
                msgid_plural "thousands"
                msgstr[0] "Tausend"
                msgstr[1] "Tausende"

                #: templates/page.html:2
                #, keyed
                msgid "Welcome"
                msgstr "<b>Willkommen</b>"

                #: templates/page.html:2
                #, key-in-context
                msgctxt "cart.title"
                msgid "Cart"
                msgstr "Korb"
                """;
        write(folder, "resources/i18n/de/LC_MESSAGES/default.po", po);

        extractAndMerge();

        assertThat(catalog("de")).hasContent(po);
    }

    private void start() throws IOException {
        write(folder, "resources/application.properties", "spring.messages.basename=i18n/messages\n");
        write(
                folder,
                "resources/i18n/messages.properties",
                KEYS.stream().map(key -> key + "=Text of " + key + "\n").collect(Collectors.joining()));
        if (inStore) {
            write(folder, "resources/i18n/messages.json", "{\"locales\": [], \"messages\": []}");
        }
        for (int i = 0; i < 10; i++) {
            editCode();
        }
        extractAndMerge();
        run("new-locale", "de", "pl");
        for (String locale : LOCALES) {
            translate(locale);
            MessageKey key = new MessageKey(null, any(KEYS));
            given.get(locale).put(key, "Zuerst");
            Files.writeString(bundle(locale), key.id() + "=Zuerst\n");
        }
        judge();
    }

    private void editCode() {
        MessageKey text = new MessageKey(random.nextInt(4) == 0 ? "menu" : null, any(TEXTS));
        if (code.size() < 4 || !code.remove(text)) {
            code.add(text);
        }
        history.add("edit " + text);
        write(
                folder,
                "templates/page.html",
                code.stream()
                        .map(key -> "<p th:text=\"${#i18n" + (key.context() == null ? "" : ".context('menu')") + ".t('"
                                + key.id() + "'" + (key.id().contains("{") ? ", {n: 3}" : "") + ")}\"></p>\n")
                        .collect(Collectors.joining()));
    }

    private void extractAndMerge() {
        run("extract", "--templates", folder.resolve("templates"));
        judge();
        merge();
    }

    private void merge() {
        run("merge");
        merged.clear();
        merged.addAll(code);
    }

    private void translate(String locale) throws IOException {
        history.add("translate " + locale);
        edit(catalog(locale), locale, entries -> withNewTranslations(locale, entries));
    }

    /** Other tools have their own order and line ends. */
    private void saveInAnEditor(String locale) throws IOException {
        history.add("save " + locale);
        edit(catalog(locale), locale, entries -> {
            Collections.shuffle(entries, random);
            return entries;
        });
        for (Path file : List.of(catalog(locale), bundle(locale))) {
            Files.writeString(file, Files.readString(file).replaceAll("\r?\n", "\r\n"));
        }
    }

    private void importTheTemplate(String locale) {
        if (!inStore) {
            run(
                    "convert",
                    folder.resolve("resources/i18n/default.pot"),
                    random.nextBoolean() ? catalog(locale) : bundle(locale),
                    "--locale",
                    locale);
        }
    }

    /** The formats that convert only reads: YAML, and FormatJS's objects. One of the messages is left blank. */
    private void importByHand(String locale) {
        boolean keys = random.nextBoolean();
        List<String> ids = keys
                ? KEYS
                : merged.stream()
                        .filter(key -> key.context() == null)
                        .map(MessageKey::id)
                        .toList();
        if (ids.isEmpty()) {
            return;
        }
        Map<String, String> texts = new HashMap<>(Map.of(any(ids), ""));
        String id = any(ids);
        texts.put(id, newTranslation(locale, new MessageKey(null, id)));
        String job = "job" + serial++ + "/" + locale;
        Path file = random.nextBoolean()
                ? write(folder, job + ".yml", new Yaml().dumpAsMap(Map.of(locale, texts)))
                : write(
                        folder,
                        job + ".json",
                        texts.entrySet().stream()
                                .map(text ->
                                        json(text.getKey()) + ": {\"defaultMessage\": " + json(text.getValue()) + "}")
                                .collect(Collectors.joining(", ", "{", "}")));
        run("convert", file, keys ? bundle(locale) : catalog(locale));
    }

    private static String json(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
    }

    /** A translator may send back a part, with new texts in it, and the project may have moved on by then. */
    private void outAndBack(String locale, Path home) throws IOException {
        List<String> format = List.of(any(FORMATS).split(" "));
        Path job = folder.resolve("job" + serial++ + "/" + format.get(0).replace("%s", locale));
        run(Stream.concat(
                        Stream.of("convert", home, job, "--locale", locale),
                        format.stream().skip(1))
                .toArray());
        if (random.nextBoolean()) {
            history.add("send back a part");
            edit(job, locale, entries -> {
                entries.removeIf(entry -> random.nextBoolean());
                return withNewTranslations(locale, entries);
            });
        }
        if (random.nextInt(4) == 0) {
            editCode();
            run("extract", "--templates", folder.resolve("templates"));
            merge();
        }
        run("convert", job, home, "--locale", locale);
    }

    private List<CatalogEntry> withNewTranslations(String locale, List<CatalogEntry> entries) {
        entries.replaceAll(entry -> entry.obsolete() || random.nextBoolean()
                ? entry
                : entry.toBuilder()
                        .translation(newTranslation(locale, entry.key()))
                        .fuzzy(false)
                        .build());
        return entries;
    }

    private String newTranslation(String locale, MessageKey key) {
        String text = "Nr. " + serial++ + any(ENDINGS);
        given.get(locale).put(key, text);
        return text;
    }

    private void edit(Path path, String locale, UnaryOperator<List<CatalogEntry>> change) throws IOException {
        CatalogFormat format = CatalogFormat.ofFile(path.toString()).orElseThrow();
        CatalogFile file = new CatalogPath(path, "", new CatalogName(format, null, "default", false)).read();
        List<Catalog> catalogs = file.catalogs().stream()
                .map(catalog -> file.format() != CatalogFormat.STORE
                                || Locale.forLanguageTag(locale).equals(catalog.locale())
                        ? catalog.withEntries(change.apply(new ArrayList<>(catalog.entries())))
                        : catalog)
                .toList();
        Files.write(path, file.withCatalogs(catalogs).toBytes());
    }

    private void judge() {
        Cldr cldr = Cldr.builder().catalogs(folder.resolve("resources/i18n")).build();
        given.forEach((tag, translations) -> translations.forEach((key, translation) -> {
            if (KEYS.contains(key.id()) || (code.contains(key) && merged.contains(key))) {
                Locale locale = Locale.forLanguageTag(tag);
                Translator reader = cldr.translator().withLocale(locale);
                assertThat((key.context() == null ? reader : reader.context(key.context())).t(key.id(), "n", 3))
                        .as(() -> key + " in " + tag + " after\n" + String.join("\n", history))
                        .isEqualTo(new MessageFormat(translation, locale).format(Map.of("n", 3)));
            }
        }));
    }

    private void run(Object... words) {
        history.add(Stream.of(words)
                .map(word -> word.toString().replace(folder + "/", ""))
                .collect(Collectors.joining(" ")));
        Run run = Run.of(Stream.concat(Stream.of(words), Stream.of("--resources", folder.resolve("resources")))
                .toArray());
        assertThat(run.status())
                .as(() -> run + " after\n" + String.join("\n", history))
                .isZero();
    }

    private Path catalog(String locale) {
        return folder.resolve("resources/i18n/" + (inStore ? "messages.json" : locale + "/LC_MESSAGES/default.po"));
    }

    private Path bundle(String locale) {
        return folder.resolve("resources/i18n/messages_" + locale + ".properties");
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
