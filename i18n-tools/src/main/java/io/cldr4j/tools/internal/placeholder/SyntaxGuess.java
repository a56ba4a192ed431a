package io.cldr4j.tools.internal.placeholder;

import com.ibm.icu.text.NumberFormat;
import io.cldr4j.catalog.internal.gettext.ClassicMessages;
import io.cldr4j.catalog.internal.gettext.KeyInContext;
import io.cldr4j.catalog.internal.model.Catalog;
import io.cldr4j.catalog.internal.model.CatalogEntry;
import io.cldr4j.catalog.internal.placeholder.PlaceholderSyntax;
import io.cldr4j.translation.internal.index.IdKind;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells the syntax of an entry from its texts, where no flag does. The source text decides, if there is one. */
final class SyntaxGuess {

    private static final Pattern PERCENT_BRACE = Pattern.compile("(?<!\\d)%(?:\\{\\w++}|<\\w++>[\\d.]*+[dfs])");
    private static final Pattern ICU_ARGUMENT = Pattern.compile("(?<![%{])\\{\\s*+\\w++\\s*+[,}]");
    private static final Pattern BRANCHING = Pattern.compile(",\\s*+(plural|select|selectordinal|choice)\\s*+,");
    private static final Pattern UNQUOTED_DOUBLE_BRACE = Pattern.compile("(?<!')\\{\\{");
    private static final Pattern XCODE = Pattern.compile("(?<!%)%(?:[1-9]\\d?\\$)?@");
    private static final Pattern STRINGSDICT = Pattern.compile("%(?:[1-9]\\d?\\$)?#@");
    private static final Pattern NUMBERED_OR_NAMED = Pattern.compile("%(?:[1-9]\\d?\\$|\\(\\w++\\)|@)");

    /** A pattern of strftime, or an encoded address. */
    private static final Pattern NO_PRINTF = Pattern.compile("(?<!%)%[YymHMB]\\b|%\\p{XDigit}{2}%\\p{XDigit}{2}");

    /** What printf would refuse, as it does the month in {@code %d %b}. */
    private static final Pattern OTHER_DIRECTIVE = Pattern.compile("%[-_^]?[A-Za-z]");

    private final Catalog catalog;
    private final Locale sourceLocale;
    private final BiConsumer<String, CatalogEntry> warnings;
    private final List<String> texts;
    private final boolean hasDoubleBraces;
    private @Nullable Boolean percentBraceThroughout;

    SyntaxGuess(Catalog catalog, Locale sourceLocale, BiConsumer<String, CatalogEntry> warnings) {
        this.catalog = catalog;
        this.sourceLocale = Objects.requireNonNullElse(catalog.sourceLocale(), sourceLocale);
        this.warnings = warnings;
        this.texts = catalog.entries().stream()
                .map(entry -> sourceOf(entry) + '\n' + translationOf(entry))
                .toList();
        // To ICU, '{{name}}' is quoted text, so it takes another to show that the file is i18next's.
        this.hasDoubleBraces = texts.stream()
                .anyMatch(text -> hasDoubleBrace(text)
                        && UNQUOTED_DOUBLE_BRACE.matcher(text).find());
    }

    /** Whether an entry's printf placeholders are of a kind that prose does not have, as it may have {@code %d}. */
    static boolean isUnmistakable(CatalogEntry entry) {
        return NUMBERED_OR_NAMED.matcher(sourceOf(entry) + translationOf(entry)).find();
    }

    /** Whether a text has an argument in ICU's syntax, or a placeholder in any but i18next's. */
    static boolean hasOtherThanDoubleBraces(String text) {
        return ICU_ARGUMENT.matcher(text).find()
                || PERCENT_BRACE.matcher(text).find()
                || PlaceholderSyntax.looksLikePrintf(text);
    }

    boolean hasDoubleBraces() {
        return hasDoubleBraces;
    }

    /** Null for an entry that is in ICU syntax, or has no placeholders. */
    @Nullable
    PlaceholderSyntax of(CatalogEntry entry) {
        String source = sourceOf(entry);
        String translation = translationOf(entry);
        PlaceholderSyntax flagged = ClassicMessages.flaggedSyntax(entry);
        if (KeyInContext.appliesTo(entry)) {
            // It is a bundle's, and goes back into it as it is.
            return null;
        } else if (flagged != null && flagged.isIn(source)) {
            return flagged;
        } else if (hasDoubleBraces && (hasDoubleBrace(source) || hasDoubleBrace(translation))) {
            return PlaceholderSyntax.DOUBLE_BRACE;
        } else if (flagged == null || flagged.isPrintf()) {
            if (hasPercentBrace(entry, source, translation)) {
                return PlaceholderSyntax.PERCENT_BRACE;
            }
        }
        if (entry.pluralId() != null || ClassicMessages.hasFormatFlag(entry)) {
            return ClassicMessages.syntaxOf(entry);
        } else if (STRINGSDICT.matcher(source + translation).find()) {
            warnings.accept("Their %#@name@ refers to a .stringsdict, so they were left; write an ICU plural", entry);
            return null;
        }
        return hasPrintf(entry, source, translation) ? PlaceholderSyntax.COMMON_PRINTF : null;
    }

    private boolean hasPrintf(CatalogEntry entry, String source, String translation) {
        boolean sourceless = entry.source() == null && (entry.keyed() || IdKind.isOneWord(entry.id()));
        String text = sourceless && !isPrintf(source) ? translation : source;
        if (!isPrintf(text)) {
            return false;
        }
        // Rails fills in only named placeholders. Its %d is a day, and its %u a unit.
        boolean ofRails = sourceless && isPercentBraceThroughout() && !isUnmistakable(entry);
        boolean mixed =
                PlaceholderSyntax.COMMON_PRINTF.parseForm(text.replace("%%", " "), List.of()).literals().stream()
                        .anyMatch(literal -> OTHER_DIRECTIVE.matcher(literal).find());
        if (ofRails || mixed) {
            warnings.accept("Their % may belong to a pattern for a date or an amount, so they were left", entry);
        }
        return !ofRails && !mixed;
    }

    private boolean hasPercentBrace(CatalogEntry entry, String source, String translation) {
        boolean inSource =
                source.indexOf('{') >= 0 || PERCENT_BRACE.matcher(source).find();
        String text = inSource ? source : translation;
        if (!PERCENT_BRACE.matcher(text).find() || ICU_ARGUMENT.matcher(text).find()) {
            return false;
        }
        Locale language = inSource || catalog.locale() == null ? sourceLocale : catalog.locale();
        if (!NumberFormat.getPercentInstance(language).format(1).startsWith("%") || isPercentBraceThroughout()) {
            return true;
        }
        warnings.accept(
                "In " + language.toLanguageTag()
                        + ", %{name} may be a percent sign and an ICU argument, so it was left;"
                        + " remove the % where it is no such sign",
                entry);
        return false;
    }

    /** Whether the file has several such placeholders and no ICU argument, so that they cannot all be percentages. */
    boolean isPercentBraceThroughout() {
        if (percentBraceThroughout == null) {
            long names = texts.stream()
                    .flatMap(text -> PERCENT_BRACE.matcher(text).results())
                    .map(MatchResult::group)
                    .distinct()
                    .count();
            percentBraceThroughout = (names > 1 || texts.stream().anyMatch(text -> text.contains("%%{")))
                    && texts.stream()
                            .noneMatch(text -> ICU_ARGUMENT.matcher(text).find());
        }
        return percentBraceThroughout;
    }

    private static boolean hasDoubleBrace(String text) {
        return text.contains("{{") && !BRANCHING.matcher(text).find() && PlaceholderSyntax.DOUBLE_BRACE.isIn(text);
    }

    private static boolean isPrintf(String text) {
        return (XCODE.matcher(text).find() || PlaceholderSyntax.looksLikePrintf(text))
                && !ICU_ARGUMENT.matcher(text).find()
                && !NO_PRINTF.matcher(text).find();
    }

    private static String sourceOf(CatalogEntry entry) {
        String source = Objects.requireNonNullElse(entry.source(), entry.id());
        return entry.pluralId() == null ? source : source + '\n' + entry.pluralId();
    }

    private static String translationOf(CatalogEntry entry) {
        return String.join("\n", entry.translations());
    }
}
