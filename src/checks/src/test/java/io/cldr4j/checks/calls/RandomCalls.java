package io.cldr4j.checks.calls;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Makes up calls whose every value is plain to see, so that check has no excuse for missing a fault. */
final class RandomCalls {

    private static final List<String> NAMES = List.of("a", "b", "n");

    private static final List<String> TYPES = List.of(
            "",
            "",
            "",
            ", number",
            ", number, percent",
            ", number, price",
            ", number, nope",
            ", date",
            ", date, long",
            ", date, ticket",
            ", date, lang",
            ", time, short",
            ", list",
            ", spellout",
            ", duration",
            ", relative",
            ", unit, meter",
            ", unit, metr",
            ", shout",
            ", nope");

    private static final List<String> JAVA_VALUES = List.of(
            "1",
            "2",
            "2.5",
            "count",
            "count",
            "name",
            "\"x\"",
            "names",
            "guest",
            "Instant.EPOCH",
            "Duration.ofHours(count)",
            "true",
            "BigDecimal.TEN");

    private static final List<String> TEMPLATE_VALUES = List.of("1", "2", "2", "2.5", "'x'", "true", "{1, 2}");

    private static final List<String> OPTIONS = List.of(
            "format=short",
            "format=long",
            "format=percent",
            "format=spellout",
            "format=nope",
            "formt=short",
            "pattern=0.00",
            "pattern=0.0.0",
            "fractionDigits=2",
            "fractionDigits=-1",
            "currency=EUR",
            "currency=E",
            "roundingMode=up",
            "roundingMode=aside",
            "numberSystem=arab",
            "numberSystem=nope",
            "sign=always",
            "sign=sometimes",
            "maximumIntegerDigits=3",
            "skeleton=compact-short",
            "skeleton=nope");

    private final Random random;

    RandomCalls(long seed) {
        random = new Random(seed);
    }

    String java() {
        if (random.nextInt(4) == 0) {
            return "return f.number(count, NumberOptions.of(Map.of(" + options("\"$1\", \"$2\"", ", ") + ")));";
        }
        String text = '"' + text(false) + '"';
        String pairs = pairs("\"", "\", ", JAVA_VALUES);
        String arguments = random.nextBoolean() || pairs.isEmpty() ? "Map.of(" + pairs + ")" : pairs;
        return switch (random.nextInt(3)) {
            case 0 -> "return I18n.t(" + text + ", " + arguments + ");";
            case 1 -> "return tr.html(" + text + ", " + arguments + ");";
            default -> "return I18n.message(" + text + ").t(" + arguments + ");";
        };
    }

    String template() {
        String pairs = pairs("", ": ", TEMPLATE_VALUES);
        String map = pairs.isEmpty() ? "{:}" : "{" + pairs + "}";
        return switch (random.nextInt(5)) {
            case 0 -> "<i18n:number value=\"${x}\" " + options("$1=\"$2\"", " ") + "/>";
            case 1 -> "<p th:text=\"${#i18n.percent(x, {" + options("$1: '$2'", ", ") + "})}\"></p>";
            case 2 -> "<p i18n:t i18n:args=\"${ " + map + " }\">" + text(false) + "</p>";
            default -> "<p th:text=\"${#i18n.t('" + text(false) + "', " + map + ")}\"></p>";
        };
    }

    /** In a branch, arguments have no type, since a type that does not exist is wrong even where it is not reached. */
    private String text(boolean inBranch) {
        if (inBranch) {
            return random.nextInt(3) == 0 ? "{" + oneOf(NAMES) + "}" : "some";
        }
        return IntStream.range(0, 1 + random.nextInt(2))
                .mapToObj(i -> random.nextInt(4) == 0
                        ? "{" + oneOf(NAMES) + ", plural, one {" + text(true) + "} other {#}}"
                        : "{" + oneOf(NAMES) + oneOf(TYPES) + "}")
                .collect(Collectors.joining(" and ", "Got ", "."));
    }

    private String pairs(String before, String after, List<String> values) {
        return NAMES.stream()
                .filter(name -> random.nextInt(6) > 0)
                .map(name -> before + name + after + oneOf(values))
                .collect(Collectors.joining(", "));
    }

    private String options(String form, String separator) {
        Map<String, String> byName = new TreeMap<>();
        for (int i = random.nextInt(2); i < 2; i++) {
            String option = oneOf(OPTIONS);
            byName.put(option.replaceFirst("=.*", ""), option.replaceFirst("(.*)=(.*)", form));
        }
        return String.join(separator, byName.values());
    }

    private String oneOf(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
