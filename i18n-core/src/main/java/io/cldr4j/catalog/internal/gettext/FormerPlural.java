package io.cldr4j.catalog.internal.gettext;

import static io.cldr4j.catalog.internal.gettext.CountPlaceholder.COUNT;

import io.cldr4j.catalog.internal.placeholder.ForeignText;
import io.cldr4j.catalog.internal.placeholder.Placeholder;
import io.cldr4j.catalog.internal.placeholder.PlaceholderSyntax;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The source text that cldr4j 1.0.0 gave a classic plural. Code asks for plurals by it, so it must never change,
 * although its guess at the count can be wrong.
 *
 * @param counted the argument that it selects by
 * @param selector the name that it gives that argument
 */
record FormerPlural(PlaceholderSyntax syntax, ForeignText plural, String counted, String selector) {

    private static final Set<String> NAMES = Set.of(COUNT, "n", "num", "number", "counter");

    static FormerPlural of(String pluralText, boolean printf) {
        PlaceholderSyntax syntax = printf ? PlaceholderSyntax.COMMON_PRINTF : PlaceholderSyntax.BRACE;
        ForeignText plural = syntax.parseForm(pluralText, List.of());
        List<String> arguments = plural.arguments();
        boolean lone = arguments.size() == 1 && !plural.literals().get(0).matches("(?s).*[\"'\u201C\u00AB]");
        String counted = arguments.stream()
                .filter(NAMES::contains)
                .findFirst()
                .or(() -> IntStream.range(0, arguments.size())
                        .filter(i -> plural.placeholders().get(i).isInteger())
                        .mapToObj(arguments::get)
                        .findFirst())
                .orElse(lone ? arguments.get(0) : COUNT);
        return new FormerPlural(
                syntax, plural, counted, printf && Character.isDigit(counted.charAt(0)) ? COUNT : counted);
    }

    String id(String singularText) {
        ForeignText singular = syntax.parseForm(singularText, List.of());
        boolean omitsCount =
                singular.placeholders().size() < plural.placeholders().size()
                        && singular.placeholders().stream().noneMatch(Placeholder::isInteger);
        return "{" + selector + ", plural, one {"
                + singular.toIcu(singular.argumentsWithout(omitsCount ? counted : null), counted, selector)
                + "} other {" + plural.toIcu(plural.arguments(), counted, selector) + "}}";
    }
}
