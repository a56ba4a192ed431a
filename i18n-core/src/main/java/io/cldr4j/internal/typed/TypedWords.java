package io.cldr4j.internal.typed;

import com.ibm.icu.util.ULocale;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The lines of {@code words.tsv}, which is read when a parser first asks for a word. */
public final class TypedWords {

    private static final Map<String, List<String>> BY_LOCALE_AND_KIND = load();

    private TypedWords() {}

    /** The words of a kind, as the file spells them: the region's, the script's, the language's and everyone's. */
    public static List<String> of(ULocale locale, String kind) {
        ULocale full = ULocale.addLikelySubtags(locale);
        String language = full.getLanguage();
        List<String> words = new ArrayList<>();
        for (String id :
                List.of(language + "-" + full.getCountry(), language + "-" + full.getScript(), language, "*")) {
            words.addAll(BY_LOCALE_AND_KIND.getOrDefault(id + "\t" + kind, List.of()));
        }
        return words;
    }

    private static Map<String, List<String>> load() {
        try (InputStream in = Objects.requireNonNull(TypedWords.class.getResourceAsStream("words.tsv"))) {
            Map<String, List<String>> words = new HashMap<>();
            new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(line -> line.split("\t"))
                    .forEach(cells -> words.computeIfAbsent(cells[0] + "\t" + cells[1], key -> new ArrayList<>())
                            .addAll(List.of(cells[2].split("\\|"))));
            return words;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
