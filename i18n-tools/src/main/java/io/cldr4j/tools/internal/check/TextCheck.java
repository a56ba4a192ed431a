package io.cldr4j.tools.internal.check;

import com.ibm.icu.text.MessagePatternUtil.ArgNode;
import io.cldr4j.catalog.internal.CatalogFormat;
import io.cldr4j.message.MessageSyntaxException;
import io.cldr4j.message.internal.CompiledMessage;
import io.cldr4j.tools.internal.check.trial.CallFault;
import io.cldr4j.tools.internal.extract.mark.WeekYear;
import io.cldr4j.tools.internal.report.Finding;
import io.cldr4j.tools.internal.report.Rule;
import io.cldr4j.translation.internal.resolve.Coverage;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Checks one text at a time: by itself, and against the text that it translates. */
final class TextCheck {

    /** The placeholder of Symfony, Angular and i18next, but not a branch that holds one argument. */
    private static final Pattern DOUBLE_BRACES = Pattern.compile("\\{\\{ \\w+ }}|^[^{]*+\\{\\{\\w+}}");

    /** A tag, or an argument without branches. */
    private static final Pattern NO_WORDS = Pattern.compile("<[^<>]*+>|\\{\\s*+\\w++\\s*+(,\\s*+(?!choice)[^{}]*+)?}");

    private static final Pattern STANDARD_STYLE =
            Pattern.compile("\\s*(short|medium|long|full|integer|percent|currency)\\s*");

    /** What looks like a format's name, but is left to {@code java.text.MessageFormat}, such as {@code INV-0000}. */
    private static final Pattern JDK_STYLE = Pattern.compile("\\s*([\\w-]*0|compact_(short|long))\\s*");

    private final Originals originals;
    private final Trials trials;
    private final boolean readsCode;
    private final Map<Locale, PluralCases> plurals = new HashMap<>();

    /** @param readsCode whether the types and styles of source texts are checked where the code has them */
    TextCheck(Originals originals, Trials trials, boolean readsCode) {
        this.trials = trials;
        this.readsCode = readsCode;
        this.originals = originals;
    }

    /** The findings on an entry's translation; on its id if it is a template's. */
    List<Finding> of(FileEntry entry) {
        String value = entry.template() ? entry.id().text() : entry.text();
        if (value == null || value.isEmpty()) {
            return List.of();
        }
        Optional<String> source = entry.template() ? Optional.empty() : originals.sourceOf(entry);
        String subject = (source.isPresent() ? "The translation of " : "The text of ")
                + entry.id().quoted();
        List<Finding> findings = new ArrayList<>();
        Garbling.in(entry, subject, value, source.orElse("")).ifPresent(findings::add);
        Optional<CompiledMessage> original = source.flatMap(TextCheck::parsed);
        CompiledMessage text;
        try {
            text = CompiledMessage.compile(value);
        } catch (MessageSyntaxException e) {
            findings.add(
                    Coverage.hasLiteralBraces(entry.resource(), value, original.orElse(null))
                            ? entry.finding(
                                    Rule.LITERAL_BRACE,
                                    subject
                                            + " has braces that hold no argument, so only a call without arguments gets it",
                                    "If a call passes arguments, write a literal brace as '{'")
                            : entry.finding(Rule.SYNTAX, subject + " does not parse: " + e.reason(), syntaxFix(value)));
            return findings;
        }
        original.ifPresent(known -> compare(entry, subject, known, text, findings));
        if (!entry.template()) {
            originals
                    .markupOf(entry)
                    .flatMap(TextCheck::parsed)
                    .flatMap(markup -> TagCheck.of(entry, subject, markup, text))
                    .ifPresent(findings::add);
        }
        checkQuotes(entry, subject, text, original.orElse(text), findings);
        if (value.indexOf('{') >= 0) {
            Syntax.of(value).stream().flatMap(Syntax::arguments).forEach(argument -> {
                checkArgument(entry, subject, argument, findings);
                if (!(readsCode && entry.template())) {
                    trials.types()
                            .check(argument, source.orElse(""))
                            .or(() -> styleFault(entry, argument, source.orElse("")))
                            .ifPresent(fault -> findings.add(fault.at(entry.file(), entry.line(), subject)
                                    .about(entry.locale(), entry.id().name())));
                }
            });
        }
        return findings;
    }

    /** A finding if the entry gives readers of another language the words of its source. */
    Optional<Finding> copy(FileEntry entry) {
        Locale locale = entry.locale();
        if (locale == null || originals.isInSourceLanguage(locale)) {
            return Optional.empty();
        }
        return originals
                .sourceOf(entry)
                .filter(source -> source.equals(entry.text()))
                .filter(source ->
                        NO_WORDS.matcher(source).replaceAll("").codePoints().anyMatch(Character::isLetter))
                .map(source -> entry.finding(
                        Rule.COPY,
                        "The translation of " + entry.id().quoted() + " is a copy of its source",
                        "Translate it, unless it is the same in " + locale.toLanguageTag()));
    }

    private static void compare(
            FileEntry entry, String subject, CompiledMessage source, CompiledMessage text, List<Finding> findings) {
        Set<String> offered = source.possibleArguments();
        Set<String> used = text.possibleArguments();
        List<String> unknown = without(text.arguments(), offered);
        List<String> dropped = without(source.arguments(), used);
        if (!unknown.isEmpty()) {
            findings.add(entry.finding(
                    Rule.UNKNOWN_ARGUMENT,
                    subject + " uses " + braced(unknown) + ", which its source lacks",
                    argumentFix(unknown, dropped, offered)));
        } else if (!dropped.isEmpty()) {
            findings.add(entry.finding(
                    Rule.DROPPED_ARGUMENT,
                    subject + " leaves out " + braced(dropped),
                    "Put " + braced(dropped) + " into the translation"));
        }
    }

    private static String argumentFix(List<String> unknown, List<String> dropped, Set<String> offered) {
        if (unknown.size() == 1 && dropped.size() == 1) {
            return "Write " + braced(dropped) + " instead of " + braced(unknown) + ": names are not translated";
        }
        return offered.isEmpty() ? "Remove it: the source has no arguments" : "Use only " + braced(offered);
    }

    private static void checkQuotes(
            FileEntry entry, String subject, CompiledMessage text, CompiledMessage source, List<Finding> findings) {
        Set<String> offered = source.possibleArguments();
        List<String> quoted =
                text.quotedArguments().stream().filter(offered::contains).toList();
        if (!quoted.isEmpty()) {
            findings.add(entry.finding(
                    Rule.QUOTED_ARGUMENT,
                    subject + " has an apostrophe before " + braced(quoted) + ", which in ICU syntax quotes it",
                    "Double the apostrophe (''), or use the typographic one (\u2019)"));
        }
    }

    private Optional<CallFault> styleFault(FileEntry entry, ArgNode argument, String source) {
        String style = argument.getSimpleStyle();
        boolean isProperties = entry.resource().name().format() == CatalogFormat.PROPERTIES;
        if (style == null || (isProperties && JDK_STYLE.matcher(style).matches())) {
            return Optional.empty();
        }
        return trials.styles()
                .of(argument, Objects.requireNonNullElse(entry.locale(), originals.sourceLocale()))
                .map(fault -> !fault.certain() && !readsCode && hasStandardStyle(source, argument)
                        ? fault.asCertain()
                        : fault);
    }

    /** A word in place of the source's "short" is its translation, and no format that only the code defines. */
    private static boolean hasStandardStyle(String source, ArgNode argument) {
        return Syntax.of(source).stream()
                .flatMap(Syntax::arguments)
                .filter(other -> other.getName().equals(argument.getName()))
                .anyMatch(other -> other.getSimpleStyle() == null
                        ? other.getNumber() >= 0
                        : STANDARD_STYLE.matcher(other.getSimpleStyle()).matches());
    }

    private void checkArgument(FileEntry entry, String subject, ArgNode argument, List<Finding> findings) {
        if (argument.getSimpleStyle() != null && argument.getTypeName().matches("(?i)date|time")) {
            WeekYear.in(argument.getSimpleStyle(), entry.file(), entry.line()).ifPresent(findings::add);
        }
        Locale language = entry.locale() != null ? entry.locale() : originals.sourceLocale();
        Map<String, List<Integer>> missing =
                plurals.computeIfAbsent(language, PluralCases::new).missingFrom(argument);
        if (!missing.isEmpty()) {
            findings.add(entry.finding(
                    Rule.PLURAL_CATEGORY,
                    subject + " lacks the plural category " + String.join(", ", missing.keySet()) + " of "
                            + language.toLanguageTag() + " for {" + argument.getName() + "}",
                    "Add "
                            + missing.entrySet().stream()
                                    .map(cases -> cases.getKey() + " {...} for counts such as "
                                            + cases.getValue().stream()
                                                    .map(String::valueOf)
                                                    .collect(Collectors.joining(", ")))
                                    .collect(Collectors.joining("; "))));
        }
    }

    private static String syntaxFix(String text) {
        if (DOUBLE_BRACES.matcher(text).find()) {
            return "This is not ICU syntax: write {name} instead of {{ name }}";
        }
        return "Match every { with a }, leave names and the words plural, select, one and other in English,"
                + " and write a literal brace as '{'";
    }

    /** A source that does not parse is reported where it stands, and there is nothing to compare with. */
    static Optional<CompiledMessage> parsed(String source) {
        try {
            return Optional.of(CompiledMessage.compile(source));
        } catch (MessageSyntaxException e) {
            return Optional.empty();
        }
    }

    private static List<String> without(Set<String> names, Set<String> others) {
        return names.stream().filter(name -> !others.contains(name)).toList();
    }

    private static String braced(Collection<String> names) {
        return names.stream().map(name -> "{" + name + "}").collect(Collectors.joining(", "));
    }
}
