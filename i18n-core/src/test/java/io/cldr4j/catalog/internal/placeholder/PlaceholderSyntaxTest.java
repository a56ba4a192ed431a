package io.cldr4j.catalog.internal.placeholder;

import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.text.MessageFormat;
import io.cldr4j.testing.Programs;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlaceholderSyntaxTest {

    @Test
    void icuPrintsWhatMessageFormatDoes() {
        List<String> pieces = List.of(
                "a",
                " ",
                "''",
                "#",
                "|",
                "<",
                "}",
                "%",
                "{0}",
                "{1}",
                "{0,number}",
                "{0, number, integer}",
                "{0,number,#.00}",
                "{0,number,percent}",
                "{0,choice,0#none|1#one|1<{0} of them}",
                " '{' ",
                " '{2}' ",
                " 'it''s' ");
        mix(
                pieces,
                text -> assertPrints(
                        PlaceholderSyntax.JAVA,
                        text,
                        new java.text.MessageFormat(text, Locale.US).format(new Object[] {1234, "x"}),
                        Map.of("0", 1234, "1", "x")));
    }

    @Test
    void icuPrintsWhatStringFormatDoes() {
        List<String> pieces =
                List.of("a", " ", "'", "{", "}", "#", "%%", "%n", "%1$,d", "%2$s", "%2$s%<s", "%3$.2f", "%3$,.0f");
        mix(
                pieces,
                text -> assertPrints(
                        PlaceholderSyntax.JAVA_PRINTF,
                        text,
                        String.format(Locale.US, text, 1234, "x", 2.718).replace(System.lineSeparator(), "\n"),
                        Map.of("0", 1234, "1", "x", "2", 2.718)));
    }

    @Test
    void icuPrintsWhatPrintfDoes() {
        Random random = new Random(15);
        List<String> plain = List.of("a", " ", "'", "''", "{", "}", "#", "|", "%%");
        List<String> placeholders = List.of("%s", "%d", "%i", "%ld", "%u", "%.0f");
        StringBuilder format = new StringBuilder();
        List<Object> command = new ArrayList<>();
        for (int i = 0; i < 900; i++) {
            random.ints(random.nextInt(4), 0, plain.size()).forEach(piece -> format.append(plain.get(piece)));
            format.append(placeholders.get(random.nextInt(placeholders.size())));
            command.add(i);
        }
        Object[] values = command.toArray();
        command.add(0, format);
        String icu = PlaceholderSyntax.PRINTF.parse(format.toString()).toIcu();

        assertThat(new MessageFormat(icu, Locale.US).format(values))
                .isEqualTo(Programs.run("printf", command.toArray()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            PRINTF        | %lld of %zu, %2$@       | {0} of {1}, {1}                                  | true
            PRINTF        | %p then %s              | {0} then {1}                                     | false
            PRINTF        | %<PRIu64> or %.f        | {0} or {1, number, ::precision-integer}          | true
            PRINTF        | %-*s and %05d           | {0} and {1}                                      | false
            JAVA_PRINTF   | %tY, %b and %s          | {0}, {1} and {2}                                 | false
            RUBY          | %{a} %<b>d %%{c} %s     | {a} {b} %'{'c'}' {0}                             | true
            ELIXIR        | %%{n} of 100%% {x}      | %{n} of 100%% '{'x'}'                            | true
            PERCENT_BRACE | %%{n}, %{n}%% and %s    | %{n}, {n}% and %s                                | true
            PYTHON_BRACE  | {} {0:,d} {{a}} l'{b}   | {0} {0} '{'a'}' l''{b}                           | true
            PYTHON_BRACE  | {a:.1%} {b:,.2f}        | {a, number, ::percent scale/100 .0} {b, number, ::.00} | true
            PYTHON_BRACE  | {a.b} {c[0]} {d:>{w}}   | {a_b} {c_0} {d}                                  | false
            DOUBLE_BRACE  | {{a}} {{ b }} {{- c}} { | {a} {b} {c} '{'                                  | true
            DOUBLE_BRACE  | {{a, currency(EUR)}}    | {a, number, ::currency/EUR}                      | true
            DOUBLE_BRACE  | {{a, uppercase}}        | {a}                                              | false
            JAVA          | l'eau d'ici, {0}'s      | l'eau d'ici, {0}'s                               | true
            """)
    void readsEachDialect(PlaceholderSyntax syntax, String text, String icu, boolean exact) {
        assertThat(syntax.parse(text).toIcu()).isEqualTo(icu);
        assertThat(syntax.parse(text).isExact()).isEqualTo(exact);
    }

    @ParameterizedTest
    @CsvSource({"JAVA, {name}", "JAVA, {0", "JAVA, '{0, plural, other {#}}'", "PYTHON_BRACE, '{n, number}'"})
    void refusesWhatTheToolWould(PlaceholderSyntax syntax, String text) {
        assertThat(syntax.parse(text)).isNull();
    }

    private static void assertPrints(PlaceholderSyntax syntax, String text, String expected, Map<String, ?> values) {
        ForeignText parsed = syntax.parse(text);
        String plural = "{0, plural, other {" + parsed.toIcu(parsed.arguments(), "0", "0") + "}}";

        assertThat(new MessageFormat(parsed.toIcu(), Locale.US).format(values))
                .as(text)
                .isEqualTo(expected);
        assertThat(new MessageFormat(plural, Locale.US).format(values)).as(text).isEqualTo(expected);
    }

    private static void mix(List<String> pieces, Consumer<String> check) {
        Random random = new Random(15);
        for (int round = 0; round < 2_000; round++) {
            check.accept(random.ints(1 + random.nextInt(6), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining()));
        }
    }
}
