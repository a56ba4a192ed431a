package io.cldr4j.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAccessor;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One row of a table in {@code examples/}: a formatter call and the exact text that it must give. */
public record Example(String call, Locale locale, String value, Map<String, String> options, String expected) {

    private static final Pattern ESCAPE = Pattern.compile("\\\\u(\\p{XDigit}{4})");

    /** The rows of a table, such as {@code numbers} or {@code typed}. */
    public static List<Example> table(String name) {
        try (InputStream in = Example.class.getResourceAsStream("/examples/" + name + ".tsv")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .skip(1)
                    .filter(line -> !line.startsWith("#"))
                    .map(Example::parse)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Example parse(String line) {
        String[] cells = ESCAPE.matcher(line)
                .replaceAll(m -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(m.group(1), 16))))
                .split("\t", -1);
        Map<String, String> options = new LinkedHashMap<>();
        for (String pair : cells[3].isEmpty() ? new String[0] : cells[3].split(" & ")) {
            options.put(pair.substring(0, pair.indexOf('=')), pair.substring(pair.indexOf('=') + 1));
        }
        return new Example(cells[0], Locale.forLanguageTag(cells[1]), cells[2], options, cells[4]);
    }

    public boolean isError() {
        return expected.equals("!error");
    }

    /** Asserts that the call gives the expected text. Where that starts with "?", it may refuse instead. */
    public void verify(Supplier<String> call) {
        if (isError()) {
            assertThatIllegalArgumentException().isThrownBy(call::get);
            return;
        }
        boolean mayRefuse = expected.startsWith("?");
        try {
            assertThat(call.get()).isEqualTo(mayRefuse ? expected.substring(1) : expected);
        } catch (IllegalArgumentException refusal) {
            if (!mayRefuse) {
                throw refusal;
            }
        }
    }

    public BigDecimal number() {
        return new BigDecimal(value);
    }

    public TemporalAccessor temporal() {
        return temporal(value);
    }

    /** An interval's start, or null where it is open. */
    public TemporalAccessor from() {
        return temporal(value.substring(0, value.indexOf("..")).strip());
    }

    /** An interval's end, or null where it is open. */
    public TemporalAccessor to() {
        return temporal(value.substring(value.indexOf("..") + 2).strip());
    }

    private static TemporalAccessor temporal(String text) {
        if (text.isEmpty()) {
            return null;
        } else if (text.endsWith("Z") || text.endsWith("]")) {
            return ZonedDateTime.parse(text);
        } else if (text.contains(":")) {
            return text.contains("T") ? LocalDateTime.parse(text) : LocalTime.parse(text);
        } else if (text.startsWith("--")) {
            return MonthDay.parse(text);
        }
        return switch (text.length()) {
            case 4 -> Year.parse(text);
            case 7 -> YearMonth.parse(text);
            default -> LocalDate.parse(text);
        };
    }
}
