package io.cldr4j.thymeleaf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.cldr4j.testing.Example;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.web.util.HtmlUtils;
import org.thymeleaf.exceptions.TemplateProcessingException;

/** The tables that the Java API is tested with, through {@code #i18n}, the elements and the attributes. */
class ExampleTablesTest {

    private static final Templates TEMPLATES = new Templates();

    static Stream<Example> examples() {
        return Stream.of("numbers", "dates", "intervals", "everyday")
                .map(Example::table)
                .flatMap(List::stream);
    }

    static Stream<Example> examplesWithATag() {
        return examples().filter(example -> !readsText(example));
    }

    @ParameterizedTest
    @MethodSource("examples")
    void throughTheExpressionObject(Example example) {
        String options = example.options().entrySet().stream()
                .map(option -> option.getKey() + ": '" + option.getValue().replace("'", "''") + "'")
                .collect(Collectors.joining(", ", ", {", "}"));
        String call = "#i18n." + example.call() + (example.call().equals("interval") ? "(from, to" : "(value")
                + (example.options().isEmpty() ? "" : options) + ")";
        String template = example.call().equals("scan")
                ? "<th:block th:each=\"part, all : ${" + call + "}\" th:text=\"${(part instanceof T(java.lang.String)"
                        + " ? '&quot;' + part + '&quot;' : part) + (all.last ? '' : ', ')}\"/>"
                : "<th:block th:text=\"${" + call.replace("\"", "&quot;") + "}\"/>";
        check(example, () -> templatesFor(example).html(template));
    }

    @ParameterizedTest
    @MethodSource("examplesWithATag")
    void throughTheElement(Example example) {
        String value = example.call().equals("interval") ? " from=\"${from}\" to=\"${to}\"" : " value=\"${value}\"";
        check(
                example,
                () -> templatesFor(example)
                        .html("<i18n:" + kebab(example.call()) + value + attributes(example, "") + "/>"));
    }

    @ParameterizedTest
    @MethodSource("examplesWithATag")
    void throughTheAttribute(Example example) {
        String value = example.call().equals("interval") ? "=\"${from}\" i18n:to=\"${to}\"" : "=\"${value}\"";
        check(
                example,
                () -> templatesFor(example)
                        .html("<b i18n:" + kebab(example.call()) + value + attributes(example, "i18n:") + ">x</b>")
                        .replaceFirst("^<b>(.*)</b>$", "$1"));
    }

    private static void check(Example example, Supplier<String> page) {
        if (example.call().equals("interval") && example.from() == null && example.to() == null) {
            // An error in Java, but in a template null prints nothing.
            assertThat(page.get()).isEmpty();
        } else if (example.isError()) {
            assertThatThrownBy(page::get)
                    .isInstanceOf(TemplateProcessingException.class)
                    .hasCauseInstanceOf(IllegalArgumentException.class)
                    .hasMessageContaining("\"page.html\" - line 1");
        } else {
            assertThat(HtmlUtils.htmlUnescape(page.get())).isEqualTo(example.expected());
        }
    }

    private static Templates templatesFor(Example example) {
        TEMPLATES.in(example.locale());
        if (example.call().equals("interval")) {
            return TEMPLATES.with("from", example.from()).with("to", example.to());
        } else if (readsText(example)) {
            return TEMPLATES.with("value", example.value());
        }
        boolean isTime = List.of("date", "time", "dateTime").contains(example.call())
                || (example.call().equals("relative") && !example.value().matches("-?\\d+"));
        return TEMPLATES.with("value", isTime ? example.temporal() : new BigDecimal(example.value()));
    }

    private static boolean readsText(Example example) {
        return example.call().startsWith("parse") || example.call().equals("scan");
    }

    private static String attributes(Example example, String prefix) {
        return example.options().entrySet().stream()
                .map(option -> " " + prefix + kebab(option.getKey()) + "=\""
                        + HtmlUtils.htmlEscape(option.getValue(), "UTF-8") + "\"")
                .collect(Collectors.joining());
    }

    private static String kebab(String name) {
        return name.replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT);
    }
}
