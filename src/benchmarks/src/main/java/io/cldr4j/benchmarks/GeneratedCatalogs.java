package io.cldr4j.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.springframework.util.FileSystemUtils;

/**
 * The same made-up messages twice: as PO catalogs for us, and as a resource bundle for Spring. A fifth of them have an
 * argument, and one in twenty a plural, which Spring gets as a choice.
 *
 * @param root a class-path root, with {@code i18n/} and {@code bundles/} in it
 */
record GeneratedCatalogs(Path root, int messages) {

    static final List<String> LOCALES = List.of("de", "fr", "es", "it", "nl", "pl", "pt", "sv", "ru", "ja");

    private static final Map<String, String> WORDS = Map.of("ru", "Ваш заказ готов к отправке", "ja", "ご注文の発送準備ができました");

    static GeneratedCatalogs write(int messages) {
        try {
            Path root = Files.createTempDirectory("cldr4j-benchmark");
            Runtime.getRuntime().addShutdownHook(new Thread(() -> FileSystemUtils.deleteRecursively(root.toFile())));
            GeneratedCatalogs catalogs = new GeneratedCatalogs(root, messages);
            for (String locale : LOCALES) {
                catalogs.writeLocale(locale);
            }
            Files.writeString(root.resolve("bundles/messages.properties"), "");
            return catalogs;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<Locale> locales() {
        return LOCALES.stream().map(Locale::forLanguageTag).toList();
    }

    /** Adds keys to the bundles whose texts have a name and a number. */
    GeneratedCatalogs withGreetings(int count) {
        for (String locale : LOCALES) {
            List<String> lines = IntStream.range(0, count)
                    .mapToObj(i -> greetingKey(i) + "={0}: " + text(locale, i) + " ({1}).")
                    .toList();
            try {
                Files.write(bundle(locale), lines, StandardOpenOption.APPEND);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return this;
    }

    static String greetingKey(int i) {
        return "shop.order.greeting." + i;
    }

    static boolean hasArgument(int i) {
        return i % 5 == 0 || isPlural(i);
    }

    static String key(int i) {
        return "shop.order.status." + i;
    }

    static String source(int i) {
        return "Your order is ready to be shipped " + i + argument(i, true);
    }

    private static boolean isPlural(int i) {
        return i % 20 == 1;
    }

    private static String argument(int i, boolean icu) {
        if (isPlural(i)) {
            return icu ? ": {n, plural, one {# item} other {# items}}" : ": {0,choice,1#{0} item|1<{0} items}";
        }
        return hasArgument(i) ? (icu ? ", {n}" : ", {0}") : "";
    }

    private void writeLocale(String locale) throws IOException {
        StringBuilder po = new StringBuilder("msgid \"\"\nmsgstr \"Content-Type: text/plain; charset=UTF-8\\n\"\n");
        StringBuilder properties = new StringBuilder();
        for (int i = 0; i < messages; i++) {
            String text = text(locale, i);
            po.append("\n#: com/example/shop/Orders.java\nmsgid \"").append(source(i));
            po.append("\"\nmsgstr \"").append(text).append(argument(i, true)).append("\"\n");
            properties
                    .append(key(i))
                    .append('=')
                    .append(text)
                    .append(argument(i, false))
                    .append('\n');
        }
        Files.writeString(
                Files.createDirectories(root.resolve("i18n/" + locale)).resolve("default.po"), po);
        Files.createDirectories(root.resolve("bundles"));
        Files.writeString(bundle(locale), properties);
    }

    private Path bundle(String locale) {
        return root.resolve("bundles/messages_" + locale + ".properties");
    }

    private static String text(String locale, int i) {
        return WORDS.getOrDefault(locale, "Die Bestellung ist für den Versand bereit") + " " + locale + i;
    }
}
