package io.cldr4j.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.cldr4j.CldrFormatter;
import io.cldr4j.testing.Example;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DateExamplesTest {

    static Stream<Example> rows() {
        return Stream.concat(Example.table("dates").stream(), Example.table("intervals").stream());
    }

    @ParameterizedTest
    @MethodSource("rows")
    void givesTheTextOfTheTable(Example row) {
        if (row.isError()) {
            assertThatIllegalArgumentException().isThrownBy(() -> format(row));
        } else {
            assertThat(format(row)).isEqualTo(row.expected());
        }
    }

    static String format(Example row) {
        CldrFormatter f = Fixtures.in(row.locale());
        return switch (row.call()) {
            case "date" -> f.date(row.temporal(), DateTimeOptions.of(row.options()));
            case "time" -> f.time(row.temporal(), DateTimeOptions.of(row.options()));
            case "dateTime" -> f.dateTime(row.temporal(), DateTimeOptions.of(row.options()));
            case "interval" -> f.interval(row.from(), row.to(), IntervalOptions.of(row.options()));
            case "relative" ->
                row.value().matches("-?\\d+")
                        ? f.relative(row.number().longValueExact(), RelativeOptions.of(row.options()))
                        : f.relative(row.temporal(), RelativeOptions.of(row.options()));
            default -> throw new AssertionError(row.call());
        };
    }
}
