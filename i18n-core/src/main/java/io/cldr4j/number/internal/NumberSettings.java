package io.cldr4j.number.internal;

import io.cldr4j.internal.BoundedCache;
import io.cldr4j.internal.Quote;
import io.cldr4j.internal.option.OptionSet;
import io.cldr4j.internal.option.OptionValue;
import io.cldr4j.number.NumberOptions;
import io.cldr4j.number.NumberOptions.Format;
import io.cldr4j.number.internal.option.NumberOption;
import io.cldr4j.number.internal.option.OptionConflicts;
import io.cldr4j.number.internal.print.PlainPrinter;
import io.cldr4j.number.internal.print.PlainWriter;
import io.cldr4j.number.internal.print.RuleSet;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What an application has configured about numbers. Build one for a backend and share it among its locales. */
public final class NumberSettings {

    private static final int COMPILED_FORMATS = 1_024;
    private static final int WRITERS = 16_384;

    private final @Nullable Format defaultCurrencyFormat;
    private final Map<String, NumberOptions> named;

    /** One cache for all locales, so that its bound holds however many of them there are. */
    private final BoundedCache<NumberFormatKey, CompiledNumberFormat> compiled =
            new BoundedCache<>(COMPILED_FORMATS, key -> CompiledNumberFormat.of(key.resolve(this), key.locale()));

    /** A compiled format takes kilobytes, and an entry here about 80 bytes. It is empty where ICU does the printing. */
    private final BoundedCache<NumberFormatKey, Optional<PlainWriter>> writers = new BoundedCache<>(
            WRITERS,
            key -> compiled(key).printer() instanceof PlainPrinter plain
                    ? Optional.of(plain.writer())
                    : Optional.empty());

    /** Refuses a default format that is not one for money. */
    public NumberSettings(@Nullable String defaultCurrencyFormat, Map<String, NumberOptions> named) {
        this.defaultCurrencyFormat = defaultCurrencyFormat == null
                ? null
                : new OptionValue("the default currency format", defaultCurrencyFormat)
                        .oneOf(List.of(Format.CURRENCY, Format.ACCOUNTING, Format.SHORT, Format.LONG));
        this.named = new TreeMap<>(named);
    }

    /** Refuses a named format that could never be used. */
    public static void check(String name, NumberOptions named) {
        if (NumberOption.FORMAT.convert(name) instanceof Format) {
            throw new IllegalArgumentException(Quote.of(name) + " is a built-in format; choose another name");
        }
        String ruleSet = NumberOption.VALUES.apply(named).get(NumberOption.RULE_SET);
        if (ruleSet == null) {
            // The currency may come with each call, so the trial brings one of its own.
            NumberFormatKey trial = new NumberFormatKey(Locale.forLanguageTag("en-US-u-cu-usd"), named, null, false);
            new NumberSettings(null, Map.of()).compiled(trial);
        } else if (!RuleSet.isPossible(ruleSet)) {
            throw new IllegalArgumentException("No locale has the ruleSet " + Quote.of(ruleSet)
                    + "; names look like spellout-cardinal-feminine, digits-ordinal or roman-upper");
        }
    }

    /** Null if the format has no fast path. */
    @Nullable
    PlainWriter writer(NumberFormatKey key) {
        return writers.get(key).orElse(null);
    }

    String print(NumberFormatKey key, Number value) {
        PlainWriter writer = writer(key);
        String text = writer == null ? null : writer.print(value);
        return text != null ? text : compiled(key).printer().print(value);
    }

    CompiledNumberFormat compiled(NumberFormatKey key) {
        return compiled.get(key);
    }

    @Nullable
    Format defaultCurrencyFormat() {
        return defaultCurrencyFormat;
    }

    /** The options with the name of a named format replaced by what it stands for. */
    OptionSet expand(OptionSet options) {
        if (!(options.get(NumberOption.FORMAT) instanceof String name)) {
            return options;
        }
        NumberOptions format = named.get(name);
        if (format == null) {
            Stream<String> builtIn = Arrays.stream(Format.values()).map(OptionValue::nameOf);
            throw new OptionValue("format", name)
                    .invalid(Stream.concat(builtIn, named.keySet().stream()).toList());
        }
        return OptionConflicts.override(NumberOption.VALUES.apply(format), options.without(NumberOption.FORMAT));
    }
}
