package io.cldr4j.number;

import io.cldr4j.CldrFormatter;
import io.cldr4j.testing.Example;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class NumberExamplesTest {

    static Stream<Example> examples() {
        return Stream.concat(
                Example.table("numbers").stream(),
                Example.table("everyday").stream().filter(row -> row.call().matches("number|scan")));
    }

    static Stream<Example> typed() {
        return Example.table("typed").stream().filter(row -> row.call().equals("parseNumber"));
    }

    @ParameterizedTest
    @MethodSource("examples")
    void givesTheExpectedText(Example example) {
        example.verify(() -> run(example));
    }

    @ParameterizedTest
    @MethodSource("typed")
    void readsWhatThePersonMeant(Example example) {
        example.verify(() -> Fixtures.in(example.locale())
                .parseNumber(example.value(), NumberOptions.of(example.options()))
                .stripTrailingZeros()
                .toPlainString());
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
