package io.cldr4j.tools.internal.check.trial;

import com.ibm.icu.text.MessagePatternUtil.ArgNode;
import io.cldr4j.internal.Quote;
import io.cldr4j.message.internal.CompiledMessage;
import io.cldr4j.message.internal.argument.MessageLanguage;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tries the style of an argument such as {@code {day, date, short}}, which can parse and still print nothing. */
public final class StyleTrial {

    private record Styled(String type, String style, Locale language) {}

    /** The kinds of named format that each type takes. */
    private static final Map<String, List<String>> KINDS = Map.of(
            "number", List.of("number"),
            "date", List.of("date", "date-time"),
            "time", List.of("time", "date-time"),
            "relative", List.of("relative"));

    private static final List<String> LENGTHS = List.of("short", "medium", "long", "full");

    /** A name, alone or among options. */
    private static final Pattern NAME =
            Pattern.compile("(?:\\S+=\\S+[\\s,]+)*?(?:format=)?([A-Za-z][\\w-]*)(?:[\\s,]+\\S+=\\S+)*+");

    private static final Pattern WORD = Pattern.compile("(?!.*(.)\\1\\1)[A-Z]?[a-z]{3,}");

    /** The year twice, a day period without an hour, or a date with an hour but no minute. */
    private static final Pattern SENSELESS =
            Pattern.compile(".*([yur]).*(?!\\1)[yur].*|(?!.*[hHkK]).*[ab].*|(?!.*m)(?=.*[hHkK]).*[yurwdegq].*");

    private final TrialBackend backend;
    private final FormatNames names;
    private final Map<Styled, Optional<String>> failures = new HashMap<>();

    public StyleTrial(TrialBackend backend, FormatNames names) {
        this.backend = backend;
        this.names = names;
    }

    /** @param language that of the text */
    public Optional<CallFault> of(ArgNode argument, Locale language) {
        String style = argument.getSimpleStyle();
        if (style == null || style.isBlank()) {
            return Optional.empty();
        }
        String type = argument.getTypeName().toLowerCase(Locale.ROOT);
        Optional<String> failure =
                CompiledMessage.builtInTypes().contains(type) ? failure(type, style, language) : Optional.empty();
        // No sample suits a type that fails with its plainest style too.
        if (failure.isEmpty()
                || failure(type, type.equals("unit") ? "meter" : "", language).isPresent()) {
            return Optional.empty();
        }
        String subject = "gives {" + argument.getName() + "} the ";
        Matcher name = NAME.matcher(style.strip());
        List<String> kinds = KINDS.get(type);
        Optional<String> ofName =
                kinds != null && name.matches() ? failure(type, name.group(1), language) : Optional.empty();
        if (kinds != null && ofName.isPresent()) {
            return names.check(
                    subject + "format",
                    kinds,
                    name.group(1),
                    isDateOrTime(type) ? LENGTHS : builtIn(type, ofName.get()));
        }
        return Optional.of(CallFault.refused(subject + "style " + Quote.of(style.strip()), failure.get()));
    }

    private static List<String> builtIn(String type, String failure) {
        return Stream.concat(
                        CallFault.choicesIn(failure).stream(),
                        Stream.of("integer").filter(name -> type.equals("number")))
                .toList();
    }

    private Optional<String> failure(String type, String style, Locale language) {
        return failures.computeIfAbsent(new Styled(type, style, language), key -> {
            if (isDateOrTime(type) && LENGTHS.contains(style.strip().toLowerCase(Locale.ROOT))) {
                return Optional.empty();
            }
            return isDateOrTime(type) && isWord(style.strip())
                    ? Optional.of("It is no pattern")
                    : backend.failure(type, style, Samples.ALL, new MessageLanguage(language));
        });
    }

    private static boolean isDateOrTime(String type) {
        return type.equals("date") || type.equals("time");
    }

    /** Whether letters that may each be a field are a word, as "kurz" is, which prints an hour, two years and a zone. */
    private static boolean isWord(String style) {
        return WORD.matcher(style).matches() && SENSELESS.matcher(style).matches();
    }
}
