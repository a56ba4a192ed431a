package io.cldr4j.catalog.internal.placeholder;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The syntaxes that have a name in braces, and no quoting by apostrophes. */
final class BraceSyntax {

    private static final Pattern SINGLE = Pattern.compile("\\{(?<name>\\w{1,100})}");
    private static final Pattern ELIXIR = Pattern.compile("%\\{(?<name>[\\p{L}\\p{Nd}_?!]{1,100})}");

    private static final Pattern PYTHON = Pattern.compile("\\{\\{|}}|\\{(?<name>[\\p{L}\\p{Nd}_.\\[\\]]{0,100})"
            + "(?<conversion>![rsa])?(?::(?<spec>(?:[^{}]|\\{\\w{0,20}}){0,30}))?}");

    private static final Pattern PYTHON_SPEC =
            Pattern.compile("(?<padding>.*?),?(?:\\.(?<precision>\\d{1,2}))?(?<type>[a-zA-Z%]?)", Pattern.DOTALL);

    /** A dash before the name turns off i18next's escaping of HTML. */
    private static final Pattern DOUBLE = Pattern.compile(
            "\\{\\{-? *+(?<name>[\\p{L}\\p{Nd}_$][\\p{L}\\p{Nd}_.$-]{0,99}) *+" + "(?:, *+(?<format>[^{}]{1,200}))?}}");

    private static final Pattern CURRENCY = Pattern.compile("currency\\( *(?:currency: *)?([A-Z]{3});? *\\)");

    private BraceSyntax() {}

    static ForeignText single(String text) {
        return ForeignText.split(text, SINGLE, match -> Placeholder.named(match.group("name")));
    }

    static ForeignText elixir(String text) {
        return ForeignText.split(text, ELIXIR, match -> Placeholder.named(match.group("name")));
    }

    /** Null for a text that Python's {@code str.format} would refuse, as it does an ICU plural. */
    static @Nullable ForeignText python(String text) {
        String rest = PYTHON.matcher(text).replaceAll("");
        return rest.indexOf('{') >= 0 || rest.indexOf('}') >= 0
                ? null
                : ForeignText.split(text, PYTHON, BraceSyntax::pythonField);
    }

    static ForeignText i18next(String text) {
        return ForeignText.split(text, DOUBLE, BraceSyntax::i18nextValue);
    }

    private static @Nullable Placeholder pythonField(Matcher match) {
        String name = match.group("name");
        if (name == null) {
            return null;
        }
        Placeholder field = (name.isEmpty() ? Placeholder.next() : Placeholder.named(name))
                .exactIf(match.group("conversion") == null
                        || match.group("conversion").equals("!s"));
        Matcher spec = PYTHON_SPEC.matcher(match.group("spec") == null ? "" : match.group("spec"));
        if (!spec.matches()) {
            return field.exactIf(false);
        }
        field = field.exactIf(spec.group("padding").isEmpty());
        String precision = spec.group("precision");
        String fraction = Placeholder.fraction(precision == null ? 6 : Integer.parseInt(precision));
        return switch (spec.group("type")) {
            case "f", "F" -> field.as(Placeholder.Type.DECIMAL, ", number, ::" + fraction);
            case "%" -> field.as(Placeholder.Type.DECIMAL, ", number, ::percent scale/100 " + fraction);
            case "d", "n" -> field.as(Placeholder.Type.INTEGER, "").exactIf(precision == null);
            case "", "s" -> field.exactIf(precision == null);
            default -> field.exactIf(false);
        };
    }

    private static Placeholder i18nextValue(Matcher match) {
        Placeholder value = Placeholder.named(match.group("name"));
        String format =
                match.group("format") == null ? "" : match.group("format").strip();
        Matcher currency = CURRENCY.matcher(format);
        if (currency.matches()) {
            return value.as(Placeholder.Type.DECIMAL, ", number, ::currency/" + currency.group(1));
        }
        return switch (format) {
            case "", "number" -> value;
            case "datetime" -> value.as(Placeholder.Type.ANY, ", date, ::yMd");
            case "list" -> value.as(Placeholder.Type.ANY, ", list");
            default -> value.exactIf(false);
        };
    }
}
