package io.cldr4j.number;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.cldr4j.CldrFormatter;
import io.cldr4j.testing.Example;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class NumberExamplesTest {

    static List<Example> examples() {
        return Example.table("numbers");
    }

    @ParameterizedTest
    @MethodSource("examples")
    void givesTheExpectedText(Example example) {
        if (example.isError()) {
            assertThatIllegalArgumentException().isThrownBy(() -> run(example));
        } else {
            assertThat(run(example)).isEqualTo(example.expected());
        }
    }

    private static String run(Example example) {
        CldrFormatter formatter = Fixtures.in(example.locale());
        NumberOptions options = NumberOptions.of(example.options());
        return switch (example.call()) {
            case "number" -> formatter.number(example.number(), options);
            case "parseNumber" ->
                formatter.parseNumber(example.value(), options).toString();
            case "parseInteger" ->
                formatter.parseInteger(example.value(), options).toString();
            case "scan" -> describe(formatter.scan(example.value(), options));
            default -> throw new AssertionError("Unknown call " + example.call());
        };
    }

    static String describe(List<Object> parts) {
        return parts.stream()
                .map(part -> part instanceof BigDecimal ? part.toString() : "\"" + part + "\"")
                .collect(Collectors.joining(", "));
    }
}
