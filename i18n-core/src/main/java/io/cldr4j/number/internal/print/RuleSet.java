package io.cldr4j.number.internal.print;

import com.ibm.icu.text.DecimalFormatSymbols;
import com.ibm.icu.text.NumberingSystem;
import com.ibm.icu.text.RuleBasedNumberFormat;
import com.ibm.icu.util.ULocale;
import io.cldr4j.internal.BoundedCache;
import io.cldr4j.internal.Pool;
import io.cldr4j.internal.option.OptionValue;
import io.cldr4j.number.NumberOptions.Format;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** One of CLDR's rule sets, which write a number in words, as an ordinal or in numerals. */
public record RuleSet(RuleBook book, String name) {

    private static final List<String> SPELLED_ORDINALS = List.of(
            "spellout-ordinal",
            "spellout-ordinal-common",
            "spellout-ordinal-reale",
            "spellout-ordinal-masculine",
            "spellout-ordinal-native");
    private static final String COUNTING = "spellout-numbering";
    private static final String ORDINAL = "digits-ordinal";
    private static final RuleBook NUMERALS = new RuleBook(ULocale.ROOT, RuleBasedNumberFormat.NUMBERING_SYSTEM);

    /** The rules of an inflected language take hundreds of kilobytes, so compiled formats do not hold on to them. */
    private static final BoundedCache<RuleBook, LoadedRules> WORDS = new BoundedCache<>(64, RuleBook::load);

    private static final BoundedCache<RuleBook, LoadedRules> OTHERS = new BoundedCache<>(256, RuleBook::load);

    public static List<String> names(ULocale locale) {
        return books(locale).flatMap(book -> book.names().stream()).sorted().toList();
    }

    public static RuleSet named(String name, ULocale locale) {
        return find(name, locale)
                .orElseThrow(() -> new OptionValue(
                                "ruleSet in " + locale.getBaseName().replace('_', '-'), name)
                        .invalid(names(locale)));
    }

    /** Whether some locale could have a rule set of this name. */
    public static boolean isPossible(String name) {
        return name.startsWith("spellout-")
                || name.startsWith(ORDINAL)
                || NUMERALS.names().contains(name);
    }

    /** The format's rule set, or the nearest that the locale has. Every locale has the last one listed. */
    public static RuleSet of(Format format, ULocale locale) {
        Stream<String> ordinals = Stream.concat(SPELLED_ORDINALS.stream(), Stream.of(ORDINAL));
        Stream<String> choices = switch (format) {
            case SPELLOUT_VERBOSE -> Stream.of("spellout-numbering-verbose", "spellout-cardinal-verbose", COUNTING);
            case SPELLOUT_YEAR -> Stream.of("spellout-numbering-year", COUNTING);
            case SPELLOUT_ORDINAL -> ordinals;
            case SPELLOUT_ORDINAL_VERBOSE -> Stream.concat(Stream.of("spellout-ordinal-verbose"), ordinals);
            case ORDINAL -> Stream.of(ORDINAL);
            case ROMAN -> Stream.of("roman-upper");
            case ROMAN_LOWER -> Stream.of("roman-lower");
            default -> Stream.of(COUNTING);
        };
        return choices.flatMap(name -> find(name, locale).stream()).findFirst().orElseThrow();
    }

    /** An algorithmic system names its rules as {@code %hebrew} or {@code zh/SpelloutRules/%spellout-cardinal}. */
    public static RuleSet of(NumberingSystem system) {
        String description = system.getDescription();
        int slash = description.indexOf('/');
        RuleBook book = slash < 0
                ? NUMERALS
                : new RuleBook(new ULocale(description.substring(0, slash)), RuleBasedNumberFormat.SPELLOUT);
        return new RuleSet(book, description.substring(description.indexOf('%') + 1));
    }

    private static Optional<RuleSet> find(String name, ULocale locale) {
        RuleBook book = name.startsWith("spellout")
                ? new RuleBook(locale, RuleBasedNumberFormat.SPELLOUT)
                : name.startsWith("digits") ? new RuleBook(locale, RuleBasedNumberFormat.ORDINAL) : NUMERALS;
        return book.names().contains(name) ? Optional.of(new RuleSet(book, name)) : Optional.empty();
    }

    private static Stream<RuleBook> books(ULocale locale) {
        return Stream.of(
                new RuleBook(locale, RuleBasedNumberFormat.SPELLOUT),
                new RuleBook(locale, RuleBasedNumberFormat.ORDINAL),
                NUMERALS);
    }

    /** False for the words of a language that CLDR cannot spell numbers in. */
    public boolean exists() {
        return book.kind != RuleBasedNumberFormat.SPELLOUT || !book.loaded().fromRoot;
    }

    String format(long value) {
        return book.loaded().formats.use(rules -> rules.format(value, "%" + name));
    }

    String format(double value) {
        return book.loaded().formats.use(rules -> rules.format(value, "%" + name));
    }

    /** @param formats pooled, since ICU does not promise that they are thread-safe, and a clone shares their insides */
    private record LoadedRules(Pool<RuleBasedNumberFormat> formats, List<String> names, boolean fromRoot) {

        LoadedRules(Pool<RuleBasedNumberFormat> formats, boolean fromRoot) {
            this(
                    formats,
                    Arrays.stream(formats.use(RuleBasedNumberFormat::getRuleSetNames))
                            .map(name -> name.substring(1))
                            .filter(name -> !name.equals("zz-default"))
                            .toList(),
                    fromRoot);
        }
    }

    /** The rule sets of one kind that a locale has. */
    record RuleBook(ULocale locale, int kind) {

        private List<String> names() {
            return loaded().names;
        }

        private LoadedRules loaded() {
            return (kind == RuleBasedNumberFormat.SPELLOUT ? WORDS : OTHERS).get(this);
        }

        /**
         * For a language without rules ICU takes those of the JVM's default locale, and for sr-ME it takes the Cyrillic
         * ones. So rules count only if they are in the reader's language and script.
         */
        private LoadedRules load() {
            // CLDR gives Hindi in Latin letters the English rules, which also need English plurals for "21st".
            ULocale language = locale.getBaseName().startsWith("hi_Latn")
                    ? new ULocale("en_IN").setKeywordValue("numbers", locale.getKeywordValue("numbers"))
                    : locale;
            ULocale full = ULocale.addLikelySubtags(language);
            for (ULocale candidate : language.getLanguage().isEmpty() ? List.<ULocale>of() : List.of(language, full)) {
                Pool<RuleBasedNumberFormat> formats = new Pool<>(() -> new RuleBasedNumberFormat(candidate, kind));
                if (formats.use(format -> serves(format.getLocale(ULocale.ACTUAL_LOCALE), full))) {
                    return new LoadedRules(formats, false);
                }
            }
            return new LoadedRules(new Pool<>(this::rootRules), true);
        }

        private RuleBasedNumberFormat rootRules() {
            RuleBasedNumberFormat root = new RuleBasedNumberFormat(ULocale.ROOT, kind);
            root.setDecimalFormatSymbols(DecimalFormatSymbols.getInstance(locale));
            return root;
        }

        private static boolean serves(ULocale rules, ULocale requested) {
            return rules.getLanguage().equals(requested.getLanguage())
                    && ULocale.addLikelySubtags(rules).getScript().equals(requested.getScript());
        }
    }
}
