package io.cldr4j.sample.playground;

import io.cldr4j.Cldr;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Prints a typed message in many locales. */
@Component
class Comparison {

    /** The message as one locale prints it. */
    public record Row(Locale locale, String message) {}

    /**
     * A message takes its plural rules from the language that it is written in. So each locale has a backend of its
     * own, for which the typed text is in that language. They also keep visitors' texts out of the site's statistics.
     */
    private final List<Cldr> backends = Stream.of(
                    "en", "en-IN", "de", "de-CH", "fr", "pt-PT", "pl", "ru", "ar-EG", "fa", "bn", "th", "ja", "zh-Hant")
            .map(name -> Cldr.builder().defaultLocale(name).build())
            .toList();

    /** Throws an {@code IllegalArgumentException} that says what is wrong with the message. */
    List<Row> of(PlaygroundForm form) {
        String message = Objects.requireNonNullElse(form.message(), "");
        Map<String, Object> arguments = new HashMap<>();
        if (form.number() != null) {
            arguments.put("n", form.number());
        }
        if (form.date() != null) {
            arguments.put("date", form.date());
        }
        return backends.stream()
                .map(cldr -> new Row(cldr.defaultLocale(), cldr.translator().t(message, arguments)))
                .toList();
    }
}
